from cmath import phase, rect
from math import tau
from statistics import median

_RANGE_HZ = 6.0
_STEPS = 15


class FrequencyTracker:
    """The power frequency, from how fast the positive-sequence phasor turns.

    The median of the latest steps ignores the phase jump of a fault or a load step.
    """

    def __init__(self, nominal_hz: float, step_s: float) -> None:
        self.frequency_hz = nominal_hz
        self.settled = False
        self._nominal_hz = nominal_hz
        self._step_s = step_s
        self._nominal_turn = rect(1, tau * nominal_hz * step_s)
        self._previous = 0j
        self._offsets_hz: list[float] = []

    def follow(self, positive: complex) -> None:
        """Take the next phasor, or zero where there is none to trust."""
        if positive and self._previous:
            self._offsets_hz.append(phase(positive / self._previous / self._nominal_turn) / tau / self._step_s)
        self._previous = positive
        if len(self._offsets_hz) == _STEPS:
            offset_hz = median(self._offsets_hz)
            self._offsets_hz.clear()
            if abs(offset_hz) <= _RANGE_HZ:
                self.frequency_hz = self._nominal_hz + offset_hz
                self.settled = True
