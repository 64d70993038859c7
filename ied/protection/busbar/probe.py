"""The survey's probe: a current that grows until the neutral has moved by the set amount, whatever the network."""

import numpy as np

from ied.protection.busbar.observer import STEPS_PER_CYCLE, Observer

_FIRST_A = 0.02
_GROWTH = 2 ** (1 / (2 * STEPS_PER_CYCLE))  # doubling in two cycles, it overshoots by about a third
_BLIND_A, _LEAD = 0.3, 1.6
_AIM = 0.7
_LONGEST_LATENCY_STEPS = 12
_HOLD_S, _LONGEST_S, _REST_S = 0.3, 1.5, 0.35


class Probe:
    def __init__(self, observer: Observer, likely_a: float = 0.0) -> None:
        """`likely_a` is the current that an earlier survey expects it to need."""
        self._observer = observer
        self._origin_v = observer.neutral
        # Towards the centre, so that a neutral that is already displaced is not pushed further.
        self._direction = -observer.neutral / abs(observer.neutral) if observer.neutral else 1 + 0j
        self._current_a = max(_FIRST_A, likely_a / 4)
        self._ends_s = observer.time_s + _LONGEST_S
        self._asked_a = [0.0] * (_LONGEST_LATENCY_STEPS + STEPS_PER_CYCLE)
        self._injected_a: list[float] = []
        self._resting_a = observer.injection

    @property
    def latency_steps(self) -> int:
        """How late the inverter followed: the delay at which its current best matches the setpoints."""
        seen_a = np.convolve(self._asked_a, np.ones(STEPS_PER_CYCLE), "valid")
        count = len(self._injected_a)
        delayed = np.array([seen_a[_LONGEST_LATENCY_STEPS - lag :][:count] for lag in range(_LONGEST_LATENCY_STEPS)])
        return max(int(np.argmax(delayed @ self._injected_a / np.linalg.norm(delayed, axis=1))), 1)

    @property
    def is_done(self) -> bool:
        return self._observer.time_s > self._ends_s + _REST_S

    def step(self, aim_v: float, limit_a: float) -> complex:
        observer = self._observer
        moved = abs(observer.neutral - self._origin_v) / aim_v
        if moved > _AIM or self._current_a >= limit_a:
            self._ends_s = min(self._ends_s, observer.time_s + _HOLD_S)
        injected_a = abs(observer.injection - self._resting_a)
        # A late inverter would otherwise let the setpoint run up unchecked, and then deliver it all at once.
        if moved < _AIM and self._current_a < max(_BLIND_A, _LEAD * injected_a):
            self._current_a = min(self._current_a * _GROWTH, limit_a)
        elif moved > (1 + _AIM) / 2:
            self._current_a = max(self._current_a / 2, _FIRST_A / 10)
        self._injected_a.append(injected_a)
        self._asked_a.append(self._current_a if observer.time_s < self._ends_s else 0.0)
        return self._asked_a[-1] * self._direction
