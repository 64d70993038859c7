"""Our frames in tshark's eyes, and a real relay's frames in ours."""

import json
import struct
import subprocess

import numpy as np
import pytest

from ied.native.values import UtcTime
from ied.process_bus.ethernet import with_prp_trailer
from ied.process_bus.goose_publisher import GoosePublisher
from ied.process_bus.sv_capture import align, survey
from ied.records.capture import Capture
from tests.support.bus import MS, SOURCE, busbar_config, sv_frames, waves


def dissect(tmp_path, frames, *fields):
    packets = b"".join(struct.pack("4I", 0, n, len(frame), len(frame)) + frame for n, frame in enumerate(frames))
    path = tmp_path / "frames.pcap"
    path.write_bytes(struct.pack("IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 1) + packets)
    options = ["-o", "sv.decode_data_as_phsmeas:TRUE", "--enable-protocol", "prp", "-T", "json"]
    wanted = [f"-e{field}" for field in (*fields, "_ws.malformed", "_ws.expert")]
    shown = subprocess.run(["tshark", "-r", path, *options, *wanted], capture_output=True, check=True).stdout
    layers = [packet["_source"]["layers"] for packet in json.loads(shown)]
    assert [set(each) for each in layers] == [set(fields)] * len(frames)
    return layers


@pytest.mark.parametrize("profile", ["9-2LE", "61869-9"])
def test_tshark_reads_our_sampled_values(tmp_path, profile):
    config = busbar_config(3, 50.0, profile)
    subscription = config.sv_subscriptions[1]
    layers = dissect(tmp_path, sv_frames(config, 1, 10, 4), "sv.svID", "sv.smpCnt", "sv.meas_value", "vlan.priority")
    assert {name for each in layers for name in each["sv.svID"]} == {subscription.stream.control.sv_id}
    assert [int(count) for each in layers for count in each["sv.smpCnt"]] == [10, 11, 12, 13]
    counts = np.array([int(count) for each in layers for count in each["sv.meas_value"]]).reshape(4, -1)
    for column, feed in subscription.feeds.items():
        assert counts[:, feed.position // 8] * feed.scale == pytest.approx(waves(config, 10, 4)[:, column], abs=0.01)


def test_tshark_reads_our_goose_with_its_prp_trailer(tmp_path):
    streams = busbar_config().goose_publications
    frames = []
    for stream in streams:
        publisher = GoosePublisher(stream, SOURCE)
        publisher.set("busbar", {"inverter.current_a": 2j, "trip": True}, UtcTime(1_700_000_000_250_000_000))
        frames.append(with_prp_trailer(publisher.frame(0), 7, 1))
    fields = ("goose.gocbRef", "goose.numDatSetEntries", "goose.t", "prp.trailer.prp_sequence_nr")
    for stream, layer in zip(streams, dissect(tmp_path, frames, *fields), strict=True):
        assert layer["goose.gocbRef"][0].endswith(f"$GO${stream.control.name}")
        assert layer["goose.numDatSetEntries"] == [str(len(stream.data_set.members))]
        assert "22:13:20.25" in layer["goose.t"][0]
        assert layer["prp.trailer.prp_sequence_nr"] == ["7"]


def test_a_real_relays_stream_is_surveyed(shared):
    (stream,) = survey(Capture(shared / "pcap/sv-rex640-50hz-clean.pcapng"))
    assert (stream.sv_id, stream.sample_rate_hz, stream.conf_rev, stream.lost) == ("A1MU0101", 4000, 100, 0)
    assert (stream.rms[0], stream.rms[4]) == pytest.approx((504.6, 400.4e3), rel=0.002)


def captured(config, lost=()):
    streams = [sv_frames(config, index, 3000, 12000) for index in range(len(config.sv_subscriptions))]
    return [(n * MS // 4, frames[n]) for n in range(12000) if n not in lost for frames in streams]


def test_a_survey_counts_losses_over_wraps_and_whole_seconds():
    frames = captured(busbar_config(), lost={5, 999, *range(2000, 7000)})
    found = survey([*frames, frames[-1]])
    assert [(each.samples, each.lost, each.duplicates) for each in found] == [(6998, 5002, n) for n in (0, 0, 1)]


def test_a_capture_aligns_as_the_live_streams_would():
    config = busbar_config()
    blocks = list(align(captured(config, lost={500, *range(2000, 3000)}), config))
    values = np.concatenate([values for values, _ in blocks])
    valid = np.concatenate([np.ones(len(each), bool) if valid is None else valid.all(axis=1) for each, valid in blocks])
    skipped = 12000 - len(values)
    assert skipped < 80
    assert (np.flatnonzero(~valid) + skipped).tolist() == list(range(2000, 3000))
    assert np.abs(values - waves(config, 3000 + skipped, len(values)))[valid].max() < 0.02
