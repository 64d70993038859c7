import errno
import json
from dataclasses import replace

import pytest
from open61850.data import FloatData, IntData
from open61850.mms import DataAccessError, confirm_edit_sg_values, operate, read_sgcb, select_active_sg, select_edit_sg

from ied.core.errors import InputError
from ied.link.messages import Command, SetSettings
from ied.scl.model import mms_name
from ied.station import state
from ied.station.state import load_state
from tests.support.mms import name, read
from tests.support.station import BUSBAR, Bench, write_config
from tests.support.waiting import eventually

DEVICE = "EF1PROT"


def attribute(config, key, fc):
    return mms_name(next(point for point in config.settings[0].points if point.key == key).leaves[0], fc)


def edit(bench, client, group, **values):
    select_edit_sg(client, DEVICE, group)
    for key, value in values.items():
        client.write(name(attribute(bench.config, key, "SE")), FloatData(value))
    confirm_edit_sg_values(client, DEVICE)


def settings_with(config, **values):
    return {BUSBAR: replace(config.spec.functions[0].settings, **values)}


def fill_disk(monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(state, "write_atomically", refuse)


def test_a_group_is_edited_confirmed_and_activated(operated, config):
    client = operated.client()
    edit(operated, client, 2, reach_ohm=5000.0)
    assert operated.protection.orders == []
    assert read(client, attribute(config, "reach_ohm", "SG")) == 30000
    select_active_sg(client, DEVICE, 2)
    assert operated.protection.orders == [SetSettings(settings_with(config, reach_ohm=5000.0))]
    assert read(client, attribute(config, "reach_ohm", "SG")) == 5000
    operated.restart()
    client = operated.client()
    assert read_sgcb(client, DEVICE).act_sg == 2
    assert read(client, attribute(config, "reach_ohm", "SG")) == 5000
    assert operated.station.view.state().functions[BUSBAR].settings.reach_ohm == 5000


def test_an_edit_of_the_active_group_acts_when_confirmed_and_not_before(operated, config):
    client = operated.client()
    select_edit_sg(client, DEVICE, 1)
    client.write(name(attribute(config, "reach_ohm", "SE")), FloatData(111.0))
    select_edit_sg(client, DEVICE, 0)
    edit(operated, client, 1, probe_pct=7.0)
    assert operated.protection.orders == [SetSettings(settings_with(config, probe_pct=7.0))]


@pytest.mark.parametrize(
    ("key", "value"),
    [("reach_ohm", FloatData(1.0)), ("reach_ohm", FloatData(float("nan"))), ("earthing", IntData(77))],
)
def test_a_bad_value_is_refused_and_not_kept(operated, config, key, value):
    client = operated.client()
    select_edit_sg(client, DEVICE, 1)
    before = read(client, attribute(config, key, "SE"))
    with pytest.raises(DataAccessError, match="value-invalid"):
        client.write(name(attribute(config, key, "SE")), value)
    assert read(client, attribute(config, key, "SE")) == before
    confirm_edit_sg_values(client, DEVICE)
    assert operated.protection.orders == []
    assert key in operated.attempts(2)[1]["refusal"]


def test_settings_that_cannot_be_stored_or_applied_are_refused(operated, config, monkeypatch):
    client = operated.client()
    operated.protection.obeys = False
    with pytest.raises(DataAccessError, match="unavailable"):
        edit(operated, client, 1, reach_ohm=5000.0)
    operated.protection.obeys = True
    fill_disk(monkeypatch)
    with pytest.raises(DataAccessError, match="hardware"):
        edit(operated, client, 1, reach_ohm=6000.0)
    assert len(operated.protection.orders) == 1
    assert read(client, attribute(config, "reach_ohm", "SG")) == 30000
    assert load_state(operated.host.state_folder, config).settings == settings_with(config)


def test_injection_can_be_stopped_on_a_full_disk_and_is_stored_later(operated, config, monkeypatch):
    client = operated.client()
    fill_disk(monkeypatch)
    operate(client, "EF1PROT/ANCR1.InjEna", False)
    assert operated.protection.orders == [Command(BUSBAR, "injection_off")]
    eventually(lambda: operated.station.view.state().health == "warning")
    monkeypatch.undo()
    eventually(lambda: load_state(operated.host.state_folder, config).injection_off)


def test_a_new_scl_file_wins_only_where_it_changes_a_value(operated, config, tmp_path):
    edit(operated, operated.client(), 1, reach_ohm=5000.0, probe_pct=7.0)
    operated.stop()
    newer = write_config(tmp_path, reach_ohm=9000.0)
    with Bench(tmp_path, newer) as bench:
        assert bench.protection.orders == [SetSettings(settings_with(config, reach_ohm=9000.0, probe_pct=7.0))]
        assert "reach_ohm = 5000" in eventually(lambda: bench.journal("settings"))[0].event.summary
    assert load_state(tmp_path / "state", config).settings == settings_with(config, probe_pct=7.0)


@pytest.mark.parametrize(
    ("content", "cause"), [("{", "damaged"), ("[]", "damaged"), (json.dumps({"version": 2}), "newer")]
)
def test_a_settings_file_that_cannot_be_trusted_stops_the_start(tmp_path, config, content, cause):
    (tmp_path / "settings.json").write_text(content)
    with pytest.raises(InputError, match=cause):
        load_state(tmp_path, config)
