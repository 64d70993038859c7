"""Samples at any times brought to one steady rate. NaN stands for a sample that is not known."""

import math
from collections.abc import Iterator

import numpy as np

from ied.core.arrays import Floats
from ied.records.comtrade.timing import Timing

KEPT_RATES_HZ = (1190.0, 15400.0)  # the functions take these as they are
FEWEST_PER_CYCLE = 7.5  # at 8 samples a cycle, interpolation errs by 0.1 %; at 4, by 6 %

_PER_CYCLE = (32, 256)
_POINTS = 6
_SAME_RATE = 1.6  # steps that differ by less belong to one stretch
_NEGLIGIBLE_SKEW_S = 1e-6  # 0.02° at 60 Hz
_ROWS_AT_ONCE = 65536


def steady_rate(timing: Timing, frequency_hz: float) -> float | None:
    """The recording's own rate if the functions can take it, or else the nearest whole number of samples a cycle.

    None if no part of it is fast enough to hold the power frequency.
    """
    rates_hz = [1 / _usual_step(timing.times_s[part]) for part in _stretches(timing, frequency_hz)]
    if not rates_hz:
        return None
    fastest_hz = float(f"{max(rates_hz):.9g}")
    if KEPT_RATES_HZ[0] <= fastest_hz <= KEPT_RATES_HZ[1]:
        return fastest_hz
    return frequency_hz * (_PER_CYCLE[0] if fastest_hz < KEPT_RATES_HZ[0] else _PER_CYCLE[1])


def steady_count(timing: Timing, rate_hz: float) -> int:
    return math.floor(float(timing.times_s[-1]) * rate_hz + 0.01) + 1


def resample(values: Floats, timing: Timing, rate_hz: float, frequency_hz: float, skew_s: float = 0.0) -> Floats:
    """One channel, which was sampled `skew_s` after each of the recording's times."""
    wanted_s = np.arange(steady_count(timing, rate_hz)) / rate_hz
    slack_s = 0.01 / rate_hz
    result = np.full(len(wanted_s), np.nan)
    for part in _stretches(timing, frequency_hz):
        times_s = timing.times_s[part]
        rows = slice(*np.searchsorted(wanted_s, (times_s[0] - slack_s, times_s[-1] + slack_s)))
        step_s = _usual_step(times_s)
        shift_s = skew_s if _NEGLIGIBLE_SKEW_S < abs(skew_s) <= step_s else 0.0  # a longer one is no skew
        at_s = wanted_s[rows] - shift_s
        if len(at_s) == len(times_s) and np.abs(at_s - times_s).max() < _NEGLIGIBLE_SKEW_S:
            result[rows] = values[part]
        else:
            result[rows] = _interpolate(times_s, _without_aliases(values[part], step_s * rate_hz), at_s)
    result[np.searchsorted(wanted_s, timing.times_s[timing.breaks] - slack_s).clip(max=len(result) - 1)] = np.nan
    return result


def hold(values: Floats, timing: Timing, rate_hz: float) -> Floats:
    """For a state, such as a breaker's position: the last value that was recorded."""
    wanted_s = (np.arange(steady_count(timing, rate_hz)) + 0.01) / rate_hz
    return values[np.searchsorted(timing.times_s, wanted_s, side="right") - 1]


def _usual_step(times_s: Floats) -> float:
    return float(np.median(np.diff(times_s)))


def _stretches(timing: Timing, frequency_hz: float) -> Iterator[slice]:
    """Runs of samples at about one rate, long and fast enough to interpolate. Neighbours share a sample."""
    steps_s = np.diff(timing.times_s)
    usable = (steps_s > 0) & (steps_s * frequency_hz * FEWEST_PER_CYCLE <= 1)
    usable[timing.breaks - 1] = False
    alike = (steps_s[1:] < steps_s[:-1] * _SAME_RATE) & (steps_s[:-1] < steps_s[1:] * _SAME_RATE)
    starts = np.flatnonzero(np.concatenate(([True], ~(alike & usable[1:] & usable[:-1]))))
    ends = np.append(starts[1:], len(steps_s))
    long_enough = ends - starts >= _POINTS - 1
    for start, end in zip(starts[long_enough], ends[long_enough], strict=True):
        yield slice(start, end + 1)


def _without_aliases(values: Floats, rate_ratio: float) -> Floats:
    """A low-pass filter without delay, if the new rate is lower than the old by more than a clock's drift."""
    if rate_ratio > 0.95:
        return values
    from scipy.signal import firwin, oaconvolve

    half = min(math.ceil(12 / rate_ratio), len(values) - 1)
    taps = firwin(2 * half + 1, 0.8 * rate_ratio, window=("kaiser", 8.0))
    padded = np.pad(values, half, mode="reflect", reflect_type="odd")
    unknown = np.isnan(padded)
    filtered = oaconvolve(np.where(unknown, 0.0, padded), taps, mode="valid")
    touched = oaconvolve(unknown.astype(float), np.ones(len(taps)), mode="valid") > 0.5
    return np.where(touched, np.nan, filtered)


def _interpolate(times_s: Floats, values: Floats, at_s: Floats) -> Floats:
    """Lagrange's polynomial through the nearest points.

    Unlike a spline it is local, so a fault's edge shows at most three samples early and a gap spoils no more.
    """
    result = np.zeros(len(at_s))
    for start in range(0, len(at_s), _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        first = (np.searchsorted(times_s, at_s[rows]) - _POINTS // 2).clip(0, len(times_s) - _POINTS)
        nodes_s = [times_s[first + point] for point in range(_POINTS)]
        for point, node_s in enumerate(nodes_s):
            term = values[first + point]
            for other_s in nodes_s[:point] + nodes_s[point + 1 :]:
                term = term * (at_s[rows] - other_s) / (node_s - other_s)
            result[rows] += term
    return result
