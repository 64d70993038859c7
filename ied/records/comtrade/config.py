"""The configuration file, `.cfg`. What the samples' values depend on must be right; the rest may be anything."""

import math
import re
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from pathlib import Path

from ied.core.errors import InputError

MAX_CHANNELS = 10_000
MAX_RATES = 10_000
DATA_TYPES = ("ASCII", "BINARY", "BINARY32", "FLOAT32")

_ANALOG_FIELDS = 13
_DIGITAL_FIELDS = 5
_MAX_COUNT = 2**32
_RATE_RANGE_HZ = (1e-6, 1e12)
_DATE_TIME = re.compile(r"(\d{1,4})[/.-](\d\d?)[/.-](\d{1,4})[, ]+(\d\d?): ?(\d\d?): ?(\d\d?)(?:[.,](\d{1,12}))?")


@dataclass(frozen=True)
class AnalogChannel:
    name: str
    phase: str
    circuit: str
    unit: str
    gain: float
    offset: float
    skew_s: float
    highest: float  # the largest stored value, as declared
    to_primary: float | None  # 1 if the values are primary already; None if they are secondary and no ratio is given


@dataclass(frozen=True)
class Config:
    station: str
    device: str
    revision: int
    analogs: tuple[AnalogChannel, ...]
    digitals: tuple[str, ...]
    frequency_hz: float  # 0 if not given
    rates: tuple[tuple[float, int], ...]  # samples a second (0: by time stamps), and the last sample at that rate
    started: datetime | None
    triggered: datetime | None
    data_type: str
    stamp_s: float  # what one count of a time stamp stands for


class _Lines:
    """The lines that are not blank, as trimmed fields."""

    def __init__(self, text: str, file: Path | str | None, first_line: int) -> None:
        numbered = enumerate(text.replace("\0", " ").split("\n"), first_line)  # some fill a name's buffer with NUL
        # The first line counts even if blank: station and device may both be empty.
        self._left = [(number, line) for number, line in numbered if line.strip() or number == first_line][::-1]
        self._file = file
        self._line = ""
        self.number = first_line

    def take(self, what: str) -> list[str]:
        if not self._left:
            raise self.error(f"the configuration ends before {what}")
        self.number, self._line = self._left.pop()
        return [field.strip() for field in self._line.rstrip(", \t").split(",")]

    def name(self, commas: int) -> str:
        """The second field of the line last taken, if it holds that many commas of its own."""
        return ",".join(self._line.split(",")[1 : 2 + commas]).strip()

    def peek(self, ahead: int = 0) -> str:
        return self._left[-1 - ahead][1].strip(", \t") if len(self._left) > ahead else ""

    def take_optional(self) -> list[str]:
        return self.take("") if self._left else [""]

    def error(self, cause: str) -> InputError:
        return InputError(cause, self._file, self.number)

    def real(self, field: str, what: str, default: float | None = None) -> float:
        if not field and default is not None:
            return default
        if (value := _number(field)) is None:
            raise self.error(f"{what} must be a number, but is {field!r:.40}")
        return value

    def count(self, field: str, what: str, limit: int) -> int:
        value = self.real(field, what)
        if not (value.is_integer() and 0 <= value <= limit):
            raise self.error(f"{what} must be a whole number from 0 to {limit}, but is {field!r:.40}")
        return int(value)


def parse_config(text: str, file: Path | str | None = None, first_line: int = 1) -> Config:
    lines = _Lines(text, file, first_line)
    if not text.strip():
        raise InputError("the file is empty", file)
    if not lines.peek() and not _counts(lines.peek(1)):
        lines.take("its first line")
    station, device, revision = _identity(lines.take("its first line"))
    analog_count, digital_count = _channel_counts(lines)
    analogs = tuple(_analog(lines, number) for number in range(1, analog_count + 1))
    digitals = tuple(_digital(lines, number) for number in range(1, digital_count + 1))
    frequency_hz = _frequency(lines)
    rates = _rates(lines)
    times = [",".join(lines.take(what)) for what in ("the time of the first sample", "the time of the trigger")]
    data_type = lines.take("the data file's type")[0].upper()
    if data_type not in DATA_TYPES:
        raise lines.error(f"the data file's type must be one of {', '.join(DATA_TYPES)}, but is {data_type!r:.40}")
    multiplier = _number(lines.take_optional()[0]) or 1.0
    zone = _zone(lines.take_optional()[0])
    in_nanoseconds = revision >= 2013 and re.search(r"\.\d{7,}$", times[0])
    started, triggered = (_moment(each, revision, zone) for each in times)
    stamp_s = multiplier * (1e-9 if in_nanoseconds else 1e-6)
    return Config(
        station, device, revision, analogs, digitals, frequency_hz, rates, started, triggered, data_type, stamp_s
    )


def _number(field: str) -> float | None:
    try:
        value = float(field)
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def _identity(fields: list[str]) -> tuple[str, str, int]:
    has_year = len(fields) > 1 and re.fullmatch("19[89][0-9]|20[0-9][0-9]", fields[-1])
    names = fields[:-1] if has_year else fields
    return names[0], ",".join(names[1:]), int(fields[-1]) if has_year else 1991


