"""Notices that something at the neutral has changed, and when. What it was is for `assessment` to say."""

from dataclasses import dataclass
from math import sqrt

import numpy as np

from ied.core.arrays import Floats
from ied.measure.noise import NoiseLevel
from ied.measure.smoothing import KERNEL_ROWS, ROWS_PER_CYCLE
from ied.protection.busbar.network import Equation
from ied.protection.busbar.observer import KEPT_ROWS, ROWS_PER_STEP, Observer
from ied.protection.busbar.rows import ALPHA, BETA

# Rows compared with those before them: short to be fast on a strong fault, long to hear a weak one.
_SPANS = (ROWS_PER_CYCLE // 2, 2 * ROWS_PER_CYCLE, 8 * ROWS_PER_CYCLE)
_BEFORE = 3  # times the span
_LOOK_BACK = (_BEFORE + 1) * _SPANS[-1]
_DEVIATIONS = 4.5
_NOISE_STEPS = 64
_FIRST_NOISE_STEPS = 8
_UNMISTAKABLE = 0.01  # of the phase voltage; it counts before the noise is known


@dataclass(frozen=True)
class Onset:
    row: int
    clear_before: int  # rows up to here are free of the change

    @property
    def clear_after(self) -> int:
        """Rows from here on are wholly after it."""
        return self.row + KERNEL_ROWS - 1


class OnsetDetector:
    """Watches the phasor of what the neutral's equation leaves over, which only a change in the network moves."""

    def __init__(self, observer: Observer, equation: Equation, coefficients: Floats) -> None:
        self._observer = observer
        self._noise = NoiseLevel(_NOISE_STEPS, 0.63)  # at this quantile a squared complex error equals its variance
        self.restart(equation, coefficients, observer.row)

    def restart(self, equation: Equation, coefficients: Floats, first_row: int) -> None:
        """Look only at the rows from `first_row` on, through this equation."""
        self._weights = np.zeros((*self._observer.rows(self._observer.row).shape[1:], 3))
        self._weights[equation.order + 1, 0, 0] = 1.0
        for (order, signal), coefficient in zip(equation.terms, coefficients, strict=False):
            self._weights[order, signal, 0] -= coefficient
        self._weights[0, ALPHA, 1] = self._weights[0, BETA, 2] = 1.0
        self._weights = self._weights.reshape(-1, 3)
        self._clear(first_row)

    def _clear(self, first_row: int) -> None:
        self._next_row = max(first_row, self._observer.row - _LOOK_BACK)
        self._values: list[tuple[float, complex]] = []
        self._sums = [(0j, 0j)]

    def step(self, phase_voltage_v: float, least_step_v: float) -> Onset | None:
        if self._next_row >= self._observer.row:
            return None
        if self._next_row < self._observer.row - 2 * _LOOK_BACK:
            self._clear(self._next_row)
        self._extend()
        count = len(self._values)
        for span in _SPANS:
            before = min(max(_BEFORE * span, 2 * ROWS_PER_CYCLE), count - span)
            if before < max(span, ROWS_PER_CYCLE):
                break
            old = self._phasor(count - span - before, count - span)
            step_v = abs(self._phasor(count - span, count) - old)
            spread = 1 / span + 1 / before
            limit_v = _DEVIATIONS * sqrt(self._noise.level * spread)
            if self._noise.count < _FIRST_NOISE_STEPS:
                limit_v = max(limit_v, _UNMISTAKABLE * phase_voltage_v)
            limit_v = max(limit_v, least_step_v)
            if span == _SPANS[0]:
                self._noise.add(step_v**2 / spread)
            if step_v > limit_v:
                return self._locate(old, span)
        return None

    def _extend(self) -> None:
        rows = self._observer.rows(self._next_row)
        self._next_row = self._observer.row
        projected, image = self._sums[-1]
        for left_v, alpha, beta in (rows.reshape(len(rows), -1) @ self._weights).tolist():
            turn = complex(alpha, -beta)
            turn /= abs(turn) or 1.0
            projected += left_v * turn
            image += turn * turn
            self._values.append((left_v, turn))
            self._sums.append((projected, image))
        if len(self._values) > KEPT_ROWS:
            del self._values[: KEPT_ROWS // 2], self._sums[: KEPT_ROWS // 2]

    def _phasor(self, start: int, stop: int) -> complex:
        """The least-squares RMS phasor of these rows, from the running sums."""
        projected = self._sums[stop][0] - self._sums[start][0]
        image = self._sums[stop][1] - self._sums[start][1]
        count = stop - start
        return sqrt(2) * (count * projected - image * projected.conjugate()) / (count**2 - abs(image) ** 2 or 1.0)

    def _locate(self, old: complex, span: int) -> Onset:
        """The most likely row for a step away from the `old` phasor."""
        total, best, best_age = 0j, 0.0, 1
        for age, (left_v, turn) in enumerate(reversed(self._values[-(span + span // 2) :]), 1):
            total += (left_v - sqrt(2) * (old * turn.conjugate()).real) * turn
            if abs(total) ** 2 / age > best:
                best, best_age = abs(total) ** 2 / age, age
        row = self._observer.row - best_age
        return Onset(row, min(row - KERNEL_ROWS - span // 4, self._observer.row - span - ROWS_PER_STEP))
