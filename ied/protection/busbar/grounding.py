"""Flexible grounding: what to ask of the inverter, from survey to withdrawal.

healthy       a survey is due → surveying → healthy;  a fault with a known phase → compensating
compensating  the arc's delay has passed → stepping;  the feeder is tripped or off → healthy
stepping      the fault has gone → withdrawing;  otherwise → compensating, to step again later
withdrawing   the fault is back → compensating;  the neutral is at rest → healthy
"""

from collections import deque
from math import inf

from ied.measure.phasor import PHASE_ROTATIONS
from ied.measure.smoothing import KERNEL_ROWS
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.detection import collapsed_phase
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.limiter import IDLE, Demand
from ied.protection.busbar.network import NetworkModel
from ied.protection.busbar.observer import ROWS_PER_STEP, STEPS_PER_CYCLE, Observer
from ied.protection.busbar.probe import Probe
from ied.protection.busbar.regulator import Regulator, within
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.tones import tone_plan

_STEP_S, _STEP_RAMP_S = 0.45, 0.06
_STEP_MARGIN = 0.75  # of the limits, which the limiter enforces
_RESTRIKING_RETESTS = 20
_WITHDRAW_S = 0.4
_QUIET_BEFORE_PROBE_S, _RING_DOWN_S = 0.2, 3.0
_RINGING, _RINGING_STEPS = 0.4, 30  # of the probe's voltage, within this many steps
_PROBE_RETRY_S = 2.0


