import re
from dataclasses import replace

import numpy as np
import pytest

from ied.replay.capture import read_capture
from ied.scl.generate.from_specs import station_scd
from ied.scl.load import load_ied
from tests.support.captures import input_frames, pcapng, sample_frames
from tests.support.command import ied


@pytest.fixture
def record(tmp_path, fault, save_record):
    return save_record(tmp_path / "fault.cfg", fault.spec, fault.samples)


@pytest.fixture
def live(fault):
    (event,) = (each for each in fault.events if each.kind == "earth_fault")
    return event.details


def assert_same_verdict(found, live, within_s=1e-9):
    (entry,) = found["earth_faults"]
    assert (entry["feeder"], entry["phase"]) == (live["feeder"], live["phase"]) == ("L2", "B")
    assert entry["resistance_ohm"] == (live["resistance_ohm"] and pytest.approx(live["resistance_ohm"], rel=0.01))
    assert entry["decided_s"] == pytest.approx(live["decided_s"], abs=within_s)


def test_a_record_replays_to_the_live_verdict_though_the_fault_is_still_on(record, live):
    done = ied("replay", record, "--map", record.with_suffix(".map.yaml"), "--json")
    assert (done.code, done.err) == (0, "")
    assert_same_verdict(done.json, live)
    assert done.json["reclose"] == done.json["section_trips"] == done.json["warnings"] == []


@pytest.mark.parametrize("step", [4, 5])
def test_a_slow_recorder_gives_the_same_verdict(tmp_path, fault, save_record, live, step):
    path = save_record(tmp_path / "r.cfg", replace(fault.spec, sample_rate_hz=4000 / step), fault.samples[::step])
    assert_same_verdict(ied("replay", path, "--json").json, live, within_s=0.03)


def test_the_table_and_the_report_tell_the_verdict(record, tmp_path):
    done = ied("replay", record, record.with_suffix(".dat"), "--report", tmp_path / "report.html")
    assert re.search(r"0\.6\d{3} +L2 +B ", done.out)
    assert "L2" in (tmp_path / "report.html").read_text()


def test_a_folder_is_replayed_past_its_bad_files(record, tmp_path, fault, save_record):
    save_record(tmp_path / "deeper" / "healthy.cfg", fault.spec, fault.samples[:2000])
    save_record(tmp_path / "broken.cfg", fault.spec, fault.samples[:2000]).write_text("hello")
    save_record(tmp_path / "unmapped.cfg", fault.spec, fault.samples[:2000]).with_suffix(".map.yaml").unlink()
    (tmp_path / "._fault.cfg").write_bytes(b"\0\5\26\7")
    done = ied("replay", tmp_path)
    assert done.code == 2
    for row in (r"broken.cfg +not replayed", r"fault.cfg +earth fault on L2, phase B", r"healthy.cfg +no fault"):
        assert re.search(row, done.out)
    assert "2 of 4 replayed" in done.out
    assert re.fullmatch(r"ied: \S+broken.cfg: line 1: .*\nied: \S+unmapped.cfg: it has no map.*\n", done.err)
    found = ied("replay", tmp_path, "--json").json
    assert [(each["file"], each["feeder"]) for each in found["earth_faults"]] == [(str(record), "L2")]
    assert [each["error"] is None for each in found["records"]] == [False, True, False, True]


def test_the_two_recordings_of_a_section_are_replayed_together(shared):
    folder = shared / "recordings/field/two-ended-220kv"
    found = ied("replay", folder, "--json").json
    assert [each["files"] for each in found["records"]] == [[str(folder / "xtz.cfg"), str(folder / "ygz.cfg")]]
    assert found["section_trips"][0]["section"] == "XGX"


def test_bad_input_gives_one_message_and_no_output(record, tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "c.pcap").touch()
    for words, cause in (
        ([tmp_path / "absent.cfg"], "absent.cfg: there is no such file"),
        ([record, record, "--map", tmp_path / "absent.yaml"], "absent.yaml: there is no such file"),
        ([tmp_path / "empty"], "holds no recording"),
        ([tmp_path / "c.pcap"], "give it with --scl"),
    ):
        done = ied("replay", *words, "--json")
        assert (done.code, done.out, done.err.count("\n")) == (2, "", 1)
        assert cause in done.err


@pytest.fixture
def station(tmp_path, fault):
    """An SCD for the simulated busbar, its device, and the samples in that device's columns."""
    (function,) = fault.spec.functions
    path = tmp_path / "station.scd"
    spec = replace(fault.spec, functions=(replace(function, inputs=frozenset({"feeder.1.closed"})),))
    path.write_bytes(station_scd({"EF1": spec}))
    config = load_ied(path)
    samples = np.zeros((len(fault.samples), len(config.spec.channels)))
    for role, column in config.spec.functions[0].channels.items():
        samples[:, column] = fault.samples[:, function.channels[role]]
    return path, config, samples


def test_a_capture_replays_to_the_live_verdict(tmp_path, station, live):
    scd, config, samples = station
    (tmp_path / "c.pcapng").write_bytes(pcapng(sample_frames(config, samples)))
    assert_same_verdict(ied("replay", tmp_path / "c.pcapng", "--scl", scd, "--json").json, live, within_s=0.011)


def test_captured_goose_reaches_the_inputs_in_time(tmp_path, station):
    _, config, samples = station
    goose = input_frames(config, "busbar", {0.0: {"feeder.1.closed": True}, 0.2: {"feeder.1.closed": False}})
    (tmp_path / "c.pcapng").write_bytes(pcapng(sorted(sample_frames(config, samples[:1200]) + goose)))
    feed, _ = read_capture(tmp_path / "c.pcapng", config)
    assert [(each.key, each.value) for each in feed.changes] == [("feeder.1.closed", True), ("feeder.1.closed", False)]
    assert len(feed.samples) - feed.changes[1].sample == pytest.approx(400, abs=2)


def test_a_capture_of_other_streams_is_refused(shared, station):
    done = ied("replay", shared / "pcap/sv-rex640-50hz-clean.pcapng", "--scl", station[0])
    assert done.code == 2
    assert "captured: A1MU0101" in done.err
