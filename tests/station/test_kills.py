"""The station process is killed at random moments while events come and a client edits settings."""

import multiprocessing
import random
import sqlite3
import threading
from contextlib import closing, suppress

import comtrade
import pytest
from open61850.data import FloatData
from open61850.mms import MmsClient, MmsError, confirm_edit_sg_values, select_edit_sg

from ied.files.yaml_models import load_yaml
from ied.link.ends import Link, StationEnd
from ied.records import device_record  # noqa: F401 (so that no child spends its short life importing it)
from ied.records.map_model import ChannelMap
from ied.scl.model import mms_name
from ied.station.journal_file import read_events
from ied.station.process import run_station
from ied.station.state import load_state
from tests.support.mms import name
from tests.support.station import BUSBAR, OPERATOR, Protection, fault, host_for
from tests.support.waiting import eventually

KILLS = 100
SAMPLES_APART = 2400


def connect(host):
    with suppress(MmsError):
        return MmsClient.connect("127.0.0.1", host.mms.port)


@pytest.mark.live
def test_settings_journal_and_records_open_whole_after_each_kill(tmp_path, config):
    host = host_for(tmp_path, config, mms={"clients": [OPERATOR]}, records={"before_s": 0.1})
    folder, link, moments = host.state_folder, Link(config.spec, 120), random.Random(1)
    reach = name(mms_name(next(each for each in config.settings[0].points if each.key == "reach_ohm").leaves[0], "SE"))
    protection = Protection(config, link)
    confirmed = tried = 30000

    def start():
        station = multiprocessing.get_context("fork").Process(
            target=lambda: run_station(host, config, StationEnd(link))
        )
        station.start()
        return station, eventually(lambda: connect(host))

    for number in range(KILLS):
        station, client = start()
        protection.publish({"fault.count": number + 1}, [fault(protection.sample, summary=str(number))])
        protection.advance(SAMPLES_APART)
        killer = threading.Timer(moments.uniform(0, 0.06), station.kill)
        killer.start()
        with suppress(MmsError), closing(client):
            while True:
                tried += 1
                select_edit_sg(client, "EF1PROT", 2)
                client.write(reach, FloatData(tried))
                confirm_edit_sg_values(client, "EF1PROT")
                confirmed = tried
        killer.join()
        station.join()
        assert confirmed <= load_state(folder, config).groups[BUSBAR][1].reach_ohm <= tried
        with closing(sqlite3.connect(f"file:{folder}/journal.sqlite?mode=ro", uri=True)) as journal:
            assert journal.execute("PRAGMA integrity_check").fetchall() == [("ok",)]

    def faults():
        return read_events(folder / "journal.sqlite", 1000, kinds=["earth_fault"])

    station, client = start()
    try:
        eventually(lambda: sum(bool(each.record) for each in faults()) >= KILLS, 60)
    finally:
        client.close()
        station.terminate()
        station.join()
        protection.stop()
    assert station.exitcode == 0
    assert confirmed > 30000
    assert [each.event.summary for each in reversed(faults())] == [str(number) for number in range(KILLS)]
    records = sorted((folder / "records" / "COMTRADE").glob("*.cfg"))
    assert len(records) == KILLS
    for record in records:
        assert comtrade.load(str(record), use_numpy_arrays=True).total_samples >= 2000
        assert load_yaml(record.with_suffix(".map.yaml"), ChannelMap).busbar
