"""Watches a compensated fault for steps in the injection, and records what each shows."""

import numpy as np

from ied.core.arrays import Floats
from ied.measure.phasor import PHASE_ROTATIONS
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.conductance import Estimate
from ied.protection.busbar.evidence import Names, feeder_bars
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.printed import characteristic_change_ohm, fault_conductance_s
from ied.protection.busbar.resistance import measure_at_step
from ied.protection.busbar.rows import FEEDERS, NEUTRAL, mean_phasors
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.step_test import evaluate_step, has_step, swallows_step

_LEAST_ROWS, _WINDOW_ROWS = 10 * ROWS_PER_CYCLE, 35 * ROWS_PER_CYCLE
_APPROACH_ROWS = 8 * ROWS_PER_CYCLE  # an arc may burn on while the compensation builds up
_POINT_ROWS = 4 * ROWS_PER_CYCLE
_SETTLED = 1.05
_LEAST_PRINTED_STEP = 0.003  # of the phase voltage


class StepWatch:
    def __init__(self, observer: Observer, baseline: Baseline, fault: Fault, names: Names) -> None:
        self._observer = observer
        self._baseline = baseline
        self._fault = fault
        self._names = names
        self._printed_step_v = 0.0
        self._last_named: int | None = None

    def test(self, driven_from: int, settings: BusbarSettings) -> bool | None:
        """Whether the fault is there, if the rows since the injection began can tell."""
        observer, fault, survey = self._observer, self._fault, self._baseline.survey
        start = max(driven_from + _APPROACH_ROWS, observer.neutral_from, observer.row - _WINDOW_ROWS)
        if fault.phase is None or fault.healthy_rows is None or observer.row - start < _LEAST_ROWS:
            return None
        after = observer.rows(start)
        if not has_step(after, fault.phase, observer.row_noise()):
            return None
        result = evaluate_step(
            fault.healthy_rows,
            after,
            fault.phase,
            fault.feeder,
            max(fault.conductance_s.value, 1 / settings.reach_ohm) if fault.conductance_s else np.inf,
            self._baseline.equations(settings)[-1],
            survey.model.susceptance_s if survey else None,
            observer.valid_feeders(start) & (survey.live if survey else True),
        )
        if result.present is None:
            return (survey is not None and swallows_step(after, survey)) or None
        # A restrike at the window's end can mislead one test, so to contradict the others takes two.
        if result.feeder is not None and result.feeder in (fault.feeder, self._last_named):
            fault.findings["step"] = result.feeder
        self._last_named = result.feeder
        if self._names:
            values, bar = [each.value * 1e3 for each in result.feeders_s], {"Still there above": result.bar_s * 1e3}
            label = "Fault conductance (mS)"
            fault.evidence["step"] = feeder_bars("At the step", label, self._names, values, result.feeder, bar)
        if result.present and settings.criterion == "printed":
            self._apply_printed(after, fault.phase)
        elif result.present:
            measure_at_step(fault, fault.healthy_rows, after, result, self._baseline)
        return result.present

    def _apply_printed(self, after: Floats, phase: int) -> None:
        """On the window's first and last cycles, once the step between them has stopped growing."""
        fault, emf_v = self._fault, complex(self._observer.positive_v * PHASE_ROTATIONS[phase])
        first, second = mean_phasors(after[:_POINT_ROWS]), mean_phasors(after[-_POINT_ROWS:])
        neutral_v = complex(first[NEUTRAL]), complex(second[NEUTRAL])
        step_v, earlier_v = abs(neutral_v[1] - neutral_v[0]), self._printed_step_v
        self._printed_step_v = step_v
        settled = _LEAST_PRINTED_STEP * abs(emf_v) < step_v < _SETTLED * earlier_v
        stepped = abs(neutral_v[1] + emf_v) > abs(neutral_v[0] + emf_v)
        if "printed" in fault.findings or not (self._names and settled and stepped):
            return
        changes = characteristic_change_ohm(neutral_v, (first[FEEDERS:], second[FEEDERS:]))
        feeder = fault.findings["printed"] = int(np.argmax(changes))
        currents_a = complex(first[FEEDERS + feeder]), complex(second[FEEDERS + feeder])
        fault.offer_conductance(Estimate(fault_conductance_s(neutral_v, currents_a, emf_v), 0.0))
        title = "The printed criterion: the largest is faulted"
        fault.evidence["printed"] = feeder_bars(title, "|Δδ| (Ω)", self._names, changes.tolist(), feeder, {})
