"""Lines the streams up into rows of samples. It bridges one lost sample, and marks all else that is amiss invalid."""

import math
from collections.abc import Sequence

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.spec import DeviceSpec
from ied.process_bus.ethernet import Integers
from ied.process_bus.sv_columns import Columns
from ied.process_bus.sv_layout import UNSYNCHRONISED
from ied.process_bus.sv_sorter import Samples
from ied.process_bus.sv_timeline import Timeline
from ied.scl.config import SvSubscription

_REORDER_S = 0.002  # a sample is lost once its own stream has gone this far past it


class Aligner:
    def __init__(
        self, spec: DeviceSpec, subscriptions: Sequence[SvSubscription], max_delay_s: float, start_ns: int
    ) -> None:
        streams, rate = len(subscriptions), round(spec.sample_rate_hz)
        self.columns = Columns(spec, subscriptions)
        self.timeline = Timeline(self.columns.leaders, rate, max_delay_s, start_ns, self._holds)
        most_asdus = max(each.stream.control.asdus for each in subscriptions)
        self._reorder = max(round(_REORDER_S * rate), 2 * most_asdus)
        # A sinusoid's sample is the sum of its neighbours times this.
        self._bridge_weight = 0.5 / math.cos(math.tau * spec.frequency_hz / rate)
        self._length = self.timeline.room + 2
        self._numbers = np.full((self._length, streams), -2 * rate)  # of the sample that each place holds
        self._synchronisation = np.zeros((self._length, streams), np.uint8)
        self._data = np.zeros((self._length, streams, self.columns.stream_bytes), np.uint8)
        self._placed = np.zeros(streams, np.int64)
        self._absent = np.zeros(streams, np.int64)
        self._started = np.zeros(streams, bool)
        self._all_started = False
        self.lost = np.zeros(streams, np.int64)  # since each stream's first sample
        self.bridged = np.zeros(streams, np.int64)
        # The last sample at which each stream was so
        self.invalid_at = np.full(streams, -rate)
        self.incomparable_at = np.full(streams, -rate)

    @property
    def used(self) -> Integers:
        return self.timeline.position - self._absent

    @property
    def duplicates(self) -> Integers:
        waiting: Integers = (self._numbers >= self.timeline.position).sum(axis=0)
        return self._placed - self.used - waiting + self.timeline.repeated

    def _holds(self, streams: Integers, numbers: Integers) -> Flags:
        held: Flags = self._numbers[numbers % self._length, streams] == numbers
        return held

    def synchronisation(self) -> list[int]:
        """Each stream's smpSynch at its newest sample."""
        streams = np.arange(len(self.lost))
        return list(self._synchronisation[self._numbers.argmax(axis=0), streams].tolist())

    def add(self, samples: Samples, now_ns: int) -> None:
        """The labels are the subscriptions' indices."""
        samples, numbers = self.timeline.place(samples, now_ns)
        streams = len(self.lost)
        places = numbers % self._length * streams + samples.labels
        self._numbers.ravel()[places] = numbers
        self._synchronisation.ravel()[places] = samples.synchronisation
        whole = f"V{samples.data.shape[1]}"  # as one item, a row is copied at once
        self._data.reshape(-1, self._data.shape[2])[:, : samples.data.shape[1]].view(whole)[places, 0] = (
            samples.data.view(whole)[:, 0]
        )
        self._placed += np.bincount(samples.labels, minlength=streams)

    def take(self, now_ns: int, at_least: int = 1) -> tuple[Floats, Flags | None] | None:
        """The next rows that are complete or past waiting for, and which values are valid (None: all)."""
        line = self.timeline
        awaited = line.awaited(now_ns)
        newest = line.newest[awaited].tolist()
        stop = min(newest) + 1 if newest else max(line.head, line.expected(now_ns - line.delay_ns))
        if stop - line.position < at_least:
            return None
        numbers = np.arange(line.position, min(stop, line.position + line.room))
        rows = numbers % self._length
        present = self._numbers.take(rows, axis=0) == numbers[:, None]
        clocks = self._synchronisation[rows[0] - 1].tobytes() + self._synchronisation.take(rows, axis=0).tobytes()
        one_clock = clocks.count(clocks[0]) == len(clocks) and (clocks[0] != UNSYNCHRONISED or len(self.lost) == 1)
        if self._all_started and one_clock and np.count_nonzero(present) == present.size:
            values, valid = self._convert(rows)
            if valid is None:
                line.position += len(numbers)
                return values, None
        may_come = ~present & awaited & (numbers[:, None] > line.newest - self._reorder)
        count = int(may_come.any(axis=1).argmax()) if may_come.any() else len(numbers)
        return self._take_with_care(count) if count else None

    def _convert(self, rows: Integers) -> tuple[Floats, Flags | None]:
        return self.columns.convert(self._data.take(rows, axis=0).reshape(len(rows), -1))

    def _take_with_care(self, count: int) -> tuple[Floats, Flags | None]:
        line, of_column = self.timeline, self.columns.streams
        numbers = np.arange(line.position - 1, line.position + count + 1)  # with a neighbour on each side
        rows = numbers % self._length
        present, synchronisation = self._numbers[rows] == numbers[:, None], self._synchronisation[rows]
        values, good = self._convert(rows)
        here = present[:, of_column]
        comparable = self.columns.comparable(synchronisation, present)
        usable = here & comparable if good is None else here & comparable & good
        # A merging unit that finds its clock again may jump in time.
        clockless = synchronisation == UNSYNCHRONISED
        usable[1:] &= ~(present[:-1] & clockless[:-1] & ~clockless[1:])[:, of_column]
        bridged = ~here[1:-1] & usable[:-2] & usable[2:]
        block, valid = values[1:-1], usable[1:-1] | bridged
        if bridged.any():
            block = np.where(bridged, (values[:-2] + values[2:]) * self._bridge_weight, block)
        line.position += count
        self._count_absent(present)
        if good is not None:
            self.invalid_at[of_column[(here & ~good).any(axis=0)]] = line.position
        self.incomparable_at[of_column[(here & ~comparable).any(axis=0)]] = line.position
        return block, None if valid.all() else valid

    def _count_absent(self, present: Flags) -> None:
        absent = ~present[1:-1]
        self._absent += absent.sum(axis=0)
        self.bridged += (absent & present[:-2] & present[2:]).sum(axis=0)
        if not self._all_started:
            started = np.logical_or.accumulate(~absent, axis=0) | self._started
            absent &= started
            self._started, self._all_started = started[-1], bool(started[-1].all())
        self.lost += absent.sum(axis=0)
