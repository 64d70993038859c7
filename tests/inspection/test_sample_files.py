"""Other people's files, against other people's readers."""

import re
import subprocess
from collections import Counter

import comtrade
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from ied.records.capture import Capture
from ied.records.comtrade.reader import read_recording
from tests.support.command import ied

# The `comtrade` package cannot read this one, which has a test of its own.
BEYOND_THE_PACKAGE = "ascii_cff_2013.cff"


def recordings(shared):
    return sorted(each for each in shared.glob("recordings/formats/*/*") if each.suffix.lower() in (".cfg", ".cff"))


def tshark(path, *fields, only=""):
    options = [word for field in fields for word in ("-e", field)]
    command = ["tshark", "-n", "-r", path, "-o", "sv.decode_data_as_phsmeas:TRUE", "-Y", only, "-T", "fields", *options]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    return [line.split("\t") for line in lines]


def test_recorders_files_hold_what_the_comtrade_package_finds(shared):
    paths = [each for each in recordings(shared) if each.name != BEYOND_THE_PACKAGE]
    assert len(paths) >= 15
    for path in paths:
        ours = read_recording(path)
        theirs = comtrade.load(str(path), encoding=ours.encoding, use_double_precision=True, ignore_warnings=True)
        assert [each.name for each in ours.config.analogs] == theirs.analog_channel_ids, path
        for index, channel in enumerate(ours.config.analogs):
            expected = np.array(theirs.analog[index])
            expected[expected == 999999 * channel.gain + channel.offset] = np.nan  # the mark of 1991
            assert_allclose(ours.primary(index) / channel.to_primary, expected, 1e-9, 1e-9, err_msg=f"{path} {index}")
        for index, states in enumerate(theirs.status):
            assert_array_equal(ours.data.digital(index), states, err_msg=f"{path} {index}")


def test_a_combined_file_with_loose_headings_and_too_few_samples_is_read(shared):
    found = ied("inspect", shared / "recordings/formats/comtrade-io" / BEYOND_THE_PACKAGE, "--json").json
    assert (found["samples"], found["duration_s"], len(found["channels"])) == (186, 0.0186, 96)
    assert found["channels"][0]["name"] == "220kV母线_Ua"
    assert found["channels"][0]["rms"] == pytest.approx(220e3 / np.sqrt(3), rel=0.1)
    assert "after 186 of 45600 samples" in found["warnings"][0]


@pytest.mark.parametrize(
    ("name", "station", "duration_s"),
    [
        ("formats/go-comtrade/test2.cfg", "南自线路保护PSL603", 0.95),
        ("formats/dparrini/sample_iso8859-1_bin.cfg", "Estação de Medição", 40 / 1200),
        ("formats/drewsilcock/real_1999_bin.cfg", "Relay 1", 4.9958),
        ("field/two-ended-220kv/xtz.cfg", "xtz", 7.36),
    ],
)
def test_names_and_durations_of_recorders_files(shared, name, station, duration_s):
    found = ied("inspect", shared / "recordings" / name, "--json").json
    assert (found["station"], found["duration_s"]) == (station, pytest.approx(duration_s, abs=1e-4))


def test_every_recording_has_a_table(shared):
    for path in recordings(shared):
        assert "Primary RMS" in ied("inspect", path).out


@pytest.mark.parametrize("name", ["sv-rex640-50hz-clean.pcapng", "sv-rex640-50hz-harm3to17.pcapng"])
def test_a_relays_stream_holds_what_tshark_finds(shared, name):
    rows = tshark(shared / "pcap" / name, "sv.svID", "sv.smpCnt", "sv.meas_value", only="sv")
    counts = np.array([row[1] for row in rows], int)
    values = np.array([row[2].split(",") for row in rows], float) * np.repeat([0.001, 0.01], 4)
    (stream,) = ied("inspect", shared / "pcap" / name, "--json").json["sv_streams"]
    assert (stream["sv_id"], stream["samples"]) == (rows[0][0], len(rows))
    assert stream["lost"] == ((np.diff(counts) - 1) % 4000).sum()
    assert_allclose(stream["rms"], np.sqrt(np.mean(values**2, axis=0)))


@pytest.mark.parametrize("name", ["goose-abb-3ieds-vlan0.pcap", "goose-ge-f650.pcap"])
def test_goose_is_counted_and_timed_as_tshark_does(shared, name):
    path = shared / "pcap" / name
    rows = tshark(path, "frame.time_epoch", "goose.gocbRef")
    found = ied("inspect", path, "--json").json
    assert {each["reference"]: each["frames"] for each in found["goose_streams"]} == Counter(row[1] for row in rows)
    assert [time_ns for time_ns, _ in Capture(path)] == [int(row[0].replace(".", "")) for row in rows]
    assert found["sv_streams"] == []
    assert rows[0][1] in ied("inspect", path).out


def test_vendors_scl_lists_every_ied_and_stream(shared):
    paths = sorted(shared.glob("scl/*"))
    assert len(paths) >= 10
    for path in paths:
        text = re.sub(r"(?s)<!--.*?-->", "", path.read_text(errors="replace"))
        found = ied("inspect", path, "--json").json
        assert found["ieds"] == re.findall(r'<IED\b[^>]*?\sname="([^"]*)"', text), path
        sv_ids = re.findall(r'<SampledValueControl\b[^>]*?\ssmvID="([^"]*)"', text)
        assert [each["sv_id"] for each in found["sv_streams"]] == sv_ids, path


def test_scl_has_a_table(shared):
    assert re.search(r"XAT_242_M1_PhsMeas1 .* 80 a cycle", ied("inspect", shared / "scl/sel-nr-sv-goose.scd").out)
