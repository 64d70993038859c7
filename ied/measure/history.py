import numpy as np

from ied.core.arrays import Floats


class History:
    """The latest rows of some signals, always as one contiguous array. Before the first row it holds zeros."""

    def __init__(self, length: int, width: int) -> None:
        self.length = length
        self._rows = np.zeros((2 * length, width))
        self._end = length

    def append(self, rows: Floats) -> None:
        if self._end + len(rows) > len(self._rows):
            self._rows[: self.length] = self._rows[self._end - self.length : self._end]
            self._end = self.length
        self._rows[self._end : self._end + len(rows)] = rows
        self._end += len(rows)

    def last(self, count: int, ago: int = 0) -> Floats:
        """A view of `count` rows that end `ago` rows before the latest, good until the next append."""
        if count + ago > self.length:
            raise IndexError(f"{count + ago} rows are wanted, but {self.length} are kept")
        return self._rows[self._end - ago - count : self._end - ago]
