"""When the loop wakes. A pass costs much the same for one frame as for a hundred, so it makes few."""

from collections.abc import Sequence

from ied.process_bus.ports import Port

_PEEK_NS = 30_000
_PEEKING_NS = 400_000  # how long after it is due a step's last frame is watched for
_LONGEST_WAIT_NS = 1_000_000  # between passes while samples are overdue
_LONGEST_SLEEP_NS = 20_000_000
# Where a step needs many frames, an early pass takes in most of them, so that few stand between the last and GOOSE.
_MANY_FRAMES = 200
_EARLY_NS, _EARLY_PASS_NS = 700_000, 500_000
_REPEAT_MAY_WAIT_NS = 1_000_000  # a GOOSE repeat this near a step goes out with the step, and not in its way


class Pace:
    def __init__(self) -> None:
        self.pass_ns = 0  # when the next pass is planned
        self._peek_until_ns = 0
        self._frames = 0

    def plan(self, now_ns: int, step_ns: int, frames: int) -> None:
        """The next step is due at `step_ns`, and needs this many more frames."""
        self._frames, self._peek_until_ns = frames, 0
        if now_ns >= step_ns + _PEEKING_NS:
            self.pass_ns = now_ns + min((now_ns - step_ns) // 4, _LONGEST_WAIT_NS)
        elif now_ns < step_ns - _LONGEST_SLEEP_NS:
            self.pass_ns = now_ns + _LONGEST_SLEEP_NS
        elif now_ns < step_ns - _EARLY_NS - _EARLY_PASS_NS and frames >= _MANY_FRAMES:
            self.pass_ns = step_ns - _EARLY_NS
        else:
            self.pass_ns, self._peek_until_ns = step_ns, step_ns + _PEEKING_NS

    def hurry(self, now_ns: int) -> None:
        self.pass_ns, self._peek_until_ns = now_ns, 0

    def is_due(self, now_ns: int, ports: Sequence[Port]) -> bool:
        if now_ns >= self._peek_until_ns or not self._frames:
            return now_ns >= self.pass_ns
        return now_ns >= self.pass_ns and any(port.may_hold(self._frames) for port in ports)

    def wake_ns(self, now_ns: int, repeat_ns: int) -> int:
        """For the next pass, or before it for a GOOSE that is to be repeated at `repeat_ns`."""
        return repeat_ns if repeat_ns < self.pass_ns - _REPEAT_MAY_WAIT_NS else max(self.pass_ns, now_ns + _PEEK_NS)
