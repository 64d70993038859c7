"""Under compensation a fault draws no current. Only a step in the injection shows whether it is still there.

After Zhang et al. (DOI 10.19783/j.cnki.pspc.231183), sections 3.2 to 3.4.
"""

from dataclasses import dataclass

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.measure.regression import fit_each, fit_one, remove
from ied.protection.busbar.conductance import Estimate, conductances
from ied.protection.busbar.network import MODEL_ERROR, Equation
from ied.protection.busbar.rows import INJECTION, PHASE, emf_v, standing_terms
from ied.protection.busbar.selection import BUSBAR, dominant
from ied.protection.busbar.survey import Survey

_LEAST_VOLTAGE_STEP = 0.001  # RMS over the window, of the phase voltage
_LEAST_CURRENT_STEP_A = 0.1
_ABOVE_NOISE = 5.0
_HIGHEST_BAR_S = 1e-3  # an arc that struck at a few ohms may now be a glowing contact
_DEVIATIONS = 3.0


@dataclass(frozen=True)
class StepResult:
    present: bool | None
    feeder: int | None
    feeders_s: list[Estimate]
    network_s: Estimate | None
    bar_s: float


def has_step(after: Floats, phase: int, noise: Floats) -> bool:
    """Whether the phase's voltage or the injection varies by far more than its noise."""
    columns = [PHASE + phase, INJECTION]
    varied = remove(standing_terms(after), after[:, 0, columns]).std(axis=0)
    least = np.maximum(_ABOVE_NOISE * noise[columns], [_LEAST_VOLTAGE_STEP * emf_v(after), _LEAST_CURRENT_STEP_A])
    return bool((varied > least).any())


def swallows_step(after: Floats, survey: Survey) -> bool:
    """Whether the step's current went elsewhere than into the healthy network.

    It shows a solid fault, which holds the voltage too still for a conductance to be fitted.
    """
    equation, coefficients = survey.equation, survey.network.coefficients
    left_v = equation.target(after) - equation.regressors(after) @ coefficients
    pushed_v = after[:, equation.order, INJECTION] / survey.model.susceptance_s
    fit = fit_each(np.column_stack([-pushed_v, standing_terms(after)]), left_v[:, None])
    return bool(fit.coefficients[0, 0] - _DEVIATIONS * fit.errors[0, 0] > 0.5)


def _exceeds(estimate: Estimate | None, bar_s: float) -> bool | None:
    if estimate is None:
        return None
    if estimate.value > max(bar_s, bar_s / 4 + _DEVIATIONS * estimate.error):
        return True
    return False if estimate.value < min(bar_s, 2 * bar_s - _DEVIATIONS * estimate.error) else None


def _network_conductance(
    before: Floats, after: Floats, phase: int, equation: Equation, known_s: float | None
) -> Estimate | None:
    rows = np.concatenate([before, after])
    fault_term = equation.fault_terms(rows)[phase, :, :1]
    fault_term[: len(before)] = 0.0
    regressors = np.hstack([equation.regressors(rows), fault_term])
    fit = fit_one(regressors, equation.target(rows), equation.typical(), MODEL_ERROR * emf_v(rows))
    susceptance_s = known_s or equation.susceptance_s(fit.coefficients, fit.errors)
    if susceptance_s is None:
        return None
    return Estimate(float(fit.coefficients[-1]), float(fit.errors[-1])).scaled(susceptance_s)


def evaluate_step(
    before: Floats,
    after: Floats,
    phase: int,
    feeder: int | None,
    expected_s: float,
    equation: Equation,
    susceptance_s: float | None,
    live: Flags,
) -> StepResult:
    """`before` is healthy and `after` spans the step. The fault, if it is there, has about `expected_s`."""
    bar_s = 0.4 * min(expected_s, _HIGHEST_BAR_S)
    feeders_s = conductances(before, after, phase)
    on_feeders = [_exceeds(each, bar_s) if alive else None for each, alive in zip(feeders_s, live, strict=True)]
    if feeder is not None and feeder != BUSBAR and on_feeders[feeder]:
        return StepResult(True, feeder, feeders_s, None, bar_s)
    network_s = _network_conductance(before, after, phase, equation, susceptance_s)
    on_network = _exceeds(network_s, bar_s)
    if on_network is False:
        return StepResult(False, None, feeders_s, network_s, bar_s)
    first = dominant(np.array([abs(each.value) for each in feeders_s]) * live)
    if first is not None and on_feeders[first] and (on_network or feeder is None):
        return StepResult(True, first, feeders_s, network_s, bar_s)
    if on_network:
        on_busbar = bool(on_feeders) and all(each is False for each in on_feeders)
        return StepResult(True, BUSBAR if on_busbar else None, feeders_s, network_s, bar_s)
    on_own_feeder = None if feeder is None or feeder == BUSBAR else on_feeders[feeder]
    return StepResult(on_own_feeder, None, feeders_s, network_s, bar_s)
