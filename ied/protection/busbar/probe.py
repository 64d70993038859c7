"""The survey's probe: a current that grows until the neutral has moved by the set amount, whatever the network."""

from ied.protection.busbar.observer import STEPS_PER_CYCLE, Observer

_FIRST_A = 0.02
_GROWTH = 2 ** (1 / (2 * STEPS_PER_CYCLE))  # doubling in two cycles, it overshoots by about a third
_AIM = 0.7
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

    @property
    def is_done(self) -> bool:
        return self._observer.time_s > self._ends_s + _REST_S

    def step(self, aim_v: float, limit_a: float) -> complex:
        observer = self._observer
        moved = abs(observer.neutral - self._origin_v) / aim_v
        if moved > _AIM or self._current_a >= limit_a:
            self._ends_s = min(self._ends_s, observer.time_s + _HOLD_S)
        if moved < _AIM:
            self._current_a = min(self._current_a * _GROWTH, limit_a)
        elif moved > (1 + _AIM) / 2:
            self._current_a = max(self._current_a / 2, _FIRST_A / 10)
        return self._current_a * self._direction if observer.time_s < self._ends_s else 0j
