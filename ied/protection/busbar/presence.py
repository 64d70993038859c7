"""Is the fault still there? Without an injection, the neutral's equation or the voltages tell."""

from math import sqrt

import numpy as np

from ied.measure.regression import fit_each
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.detection import COLLAPSED
from ied.protection.busbar.disturbance import Explanation
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.rows import NEUTRAL, standing_terms

_NEAR = 0.35  # of the fault's own term
_AS_BEFORE = 0.02  # of the phase voltage


class PresenceWatch:
    def __init__(self, observer: Observer, fault: Fault) -> None:
        self._observer = observer
        self._fault = fault
        self._has_collapsed = False

    def check(self, displaced: bool) -> bool | None:
        """None where the signs are mixed."""
        observer, fault = self._observer, self._fault
        if fault.phase is not None and abs(observer.phases[fault.phase]) < COLLAPSED * observer.positive_v:
            self._has_collapsed = True
            if fault.present or fault.explanation is None:
                return True
        if fault.explanation:
            return self._by_equation(fault.explanation)
        if self._has_collapsed:
            return False
        if fault.disturbance is None:
            return None if fault.found_by == "survey" else displaced
        moved_v = abs(observer.neutral - fault.disturbance.phasors_before[NEUTRAL])
        return False if moved_v < _AS_BEFORE * observer.positive_v else None

    def _by_equation(self, found: Explanation) -> bool | None:
        observer, equation = self._observer, found.equation
        audible = found.conductance * abs(observer.phases[found.phase]) > 4 * found.noise_v
        count = (2 if audible else 10) * ROWS_PER_CYCLE
        if self._fault.disturbance is None or observer.row - count < self._fault.disturbance.onset.clear_after:
            return True
        rows = observer.rows(observer.row - count)
        left_v = equation.target(rows) - equation.regressors(rows) @ found.network
        fault_v = equation.fault_terms(rows)[found.phase] @ np.array([found.conductance, found.susceptance])
        phasors = fit_each(standing_terms(rows), np.column_stack([left_v, fault_v, left_v - fault_v])).coefficients
        left, expected, surplus = (sqrt(alpha**2 + beta**2) for alpha, beta, _ in phasors.tolist())
        if left < _NEAR * expected:
            return False
        return True if surplus < 2 * _NEAR * expected else None
