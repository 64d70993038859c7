"""Gives each received sample its place in the device's one count of samples.

Synchronised streams share one offset from smpCnt to that count. A stream without a clock has its own, and is used
only if it leads a function, since nothing can be compared with it. The count moves with the samples that come, and
by the caller's clock while none do.
"""

from collections.abc import Callable

import numpy as np

from ied.core.arrays import Flags
from ied.process_bus.ethernet import Integers
from ied.process_bus.sv_layout import UNSYNCHRONISED
from ied.process_bus.sv_sorter import Samples

_NEVER = -(2**62)
_PATIENCE_S = 0.1  # beyond the longest delay: then a stream that does not fit has restarted, and is not merely late


class Timeline:
    def __init__(
        self, leaders: Flags, rate: int, max_delay_s: float, start_ns: int, holds: Callable[[Integers, Integers], Flags]
    ) -> None:
        """`holds` says, for streams and numbers, whether those samples have come before."""
        streams = len(leaders)
        self.rate = rate
        self.slack = max(2, round(max_delay_s * rate))
        self.delay_ns = round(max_delay_s * 1e9)
        self.room = 2 * self.slack + rate // 10  # how far beyond `position` a sample may be placed
        self.position = 0  # the next sample to give out
        self.head, self.head_ns = 0, start_ns  # one past the newest sample, and when that came
        self.offset = 0  # a synchronised sample's number less its smpCnt, modulo the rate
        self.newest = np.full(streams, _NEVER)
        self.heard_ns = np.full(streams, _NEVER)  # when each last moved on, near enough to the head to wait for
        self.clockless_ns = np.full(streams, _NEVER)  # when each last came with smpSynch 0
        self.astray_ns = np.full(streams, _NEVER)  # when each last gave a sample that could not be placed
        self.unplaced = np.zeros(streams, np.int64)  # samples that came too late, or fitted nowhere
        self.repeated = np.zeros(streams, np.int64)  # second copies that came after the first was given out
        self._leaders, self._holds = leaders, holds
        self._own_offsets = np.zeros(streams, np.int64)
        self._placed_ns = np.full(streams, _NEVER)
        self._patience_ns = self.delay_ns + round(_PATIENCE_S * 1e9)

    def expected(self, now_ns: int) -> int:
        """Where the head would be now, had the samples kept coming."""
        return self.head + (now_ns - self.head_ns) * self.rate // 1_000_000_000

    def arrival_ns(self, sample: int) -> int:
        return self.head_ns + (sample + 1 - self.head) * 1_000_000_000 // self.rate

    def awaited(self, now_ns: int) -> Flags:
        return self.heard_ns > now_ns - self.delay_ns

    def place(self, samples: Samples, now_ns: int) -> tuple[Samples, Integers]:
        """Those that have a place still open, and their numbers."""
        numbers = self._numbers(samples.counts, self.offset)
        last = int(numbers[numbers.argmax()])  # several times quicker than `max`
        limit = min(self.expected(now_ns) + self.slack, self.position + self.room)
        in_reach = self.position <= numbers[numbers.argmin()] and last < limit
        synchronised = np.count_nonzero(samples.synchronisation) == len(numbers)
        if in_reach and synchronised and np.count_nonzero(self._placed_ns > now_ns - self._patience_ns):
            self._placed_ns[self._hear(samples.labels, numbers, now_ns)] = now_ns
            self._move_head(last, now_ns)
            return samples, numbers
        return self._place_with_care(samples, now_ns)

    def _numbers(self, counts: Integers, offsets: int | Integers) -> Integers:
        earliest = self.position - self.rate // 2
        return (counts + (offsets - earliest)) % self.rate + earliest

    def _hear(self, streams: Integers, numbers: Integers, now_ns: int) -> Flags:
        before = self.newest.copy()
        np.maximum.at(self.newest, streams, numbers)
        moved = self.newest > before
        self.heard_ns[moved] = now_ns
        return moved

    def _move_head(self, last: int, now_ns: int) -> None:
        if last >= self.head:
            self.head, self.head_ns = last + 1, now_ns

    def _place_with_care(self, samples: Samples, now_ns: int) -> tuple[Samples, Integers]:
        clockless = samples.synchronisation == UNSYNCHRONISED
        self.clockless_ns[samples.labels[clockless]] = now_ns
        placed_lately = self._placed_ns > now_ns - self._patience_ns
        in_step = placed_lately & (self.clockless_ns <= now_ns - self._patience_ns)
        streams = samples.labels
        usable = ~clockless | self._leaders[streams]
        numbers = self._numbers(samples.counts, np.where(clockless, self._own_offsets[streams], self.offset))
        # A stream that runs on without a break may be early by any time, as a played capture can be.
        unbroken = (self.newest + np.bincount(streams, minlength=len(self.newest)))[streams]
        limits = np.maximum(unbroken, self.expected(now_ns)) + self.slack
        near = usable & (numbers < np.minimum(limits, self.position + self.room)) & (numbers >= self.head - self.slack)
        fits = near | usable & (numbers < self.head)
        fits &= (numbers >= self.position) & (self._placed_ns.max() > _NEVER)
        lost = usable & ~fits & ~placed_lately[streams] & (clockless | ~in_step.any())
        if lost.any() and not fits[streams == streams[lost][-1]].any():
            self._start_afresh(samples.only(lost), now_ns, alone=not in_step.any())
            return samples.only(np.zeros_like(fits)), numbers[:0]
        self._hear(streams[near], numbers[near], now_ns)
        self._placed_ns[streams[fits]] = now_ns
        repeated = ~fits & self._holds(streams, numbers)
        just_before_start = (numbers < 0) & (numbers > -self.slack)
        astray = streams[~(fits | repeated | just_before_start)]
        self.astray_ns[astray] = now_ns
        self.unplaced += np.bincount(astray, minlength=len(self.newest))
        self.repeated += np.bincount(streams[repeated], minlength=len(self.newest))
        pacing = fits & ~(clockless & in_step.any())
        if pacing.any():
            self._move_head(int(numbers[pacing].max()), now_ns)
        return samples.only(fits), numbers[fits]

    def _start_afresh(self, lost: Samples, now_ns: int, alone: bool) -> None:
        """Let the next sample of a stream that fits nowhere be the next at the head. It is a leader's, if one came."""
        leading = self._leaders[lost.labels]
        row = int(np.flatnonzero(leading)[-1]) if leading.any() else -1
        stream = lost.labels[row]
        start = max(self.head, self.position)
        offset = (start - int(lost.counts[row]) - 1) % self.rate
        idle = self._placed_ns <= now_ns - self._patience_ns if alone else np.arange(len(self.newest)) == stream
        if alone:
            self.offset, self.head, self.head_ns = offset, start, now_ns
        self._own_offsets[idle] = offset
        self.newest[idle] = start - 1
        self.heard_ns[idle] = self._placed_ns[stream] = now_ns
