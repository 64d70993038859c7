"""The arc suppression coil's size, from its measured current."""

import numpy as np

from ied.core.arrays import Floats
from ied.measure.regression import fit_each
from ied.protection.busbar.conductance import Estimate
from ied.protection.busbar.rows import COIL, NEUTRAL

_LEAST_TAP = 0.015  # of the coil's current


def coil_susceptance_s(rows: Floats) -> Estimate:
    """From iL' = B·u0, with the coil's loss beside it. It holds in a transient too."""
    fit = fit_each(np.column_stack([rows[:, :2, NEUTRAL], np.ones(len(rows))]), rows[:, 1, COIL : COIL + 1])
    value, error = float(fit.coefficients[0, 0]), float(fit.errors[0, 0])
    # Noise in the voltage shrinks the fitted value, by no more than the unexplained share of the current.
    unexplained = float(np.square(fit.residual).sum() / (np.square(rows[:, 1, COIL]).sum() + 1e-12))
    return Estimate(value, error + abs(value) * unexplained)


def coil_has_moved(old: Estimate, new: Estimate) -> bool:
    doubt_s = 4 * (old.error + new.error)
    return doubt_s < abs(old.value) / 2 and abs(new.value - old.value) > max(_LEAST_TAP * abs(old.value), doubt_s)
