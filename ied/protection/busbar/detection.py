"""Finds an earth fault: by a conductance that appears, a phase that collapses, or strikes."""

import numpy as np

from ied.measure.smoothing import KERNEL_ROWS, ROWS_PER_CYCLE
from ied.protection.busbar.assessment import Finding, assess, least_size
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.conductance import LOAD_DROP
from ied.protection.busbar.disturbance import LONGEST_ROWS, Disturbance
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.onset import Onset, OnsetDetector
from ied.protection.busbar.rows import INJECTION, NEUTRAL, PHASE, PHASE_COLUMNS
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.strikes import Strike

_MOST_CANDIDATES = 2
_APART_ROWS = 2 * ROWS_PER_CYCLE
_CLEAR_STRIKE = 0.05  # of the peak phase voltage
# A fault on another phase cannot bring a phase below 82 %, and switching cannot in under three cycles.
COLLAPSED = 0.5
_COLLAPSE_CYCLES = 0.75
_LEAST_PUSH_A = 2.0  # a smaller injection cannot bring a phase down that fast
_SECOND_FAULT_SIZE = 0.005


def collapsed_phase(observer: Observer, level: float = COLLAPSED) -> int | None:
    """By true RMS: a trapped charge passing through a phasor filter can make a healthy phase look low."""
    voltages = observer.signals.last(round(_COLLAPSE_CYCLES * observer.cycle))[:, PHASE_COLUMNS]
    squares = np.vecdot(voltages.T, voltages.T) / len(voltages)
    return int(squares.argmin()) if squares.min() < (level * observer.positive_v) ** 2 else None


