"""A recording that has been read."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ied.core.arrays import Floats
from ied.records.comtrade.config import Config
from ied.records.comtrade.data import Data
from ied.records.comtrade.timing import Timing

_LARGEST = 1e30  # no measurement, and its square would soon overflow


@dataclass(frozen=True)
class Recording:
    path: Path
    encoding: str
    config: Config
    data: Data
    timing: Timing
    warnings: tuple[str, ...]

    def primary(self, index: int) -> Floats:
        """An analogue channel's primary values in its own unit, with NaN where one is missing."""
        channel = self.config.analogs[index]
        with np.errstate(all="ignore"):
            values = (self.data.analog(index) * channel.gain + channel.offset) * (channel.to_primary or 1.0)
            return np.where(np.abs(values) < _LARGEST, values, np.nan)


def rms(values: Floats) -> float | None:
    """Of the values that are there."""
    present = values[np.isfinite(values)]
    return float(np.sqrt(np.mean(present**2))) if len(present) else None
