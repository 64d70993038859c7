"""Turns the streams' seqData into the device's columns, and says which values may be used."""

from collections.abc import Collection, Sequence

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.spec import DeviceSpec
from ied.process_bus.ethernet import Octets
from ied.process_bus.sv_layout import UNSYNCHRONISED
from ied.scl.config import SvSubscription
from ied.scl.points import OPERATOR_BLOCKED, TEST, VALIDITY


class Columns:
    def __init__(self, spec: DeviceSpec, subscriptions: Sequence[SvSubscription]) -> None:
        self.stream_bytes = -(-max(each.stream.size for each in subscriptions) // 4) * 4
        feeds = {column: (at, feed) for at, each in enumerate(subscriptions) for column, feed in each.feeds.items()}
        streams, channels = zip(*(feeds[column] for column in range(len(spec.channels))), strict=True)
        self.streams = np.array(streams)  # of each column
        self._spec = spec
        self._scales = np.array([channel.scale for channel in channels])
        self._biases = np.array([channel.bias for channel in channels])
        self._floating = np.flatnonzero([channel.dtype == ">f4" for channel in channels])
        self._qualified = np.array([channel.quality_position is not None for channel in channels])
        places = [[channel.position for channel in channels], [channel.quality_position or 0 for channel in channels]]
        starts = (self.streams * self.stream_bytes + np.array(places)).ravel()
        self._aligned = not (starts % 4).any()
        self._picks = starts // 4 if self._aligned else (starts[:, None] + np.arange(4)).ravel()
        # A function compares all its channels with its first voltage, so that one's stream leads it.
        self.leaders = np.zeros(len(subscriptions), bool)
        self._followers: list[tuple[list[int], int]] = []
        for function in spec.functions:
            columns = list(function.channels.values())
            leader = streams[min(columns, key=lambda column: spec.channels[column].unit != "V")]
            self.leaders[leader] = True
            self._followers.append(([column for column in columns if streams[column] != leader], leader))
        self.set_in_test(())

    def set_in_test(self, functions: Collection[str]) -> None:
        """Test quality is taken only in columns that no function in service reads."""
        refused = np.full(len(self.streams), VALIDITY | OPERATOR_BLOCKED)
        for function in self._spec.functions:
            if function.name not in functions:
                refused[list(function.channels.values())] |= TEST
        # In the wire's byte order, which saves swapping the quality words.
        self._refused = (refused * self._qualified).astype(">u4").view(np.uint32)

    def convert(self, data: Octets) -> tuple[Floats, Flags | None]:
        """From a row of all streams' data for each sample, the primary values and which are good (None: all)."""
        words = (data.view(np.uint32) if self._aligned else data).take(self._picks, axis=1).view(np.uint32)
        counts, qualities = words[:, : len(self.streams)], words[:, len(self.streams) :]
        values = counts.view(">i4").astype(np.float64)
        faults = qualities & self._refused
        if len(self._floating):
            floats = counts[:, self._floating].view(">f4")
            finite = np.isfinite(floats)
            values[:, self._floating] = np.where(finite, floats, 0.0)
            faults[:, self._floating] |= ~finite
        values *= self._scales
        values += self._biases
        return values, faults == 0 if np.count_nonzero(faults) else None

    def comparable(self, synchronisation: Octets, present: Flags) -> Flags:
        """For each sample and column, whether its stream runs on the same clock as each stream that leads it."""
        same = np.ones((len(synchronisation), len(self.streams)), bool)
        for columns, leader in self._followers:
            own = synchronisation[:, self.streams[columns]]
            same[:, columns] &= (own != UNSYNCHRONISED) & (
                (own == synchronisation[:, [leader]]) | ~present[:, [leader]]
            )
        return same