def _counts(line: str) -> re.Match[str] | None:
    return re.fullmatch(r"([0-9]{1,9}),([0-9]{1,9})A(?:,([0-9]{1,9})D)?", re.sub(r"\s", "", line), re.IGNORECASE)


def _channel_counts(lines: _Lines) -> tuple[int, int]:
    line = ",".join(lines.take("the channel counts"))
    if not (found := _counts(line)):
        raise lines.error(f"this is not COMTRADE: channel counts such as 12,8A,4D belong here, not {line!r:.40}")
    analog_count, digital_count = int(found[2]), int(found[3] or 0)
    if analog_count + digital_count > MAX_CHANNELS:
        raise lines.error(f"more than the limit of {MAX_CHANNELS} channels")
    return analog_count, digital_count


def _analog(lines: _Lines, number: int) -> AnalogChannel:
    what = f"analogue channel {number}"
    fields = lines.take(what)
    if len(fields) < 6:
        raise lines.error(f"{what} has {len(fields)} fields, not 10 or 13; is the channel count right?")
    if (spare := len(fields) - _ANALOG_FIELDS) > 0 and fields[-1].upper() in ("P", "S"):
        fields[1 : 2 + spare] = [lines.name(spare)]
        if _number(fields[4]) is not None:
            raise lines.error(f"{what} has too many fields; its numbers must have decimal points, not commas")
    fields += [""] * (_ANALOG_FIELDS - len(fields))
    _, name, phase, circuit, unit, gain, offset, skew_us, _, highest, primary, secondary, side = fields[:_ANALOG_FIELDS]
    if side.upper()[:1] not in ("", "P", "S"):
        raise lines.error(f"{what} must end in P or S, for primary or secondary, not in {side!r:.40}")
    to_primary: float | None = 1.0
    if side.upper().startswith("S"):
        ratings = [lines.real(each, f"the transformer ratio of {what}", 0.0) for each in (primary, secondary)]
        to_primary = ratings[0] / ratings[1] if all(ratings) else None
    if to_primary is not None and not 0 < abs(to_primary) < math.inf:
        raise lines.error(f"the transformer ratio of {what} is not possible")
    return AnalogChannel(
        name,
        phase,
        circuit,
        unit,
        lines.real(gain, f"the multiplier of {what}"),
        lines.real(offset, f"the offset of {what}", 0.0),
        (_number(skew_us) or 0.0) * 1e-6,
        _number(highest) or 0.0,
        to_primary,
    )


def _digital(lines: _Lines, number: int) -> str:
    fields = lines.take(f"digital channel {number}")
    if len(fields) < 2 or (len(fields) >= 10 and all(_number(each) is not None for each in fields[5:10])):
        raise lines.error(f"this is not digital channel {number}; is the channel count right?")
    return lines.name(max(len(fields) - _DIGITAL_FIELDS, 0))


def _frequency(lines: _Lines) -> float:
    """The line may be blank. Then the number of rates stands here, with a rate's two fields below it."""
    if "," not in lines.peek() and "," in lines.peek(1):
        return 0.0
    fields = lines.take("the line frequency")
    if len(fields) > 2:
        raise lines.error("the line frequency belongs here; is the channel count right?")
    return lines.real(fields[0], "the line frequency", 0.0)


def _rates(lines: _Lines) -> tuple[tuple[float, int], ...]:
    count = lines.count(lines.take("the number of sample rates")[0], "the number of sample rates", MAX_RATES)
    if not count and _DATE_TIME.match(lines.peek()):
        return ((0.0, 0),)
    rates = []
    for _ in range(max(count, 1)):
        rate, last, *spare = [*lines.take("its sample rates"), "0"]
        if len(spare) > 1:
            raise lines.error("a sample rate and the number of its last sample belong here, and nothing else")
        rate_hz = lines.real(rate, "the sample rate", 0.0)
        if rate_hz and not _RATE_RANGE_HZ[0] <= rate_hz <= _RATE_RANGE_HZ[1]:
            raise lines.error(f"a rate of {rate} samples a second is not possible")
        rates.append((rate_hz, lines.count(last, "the last sample's number", _MAX_COUNT)))
    return tuple(rates)


def _zone(code: str) -> timezone | None:
    if not (found := re.fullmatch(r"([-+]?)([01]?[0-9])(?:[hH]([0-5][0-9])?)?", code)):
        return None
    offset = timedelta(hours=int(found[2]), minutes=int(found[3] or 0))
    return timezone(-offset if found[1] == "-" else offset)


def _moment(text: str, revision: int, zone: timezone | None) -> datetime | None:
    """None if it is no date. Protection does not depend on it."""
    if not (found := _DATE_TIME.match(text)):
        return None
    day, month, year, hour, minute, second = (int(each) for each in found.groups()[:6])
    if len(found[1]) == 4:
        year, day = day, year
    elif month > 12 or (revision == 1991 and day <= 12):
        day, month = month, day
    if year < 100:
        year += 2000 if year < 70 else 1900
    try:
        whole = datetime(year, month, day, hour, minute, tzinfo=zone)
        return whole + timedelta(seconds=second + float(f"0.{found[7] or 0}"))
    except (ValueError, OverflowError):
        return None
