"""Sorts frames by stream. A layout is parsed once; after that its frames are known by their constant bytes."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ied.process_bus.ethernet import Frames, Integers, Octets, whole_words
from ied.process_bus.sv_layout import Layout, parse_layout

# Bounds on what frames that never repeat a layout can cost.
_MOST_FAMILIES = 16
_MOST_LAYOUTS = 256
_MOST_UNREADABLE, _MOST_UNWANTED = 16, 2  # parsed in one call


class Samples(NamedTuple):
    """One entry for each ASDU, in the order they came."""

    labels: Integers
    counts: Integers  # smpCnt
    synchronisation: Octets  # smpSynch
    data: Octets  # a row of seqData each

    def only(self, chosen: NDArray[np.bool_]) -> "Samples":
        return Samples(self.labels[chosen], self.counts[chosen], self.synchronisation[chosen], self.data[chosen])


class _Known(NamedTuple):
    layout: Layout
    frame: bytes  # one that has this layout
    label: int


def _as_words(rows: Sequence[bytes], width: int) -> NDArray[np.uint64]:
    return np.frombuffer(b"".join(row[:width].ljust(width, b"\0") for row in rows), np.uint64).reshape(len(rows), -1)


class _Family:
    """Layouts that are decoded together, wherever their fields stand.

    They have as many ASDUs, of one size. A hash of the bytes that are constant in all of them picks the layout that
    a frame may have, and then an exact comparison says whether it has.
    """

    def __init__(self, members: Sequence[_Known]) -> None:
        layouts = [each.layout for each in members]
        self._size = layouts[0].size
        self._words = whole_words(max(len(layout.mask.rstrip(b"\0")) for layout in layouts)) // 8
        masks = _as_words([layout.mask for layout in layouts], 8 * self._words)
        templates = _as_words([each.frame for each in members], 8 * self._words) & masks
        common = np.bitwise_and.reduce(masks)
        self._telling = _telling_words(templates & common, common)
        hashes = self._hash(templates)
        order = hashes.argsort()
        self.members = [members[index] for index in order]
        self.tells_apart = len(set(hashes.tolist())) == len(members)
        self._hashes, self._masks, self._templates = hashes[order], masks[order], templates[order]
        self._labels = np.array([each.label for each in self.members])
        self._lengths = np.array([len(each.layout.mask) for each in self.members])
        self._places = np.array([each.layout.asdus for each in self.members]).transpose(2, 0, 1).copy()

    def joined_by(self, newcomer: _Known) -> "_Family | None":
        ours, theirs = self.members[0].layout, newcomer.layout
        if (len(ours.asdus), ours.size) != (len(theirs.asdus), theirs.size):
            return None
        larger = _Family([*self.members, newcomer])
        return larger if larger.tells_apart else None

    def _hash(self, words: NDArray[np.uint64]) -> NDArray[np.uint64]:
        (first, mask, _), *others = self._telling
        hashes = words[:, first] & mask
        for word, mask, weight in others:
            hashes += (words[:, word] & mask) * weight
        return hashes

    def match(self, frames: Frames) -> tuple[Samples | None, Frames | None]:
        """The samples of the frames that it knows, and the other frames."""
        octets, lengths, time_ns = frames
        if octets.shape[1] < 8 * self._words:
            octets = np.pad(octets, [(0, 0), (0, 8 * self._words - octets.shape[1])])
        words = octets.view(np.uint64)[:, : self._words]
        picks = self._hashes[:-1].searchsorted(self._hash(words))
        constants = self._masks.take(picks, axis=0)
        constants &= words
        differing, cut = constants != self._templates.take(picks, axis=0), lengths < self._lengths.take(picks)
        if not (np.count_nonzero(differing) or np.count_nonzero(cut)):
            return self._extract(octets, np.arange(0, octets.size, octets.shape[1]), picks), None
        unknown = differing.any(axis=1) | cut
        rows = np.flatnonzero(~unknown)
        if not len(rows):
            return None, frames
        return self._extract(octets, rows * octets.shape[1], picks[rows]), Frames(
            octets[unknown], lengths[unknown], time_ns
        )

    def _extract(self, octets: Octets, starts: Integers, picks: Integers) -> Samples:
        places = self._places.take(picks, axis=1)
        places += starts[:, None]
        counts_at, synchronisation_at, data_at = places.reshape(3, -1)
        labels = self._labels.take(picks)
        return Samples(
            labels if len(labels) == len(counts_at) else labels.repeat(places.shape[2]),
            _at_each_byte(octets, 2)[counts_at].view(">u2").astype(np.int64),
            octets.ravel()[synchronisation_at],
            _at_each_byte(octets, self._size)[data_at].view(np.uint8).reshape(-1, self._size),
        )


def _telling_words(keys: NDArray[np.uint64], common: NDArray[np.uint64]) -> list[tuple[int, np.uint64, np.uint64]]:
    """The words that tell the keys apart, each with its mask and a weight for the hash. Often one is enough."""
    chosen = np.flatnonzero((keys != keys[0]).any(axis=0)).tolist() or [0]
    if len(set(keys[:, chosen[0]].tolist())) == len(keys):
        del chosen[1:]
    return [(word, common[word], np.uint64(hash((word, len(keys))) % 2**64 | 1)) for word in chosen]


def _at_each_byte(octets: Octets, size: int) -> NDArray[np.void]:
    """Overlapping items of that size, one from each byte on, so that an index fetches a field from any place."""
    return np.ndarray((octets.size - size + 1,), f"V{size}", octets, strides=(1,))


class Sorter:
    def __init__(self, label: Callable[[Layout], int]) -> None:
        """`label` names a new layout. Its samples then carry that number, which is negative if they are unwanted."""
        self._label = label
        self._families: list[_Family] = []

    def forget(self) -> None:
        self._families = []

    def sort(self, frames: Frames, most_parsed: int) -> list[Samples]:
        """Frames that are still unknown after `most_parsed` new layouts are dropped."""
        found: list[Samples] = []
        rest: Frames | None = frames
        for family in self._families:
            samples, rest = family.match(rest or frames)
            found += [samples] if samples else []
            if rest is None:
                return found
        unreadable = unwanted = 0
        for _ in range(most_parsed):
            if rest is None or not len(rest.lengths) or unreadable == _MOST_UNREADABLE or unwanted == _MOST_UNWANTED:
                break
            frame = rest.octets[0, : rest.lengths[0]].tobytes()
            if layout := parse_layout(frame):
                label = self._label(layout)
                samples, rest = self._learn(_Known(layout, frame, label)).match(rest)
                found += [samples] if samples else []
                unwanted += label < 0
            else:
                rest = Frames(rest.octets[1:], rest.lengths[1:], rest.time_ns)
                unreadable += 1
        return found

    def _learn(self, newcomer: _Known) -> _Family:
        if self._is_full():
            wanted = ([each for each in family.members if each.label >= 0] for family in self._families)
            self._families = [family for family in map(_Family, filter(None, wanted)) if family.tells_apart]
        if newcomer.label >= 0 and self._is_full():
            self.forget()
        for index, family in enumerate(self._families):
            if larger := family.joined_by(newcomer):
                self._families[index] = larger
                return larger
        self._families.append(_Family([newcomer]))
        return self._families[-1]

    def _is_full(self) -> bool:
        layouts = sum(len(family.members) for family in self._families)
        return len(self._families) > _MOST_FAMILIES or layouts > _MOST_LAYOUTS
