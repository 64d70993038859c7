"""Small sound inputs for the targets."""

import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.reclose.signals import CHANNELS, INPUTS
from ied.scl.config import IedConfig
from ied.scl.generate.from_specs import station_scd
from ied.scl.load import load_ied
from tests.support.captures import input_frames, pcap, pcapng, sample_frames
from tests.support.comtrade_files import Analog, Comtrade, voltage_channels

DIVIDER = b"<next>"

_MAP = """\
version: 1
frequency_hz: 50
busbar:
  nominal_kv: 10
  earthing: coil
  voltages: &phases [Ua, 2, {channel: Uc, scale: 1.0}]
  feeders:
    no: 3I0
    Süd: {currents: [Ia, Ib, Ic]}
  inputs: {feeder.1.closed: {channel: 52a, invert: true}, coil.tap: 7}
  settings: {tones: off, reach_ohm: 2e4}
line: &line
  <<: {nominal_kv: 500, dead_time_s: 0.8}
  z1_ohm_per_km: [0.02, 0.29]
  voltages: *phases
  currents: [4, 5, 6]
sections:
  MN:
    nominal_kv: 10
    rated_a: 400
    ends:
      M: {voltages: *phases, currents: [4, 5, 6]}
      N: {record: 2, voltages: *phases, currents: [4, 5, 6], residual_current: 7}
"""


def small_recording(count: int = 24) -> Comtrade:
    currents = [Analog(name, [None, *range(1, count)], "kA", tail="400,1,S") for name in ("Ia", "Ib", "Ic", "3I0")]
    states = [number > 9 for number in range(count)]
    return Comtrade([*voltage_channels(np.arange(count) / 1000), *currents], {"52a": states}, rates=[(1000, count)])


def comtrade() -> list[bytes]:
    base = small_recording(12)
    recordings = [
        replace(base, revision=1991, data_type="ASCII"),
        replace(base, data_type="ASCII", rates=[(4000, 6), (1000, 12)], station="Подстанция"),
        replace(base, rates=[]),
        replace(base, revision=2013, data_type="BINARY32", rates=[(20000, 12)]),
        replace(base, revision=2013, data_type="FLOAT32", fraction="123456789"),
    ]
    pairs = [each.cfg().encode("cp1251") + DIVIDER + each.dat() for each in recordings]
    return [*pairs, recordings[1].cff(), recordings[3].cff()]


def capture() -> list[bytes]:
    frames = [(10**18 + number, bytes(range(20 + number))) for number in range(3)]
    return [pcap(frames), pcap(frames, ">", nanoseconds=True), pcapng(frames, "<", (6, 9)), pcapng(frames, ">")]


def channel_map() -> list[bytes]:
    return [_MAP.encode(encoding) for encoding in ("utf-8", "cp1252", "utf-16")]


def sampled_values() -> list[bytes]:
    frames = sample_frames(device(), np.ones((6, len(CHANNELS))))
    return [DIVIDER.join(frame for _, frame in frames)]


def goose() -> list[bytes]:
    values = {time_s: {each.key: closed for each in INPUTS} for time_s, closed in ((0, True), (1, False))}
    return [DIVIDER.join(frame for _, frame in input_frames(device(), "line", values))]


@cache
def scl() -> list[bytes]:
    channels = tuple(Channel(each.key, "V" if each.unit == "V" else "A") for each in CHANNELS)
    roles = {each.name: column for column, each in enumerate(channels)}
    line = FunctionSpec("line", "line", RecloseSettings(), roles, frozenset(each.key for each in INPUTS))
    return [station_scd({"EF1": DeviceSpec(4000, 50, channels, (line,))})]


@cache
def device() -> IedConfig:
    """A line's reclose block, with its merging unit and its breaker."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "line.scd")
        path.write_bytes(scl()[0])
        return load_ied(path)
