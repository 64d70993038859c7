"""Keeps a plant's samples in step with the clock."""

_BLOCK_S = 0.002
_LONGEST_BLOCK_S = 0.01
# After a stall the plant catches up at this speed. Any faster, and its loop with the device would be as good as open.
_CATCH_UP = 2


class Pacer:
    def __init__(self, sample_rate_hz: float, samples_per_frame: int, start_s: float) -> None:
        self._rate_hz = sample_rate_hz
        self._frame = samples_per_frame
        self._reached_s = start_s  # the clock's time of the next sample
        self._earliest_s = start_s  # when it may go, at the speed of catching up

    def take_due(self, now_s: float) -> int:
        """How many samples to send now, in whole frames."""
        self._earliest_s = max(self._earliest_s, now_s - _LONGEST_BLOCK_S / _CATCH_UP)
        span_s = min(self.behind_s(now_s), _CATCH_UP * (now_s - self._earliest_s))
        count = max(int(span_s * self._rate_hz), 0) // self._frame * self._frame
        self._reached_s += count / self._rate_hz
        self._earliest_s += count / self._rate_hz / _CATCH_UP
        return count

    def behind_s(self, now_s: float) -> float:
        return now_s - self._reached_s

    def wait_s(self, now_s: float) -> float:
        return max(self._reached_s + _BLOCK_S, self._earliest_s + _BLOCK_S / _CATCH_UP, now_s) - now_s
