"""Writing COMTRADE 2013, with BINARY32 data."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.records.comtrade.data import NO_STAMP, row_type

_FULL_SCALE = 2**31 - 1
_MISSING = -(2**31)
_NAME_LENGTH = 120  # the standard allows 128, and a twin's name gets a number
_CLOCK_LOCKED, _CLOCK_FAULTY = "0", "F"


@dataclass(frozen=True)
class Analog:
    name: str
    unit: str
    values: Floats  # primary; NaN where missing


@dataclass(frozen=True)
class Digital:
    name: str
    states: Flags


@dataclass(frozen=True)
class Heading:
    station: str
    device: str
    started: datetime  # of the first sample, with its time zone
    triggered: datetime
    synchronised: bool = True


def field_text(name: str) -> str:
    """The name as a field can hold it."""
    return " ".join(re.sub(r"[\x00-\x1f\x7f]", " ", name).replace(",", ";")[:_NAME_LENGTH].split())


def encode_comtrade(
    heading: Heading, rate_hz: float, frequency_hz: float, analogs: Sequence[Analog], digitals: Sequence[Digital] = ()
) -> tuple[bytes, bytes]:
    """The contents of the `.cfg` and the `.dat`."""
    count = len(analogs[0].values)
    gains = [_gain(analog.values) for analog in analogs]
    multiplier = max(1, math.ceil(count / rate_hz * 1e6 / (NO_STAMP - 1)))
    rows = np.zeros(count, row_type("BINARY32", len(analogs), len(digitals)))
    rows["number"] = np.arange(1, count + 1)
    rows["stamp"] = np.rint(np.arange(count) * (1e6 / rate_hz / multiplier))
    for index, (analog, gain) in enumerate(zip(analogs, gains, strict=True)):
        values = np.asarray(analog.values, float)
        rows["analog"][:, index] = np.where(np.isfinite(values), np.rint(values / gain), _MISSING)
    for index, digital in enumerate(digitals):
        rows["digital"][:, index // 8] |= digital.states.astype(np.uint8) << index % 8
    lines = [
        f"{field_text(heading.station)},{field_text(heading.device)},2013",
        f"{len(analogs) + len(digitals)},{len(analogs)}A,{len(digitals)}D",
        *(
            f"{number},{field_text(analog.name)},,,{analog.unit},{gain!r},0,0,{-_FULL_SCALE},{_FULL_SCALE},1,1,P"
            for number, (analog, gain) in enumerate(zip(analogs, gains, strict=True), 1)
        ),
        *(f"{number},{field_text(digital.name)},,,0" for number, digital in enumerate(digitals, 1)),
        f"{frequency_hz:g}",
        "1",
        f"{rate_hz:.12g},{count}",
        *(f"{moment.astimezone(UTC):%d/%m/%Y,%H:%M:%S.%f}" for moment in (heading.started, heading.triggered)),
        "BINARY32",
        str(multiplier),
        "0,0",
        f"{_CLOCK_LOCKED if heading.synchronised else _CLOCK_FAULTY},0",
    ]
    return "".join(f"{line}\r\n" for line in lines).encode(errors="replace"), rows.tobytes()


def _gain(values: Floats) -> float:
    """A power of two, so that whole numbers come back exactly."""
    peak = float(np.abs(values[np.isfinite(values)]).max(initial=1.0))
    return 2.0 ** math.ceil(math.log2(peak / _FULL_SCALE))
