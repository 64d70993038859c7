"""The named values that a function takes and gives, beside its samples."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

# None is "not known": invalid quality on the station bus, a silent or invalid publisher on an input.
# A complex value is an RMS phasor. Its angle refers to the function's positive-sequence voltage.
Value = bool | int | float | complex | str | None


@dataclass(frozen=True)
class Signal:
    key: str  # "{n}" in a key stands for each feeder's number, from 1
    type: type
    meaning: str
    unit: str = ""
    choices: tuple[str, ...] = ()
    rest: Value = None  # its value before the first sample, and while the function is off
    acts: bool = False  # it moves primary plant, so it stays at rest while the function is blocked


def per_feeder(signals: Iterable[Signal], feeder_count: int) -> dict[str, Signal]:
    """The signals by key, those with "{n}" once for each feeder."""
    expanded = {}
    for signal in signals:
        for number in range(1, (feeder_count if "{n}" in signal.key else 1) + 1):
            key = signal.key.format(n=number)
            expanded[key] = replace(signal, key=key)
    return expanded
