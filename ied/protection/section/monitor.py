"""Keeps one end's samples, and notices when they stop repeating."""

from math import ceil, sqrt

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ied.core.arrays import Flags, Floats
from ied.measure.history import History
from ied.protection.section.settings import SectionSettings

VOLTAGES, CURRENTS, RESIDUAL = slice(0, 3), slice(3, 6), 6  # the columns
READY_CYCLES = 1.6  # a cycle to remember, a shift to measure the frequency, and a gap before the disturbance
_KEPT_S = 0.4  # beyond the longest round trip
_KEPT_CYCLES = 8
_BRIDGED_CYCLES = 1 / 40  # a gap this short, once a cycle, errs by under 1 % of a phasor
_VOLTAGE_START = 0.04
_NOISE_MARGIN = 1.5

Instants = NDArray[np.intp]


class Monitor:
    """An instant is a sample's number. The thresholds float above what noise and frequency error leave."""

    def __init__(self, width: int, sample_rate_hz: float, frequency_hz: float) -> None:
        self.sample_rate_hz = sample_rate_hz
        self.cycle = sample_rate_hz / frequency_hz
        self.span = round(self.cycle)
        self.now = -1
        self._history = History(ceil(_KEPT_S * sample_rate_hz + _KEPT_CYCLES * self.cycle), width)
        self._needed = ceil(READY_CYCLES * self.cycle) + 2
        self._unbroken = 0
        self._bridged: list[int] = []
        self._noise: Floats | None = None
        self._thresholds = np.full(width, np.inf)

    @property
    def ready(self) -> bool:
        return self._unbroken >= self._needed

    @property
    def oldest(self) -> int:
        """The first instant since which all samples are good and still kept."""
        return self.now + 1 - min(self._unbroken, self._history.length)

    def remembers(self, instant: int) -> bool:
        """Whether the steady state before that instant is known."""
        return instant + 1 - self.oldest >= self._needed

    def take(self, samples: Floats, valid: Flags | None, now: int) -> bool:
        """Say whether the samples differ from those of a cycle before."""
        self.now = now
        self._unbroken += len(samples)
        if valid is not None:
            samples = self._bridge(samples, valid)
        self._history.append(samples)
        differs = abs(samples - self._history.last(len(samples), self.span)) > self._thresholds
        return bool(np.count_nonzero(differs)) and self.ready

    def adapt(self, settings: SectionSettings) -> None:
        """Call each quarter cycle. Noise counts only from the next call, so that a fault's slow onset does not."""
        count = min(self.span // 2, self._unbroken - self.span)
        if count < 1:
            self._noise = None
            self._thresholds.fill(np.inf)
            return
        noise = abs(self._history.last(count) - self._history.last(count, self.span)).max(axis=0)
        self._thresholds = _NOISE_MARGIN * (noise if self._noise is None else self._noise)
        self._thresholds[VOLTAGES] += _VOLTAGE_START * sqrt(2) * settings.phase_voltage_v
        self._thresholds[VOLTAGES.stop :] += settings.start_a / 2
        self._noise = noise

    def rows(self, count: int, last: int) -> Floats:
        return self._history.last(count, self.now - last)

    def windows(self, count: int, lasts: Instants) -> Floats:
        """For each instant, the `count` samples that end there: instants × channels × samples."""
        if len(lasts) == 1:
            return self.rows(count, int(lasts[0])).T[np.newaxis]
        first, last = int(lasts.min()), int(lasts.max())
        return sliding_window_view(self.rows(count + last - first, last), count, axis=0)[lasts - first]

    def changes(self, count: int, last: int, cycle: float) -> Floats:
        """The samples less those of one true cycle before."""
        lag, share = int(cycle), cycle % 1
        before = self.rows(count + 1, last - lag)
        return self.rows(count, last) - (1 - share) * before[1:] - share * before[:-1]

    def _bridge(self, samples: Floats, valid: Flags) -> Floats:
        """Hold the last good value through a lost frame. After a longer gap, start anew."""
        lost = self.now + 1 - len(samples) + np.flatnonzero(~valid.all(axis=1))
        self._bridged = [each for each in self._bridged if each > self.now - self.span] + lost.tolist()
        if len(self._bridged) > _BRIDGED_CYCLES * self.cycle or self._unbroken <= len(samples):
            self._unbroken = 0
            return samples
        held = np.vstack([self._history.last(1), samples])
        for row, good in enumerate(valid):
            held[row + 1, ~good] = held[row, ~good]
        return held[1:]
