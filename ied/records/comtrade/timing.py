"""When each sample was taken."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ied.core.arrays import Floats
from ied.core.errors import InputError
from ied.records.comtrade.config import Config

_STAMP_AGREEMENT = 0.05
_STEP_RANGE_S = (1e-12, 1e9)


@dataclass(frozen=True)
class Timing:
    times_s: Floats  # from the first sample, and rising
    breaks: NDArray[np.intp]  # samples that do not follow on from the one before: the recorder paused

    @property
    def duration_s(self) -> float:
        """The time that the samples cover, without the pauses."""
        steps_s = np.diff(self.times_s)
        if not len(steps_s):
            return 0.0
        steps_s[self.breaks - 1] = steps_s[np.maximum(self.breaks - 2, 0)]
        return float(steps_s.sum() + steps_s[-1])


def last_samples(config: Config, rows: int) -> list[int]:
    """Where each rate ends. Some recorders give each rate's own count, and some give none."""
    lasts = [last for _, last in config.rates]
    if sum(lasts) == rows or (lasts != sorted(lasts) and all(lasts)):
        return [int(each) for each in np.cumsum(lasts)]
    return [int(each) for each in np.maximum.accumulate(lasts)] if any(lasts) else [rows] * len(lasts)


def sample_times(config: Config, lasts: list[int], stamps: Floats, file: Path | str | None) -> Timing:
    """By the rates, as the standard asks, and by the time stamps where there are none."""
    counts = np.diff(np.minimum(lasts, len(stamps)), prepend=0)
    rates_hz = np.repeat([rate for rate, _ in config.rates], counts)
    with np.errstate(all="ignore"):
        if not rates_hz.all():
            return Timing(_by_stamps(stamps, config.stamp_s, file), np.empty(0, np.intp))
        return _by_rates(rates_hz, np.cumsum(counts), np.diff(stamps) * config.stamp_s)


def _by_rates(rates_hz: Floats, ends: NDArray[np.intp], stamped_s: Floats) -> Timing:
    """The rates cannot say how long the step is from one rate's block to the next. Sound time stamps can."""
    steps_s = 1 / rates_hz[1:]
    joints = np.unique(ends[(ends > 0) & (ends < len(rates_hz))])
    breaks = []
    if len(joints) and np.mean(np.abs(stamped_s / steps_s - 1) < _STAMP_AGREEMENT) > 0.5:
        for joint in joints:
            stamped = stamped_s[joint - 1]
            shorter, longer = np.sort(1 / rates_hz[joint - 1 : joint + 1])
            if stamped <= 0 or stamped > 1.5 * longer:
                breaks.append(joint)
            if shorter / 2 < stamped < _STEP_RANGE_S[1] and abs(stamped / steps_s[joint - 1] - 1) > _STAMP_AGREEMENT:
                steps_s[joint - 1] = stamped
    return Timing(np.concatenate(([0.0], np.cumsum(steps_s))), np.array(breaks, np.intp))


def _by_stamps(stamps: Floats, stamp_s: float, file: Path | str | None) -> Floats:
    if np.isnan(stamps).any():
        place = f"sample {np.isnan(stamps).argmax() + 1}"
        raise InputError("there is no time stamp, and the configuration gives no sample rate", file, place)
    counts = np.unwrap(stamps - stamps[0], period=2**32)
    if len(counts) > 2:
        # Stamps are rounded. If they lie within one count of a straight line, the line is the better clock.
        numbers = np.arange(len(counts)) - (len(counts) - 1) / 2
        slope = numbers @ counts / (numbers @ numbers)
        if np.abs(counts - counts.mean() - slope * numbers).max() <= 1:
            counts = slope * np.arange(len(counts))
    steps_s = np.diff(counts) * stamp_s
    if (wrong := ~((steps_s > _STEP_RANGE_S[0]) & (steps_s < _STEP_RANGE_S[1]))).any():
        place = f"sample {wrong.argmax() + 2}"
        raise InputError("the time stamp does not follow the one before, and there is no sample rate", file, place)
    return np.asarray(counts * stamp_s, float)
