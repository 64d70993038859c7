"""Flexible grounding's formulas as Zhang et al. print them (DOI 10.19783/j.cnki.pspc.231183), to compare with.

They take each feeder to be balanced. Arguments are phasors at two steady points, before and after the step.
"""

import numpy as np

from ied.core.arrays import Floats, Phasors


def characteristic_change_ohm(neutral_v: tuple[complex, complex], currents_a: tuple[Phasors, Phasors]) -> Floats:
    """|Δδ| of each feeder, with δ = U0/3I0 (eq. 33 to 35). The largest is taken as faulted."""
    change: Floats = np.abs(neutral_v[1] / currents_a[1] - neutral_v[0] / currents_a[0])
    return change


def fault_conductance_s(
    neutral_v: tuple[complex, complex], current_a: tuple[complex, complex], emf_v: complex
) -> float:
    """Eq. 38, for the faulted feeder's current and the faulted phase's EMF."""
    step_v, step_a = neutral_v[1] - neutral_v[0], current_a[1] - current_a[0]
    return abs((step_v * current_a[1] - step_a * neutral_v[1]) / (step_v * emf_v))
