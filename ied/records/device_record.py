"""A device's samples and signals as a COMTRADE record, with the map that replays it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ied.core.arrays import Floats
from ied.core.signals import Signal, Value, per_feeder
from ied.core.spec import DeviceSpec
from ied.protection.registry import function_class
from ied.records.comtrade.writer import Analog, Digital, Heading, encode_comtrade, field_text
from ied.records.map_writer import map_text
from ied.records.wiring import replayed_inputs

# (function, key): each value with the row from which it holds, in order. Before the first it is not known.
Traces = Mapping[tuple[str, str], Sequence[tuple[int, Value]]]


class RecordFiles(NamedTuple):
    cfg: bytes
    dat: bytes
    map: bytes


def encode_record(
    heading: Heading, spec: DeviceSpec, samples: Floats, inputs: Traces | None = None, outputs: Traces | None = None
) -> RecordFiles:
    """`samples` has a column for each of `spec.channels`, and NaN where one is invalid.

    The map feeds `inputs` to the functions again. `outputs` are there for people to look at.
    """
    channels = _Channels(len(samples))
    names = [channels.add_analog(each.name, each.unit, samples[:, n]) for n, each in enumerate(spec.channels)]
    bound = {}
    for function in spec.functions:
        for key, signal in replayed_inputs(function.kind, len(function.feeders)).items():
            if inputs and (changes := inputs.get((function.name, key))) is not None:
                bound[function.name, key] = channels.add_signal(f"{function.name} input {key}", signal, changes)
        for key, signal in per_feeder(function_class(function.kind).OUTPUTS, len(function.feeders)).items():
            if outputs and (changes := outputs.get((function.name, key))) is not None:
                channels.add_signal(f"{function.name} {key}", signal, changes)
    cfg, dat = encode_comtrade(heading, spec.sample_rate_hz, spec.frequency_hz, channels.analogs, channels.digitals)
    return RecordFiles(cfg, dat, map_text(spec, names, bound).encode())


class _Channels:
    """Gives each channel a name of its own, and returns it."""

    def __init__(self, row_count: int) -> None:
        self.analogs: list[Analog] = []
        self.digitals: list[Digital] = []
        self._row_count = row_count
        self._taken: set[str] = set()

    def add_analog(self, name: str, unit: str, values: Floats) -> str:
        self.analogs.append(Analog(self._free(name), unit, values))
        return self.analogs[-1].name

    def add_signal(self, name: str, signal: Signal, changes: Sequence[tuple[int, Value]]) -> str:
        """A flag that is at times unknown needs an analogue channel, since a digital one has no missing value."""
        values = np.full(self._row_count, np.nan)
        ends = [*(row for row, _ in changes[1:]), self._row_count]
        for (row, value), end in zip(changes, ends, strict=False):
            values[max(row, 0) : max(end, 0)] = _number(signal, value)
        if signal.type is not bool or np.isnan(values).any():
            return self.add_analog(name, signal.unit or "NONE", values)
        self.digitals.append(Digital(self._free(name), values > 0))
        return self.digitals[-1].name

    def _free(self, wanted: str) -> str:
        name = stem = field_text(wanted) or "channel"
        twin = 1
        while name in self._taken:
            twin += 1
            name = f"{stem[:100]} ({twin})"
        self._taken.add(name)
        return name


def _number(signal: Signal, value: Value) -> float:
    """A choice is its place among the choices, from 0, and a phasor its magnitude."""
    if isinstance(value, str):
        return signal.choices.index(value)
    if isinstance(value, complex):
        return abs(value)
    return np.nan if value is None else value
