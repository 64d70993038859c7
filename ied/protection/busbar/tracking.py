"""Follows an open fault to one verdict: feeder, phase, resistance and nature."""

from math import hypot

import numpy as np

from ied.core.arrays import Floats
from ied.core.events import Evidence
from ied.core.signals import Value
from ied.measure.phasor import PHASE_ROTATIONS
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.assessment import is_resistive, is_significant
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.conductance import LOAD_DROP, Estimate, conductances, surveyed_conductance
from ied.protection.busbar.detection import collapsed_phase
from ied.protection.busbar.disturbance import Disturbance
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.incremental import WINDOW_ROWS, TapComparison
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.presence import PresenceWatch
from ied.protection.busbar.printed import characteristic_change_ohm, fault_conductance_s
from ied.protection.busbar.rows import FEEDERS, NEUTRAL, mean_phasors
from ied.protection.busbar.selection import BUSBAR
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.step_test import evaluate_step, has_step, swallows_step
from ied.protection.busbar.strikes import Strike

_KEPT_STRIKES = 50
_STEP_WINDOW_ROWS = 35 * ROWS_PER_CYCLE
_APPROACH_ROWS = 8 * ROWS_PER_CYCLE  # an arc may burn on while the compensation builds up
_COMPENSATED = 0.3  # of the phase voltage
_LEAST_INJECTION_A = 0.2
_UNKNOWN_FOR_S = 5.0


