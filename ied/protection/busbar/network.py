"""The neutral's equation: how the whole network to earth ties the neutral voltage to the currents that feed it.

With time in radians of the nominal frequency, and B the network's capacitive susceptance:

    u0' = −d·u0 + (iz − iL)/B + unbalance − k·up        d: damping;  k = Gf/B;  up: the faulted phase's voltage

Where a coil's current is not measured it is the integral of u0, so the equation is differentiated once.
"""

from dataclasses import dataclass

import numpy as np

from ied.core.arrays import Floats
from ied.measure.regression import Prior
from ied.protection.busbar.rows import COIL, INJECTION, NEUTRAL, PHASE_COLUMNS, standing_terms

# Dry lines have about 2 to 5 % damping and wet ones up to 10 % (Li et al., DOI 10.19781/j.issn.1673-9140.2022.01.015).
_DAMPING, _DAMPING_SPREAD = 0.04, 0.05
_TUNING_SPREAD = 0.5
MODEL_ERROR = 1e-4  # of the phase voltage: what a lumped network leaves out


@dataclass(frozen=True)
class Equation:
    order: int  # how often it is differentiated
    measures_coil: bool
    measures_injection: bool

    @property
    def terms(self) -> list[tuple[int, int]]:
        """The derivative and signal of each coefficient. The injection's second takes up its CT's angle error."""
        order = self.order
        return [
            (order, NEUTRAL),
            *([(0, NEUTRAL)] if order else []),
            *([(order, COIL)] if self.measures_coil else []),
            *([(order, INJECTION), (order + 1, INJECTION)] if self.measures_injection else []),
        ]

    @property
    def has_coil(self) -> bool:
        return self.order == 1 or self.measures_coil

    def target(self, rows: Floats) -> Floats:
        return rows[:, self.order + 1, NEUTRAL]

    def regressors(self, rows: Floats) -> Floats:
        """The `terms`, then the standing ones."""
        orders, signals = zip(*self.terms, strict=True)
        return np.hstack([rows[:, orders, signals], standing_terms(rows)])

    def fault_terms(self, rows: Floats) -> Floats:
        """For each phase and row, the regressors of a conductance and of a susceptance to earth."""
        order = self.order
        terms = np.empty((3, len(rows), 2))
        terms[..., 0] = -rows[:, order, PHASE_COLUMNS].T
        terms[..., 1] = rows[:, order + 1, NEUTRAL] - rows[:, order + 1, PHASE_COLUMNS].T
        return terms

    def susceptance_s(self, coefficients: Floats, errors: Floats) -> float | None:
        """B, where a measured neutral current has moved the network enough to show it."""
        for index, term in reversed(list(enumerate(self.terms))):
            if term in ((self.order, INJECTION), (self.order, COIL)) and abs(coefficients[index]) > 20 * errors[index]:
                return 1 / abs(float(coefficients[index]))
        return None

    def typical(self) -> Prior:
        """What holds for any network."""
        mean, weight = np.zeros((2, len(self.terms)))
        mean[0], weight[0] = -_DAMPING, _DAMPING_SPREAD**-2
        if self.order:
            mean[1], weight[1] = -1.0, _TUNING_SPREAD**-2
        return Prior(mean, np.diag(weight))


def possible_equations(earthing: str, measures_coil: bool, measures_injection: bool) -> list[Equation]:
    """The simplest first."""
    if earthing == "isolated" or measures_coil:
        return [Equation(0, measures_coil and earthing != "isolated", measures_injection)]
    orders = (1,) if earthing == "coil" else (0, 1)
    return [Equation(order, False, measures_injection) for order in orders]


@dataclass(frozen=True)
class NetworkModel:
    """The healthy network as the inverter sees it."""

    nominal_hz: float
    susceptance_s: float  # capacitive, at nominal frequency
    conductance_s: float
    tuning: float  # coil over capacitive susceptance at nominal frequency; 0 if isolated
    unbalance_a: complex  # the injection that brings the neutral voltage to zero (Zhang et al., eq. 13)

    def admittance_s(self, frequency_hz: float) -> complex:
        ratio = frequency_hz / self.nominal_hz
        return complex(self.conductance_s, self.susceptance_s * (ratio - self.tuning / ratio))

    def inertia_f(self, frequency_hz: float) -> float:
        """The current that moves the neutral's phasor by one volt a second: dB/dω."""
        ratio = frequency_hz / self.nominal_hz
        return self.susceptance_s * (1 + self.tuning / ratio**2) / (2 * np.pi * self.nominal_hz)

    def detuning(self, frequency_hz: float) -> float:
        return 1 - self.tuning * (self.nominal_hz / frequency_hz) ** 2

    def current_for(self, neutral_v: complex, frequency_hz: float) -> complex:
        """The steady injection that holds this neutral voltage (Zhang et al., eq. 14 for −E)."""
        return self.admittance_s(frequency_hz) * neutral_v + self.unbalance_a

    def standing_voltage_v(self, frequency_hz: float) -> complex:
        return -self.unbalance_a / self.admittance_s(frequency_hz)