class Compensation:
    """One spell of holding a faulted phase down."""

    def __init__(self, observer: Observer, model: NetworkModel, fault: Fault, phase: int, latency_steps: int) -> None:
        self._observer = observer
        self._model = model
        self._fault = fault
        self._phase = phase
        self._latency_steps = latency_steps
        self.state, self._since_s = "compensating", observer.time_s
        self._next_step_s: float | None = None
        self._trim_before_step_a = 0j
        self._strikes_seen = 0
        self.regulator = self._regulator()

    def _emf_v(self) -> complex:
        return complex(self._observer.positive_v * PHASE_ROTATIONS[self._phase])

    def _regulator(self) -> Regulator:
        observer, fault, found = self._observer, self._fault, self._fault.explanation
        self._strikes_seen = fault.strike_count
        if found and fault.compensated_s is None:
            fault_s, start = found.conductance * self._model.susceptance_s, (observer.neutral, STEPS_PER_CYCLE // 2)
        elif fault.strikes and observer.row - fault.strikes[-1].row < KERNEL_ROWS + ROWS_PER_STEP:
            fault_s, start = 0.0, (-self._emf_v(), 1)  # where the strike left it; no phasor shows that yet
        else:
            fault_s, start = 0.0, (observer.latest_neutral(), 1)
        regulator = Regulator(observer, self._model, self._latency_steps, self._emf_v(), fault_s, start)
        # A solid fault pins the voltage, and what is left of it is load drop. Chasing that would feed the fault.
        regulator.integrates = found.conductance < 1 if found else collapsed_phase(self._observer) is None
        return regulator

    def _enter(self, state: str) -> None:
        self.state, self._since_s = state, self._observer.time_s

    def step(self, settings: BusbarSettings, rest_v: complex) -> Demand | None:
        """None once the withdrawal is complete."""
        self._advance(settings)
        elapsed_s = self._observer.time_s - self._since_s
        target_v = -self._emf_v()
        if self.state == "withdrawing":
            if elapsed_s > _WITHDRAW_S:
                return None
            # A ramp, since a neutral let go of would beat and put up to twice its voltage on the healed path.
            target_v += (rest_v - target_v) * elapsed_s / _WITHDRAW_S
            return Demand(self.regulator.step(target_v, settings.current_limit_a))
        limit_a = settings.current_limit_a
        if self.state == "stepping":
            admittance_s = abs(self._model.admittance_s(self._observer.frequency.frequency_hz))
            step_v = min(settings.step_limit_pct / 100 * settings.phase_voltage_v, settings.step_limit_a / admittance_s)
            step_v *= _STEP_MARGIN * min(elapsed_s / _STEP_RAMP_S, 1.0)
            target_v *= 1 - step_v / abs(target_v)
            if abs(self._model.current_for(-self._emf_v(), self._observer.frequency.frequency_hz)) > limit_a:
                limit_a -= min(step_v * admittance_s, limit_a / 2)
        return Demand(self.regulator.step(target_v, limit_a), phase=self._phase, stepping=self.state == "stepping")

    def _advance(self, settings: BusbarSettings) -> None:
        fault, now_s = self._fault, self._observer.time_s
        if self.state == "compensating":
            if fault.strike_count > self._strikes_seen:
                self.regulator = self._regulator()
            # A step would only find a restriking arc out again, and the withdrawal would relight it.
            first_wait_s = _RESTRIKING_RETESTS * settings.retest_period_s if fault.came_back else settings.arc_delay_s
            due_s = self._since_s + first_wait_s if self._next_step_s is None else self._next_step_s
            if now_s >= due_s:
                self._trim_before_step_a = self.regulator.trim_a
                self._enter("stepping")
        elif self.state == "stepping" and now_s - self._since_s >= _STEP_S:
            tested = fault.tested_s > self._since_s
            self.regulator.trim_a = self._trim_before_step_a
            self._next_step_s = now_s + (settings.retest_period_s if tested else 2 * settings.arc_delay_s)
            self._enter("withdrawing" if tested and not fault.present else "compensating")
        elif self.state == "withdrawing" and fault.present:
            self.regulator = self._regulator()
            self.regulator.trim_a = self._trim_before_step_a
            self._next_step_s = None
            self._enter("compensating")


class Grounding:
    def __init__(self, observer: Observer, baseline: Baseline) -> None:
        self._observer = observer
        self._baseline = baseline
        self._compensation: Compensation | None = None
        self._probe: Probe | None = None
        self._probed_s = -inf
        self._failed_probes = 0
        self._latency_steps = 1
        self._neutrals_v: deque[complex] = deque(maxlen=_RINGING_STEPS)
        self.survey_asked = False

    @property
    def state(self) -> str | None:
        """None while there is nothing to do but hold the standing voltage or the tones."""
        return self._compensation.state if self._compensation else "surveying" if self._probe else None

    @property
    def is_compensating(self) -> bool:
        return self._compensation is not None

    @property
    def saturated(self) -> bool:
        return self._compensation is not None and self._compensation.regulator.saturated

    @property
    def survey_fails(self) -> bool:
        return self._failed_probes > 1

    def drop(self) -> None:
        self._compensation = self._probe = None

    def against_fault(self, fault: Fault, settings: BusbarSettings) -> Demand:
        self._probe = None
        model = self._baseline.model
        if model is None or fault.phase is None or (fault.disturbance and not fault.disturbance.can_be_fitted):
            return IDLE
        fresh = fault.compensated_s is None
        if self._compensation is None and (fault.present or fresh):
            self._compensation = Compensation(self._observer, model, fault, fault.phase, self._latency_steps)
        if self._compensation:
            frequency_hz = self._observer.frequency.frequency_hz
            rest_v = 0j if settings.cancel_standing_voltage else model.standing_voltage_v(frequency_hz)
            if demand := self._compensation.step(settings, rest_v):
                return demand
            self._compensation = None
        return Demand(self._standing_current_a(settings))

    def while_healthy(self, settings: BusbarSettings, calm: bool, verify: bool) -> Demand:
        """`verify` asks for a probe at once, to tell a weak fault from switching."""
        observer, survey = self._observer, self._baseline.survey
        aim_v = settings.probe_pct / 100 * settings.phase_voltage_v
        self._neutrals_v.append(observer.neutral)
        self._compensation = None
        if self._probe and self._probe.is_done:
            self._latency_steps = self._probe.latency_steps
            self._probe, self._probed_s = None, observer.time_s
            self._failed_probes = 0 if survey or self._baseline.leak else self._failed_probes + 1
        if self._probe is None and (verify or (calm and self._survey_is_due(settings, aim_v))):
            self.survey_asked = False
            likely_a = abs(survey.model.admittance_s(observer.nominal_hz)) * aim_v if survey else 0.0
            self._probe = Probe(observer, likely_a)
        current_a = self._standing_current_a(settings)
        if self._probe:
            return Demand(current_a + self._probe.step(aim_v, settings.current_limit_a - abs(current_a)))
        tones = tone_plan(survey.model, settings, observer.time_s) if survey else ()
        return Demand(current_a, tones) if current_a or tones else IDLE

    def _standing_current_a(self, settings: BusbarSettings) -> complex:
        model = self._baseline.model
        return (
            within(model.unbalance_a, settings.current_limit_a / 2)
            if model and settings.cancel_standing_voltage
            else 0j
        )

    def _survey_is_due(self, settings: BusbarSettings, aim_v: float) -> bool:
        observer, survey = self._observer, self._baseline.survey
        if survey:
            since_s, wait_s = max(survey.time_s, self._probed_s), settings.survey_period_s
        else:
            retry_s = _PROBE_RETRY_S * (2 ** min(self._failed_probes, 16) - 1)
            since_s, wait_s = self._probed_s, min(retry_s, settings.survey_period_s)
        if not self.survey_asked and observer.time_s - since_s <= wait_s:
            return False
        quiet_s = (observer.row - max(self._baseline.unchanged_from, self._baseline.switched_row)) * observer.row_s
        # A neutral that still rings would pass for the probe's own effect, and keep the probe too small.
        rings = max(abs(each - observer.neutral) for each in self._neutrals_v) > _RINGING * aim_v
        return quiet_s > (_RING_DOWN_S if rings else _QUIET_BEFORE_PROBE_S)
