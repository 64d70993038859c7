"""The layout of the busbar's signals, and what several methods take from it.

An array of rows has the axes time, derivative and signal. See `ied.measure.smoothing`.
"""

from math import sqrt

import numpy as np

from ied.core.arrays import Floats, Phasors
from ied.core.spec import FunctionSpec
from ied.measure.regression import fit_each

NEUTRAL = 0
PHASE = 1  # A; B and C follow
ALPHA, BETA = 4, 5  # the EMFs, which an earth fault does not move
INJECTION, COIL = 6, 7
FEEDERS = 8  # the residual current of the first; the others follow
PHASE_COLUMNS = slice(PHASE, PHASE + 3)


def mixing_matrix(spec: FunctionSpec) -> Floats:
    """Turns a row of the function's channels into a row of the signals above."""
    position = {role: index for index, role in enumerate(spec.channels)}
    matrix = np.zeros((len(position), FEEDERS + len(spec.feeders)))
    phases = [position[role] for role in ("ua", "ub", "uc")]
    matrix[phases, PHASE_COLUMNS] = np.eye(3)
    matrix[phases, ALPHA] = 2 / 3, -1 / 3, -1 / 3
    matrix[phases, BETA] = 0, 1 / sqrt(3), -1 / sqrt(3)
    matrix[position.get("residual_voltage", phases), NEUTRAL] = 1 / 3
    for role, column in (("injection_current", INJECTION), ("coil_current", COIL)):
        matrix[position.get(role, []), column] = 1
    for index in range(len(spec.feeders)):
        prefix = f"feeder.{index + 1}."
        phase_currents = [position[prefix + each] for each in ("ia", "ib", "ic") if prefix + each in position]
        matrix[
            position.get(prefix + "residual", phase_currents if len(phase_currents) == 3 else []), FEEDERS + index
        ] = 1
    return matrix


def standing_terms(rows: Floats) -> Floats:
    """Regressors for what never changes: a current that follows the EMFs (unbalance, CT mismatch), and an offset."""
    terms = np.ones((len(rows), 3))
    terms[:, :2] = rows[:, 0, ALPHA : BETA + 1]
    return terms


def admittance_terms(rows: Floats) -> Floats:
    """Regressors whose coefficients are a feeder's susceptance at nominal frequency, its conductance, and a bend.

    The bend is zero at nominal frequency. It takes up a CT's delay and the feeder's series resistance.
    """
    neutral = rows[:, :, NEUTRAL]
    return np.column_stack([neutral[:, 1], neutral[:, 0], neutral[:, 2] + neutral[:, 0]])


def emf_v(rows: Floats) -> float:
    return float(np.sqrt(np.mean(np.square(rows[:, 0, ALPHA : BETA + 1]))))


def standing_phasors(coefficients: Floats, rows: Floats) -> Phasors:
    """The phasors that coefficients of `standing_terms` stand for, against the positive sequence."""
    phasors: Phasors = coefficients[..., :2] @ np.array([1, -1j]) * emf_v(rows)
    return phasors


def mean_phasors(rows: Floats) -> Phasors:
    """Each signal's mean phasor over the rows, against the positive sequence."""
    return standing_phasors(fit_each(standing_terms(rows), rows[:, 0]).coefficients, rows)
