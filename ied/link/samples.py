"""The latest samples, in memory that both processes share."""

import mmap

import numpy as np
from numpy.typing import NDArray

from ied.core.arrays import Flags, Floats

_RUN, _WRITING, _WRITTEN = range(3)


class SampleRing:
    """One writer, who never waits. A reader checks afterwards that it was not overtaken."""

    def __init__(self, length: int, width: int) -> None:
        self.length = length
        self._marks = np.frombuffer(mmap.mmap(-1, 3 * 8), dtype=np.int64)
        self._rows = np.frombuffer(mmap.mmap(-1, length * width * 4), dtype=np.float32).reshape(length, width)

    def begin(self, run: int) -> None:
        self._marks[:] = 0
        self._rows.fill(np.nan)  # also faults the pages in before the loop needs them
        self._marks[_RUN] = run

    def write(self, samples: Floats, valid: Flags | None) -> None:
        """Append at most `length` rows."""
        if valid is not None:
            samples = np.where(valid, samples, np.nan)
        written = int(self._marks[_WRITTEN])
        self._marks[_WRITING] = written + len(samples)
        start = written % self.length
        fitting = min(len(samples), self.length - start)
        self._rows[start : start + fitting] = samples[:fitting]
        if fitting < len(samples):
            self._rows[: len(samples) - fitting] = samples[fitting:]
        self._marks[_WRITTEN] = written + len(samples)

    def held(self, run: int) -> range:
        """The samples of that run which can be read now."""
        current, writing, written = self._marks.tolist()
        return range(max(0, writing - self.length), written) if current == run else range(0)

    def read(self, run: int, first: int, stop: int) -> NDArray[np.float32]:
        """A row for each sample from `first` up to `stop`. NaN stands for one that is invalid or not held."""
        wanted = np.arange(first, stop)
        newest = self.held(run).stop
        rows = self._rows[wanted % self.length]
        held = self.held(run)
        rows[(wanted < held.start) | (wanted >= min(newest, held.stop))] = np.nan
        return rows
