"""The fault's conductance, from a feeder's own equation: I = Y·U0 + Ibd + Gf·Up.

This is eq. 37 and 38 of Zhang et al. (DOI 10.19783/j.cnki.pspc.231183) with each feeder's unbalance kept, and fitted
over every row in place of two steady points. Gf stands apart from Y only where a coil's transient or an injection
moves the neutral, or where Y was surveyed.
"""

from dataclasses import dataclass
from math import hypot

import numpy as np

from ied.core.arrays import Floats
from ied.measure.regression import Prior, fit_each, fit_one, rms
from ied.protection.busbar.network import MODEL_ERROR
from ied.protection.busbar.rows import ALPHA, BETA, FEEDERS, PHASE, admittance_terms, standing_terms

_SERIES_ERROR = 0.005  # of a feeder's current, just after a change
LOAD_DROP = 0.03  # the fault's voltage differs from the busbar's by about this much


@dataclass(frozen=True)
class Estimate:
    value: float
    error: float

    @property
    def relative_error(self) -> float:
        return self.error / self.value if self.value > 0 else np.inf

    def scaled(self, factor: float) -> "Estimate":
        return Estimate(self.value * factor, self.error * factor)

    def widened(self, relative_error: float) -> "Estimate":
        return Estimate(self.value, hypot(self.error, relative_error * self.value))


def _regressors(before: Floats, after: Floats, *fault_terms: Floats) -> tuple[Floats, Floats]:
    """The admittance terms, then those that exist only `after`, then the standing ones; and the currents."""
    rows = np.concatenate([before, after])
    extra = np.column_stack(fault_terms)
    padded = np.vstack([np.zeros((len(before), extra.shape[1])), extra])
    return np.hstack([admittance_terms(rows), padded, standing_terms(rows)]), rows[:, 0, FEEDERS:]


def conductances(before: Floats, after: Floats, phase: int) -> list[Estimate]:
    """Gf of every feeder, with nothing known beforehand."""
    regressors, currents = _regressors(before, after, after[:, 0, PHASE + phase])
    fit = fit_each(regressors, currents, MODEL_ERROR * currents.std(axis=0))
    return [Estimate(*pair) for pair in zip(fit.coefficients[:, 3].tolist(), fit.errors[:, 3].tolist(), strict=True)]


def own_leakage(before: Floats, after: Floats, phase: int, feeder: int) -> tuple[Estimate, float, float]:
    """What a fault on this feeder would leave as its own conductance; its susceptance; and that fault's conductance."""
    regressors, currents = _regressors(before, after, after[:, 0, PHASE + phase])
    current = currents[:, feeder : feeder + 1]
    fit = fit_each(np.delete(regressors, 2, axis=1), current, _SERIES_ERROR * rms(current[len(before) :, 0]))[0]
    susceptance_s, conductance_s, fault_s = fit.coefficients[:3].tolist()
    return Estimate(conductance_s, float(fit.errors[1])), susceptance_s, fault_s


def surveyed_conductance(
    before: Floats, after: Floats, phase: int, feeder: int, known: Prior, rough_s: float
) -> Estimate:
    """Gf of a feeder whose healthy admittance is `known`. The slope then tells Gf, whatever the load drop."""
    regressors, currents = _regressors(before, after, after[:, 0, PHASE + phase], after[:, 0, ALPHA : BETA + 1])
    precision = np.zeros((6, 6))
    precision[:3, :3] = known.precision
    precision[4, 4] = precision[5, 5] = (LOAD_DROP * rough_s) ** -2
    current = currents[:, feeder]
    fit = fit_one(regressors, current, Prior(np.pad(known.mean, (0, 3)), precision), MODEL_ERROR * rms(current))
    return Estimate(float(fit.coefficients[3]), float(fit.errors[3]))


def added_susceptance(before: Floats, after: Floats, feeder: int, known: Prior) -> tuple[Estimate, float]:
    """How much capacitance a feeder has gained since its survey, and the step in its current per volt of EMF."""
    regressors, currents = _regressors(before, after, admittance_terms(after)[:, :2], after[:, 0, ALPHA : BETA + 1])
    current = currents[:, feeder]
    fit = fit_one(regressors, current, known, _SERIES_ERROR * rms(current[len(before) :]))
    return Estimate(float(fit.coefficients[3]), float(fit.errors[3])), float(np.hypot(*fit.coefficients[5:7]))