class Tracker:
    def __init__(self, observer: Observer, baseline: Baseline, fault: Fault, names: tuple[str, ...]) -> None:
        self.fault = fault
        self.tap_comparison = TapComparison(observer, fault, names)
        self._observer = observer
        self._baseline = baseline
        self._names = names
        self._presence = PresenceWatch(observer, fault)
        self._opened_row = observer.row
        self._driven_from: int | None = None
        self._busy_s = self._struck_s = fault.seen_s = observer.time_s
        self._printed_step_v = 0.0

    def is_over(self, settings: BusbarSettings, displaced: bool) -> bool:
        quiet_s = self._observer.time_s - max(self.fault.seen_s, self._busy_s)
        return quiet_s > _UNKNOWN_FOR_S and not displaced if self.fault.present else quiet_s > settings.restrike_hold_s

    def pause(self) -> None:
        """While nothing can be seen, the fault must not seem to end."""
        self._busy_s = self._observer.time_s
        self._driven_from = None

    def step(
        self, settings: BusbarSettings, strike: Strike | None, injecting: bool, displaced: bool, tap: Value
    ) -> None:
        observer, fault = self._observer, self.fault
        if strike:
            self._add_strike(strike, settings)
        if fault.disturbance and observer.neutral_from <= fault.disturbance.first_row:
            self._refine(fault.disturbance, settings)
        age = observer.row - self._opened_row
        if fault.strikes and observer.time_s - fault.start_s >= 1.5 / observer.nominal_hz:
            self._select_by_strikes()
        if fault.phase is None:
            self._find_phase(age)
        self._follow_injection(injecting)
        if fault.disconnected or age % ROWS_PER_CYCLE or observer.row - ROWS_PER_CYCLE * 2 < observer.neutral_from:
            return
        if self._driven_from is None:
            self._watch(settings, displaced)
            if fault.present and age >= WINDOW_ROWS and age % (WINDOW_ROWS // 2) == 0:
                self.tap_comparison.step(tap)
        elif age % (2 * ROWS_PER_CYCLE) == 0:
            self._test_step(self._driven_from, settings)

    def _seen(self, settings: BusbarSettings) -> None:
        fault, now_s = self.fault, self._observer.time_s
        if not fault.present and fault.tested_s:
            fault.came_back, self._driven_from = True, None
        fault.present, fault.seen_s = True, now_s
        survived = fault.compensated_s is not None and now_s - fault.compensated_s >= settings.arc_delay_s
        if fault.permanent_s is None and (survived or now_s - fault.start_s >= settings.permanent_after_s):
            fault.permanent_s = now_s

    def _add_strike(self, strike: Strike, settings: BusbarSettings) -> None:
        fault = self.fault
        other_feeder = strike.is_forward and fault.feeder not in (None, strike.feeder)
        if other_feeder or fault.disconnected or not strike.phases or fault.phase not in (None, *strike.phases):
            return
        fault.strikes = [*fault.strikes[1 - _KEPT_STRIKES :], strike]
        fault.strike_count += 1
        self._struck_s = self._observer.time_s
        self._seen(settings)

    def _find_phase(self, age: int) -> None:
        fault = self.fault
        if fault.strikes and age >= ROWS_PER_CYCLE:
            agreed = frozenset.intersection(*(strike.phases for strike in fault.strikes))
            if len(agreed) == 1:
                (fault.phase,) = agreed
        if fault.phase is None and fault.disturbance and fault.disturbance.age < 2.5 * ROWS_PER_CYCLE:
            fault.phase = collapsed_phase(self._observer)

    def _refine(self, disturbance: Disturbance, settings: BusbarSettings) -> None:
        fault = self.fault
        if disturbance.is_due or (self._observer.row == self._opened_row and fault.found_by == "admittance"):
            found = disturbance.explain(settings)
            resistive = is_significant(found) and is_resistive(found) and fault.phase in (None, found.phase)
            if resistive and fault.present:
                fault.phase = found.phase
                if fault.explanation is None or found.angle_error_rad < fault.explanation.angle_error_rad:
                    fault.explanation = found
            if "admittance" not in fault.findings:
                self._select(disturbance, settings, found.equation.has_coil)
            if resistive and fault.present and self._observer.row > self._opened_row:
                self._measure(disturbance)

    def _select(self, disturbance: Disturbance, settings: BusbarSettings, has_coil: bool) -> None:
        selection = self.fault.selection = disturbance.select(settings, has_coil)
        if selection.feeder is not None and (selection.feeder != BUSBAR or disturbance.age >= 2.5 * ROWS_PER_CYCLE):
            self.fault.findings["admittance"] = selection.feeder

    def _select_by_strikes(self) -> None:
        fault = self.fault
        if "transient" in fault.findings:
            return
        named = {strike.feeder for strike in fault.strikes if strike.is_forward}
        cleared = {*fault.selection.backward, *fault.selection.reversed}
        if len(named) == 1 and (feeder := named.pop()) is not None and feeder not in cleared:
            fault.findings["transient"] = feeder

    def _measure(self, disturbance: Disturbance) -> None:
        fault, found = self.fault, self.fault.explanation
        if found is None or fault.feeder is None:
            return
        survey = self._baseline.survey
        susceptance_s = survey.model.susceptance_s if survey else found.network_susceptance_s
        if fault.feeder == BUSBAR:
            if susceptance_s:
                error = hypot(found.error, LOAD_DROP * found.conductance)
                fault.offer_conductance(Estimate(found.conductance * susceptance_s, error * susceptance_s))
        elif susceptance_s or found.equation.has_coil:
            free = conductances(disturbance.before, disturbance.after, found.phase)[fault.feeder]
            rough_s = found.conductance * susceptance_s if survey and susceptance_s else free.value
            trusted = found.equation.has_coil or self._driven_from is not None
            self._offer(disturbance.before, disturbance.after, free if trusted else None, rough_s)

    def _offer(self, before: Floats, after: Floats, free: Estimate | None, rough_s: float) -> None:
        """The survey removes the load drop from the `free` estimate, unless it is out of date."""
        fault = self.fault
        if fault.feeder is None or fault.phase is None:
            return
        if free:
            free = Estimate(free.value, hypot(free.error, LOAD_DROP * free.value))
            fault.offer_conductance(free)
        if rough_s > 0 and (known := self._baseline.feeder_prior(fault.feeder)):
            surveyed = surveyed_conductance(before, after, fault.phase, fault.feeder, known, rough_s)
            if free is None or abs(surveyed.value - free.value) < 3 * hypot(free.error, surveyed.error):
                fault.offer_conductance(surveyed)

    def _follow_injection(self, injecting: bool) -> None:
        observer, fault = self._observer, self.fault
        if not injecting and fault.phase is not None and abs(observer.injection) > _LEAST_INJECTION_A:
            # Someone else's inverter, as in a recording. It has taken over if it carries a good part of the load.
            model = self._baseline.model
            needed_a = abs(model.admittance_s(observer.frequency.frequency_hz)) * observer.positive_v if model else 0.0
            low = abs(observer.phases[fault.phase]) < _COMPENSATED * observer.positive_v
            injecting = low and abs(observer.injection) > needed_a / 2
        if not injecting:
            self._driven_from = None
            return
        self._busy_s = observer.time_s
        if self._driven_from is None:
            self._driven_from = observer.row
            fault.compensated_s = observer.time_s if fault.compensated_s is None else fault.compensated_s

    def _watch(self, settings: BusbarSettings, displaced: bool) -> None:
        if self._observer.time_s - self._struck_s < 2 / self._observer.nominal_hz:
            return
        present = self._presence.check(displaced)
        if present:
            self._seen(settings)
        elif present is False:
            self.fault.present = False

    def _test_step(self, driven_from: int, settings: BusbarSettings) -> None:
        observer, fault = self._observer, self.fault
        start = max(driven_from + _APPROACH_ROWS, observer.row - _STEP_WINDOW_ROWS)
        if fault.phase is None or fault.healthy_rows is None or observer.row - start < WINDOW_ROWS:
            return
        after = observer.rows(start)
        if not has_step(after, fault.phase, observer.row_noise()):
            return
        survey = self._baseline.survey
        live = observer.valid_feeders(start) & (survey.live if survey else True)
        result = evaluate_step(
            fault.healthy_rows,
            after,
            fault.phase,
            fault.feeder,
            max(fault.conductance_s.value, 1 / settings.reach_ohm) if fault.conductance_s else np.inf,
            self._baseline.equations(settings)[-1],
            survey.model.susceptance_s if survey else None,
            live,
        )
        present = result.present
        if present is None and survey and swallows_step(after, survey):
            present = True
        if present is None:
            return
        fault.tested_s = observer.time_s
        if not present:
            self._gone_under_injection(settings)
            return
        self._seen(settings)
        if result.feeder is not None:
            fault.findings["step"] = result.feeder
            bars = {
                name: ([i], [each.value * 1e3])
                for i, (name, each) in enumerate(zip(self._names, result.feeders_s, strict=True))
            }
            highlight = None if result.feeder == BUSBAR else self._names[result.feeder]
            fault.evidence["step"] = Evidence(
                "At the step", "Feeder", "Fault conductance (mS)", "bars", bars, highlight=highlight
            )
        if settings.criterion == "printed":
            self._apply_printed(after, fault.phase)
        elif fault.feeder == BUSBAR and result.network_s:
            fault.offer_conductance(result.network_s)
        elif fault.feeder is not None and fault.feeder != BUSBAR:
            free = result.feeders_s[fault.feeder]
            self._offer(fault.healthy_rows, after, free, free.value)

    def _gone_under_injection(self, settings: BusbarSettings) -> None:
        """A fault that an early test still found, but that then went out in time, was not permanent after all."""
        fault = self.fault
        fault.present = False
        in_time = self._observer.time_s - fault.start_s < settings.permanent_after_s + settings.arc_delay_s
        if in_time and not fault.came_back:
            fault.permanent_s = None

    def _apply_printed(self, after: Floats, phase: int) -> None:
        first, second = mean_phasors(after[: 4 * ROWS_PER_CYCLE]), mean_phasors(after[-4 * ROWS_PER_CYCLE :])
        neutral_v = complex(first[NEUTRAL]), complex(second[NEUTRAL])
        step_v, earlier_v = abs(neutral_v[1] - neutral_v[0]), self._printed_step_v
        self._printed_step_v = step_v
        if "printed" in self.fault.findings or not self._names or not step_v < 1.05 * earlier_v:
            return
        changes = characteristic_change_ohm(neutral_v, (first[FEEDERS:], second[FEEDERS:]))
        feeder = self.fault.findings["printed"] = int(np.nanargmax(changes))
        currents_a = complex(first[FEEDERS + feeder]), complex(second[FEEDERS + feeder])
        emf_v = complex(self._observer.positive_v * PHASE_ROTATIONS[phase])
        self.fault.conductance_s = Estimate(fault_conductance_s(neutral_v, currents_a, emf_v), 0.0)
        bars = {
            name: ([i], [change]) for i, (name, change) in enumerate(zip(self._names, changes.tolist(), strict=True))
        }
        self.fault.evidence["printed"] = Evidence(
            "The printed criterion", "Feeder", "|Δδ| (Ω)", "bars", bars, highlight=self._names[feeder]
        )
