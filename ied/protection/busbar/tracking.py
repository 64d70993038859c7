"""Follows an open fault to one verdict: feeder, phase, resistance and nature."""

from ied.core.signals import Value
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.detection import collapsed_phase
from ied.protection.busbar.disturbance import Disturbance, Explanation
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.incremental import WINDOW_ROWS, TapComparison
from ied.protection.busbar.observer import ROWS_PER_STEP, Observer
from ied.protection.busbar.presence import PresenceWatch
from ied.protection.busbar.resistance import measure_at_start
from ied.protection.busbar.selection import BUSBAR, Selection
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.step_watch import StepWatch
from ied.protection.busbar.strikes import Strike

_CT_STEPS = 20
_KEPT_STRIKES = 50
_URGENT_ROWS = 2 * ROWS_PER_CYCLE
_KEPT_DISPLACEMENTS = 150
_COMPENSATED = 0.3  # of the phase voltage
_LEAST_INJECTION_A = 0.2
_UNKNOWN_FOR_S = 5.0


class Tracker:
    def __init__(self, observer: Observer, baseline: Baseline, fault: Fault, names: tuple[str, ...]) -> None:
        self.fault = fault
        self.tap_comparison = TapComparison(observer, fault, names)
        self._observer = observer
        self._baseline = baseline
        self._steps = StepWatch(observer, baseline, fault, names)
        self._presence = PresenceWatch(observer, fault)
        self._opened_row = observer.row
        self._driven_from: int | None = None
        self._busy_s = self._struck_s = fault.seen_s = observer.time_s

    def is_over(self, settings: BusbarSettings, displaced: bool) -> bool:
        quiet_s = self._observer.time_s - max(self.fault.seen_s, self._busy_s)
        return quiet_s > _UNKNOWN_FOR_S and not displaced if self.fault.present else quiet_s > settings.restrike_hold_s

    def pause(self) -> None:
        """While nothing can be seen, the fault must not seem to end."""
        self._busy_s = self._observer.time_s
        self._driven_from = None

    def step(self, settings: BusbarSettings, strike: Strike | None, injecting: bool) -> None:
        """Only what the feeder and the phase are waiting for."""
        observer, fault = self._observer, self.fault
        if strike:
            self._add_strike(strike, settings)
        if observer.row == self._opened_row or (self._is_young and (fault.phase is None or not fault.findings)):
            self._fit(settings)
        if fault.strikes and observer.time_s - fault.start_s >= 1.5 / observer.nominal_hz:
            self._select_by_strikes()
        if fault.phase is None:
            self._find_phase(observer.row - self._opened_row)
        self._follow_injection(injecting)

    def reflect(self, settings: BusbarSettings, displaced: bool, tap: Value) -> None:
        observer, fault = self._observer, self.fault
        if fault.disturbance and (found := self._fit(settings)):
            measure_at_start(fault, fault.disturbance, found, self._baseline)
        age = observer.row - self._opened_row
        if fault.disconnected or age % ROWS_PER_CYCLE or observer.row - ROWS_PER_CYCLE * 2 < observer.neutral_from:
            return
        if len(fault.displacements_pct) < _KEPT_DISPLACEMENTS:
            fault.displacements_pct.append((observer.time_s, 100 * observer.neutral_rms_v() / settings.phase_voltage_v))
        if self._driven_from is None:
            self._watch(settings, displaced)
            if fault.present and age >= WINDOW_ROWS and age % (WINDOW_ROWS // 2) == 0:
                self.tap_comparison.step(tap)
        elif age % (2 * ROWS_PER_CYCLE) == 0:
            self._test_step(self._driven_from, settings)

    def judge_cts(self, settings: BusbarSettings) -> Selection | None:
        """Once, a few cycles in, when every healthy feeder shows its own capacitance."""
        disturbance, observer = self.fault.disturbance, self._observer
        if (
            disturbance is None
            or disturbance.age // ROWS_PER_STEP != _CT_STEPS
            or observer.neutral_from > disturbance.first_row
        ):
            return None
        selection = disturbance.select(settings)
        return selection if selection.feeder is not None and selection.feeder == self.fault.feeder else None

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
        if fault.strikes or strike.start_s - fault.start_s > 0.4 / self._observer.nominal_hz:
            fault.strike_count += 1
        fault.strikes = [*fault.strikes[1 - _KEPT_STRIKES :], strike]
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

    @property
    def _is_young(self) -> bool:
        return self.fault.disturbance is not None and self.fault.disturbance.age < _URGENT_ROWS

    def _fit(self, settings: BusbarSettings) -> Explanation | None:
        """Fit the rows since the start, if that is due. Gives the explanation if it is a conductance."""
        fault, disturbance = self.fault, self.fault.disturbance
        if disturbance is None or not disturbance.is_due or self._observer.neutral_from > disturbance.first_row:
            return None
        found = disturbance.explain(settings)
        if "admittance" not in fault.findings:
            self._select(disturbance, settings)
        if not (fault.present and found.is_resistive and fault.phase in (None, found.phase)):
            return None
        fault.phase = found.phase
        if fault.explanation is None or found.angle_error_rad < fault.explanation.angle_error_rad:
            fault.explanation = found
        return found

    def _select(self, disturbance: Disturbance, settings: BusbarSettings) -> None:
        selection = self.fault.selection = disturbance.select(settings)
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
        fault, now_s = self.fault, self._observer.time_s
        present = self._steps.test(driven_from, settings)
        if present:
            self._seen(settings)
        elif present is False:
            fault.present = False
            # One that an early test still found, but that then went out in time, was not permanent after all.
            if now_s - fault.start_s < settings.permanent_after_s + settings.arc_delay_s and not fault.came_back:
                fault.permanent_s = None
        if present is not None:
            fault.tested_s = now_s
