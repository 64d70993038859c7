"""Recordings that others made, through `ied replay`."""

import json

import pytest

from ied.cli.main import main


@pytest.fixture
def replay(capsys):
    def run(record, channel_map):
        assert main(["replay", str(record), "--map", str(channel_map), "--json"]) == 0
        return json.loads(capsys.readouterr().out)["reclose"]

    return run


def test_the_ngspice_recordings(shared, replay):
    records = sorted((shared / "recordings/reference").glob("reclose-*.cfg"))
    assert len(records) == 12
    printed_wrong = []
    for record in records:
        (found,) = replay(record, record.with_suffix(".map.yaml"))
        (true,) = json.loads(record.with_suffix(".truth.json").read_text())["reclose"]
        assert (record.stem, found["phase"], found["blocked"]) == (record.stem, true["phase"], true["blocked"])
        printed_wrong += [record.stem] * (found["printed_blocked"] != true["blocked"])
    assert printed_wrong == ["reclose-permanent-300-light"]


def test_a_275_kv_line_without_reactors_recloses(shared, replay):
    folder = shared / "recordings/field/dead-time-275kv"
    (found,) = replay(folder / "test1.cfg", folder / "reclose-succeeded.map.yaml")
    assert (found["phase"], found["blocked"], found["nature"]) == ("C", False, "transient")
    assert found["arc_out_s"] == pytest.approx(1.33, abs=0.01)  # the last spike of the arc's voltage


def test_a_330_kv_dead_time_turns_three_pole_while_its_arc_burns(shared, replay, tmp_path):
    channel_map = tmp_path / "map.yaml"
    channel_map.write_text("line: {nominal_kv: 330, dead_time_s: 1.0, voltages: [5, 6, 7], currents: [1, 2, 3]}")
    (found,) = replay(shared / "recordings/field/dead-time-330kv/3.cfg", channel_map)
    assert (found["phase"], found["blocked"], found["outcome"]) == ("B", False, "three_pole")
    assert (found["start_s"], found["arc_out_s"]) == (pytest.approx(0.52, abs=0.01), None)


def test_a_dead_time_that_is_stored_at_50_samples_a_second_falls_back(shared, replay, tmp_path):
    channel_map = tmp_path / "map.yaml"
    channel_map.write_text("line: {nominal_kv: 220, dead_time_s: 1.0, voltages: [1, 2, 3], currents: [45, 46, 47]}")
    (found,) = replay(shared / "recordings/field/two-ended-220kv/ygz.cfg", channel_map)
    assert (found["phase"], found["blocked"], found["fallback"]) == ("A", False, True)
