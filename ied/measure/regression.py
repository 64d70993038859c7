"""Least squares on smoothed rows, with standard errors."""

from dataclasses import dataclass

import numpy as np
from numpy.fft import rfft  # by name: numpy would load it in the middle of a step

from ied.core.arrays import Floats
from ied.measure.smoothing import ROWS_PER_CYCLE, ROWS_PER_INDEPENDENT_VALUE

_LONG_ROWS = 14 * ROWS_PER_CYCLE
_RIDGE = 1e-12  # keeps a silent or repeated regressor from making the equations singular


@dataclass(frozen=True)
class Prior:
    """What is known beforehand of the leading coefficients."""

    mean: Floats
    precision: Floats  # the inverse of the covariance


@dataclass(frozen=True)
class Fit:
    coefficients: Floats
    covariance: Floats
    residual: Floats

    @property
    def errors(self) -> Floats:
        return np.sqrt(np.abs(np.diagonal(self.covariance, axis1=-2, axis2=-1)))

    def __getitem__(self, index: int) -> "Fit":
        return Fit(self.coefficients[index], self.covariance[index], self.residual[index])


def _gram(regressors: Floats) -> Floats:
    gram: Floats = regressors.mT @ regressors
    diagonal = np.einsum("...ii->...i", gram)
    diagonal += _RIDGE * (diagonal + 1)
    return gram


def _variance(residual: Floats, parameters: int, floor: float | Floats) -> Floats:
    """Of white noise that would disturb the fit as much as this residual does."""
    count = residual.shape[-1]
    if count < _LONG_ROWS:
        variance = np.vecdot(residual, residual) / max(count - parameters, 1) * ROWS_PER_INDEPENDENT_VALUE
    else:
        # The regressors lie near the power frequency, so only the noise there counts.
        cycles = count // ROWS_PER_CYCLE
        band = rfft(residual)[..., cycles // 2 : cycles + cycles // 2 + 1]
        variance = np.vecdot(band, band).real / count / max(band.shape[-1] - parameters / 2, 1)
    bounded: Floats = np.maximum(variance, np.square(floor) * ROWS_PER_INDEPENDENT_VALUE + _RIDGE)
    return bounded


def fit_one(regressors: Floats, target: Floats, prior: Prior, noise_floor: float) -> Fit:
    """Fit one target. Leading axes of `regressors` are rival models, each fitted on its own.

    `noise_floor` stands for what the model leaves out, which would otherwise pass for perfect knowledge.
    """
    gram, moment = _gram(regressors), (target @ regressors)[..., None]
    free_residual = target - (regressors @ np.linalg.solve(gram, moment))[..., 0]
    variance = _variance(free_residual, regressors.shape[-1], noise_floor)[..., None, None]
    information, pull = gram / variance, moment / variance
    known = len(prior.mean)
    information[..., :known, :known] += prior.precision
    pull[..., :known, 0] += prior.precision @ prior.mean
    covariance = np.linalg.inv(information).astype(np.float64, copy=False)
    coefficients = covariance @ pull
    return Fit(coefficients[..., 0], covariance, target - (regressors @ coefficients)[..., 0])


def fit_each(regressors: Floats, targets: Floats, noise_floor: float | Floats = 0.0) -> Fit:
    """Fit every column of `targets` to the same regressors. The result's first axis is the target."""
    inverse = np.linalg.inv(_gram(regressors))
    coefficients = (targets.T @ regressors) @ inverse
    residual = targets.T - coefficients @ regressors.T
    variance = _variance(residual, regressors.shape[-1], noise_floor)
    return Fit(coefficients, variance[:, None, None] * inverse, residual)


def remove(regressors: Floats, signals: Floats) -> Floats:
    """What is left of each column of `signals` once the regressors have explained what they can."""
    left: Floats = signals - regressors @ np.linalg.solve(_gram(regressors), regressors.T @ signals)
    return left


def rms(values: Floats) -> float:
    return float(np.sqrt(values @ values / max(len(values), 1)))
