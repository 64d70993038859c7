"""Learns the healthy network whenever an injection moves it, be that our probe, our tones or someone else's."""

from dataclasses import dataclass

import numpy as np

from ied.core.arrays import Flags, Floats, Phasors
from ied.measure.regression import Fit, Prior, fit_each, fit_one
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.coil import coil_susceptance_s
from ied.protection.busbar.conductance import Estimate
from ied.protection.busbar.network import MODEL_ERROR, Equation, NetworkModel
from ied.protection.busbar.rows import (
    FEEDERS,
    INJECTION,
    admittance_terms,
    emf_v,
    standing_phasors,
    standing_terms,
)
from ied.protection.busbar.selection import LEAST_SHARE, indices

_WORST_ERROR = 0.02  # of the capacitance
_REPEATABILITY = 3e-4  # of a susceptance: instruments are not more linear than this
_WEATHER_PER_S = 0.05 / 600  # rain can add 5 % of damping in ten minutes
_MOST_WEATHER = 0.05
_LEAST_TUNING = 0.1  # below this there is no coil, only the voltage transformers
_DEVIATIONS = 4.0


@dataclass(frozen=True)
class Survey:
    time_s: float
    error: float  # of the capacitance, relative
    model: NetworkModel
    equation: Equation
    network: Fit
    feeders: Fit  # of `admittance_terms` and `standing_terms`
    unbalances_a: Phasors
    valid: Flags
    coil_s: Estimate
    last_rows: Floats

    @property
    def susceptances_s(self) -> Floats:
        return self.feeders.coefficients[:, 0]

    @property
    def conductances_s(self) -> Floats:
        return self.feeders.coefficients[:, 1]

    @property
    def live(self) -> Flags:
        """The feeders that show a current, or whose noise could hide one."""
        most_s = np.abs(self.susceptances_s) + _DEVIATIONS * self.feeders.errors[:, 0]
        live: Flags = self.valid & (most_s > LEAST_SHARE * self.model.susceptance_s)
        return live

    def ct_states(self) -> tuple[tuple[int, ...], tuple[int, ...], tuple[int, ...]]:
        """The feeders whose CT is good, reversed, and silent. One that is too noisy to judge is in none."""
        doubt_s = _DEVIATIONS * self.feeders.errors[:, 0]
        good, reversed_ = self.live & (self.susceptances_s > doubt_s), self.live & (self.susceptances_s < -2 * doubt_s)
        return indices(good), indices(reversed_), indices(self.valid & ~self.live)

    def drift(self, now_s: float) -> float:
        """How far the damping may have moved since."""
        return _REPEATABILITY + min((now_s - self.time_s) * _WEATHER_PER_S, _MOST_WEATHER)

    def network_prior(self, now_s: float) -> Prior:
        count = len(self.equation.terms)
        mean = self.network.coefficients[:count]
        spread = _REPEATABILITY * np.abs(mean)
        spread[0] = self.drift(now_s)
        return _widened(mean, self.network.covariance[:count, :count], spread)

    def feeder_prior(self, feeder: int, now_s: float) -> Prior:
        spread = abs(self.susceptances_s[feeder]) * np.array([_REPEATABILITY, self.drift(now_s), 0.01])
        return _widened(self.feeders.coefficients[feeder, :3], self.feeders.covariance[feeder, :3, :3], spread)


def _widened(mean: Floats, covariance: Floats, spread: Floats) -> Prior:
    return Prior(mean, np.linalg.inv(covariance + np.diag(np.square(spread))))


def _fit_network(equation: Equation, rows: Floats) -> Fit:
    return fit_one(equation.regressors(rows), equation.target(rows), equation.typical(), MODEL_ERROR * emf_v(rows))


def take_survey(
    rows: Floats, equations: list[Equation], valid: Flags, nominal_hz: float, time_s: float
) -> Survey | None:
    """The network as these healthy rows show it (Zhang et al., eq. 12, for each feeder too), if they do show it."""
    seen_by_inverter = Equation(int(equations[-1].has_coil), False, True)
    fit = _fit_network(seen_by_inverter, rows)
    gain_index = seen_by_inverter.terms.index((seen_by_inverter.order, INJECTION))
    gain, delay = fit.coefficients[gain_index : gain_index + 2]
    if not gain > fit.errors[gain_index] / _WORST_ERROR:
        return None
    tuning = -float(fit.coefficients[1]) if seen_by_inverter.order else 0.0
    has_coil = tuning > _LEAST_TUNING
    per_ampere = complex(gain, delay)
    admittance = complex(-fit.coefficients[0], 1 - tuning) / per_ampere
    susceptance = 1 / abs(per_ampere)
    standing = complex(standing_phasors(fit.coefficients[-3:], rows))
    model = NetworkModel(
        nominal_hz,
        susceptance,
        admittance.real,
        1 - admittance.imag / susceptance if has_coil else 0.0,
        -standing / per_ampere / 1j**seen_by_inverter.order,
    )
    equation = equations[-1] if has_coil else equations[0]
    currents = rows[:, 0, FEEDERS:]
    regressors = np.hstack([admittance_terms(rows), standing_terms(rows)])
    feeders = fit_each(regressors, currents, MODEL_ERROR * currents.std(axis=0))
    return Survey(
        time_s,
        float(fit.errors[gain_index] / gain),
        model,
        equation,
        fit if equation == seen_by_inverter else _fit_network(equation, rows),
        feeders,
        standing_phasors(feeders.coefficients[:, 3:], rows),
        valid,
        coil_susceptance_s(rows),
        rows[-8 * ROWS_PER_CYCLE :].copy(),
    )
