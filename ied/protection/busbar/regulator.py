"""Steers the neutral voltage to a target, in closed loop.

A model of the network runs ahead and sets the current, so the approach is as fast as the inverter allows. Feedback
acts only on the difference between model and measurement, at a gain low enough to bear a late GOOSE.
"""

from cmath import exp
from collections import deque
from math import pi

from ied.protection.busbar.network import NetworkModel
from ied.protection.busbar.observer import STEPS_PER_CYCLE, Observer

_APPROACH = 0.9  # of the remaining distance, each step
# The loop must be slow against its delay: the phasor's half cycle, the GOOSE and the inverter's lag.
_PROPORTIONAL_DELAYS, _INTEGRAL_DELAYS = 2.5, 6.0
_FAULT_STEPS = 3 * STEPS_PER_CYCLE  # after this the arc may be out, and the model must not count on it


def within(current_a: complex, limit_a: float) -> complex:
    return current_a if abs(current_a) <= limit_a else current_a * limit_a / abs(current_a)


class Regulator:
    def __init__(
        self,
        observer: Observer,
        model: NetworkModel,
        latency_steps: int,
        emf_v: complex,
        fault_s: float,
        start: tuple[complex, int],
    ) -> None:
        """`emf_v` is the faulted phase's. `start` is the neutral's phasor, and how many steps old it is."""
        self._observer = observer
        self._model = model
        self._emf_v = emf_v
        self._fault_s = self._first_fault_s = fault_s
        self._delay_steps = (STEPS_PER_CYCLE + 1) / 2 + latency_steps
        self._blind_steps = STEPS_PER_CYCLE - start[1]
        self._steps = 0
        self.integrates = True
        self.trim_a = 0j
        self.saturated = False
        self._commands = deque([observer.injection] * (STEPS_PER_CYCLE // 2), maxlen=STEPS_PER_CYCLE // 2)
        kept = STEPS_PER_CYCLE + latency_steps
        self._expected_v = deque([start[0]] * kept, maxlen=kept)
        for _ in range(start[1] + latency_steps):
            self._advance(observer.injection)

    def _response(self) -> tuple[complex, complex]:
        """The admittance with the fault, and how much of a deviation is left after one step."""
        frequency_hz = self._observer.frequency.frequency_hz
        admittance_s = self._model.admittance_s(frequency_hz) + self._fault_s
        if not self._model.tuning:
            return admittance_s, 0j
        return admittance_s, exp(-admittance_s / self._model.inertia_f(frequency_hz) * self._observer.step_s)

    def _advance(self, current_a: complex) -> None:
        admittance_s, left = self._response()
        final_v = (current_a - self._model.unbalance_a - self._fault_s * self._emf_v) / admittance_s
        self._expected_v.append(final_v + (self._expected_v[-1] - final_v) * left)

    def step(self, target_v: complex, limit_a: float) -> complex:
        observer, model = self._observer, self._model
        frequency_hz = observer.frequency.frequency_hz
        self._steps += 1
        if self._steps > _FAULT_STEPS:
            self._fault_s = 0.0
        steady_a = model.current_for(target_v, frequency_hz)
        self.saturated = abs(steady_a) > limit_a
        if self.saturated:
            # The nearest current in the same direction leaves the least voltage on the fault.
            self._expected_v.extend([observer.neutral] * len(self._expected_v))
            return self._smoothed(
                within(steady_a, limit_a / 2 if self._would_overshoot(steady_a, limit_a) else limit_a)
            )

        admittance_s, left = self._response()
        now_v = self._expected_v[-1]
        final_v = now_v + _APPROACH * (target_v - now_v) / (1 - left) if model.tuning else target_v
        planned_a = within(admittance_s * final_v + model.unbalance_a + self._fault_s * self._emf_v, limit_a)
        ahead_a = self._smoothed(planned_a)
        error_v = self._measurable_v() - observer.neutral if self._steps > self._blind_steps else 0j
        self._advance(planned_a if model.tuning else ahead_a)
        loop_s = _PROPORTIONAL_DELAYS * self._delay_steps * observer.step_s
        gain_s = model.inertia_f(frequency_hz) / loop_s if model.tuning else 0.0
        current_a = ahead_a + gain_s * error_v + self.trim_a
        if self.integrates and self._steps > 2 * self._delay_steps:
            change_a = (model.admittance_s(frequency_hz) + gain_s) * error_v / (_INTEGRAL_DELAYS * self._delay_steps)
            self.saturated = abs(current_a) > limit_a and self._steps > _INTEGRAL_DELAYS * self._delay_steps
            if abs(current_a + change_a) < max(limit_a, abs(current_a)):
                self.trim_a += change_a
        return within(current_a, limit_a)

    def _would_overshoot(self, steady_a: complex, limit_a: float) -> bool:
        """With no current to spare for braking, half of it for half a beat brings a ringing network up smoothly."""
        frequency_hz = self._observer.frequency.frequency_hz
        admittance_s = self._model.admittance_s(frequency_hz) + self._first_fault_s
        rings = self._model.tuning and abs(admittance_s.imag) > 2 * admittance_s.real and limit_a > abs(steady_a) / 2
        beat_rad = abs(admittance_s.imag) / self._model.inertia_f(frequency_hz) * self._steps * self._observer.step_s
        return bool(rings) and beat_rad < pi

    def _measurable_v(self) -> complex:
        """What the one-cycle phasor would read now, were the model right."""
        return sum(list(self._expected_v)[:STEPS_PER_CYCLE]) / STEPS_PER_CYCLE

    def _smoothed(self, current_a: complex) -> complex:
        """A step in the current leaves an error that depends on its instant. Two halves, timed apart, cancel theirs.

        That is a quarter of a cycle for the coil's ringing, and half a cycle for an isolated network's charge.
        """
        earlier_a = self._commands[-1 if self._model.tuning else 0]
        self._commands.append(current_a)
        return (current_a + earlier_a) / 2