class Detector:
    def __init__(self, observer: Observer, baseline: Baseline, settings: BusbarSettings) -> None:
        self._observer = observer
        self._baseline = baseline
        equation = baseline.equations(settings)[-1]
        self._through = equation, equation.typical().mean
        self._onsets = OnsetDetector(observer, *self._through)
        self._candidates: list[Disturbance] = []
        self._suspicious: set[Disturbance] = set()
        self._last_strike: Strike | None = None
        self.wants_probe = False

    @property
    def is_calm(self) -> bool:
        """Nothing is under way that could turn out to be a fault."""
        return not self._suspicious

    def forget(self, first_row: int) -> None:
        self._candidates.clear()
        self._suspicious.clear()
        self.wants_probe = False
        self._baseline.interrupt(first_row)
        self._onsets.restart(*self._through, first_row)

    def use_survey(self) -> None:
        if survey := self._baseline.survey:
            self._through = survey.equation, survey.network.coefficients
            self._onsets.restart(*self._through, self._first_row())

    def step(self, settings: BusbarSettings, strike: Strike | None, can_probe: bool) -> Fault | None:
        self._watch(settings)
        if strike and (fault := self._by_strike(strike, settings)):
            return fault
        for candidate in tuple(self._candidates):
            if candidate not in self._candidates:
                continue
            if fault := self._by_collapse(candidate) or self._by_fit(candidate, settings, can_probe):
                return fault
        return None

    def second_fault(self, settings: BusbarSettings, first: Fault) -> bool:
        """Whether a conductance has appeared on another phase."""
        self._watch(settings)
        first_size = first.explanation.conductance if first.explanation else 1.0
        for candidate in tuple(self._candidates):
            if candidate.age < _APART_ROWS:
                continue
            self._candidates.remove(candidate)
            if first.phase is not None and len(candidate.before) >= _APART_ROWS and candidate.age < LONGEST_ROWS:
                # The first fault may stop drawing what its voltage and the load drop drive, at any angle.
                driving = abs(candidate.phasors_before[PHASE + first.phase]) / self._observer.positive_v
                least = max(_SECOND_FAULT_SIZE, LOAD_DROP * min(first_size, 1) + 1.2 * driving * first_size)
                found = candidate.explain(settings, first.phase)
                if found.phase != first.phase and found.exceeds(least) and found.is_resistive:
                    return True
        return False

    def _first_row(self) -> int:
        since = (candidate.onset.clear_after for candidate in self._candidates)
        return max(self._baseline.unchanged_from, self._observer.neutral_from, *since)

    def _watch(self, settings: BusbarSettings) -> None:
        model = self._baseline.model
        least_v = least_size(model.susceptance_s if model else None, settings) * settings.phase_voltage_v / 2
        onset = self._onsets.step(settings.phase_voltage_v, least_v)
        if onset is None or (self._candidates and self._candidates[-1].age < _APART_ROWS):
            return
        if len(self._candidates) == _MOST_CANDIDATES:
            self._drop(next((each for each in self._candidates if each not in self._suspicious), self._candidates[-1]))
        if candidate := self._disturbance(onset):
            self._candidates.append(candidate)
            self._onsets.restart(*self._through, onset.clear_after)

    def _disturbance(self, onset: Onset) -> Disturbance | None:
        first_row = max(self._baseline.unchanged_from, self._observer.neutral_from)
        since = [each.onset.clear_after for each in self._candidates if each in self._suspicious]
        first_row = max([first_row, *since])
        if onset.clear_before - first_row < ROWS_PER_CYCLE:
            return None
        return Disturbance(self._observer, self._baseline, onset, first_row)

    def _drop(self, candidate: Disturbance) -> None:
        self._candidates.remove(candidate)
        self._suspicious.discard(candidate)
        self.wants_probe = self.wants_probe and bool(self._suspicious)

    def _open(self, candidate: Disturbance | None, start_s: float, found_by: str, phase: int | None) -> Fault:
        healthy_rows = candidate.before[-8 * ROWS_PER_CYCLE :] if candidate else None
        return Fault(start_s, found_by, candidate, healthy_rows, phase)

    def _by_fit(self, candidate: Disturbance, settings: BusbarSettings, can_probe: bool) -> Fault | None:
        if candidate.age > LONGEST_ROWS:
            finding = Finding.CHANGE if candidate in self._suspicious else Finding.NOTHING
        elif candidate.is_due:
            finding = assess(candidate, self._observer, self._baseline, settings, can_probe)
            found = candidate.explain(settings)
            if finding is Finding.FAULT:
                return self._open(candidate, candidate.start_s, "admittance", found.phase)
            if finding in (Finding.QUIET, Finding.NOTHING):
                self._suspicious.discard(candidate)
            else:
                self._suspicious.add(candidate)
            if found.fits and candidate.age >= 3 * ROWS_PER_CYCLE and not self._baseline.survey:
                self._through = found.equation, found.network
                self._onsets.restart(*self._through, self._first_row())
        else:
            return None
        self.wants_probe = self.wants_probe or finding is Finding.NEEDS_PROBE
        if finding is Finding.CHANGE and candidate is self._candidates[0]:
            self._baseline.network_changed(candidate.onset.clear_after + ROWS_PER_CYCLE)
            for later in self._candidates[1:]:
                if later.first_row < candidate.onset.clear_after:
                    self._drop(later)
        if finding in (Finding.CHANGE, Finding.NOTHING):
            self._drop(candidate)
        return None

    def _by_collapse(self, candidate: Disturbance) -> Fault | None:
        observer = self._observer
        was_central = abs(candidate.phasors_before[NEUTRAL]) < (1 - COLLAPSED) / 2 * observer.positive_v
        pushed = abs(observer.injection - candidate.phasors_before[INJECTION]) > _LEAST_PUSH_A
        sudden = candidate.age < 2.5 * ROWS_PER_CYCLE
        if was_central and sudden and not pushed and (phase := collapsed_phase(observer)) is not None:
            return self._open(candidate, candidate.start_s, "collapse", phase)
        return None

    def _by_strike(self, strike: Strike, settings: BusbarSettings) -> Fault | None:
        earlier, self._last_strike = self._last_strike, strike
        if not strike.phases:
            return None
        repeats = (
            earlier is not None
            and strike.start_s - earlier.start_s < settings.restrike_hold_s
            and strike.is_forward
            and earlier.feeder == strike.feeder
            and bool(earlier.phases & strike.phases)
        )
        least_jump = _CLEAR_STRIKE if strike.went_out else settings.displacement_pct / 100
        if not (repeats or (strike.jump > least_jump and not strike.switchable)):
            return None
        first = earlier if earlier and repeats else strike
        near = (each for each in self._candidates if abs(each.onset.row - first.row) <= ROWS_PER_CYCLE)
        candidate = next(near, None)
        if candidate is None and strike.row - first.row < LONGEST_ROWS:
            candidate = self._disturbance(Onset(first.row + 1, first.row - KERNEL_ROWS // 2))
        fault = self._open(candidate, first.start_s, "strike", None)
        if first is not strike:
            fault.strikes = [first]
        return fault
