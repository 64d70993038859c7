"""Steers the neutral voltage to a target, in closed loop.

A model of the network runs ahead and sets the current, so the approach is as fast as the inverter allows. Feedback
acts only on the difference between model and measurement, at a gain low enough to bear a late GOOSE.
"""

from cmath import exp
from collections import deque

from ied.protection.busbar.network import NetworkModel
from ied.protection.busbar.observer import STEPS_PER_CYCLE, Observer

_APPROACH = 0.5  # of the remaining distance, each step
_LATENCY_STEPS = 1  # the GOOSE and the inverter's lag
# In steps. The phasor is half a cycle old, and the loop must be slow against that and the latency.
_PROPORTIONAL_STEPS, _INTEGRAL_STEPS = 8, 20
_FAULT_STEPS = 3 * STEPS_PER_CYCLE  # after this the arc may be out, and the model must not count on it


def within(current_a: complex, limit_a: float) -> complex:
    return current_a if abs(current_a) <= limit_a else current_a * limit_a / abs(current_a)


class Regulator:
    def __init__(
        self, observer: Observer, model: NetworkModel, emf_v: complex, fault_s: float, trim_a: complex = 0j
    ) -> None:
        """`emf_v` is the faulted phase's, and `fault_s` the fault's conductance, or 0 if it is not known."""
        self._observer = observer
        self._model = model
        self._emf_v = emf_v
        self._fault_s = fault_s
        # A solid fault pins the voltage, and what is left of it is load drop. Chasing that would feed the fault.
        self._integrates = fault_s < model.susceptance_s
        self._steps = 0
        self.trim_a = trim_a
        self.saturated = False
        self._commands = deque([observer.injection] * (STEPS_PER_CYCLE // 2), maxlen=STEPS_PER_CYCLE // 2)
        self._expected_v = deque(
            [observer.neutral] * (STEPS_PER_CYCLE + _LATENCY_STEPS), maxlen=STEPS_PER_CYCLE + _LATENCY_STEPS
        )
        for _ in range(STEPS_PER_CYCLE // 2 + _LATENCY_STEPS):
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
            return self._smoothed(within(steady_a, limit_a))

        admittance_s, left = self._response()
        now_v = self._expected_v[-1]
        final_v = now_v + _APPROACH * (target_v - now_v) / (1 - left) if model.tuning else target_v
        ahead_a = self._smoothed(
            within(admittance_s * final_v + model.unbalance_a + self._fault_s * self._emf_v, limit_a)
        )
        error_v = self._measurable_v() - observer.neutral
        self._advance(ahead_a)
        gain_s = model.inertia_f(frequency_hz) / (_PROPORTIONAL_STEPS * observer.step_s) if model.tuning else 0.0
        current_a = ahead_a + gain_s * error_v + self.trim_a
        if self._integrates and self._steps > 2 * STEPS_PER_CYCLE:
            change_a = (model.admittance_s(frequency_hz) + gain_s) * error_v / _INTEGRAL_STEPS
            self.saturated = abs(current_a) > limit_a and self._steps > _INTEGRAL_STEPS
            if abs(current_a + change_a) < max(limit_a, abs(current_a)):
                self.trim_a += change_a
        return within(current_a, limit_a)

    def _measurable_v(self) -> complex:
        """What the one-cycle phasor would read now, were the model right."""
        return sum(list(self._expected_v)[:STEPS_PER_CYCLE]) / STEPS_PER_CYCLE

    def _smoothed(self, current_a: complex) -> complex:
        """Without a coil, a step in the current traps a charge. Two halves, half a cycle apart, cancel theirs."""
        earlier_a = self._commands[0]
        self._commands.append(current_a)
        return current_a if self._model.tuning else (current_a + earlier_a) / 2
