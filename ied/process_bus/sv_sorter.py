"""Sorts frames by stream. A layout is parsed once; after that its frames are known by their constant bytes."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ied.process_bus.ethernet import Frames, Integers, Octets, whole_words
from ied.process_bus.sv_layout import Layout, Shape, parse_layout

# Bounds on what frames that never repeat a layout can cost.
_MOST_SHAPES = 24
_MOST_LAYOUTS = 1024
_MOST_IN_VAIN = 8  # frames parsed in one call that were unreadable or unwanted


class Samples(NamedTuple):
    """One entry for each ASDU, in the order they came."""

    labels: Integers
    counts: Integers  # smpCnt
    synchronisation: Octets  # smpSynch
    data: Octets  # a row of seqData each

    def only(self, chosen: NDArray[np.bool_]) -> "Samples":
        return Samples(self.labels[chosen], self.counts[chosen], self.synchronisation[chosen], self.data[chosen])


class _Family:
    """The known layouts of one shape."""

    def __init__(self, shape: Shape) -> None:
        self.shape = shape
        self._width = whole_words(len(shape.mask))
        mask = np.frombuffer(shape.mask.ljust(self._width, b"\0"), np.uint64)
        self._words = np.flatnonzero(mask)
        self._mask = mask[self._words]
        self._known: dict[bytes, int] = {}
        self._weights = np.ones(len(self._words), np.uint64)

    def __len__(self) -> int:
        return len(self._known)

    def _constants(self, octets: Octets) -> NDArray[np.uint64]:
        constants = octets.view(np.uint64).take(self._words, axis=1)
        constants &= self._mask
        return constants

    def add(self, frame: Octets, label: int) -> None:
        self._known[self._constants(frame[None]).tobytes()] = label
        self._index()

    def keep_wanted(self) -> bool:
        """False if nothing is left."""
        self._known = {constants: label for constants, label in self._known.items() if label >= 0}
        if self._known:
            self._index()
        return bool(self._known)

    def _index(self) -> None:
        templates = np.frombuffer(b"".join(self._known), np.uint64).reshape(len(self), -1)
        for attempt in range(1, 9):
            if len(set((templates @ self._weights).tolist())) == len(self):
                break
            self._weights = np.array([hash((attempt, word)) | 1 for word in range(len(self._words))]).view(np.uint64)
        order = (templates @ self._weights).argsort()
        self._templates = templates[order]
        self._hashes = self._templates @ self._weights
        self._labels = np.array(list(self._known.values()))[order]

    def match(self, frames: Frames) -> tuple[Samples | None, Frames | None]:
        """The samples of the frames that it knows, and the other frames."""
        octets, lengths, time_ns = frames
        if octets.shape[1] < self._width:
            return None, frames
        # The hash only picks the template; the comparison after it is exact.
        constants = self._constants(octets)
        picks = self._hashes.searchsorted(constants @ self._weights)
        same = constants == self._templates.take(picks, axis=0, mode="clip")
        whole = lengths >= len(self.shape.mask)
        if same.all() and whole.all():
            return self._extract(octets, picks), None
        known = same.all(axis=1) & whole
        if not known.any():
            return None, frames
        return self._extract(octets[known], picks[known]), Frames(octets[~known], lengths[~known], time_ns)

    def _extract(self, octets: Octets, picks: NDArray[np.intp]) -> Samples:
        labels = self._labels.take(picks)
        asdus = [
            Samples(
                labels,
                octets[:, at.count : at.count + 2].view(">u2")[:, 0].astype(np.int64),
                octets[:, at.synchronisation],
                octets[:, at.data : at.data + self.shape.size],
            )
            for at in self.shape.asdus
        ]
        if len(asdus) == 1:
            return asdus[0]
        parts = zip(*asdus, strict=True)
        return Samples(*(np.stack(each, axis=1).reshape(-1, *each[0].shape[1:]) for each in parts))


class Sorter:
    def __init__(self, label: Callable[[Layout], int]) -> None:
        """`label` names a new layout. Its samples then carry that number, which is negative if they are unwanted."""
        self._label = label
        self._families: dict[Shape, _Family] = {}

    def forget(self) -> None:
        self._families = {}

    def sort(self, frames: Frames, most_parsed: int) -> list[Samples]:
        """Frames that are still unknown after `most_parsed` new layouts are dropped."""
        found: list[Samples] = []
        rest: Frames | None = frames
        for family in self._families.values():
            samples, rest = family.match(rest or frames)
            found += [samples] if samples else []
            if rest is None:
                return found
        in_vain = 0
        for _ in range(most_parsed):
            if rest is None or not len(rest.lengths) or in_vain == _MOST_IN_VAIN:
                break
            if layout := parse_layout(rest.octets[0, : rest.lengths[0]].tobytes()):
                label = self._label(layout)
                samples, rest = self._learn(layout.shape, rest.octets[0], label).match(rest)
                found += [samples] if samples else []
                in_vain += label < 0
            else:
                rest = Frames(rest.octets[1:], rest.lengths[1:], rest.time_ns)
                in_vain += 1
        return found

    def _learn(self, shape: Shape, frame: Octets, label: int) -> _Family:
        if self._is_full():
            self._families = {each.shape: each for each in self._families.values() if each.keep_wanted()}
        if label >= 0 and self._is_full():
            self.forget()
        if shape not in self._families:
            self._families[shape] = _Family(shape)
        self._families[shape].add(frame, label)
        return self._families[shape]

    def _is_full(self) -> bool:
        return len(self._families) > _MOST_SHAPES or sum(map(len, self._families.values())) > _MOST_LAYOUTS
