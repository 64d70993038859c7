"""The data file, `.dat`, in each of its four types."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ied.core.arrays import Flags, Floats
from ied.core.errors import InputError
from ied.files.text import decode_text
from ied.records.comtrade.config import AnalogChannel, Config

NO_STAMP = 0xFFFFFFFF

_VALUE_TYPES = {"BINARY": "<i2", "BINARY32": "<i4", "FLOAT32": "<f4"}
_ASCII_GAP_MARKS = (999999, 99999)  # of 1991 and of 1999; recorders use either in any edition
_EMPTY_FIELD = re.compile(r"(?:^|(?<=,))[ \t]*(?=,|$)")
_VALUES_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class Data:
    stamps: Floats  # NaN where there is none
    stored: NDArray[Any]  # a column for each analogue channel
    packed: NDArray[np.uint8]  # eight digital channels to a byte, the first in the lowest bit
    stored_count: int  # the samples in the file, which may be more than were declared and read

    def first(self, count: int) -> "Data":
        return Data(self.stamps[:count], self.stored[:count], self.packed[:count], self.stored_count)

    def analog(self, index: int) -> Floats:
        """As stored, with NaN for a missing value. Each binary type keeps its lowest value to mark one."""
        stored = self.stored[:, index]
        lowest = np.iinfo(stored.dtype).min if stored.dtype.kind == "i" else np.finfo(np.float32).min
        with np.errstate(invalid="ignore"):
            return np.where(np.isfinite(stored) & (stored > lowest), stored.astype(float), np.nan)

    def digital(self, index: int) -> Flags:
        return (self.packed[:, index // 8] >> index % 8 & 1).astype(bool)


def row_type(data_type: str, analog_count: int, digital_count: int) -> np.dtype[np.void]:
    return np.dtype(
        [
            ("number", "<u4"),
            ("stamp", "<u4"),
            ("analog", _VALUE_TYPES[data_type], (analog_count,)),
            ("digital", "u1", (2 * -(-digital_count // 16),)),
        ]
    )


def parse_data(content: bytes, config: Config, file: Path | str | None = None, first_line: int = 1) -> Data:
    if config.data_type == "ASCII":
        return _ascii(content, config, file, first_line)
    return _binary(content, config, file)


def _declared_count(config: Config) -> int:
    """The most samples that the rates can mean, or 0 if they do not say."""
    return sum(last for _, last in config.rates)


def _binary(content: bytes, config: Config, file: Path | str | None) -> Data:
    layout = row_type(config.data_type, len(config.analogs), len(config.digitals))
    count = len(content) // layout.itemsize
    whole = len(content) == config.rates[-1][1] * layout.itemsize
    if not whole:
        unpadded = len(content.rstrip(content[-1:])) if content[-1:] in (b"\x1a", b"\0", b"\xff") else len(content)
        count = min(count, -(-unpadded // layout.itemsize), _declared_count(config) or count)
    rows = np.frombuffer(content, layout, count)
    # A file of another size that is read with the right layout still counts its samples one by one.
    if not whole and count > 1 and np.mean(np.diff(rows["number"]) == 1) < 0.5:
        raise InputError(
            f"this is not {config.data_type} data of {len(config.analogs)} analogue and {len(config.digitals)} "
            "digital channels, as the configuration says",
            file,
        )
    stamps = rows["stamp"].astype(float)
    if count > 1 and stamps[0] >= 2**31 and stamps[0] > stamps[-1]:  # negative before the trigger
        stamps = rows["stamp"].astype(np.int32).astype(float)
    else:
        stamps[stamps == NO_STAMP] = np.nan
    numbers = np.frombuffer(content, layout, len(content) // layout.itemsize)["number"]
    return Data(stamps, rows["analog"], rows["digital"], 1 + int(np.sum(np.diff(numbers) == 1)))


def _ascii(content: bytes, config: Config, file: Path | str | None, first_line: int) -> Data:
    analog_end = 2 + len(config.analogs)
    width = analog_end + len(config.digitals)
    text = decode_text(content, file, "latin-1").partition("\x1a")[0]
    lines = [(number, line) for number, line in enumerate(text.split("\n"), first_line) if line.strip(", \t")]
    if lines and not text.endswith("\n") and (len(lines) < config.rates[-1][1] or lines[-1][1].count(",") < width - 1):
        lines.pop()  # cut off, perhaps in the middle of a number
    stored_count = len(lines)
    del lines[_declared_count(config) or len(lines) :]
    for number, line in lines:
        fields = line.count(",") + 1
        if fields < width or (fields > width and line.rstrip(", \t").count(",") >= width):
            raise InputError(f"{fields} fields, but the configuration's channels need {width}", file, number)
    stamps, stored = np.empty(len(lines)), np.empty((len(lines), len(config.analogs)))
    packed = np.empty((len(lines), -(-len(config.digitals) // 8)), np.uint8)
    step = _VALUES_AT_ONCE // width
    for start in range(0, len(lines), step):
        rows = slice(start, start + step)
        table = _table(lines[rows], width, file)
        stamps[rows], stored[rows] = table[:, 1], table[:, 2:analog_end]
        packed[rows] = np.packbits(table[:, analog_end:] > 0, axis=1, bitorder="little")
    for channel, column in zip(config.analogs, stored.T, strict=True):
        _blank_gap_marks(column, channel)
    return Data(np.where(np.isfinite(stamps), stamps, np.nan), stored, packed, stored_count)


def _table(lines: list[tuple[int, str]], width: int, file: Path | str | None) -> Floats:
    def numbers(texts: list[str]) -> Floats:
        return np.loadtxt(texts, delimiter=",", comments=None, usecols=range(width), ndmin=2)

    try:
        return numbers([line for _, line in lines])
    except ValueError:
        rows = []
    for number, line in lines:
        try:
            rows.append(numbers([_EMPTY_FIELD.sub("nan", line)]))
        except ValueError:
            raise InputError(f"a value is not a number: {line!r:.80}", file, number) from None
    return np.concatenate(rows)


def _blank_gap_marks(column: Floats, channel: AnalogChannel) -> None:
    """A row of nines marks a missing value only in a channel whose values end below it."""
    for mark in _ASCII_GAP_MARKS:
        if channel.highest <= mark and not (np.abs(column) > mark).any():
            column[column == mark] = np.nan
