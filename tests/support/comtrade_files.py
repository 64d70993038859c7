"""COMTRADE files put together field by field, apart from our own writer."""

import struct
from dataclasses import dataclass, field

import numpy as np

_FORMATS = {"BINARY": ("h", -0x8000), "BINARY32": ("i", -0x80000000), "FLOAT32": ("f", float("nan"))}


@dataclass
class Analog:
    name: str
    stored: list  # None is a missing value
    unit: str = "V"
    gain: float = 1.0
    offset: float = 0.0
    skew_us: float = 0.0
    tail: str = "1,1,P"


@dataclass
class Comtrade:
    analogs: list
    digitals: dict = field(default_factory=dict)
    revision: int = 1999
    data_type: str = "BINARY"
    rates: list | None = None  # (rate, last sample); [] for time stamps only
    stamps: list | None = None
    frequency: str = "50"
    station: str = "North"
    multiplier: float = 1
    fraction: str = "000000"

    @property
    def count(self):
        return len(self.analogs[0].stored)

    def cfg(self):
        old = self.revision == 1991
        rates = [(4000, self.count)] if self.rates is None else self.rates
        date = "03/04/21" if old else "04/03/2021"
        lines = [
            f"{self.station},Relay" + ("" if old else f",{self.revision}"),
            f"{len(self.analogs) + len(self.digitals)},{len(self.analogs)}A,{len(self.digitals)}D",
            *(
                f"{n},{a.name},,,{a.unit},{a.gain},{a.offset},{a.skew_us},-32767,32767" + ("" if old else f",{a.tail}")
                for n, a in enumerate(self.analogs, 1)
            ),
            *(f"{n},{name},0" if old else f"{n},{name},,,0" for n, name in enumerate(self.digitals, 1)),
            self.frequency,
            str(len(rates)),
            *(f"{rate},{last}" for rate, last in rates or [(0, self.count)]),
            f"{date},10:20:30.{self.fraction}",
            f"{date},10:20:31.{self.fraction}",
            self.data_type,
            *([] if old else [str(self.multiplier)]),
            *(["+1,+1", "0,0"] if self.revision == 2013 else []),
        ]
        return "\r\n".join(lines) + "\r\n"

    def dat(self):
        stamps = self.stamps or [250 * n for n in range(self.count)]
        return b"".join(self._row(n, stamp) for n, stamp in enumerate(stamps))

    def _row(self, n, stamp):
        values, states = [a.stored[n] for a in self.analogs], [int(each[n]) for each in self.digitals.values()]
        if self.data_type == "ASCII":
            missing = {1991: 999999, 1999: 99999, 2013: ""}[self.revision]
            fields = [n + 1, stamp, *(missing if value is None else value for value in values), *states]
            return (",".join(map(str, fields)) + "\r\n").encode()
        code, missing = _FORMATS[self.data_type]
        words = [sum(bit << at for at, bit in enumerate(states[i : i + 16])) for i in range(0, len(states), 16)]
        values = [missing if value is None else value for value in values]
        return struct.pack(f"<II{len(values)}{code}{len(words)}H", n + 1, stamp % 2**32, *values, *words)

    def cff(self, encoding="utf-8"):
        dat = self.dat()
        heading = "ASCII" if self.data_type == "ASCII" else f"{self.data_type}: {len(dat)}"
        sections = {"CFG": self.cfg(), "INF": "", "HDR": "A note\r\n", f"DAT {heading}": ""}
        text = "".join(f"--- file type: {kind} ---\r\n{content}" for kind, content in sections.items())
        return text.encode(encoding) + dat

    def save(self, folder, name="record", encoding="utf-8"):
        folder.mkdir(parents=True, exist_ok=True)
        (folder / f"{name}.dat").write_bytes(self.dat())
        (folder / f"{name}.cfg").write_bytes(self.cfg().encode(encoding))
        return folder / f"{name}.cfg"


def phase_voltages(times_s, nominal_kv=10.0, frequency_hz=50.0):
    """A column for each phase."""
    angles = 2 * np.pi * (frequency_hz * np.asarray(times_s)[:, None] - np.arange(3) / 3)
    return nominal_kv * 1000 * np.sqrt(2 / 3) * np.cos(angles)


def voltage_channels(times_s):
    """Ua, Ub and Uc of a healthy 10 kV busbar, in whole volts."""
    columns = np.rint(phase_voltages(times_s)).astype(int).T.tolist()
    return [Analog(name, column) for name, column in zip(("Ua", "Ub", "Uc"), columns, strict=True)]
