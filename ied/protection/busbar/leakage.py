"""Finds a fault whose start was missed, by comparing surveys.

Weather adds conductance to every feeder and phase, and switching changes a capacitance. A fault adds conductance to
one feeder alone, and with it an unbalance current Gf·E in phase with one EMF.
"""

from cmath import phase as angle
from dataclasses import dataclass
from math import radians

import numpy as np

from ied.measure.phasor import PHASE_ROTATIONS
from ied.protection.busbar.selection import MOST_DAMPING, MOST_UNBALANCE, dominant
from ied.protection.busbar.survey import Survey

_ANGLE = radians(15)
_AGREEMENT = 0.3


@dataclass(frozen=True)
class Leak:
    feeder: int
    phase: int
    conductance_s: float


def find_leak(new: Survey, old: Survey | None, emf_v: float, least_s: float) -> Leak | None:
    """With no `old` survey, only a leak beyond any healthy feeder's unbalance is found."""
    size = np.abs(new.susceptances_s)
    polarity = np.sign(new.susceptances_s) * new.live
    gained_s, unbalance_s = new.conductances_s * polarity, new.unbalances_a * polarity / emf_v
    error_s = new.feeders.errors[:, 1]
    if old is None:
        natural_s, doubt_s = MOST_UNBALANCE * size, MOST_DAMPING * size
    else:
        gained_s = gained_s - old.conductances_s * polarity
        unbalance_s = unbalance_s - old.unbalances_a * polarity / emf_v
        error_s = np.hypot(error_s, old.feeders.errors[:, 1])
        # Capacitance that was switched brings its own unbalance and leakage.
        switched_s = np.abs(new.susceptances_s - old.susceptances_s) + np.where(old.valid, 0.0, np.inf)
        natural_s, doubt_s = MOST_UNBALANCE * switched_s, np.zeros_like(size)
    feeder = dominant(np.maximum(np.abs(unbalance_s) - 2 * natural_s, 0.0))
    if feeder is None:
        return None
    per_phase = unbalance_s[feeder] / PHASE_ROTATIONS
    phase = int(np.argmax(per_phase.real))
    conductance_s = float(per_phase[phase].real)
    excess_s = gained_s[feeder] - conductance_s
    agrees = -_AGREEMENT * conductance_s <= excess_s <= _AGREEMENT * conductance_s + doubt_s[feeder]
    if agrees and conductance_s > max(least_s, 6 * error_s[feeder]) and abs(angle(per_phase[phase])) < _ANGLE:
        return Leak(feeder, phase, conductance_s)
    return None
