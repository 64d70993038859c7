"""When each sample comes, and what time of day it stands for. Protection itself never reads the time of day."""

from ied.link.messages import ClockStatus, Stamp
from ied.process_bus.sv_timeline import Timeline

_SECOND_NS = 1_000_000_000
_STEP_NS = 2_000_000  # slewing moves the two clocks alike, so only a step opens a gap between them
_STEP_SHOWN_NS = 60 * _SECOND_NS
_AGREEMENT_NS = 250_000_000  # smpCnt gives only the fraction; the host must be near enough to name the second
_DRIFT = 0.01  # how fast the samples' arrival may move later, far above any oscillator's error

# TimeQuality octets. The low five bits count the fraction's bits that hold.
BY_MERGING_UNIT, _BY_HOST, _NOT_SYNCHRONISED = 12, 7, 0x3F


class SampleClock:
    def __init__(self, timeline: Timeline, run: int, ahead_ns: int) -> None:
        """`ahead_ns` is the time of day less the monotonic time."""
        self._timeline = timeline
        self._run = run
        self._ahead_ns = ahead_ns
        self._origin_ns = timeline.arrival_ns(0)
        self._followed_ns = timeline.head_ns
        self._stepped_ns: int | None = None
        self.last_step_ns = 0
        self.status = ClockStatus(synchronised=False, host_synchronised=False, stepped=False, steps=0)

    def follow(self) -> None:
        """Frames are only ever delayed, so the earliest arrivals tell the samples' true pace."""
        line = self._timeline
        origin_ns = line.arrival_ns(0)
        allowed_ns = self._origin_ns + int((line.head_ns - self._followed_ns) * _DRIFT)
        self._origin_ns = origin_ns if origin_ns > allowed_ns + line.delay_ns // 2 else min(origin_ns, allowed_ns)
        self._followed_ns = line.head_ns

    def due_ns(self, sample: int) -> int:
        """By the monotonic clock."""
        return self._origin_ns + sample * _SECOND_NS // self._timeline.rate

    def check(self, now_ns: int, ahead_ns: int, host_synchronised: bool, globally_synchronised: bool) -> None:
        steps = self.status.steps
        if abs(ahead_ns - self._ahead_ns) > _STEP_NS:
            self.last_step_ns, self._stepped_ns, steps = ahead_ns - self._ahead_ns, now_ns, steps + 1
        self._ahead_ns = ahead_ns
        stepped = self._stepped_ns is not None and now_ns - self._stepped_ns < _STEP_SHOWN_NS
        agrees = abs(self._to_merging_unit_ns(self._timeline.head)) < _AGREEMENT_NS
        self.status = ClockStatus(globally_synchronised and agrees, host_synchronised, stepped, steps)

    def _to_merging_unit_ns(self, sample: int) -> int:
        fraction_ns = (sample - self._timeline.offset) * _SECOND_NS // self._timeline.rate
        return (fraction_ns - self.due_ns(sample) - self._ahead_ns + _SECOND_NS // 2) % _SECOND_NS - _SECOND_NS // 2

    def now(self) -> Stamp:
        """Of the latest sample that was given out."""
        return self.stamp(max(self._timeline.position - 1, 0))

    def stamp(self, sample: int) -> Stamp:
        status = self.status
        time_ns = self.due_ns(sample) + self._ahead_ns
        quality = _BY_HOST if status.host_synchronised else _NOT_SYNCHRONISED
        if status.synchronised:
            time_ns, quality = time_ns + self._to_merging_unit_ns(sample), BY_MERGING_UNIT
        quality = _NOT_SYNCHRONISED if status.stepped else quality
        return Stamp(self._run, sample, time_ns, self._timeline.rate, status.synchronised, quality)
