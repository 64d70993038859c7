"""The line's phasors, a quarter cycle apart."""

from cmath import rect
from collections import deque
from dataclasses import dataclass
from math import tau
from statistics import median

import numpy as np

from ied.core.arrays import Floats, Phasors
from ied.measure.frequency import FrequencyTracker
from ied.measure.history import History
from ied.measure.phasor import phasor_filter

HOPS_PER_CYCLE = 4
FILTER_CYCLES = 2
_NOISE_HOPS = 101  # long enough for a median to pass over a fault and its ringing


@dataclass(frozen=True)
class Reading:
    voltages_v: Phasors
    currents_a: Phasors
    third_harmonics_v: Phasors
    one_cycle_voltages_v: Phasors  # by the plain DFT that the paper uses
    slips_v: Floats  # how far each voltage has strayed in a cycle from one that keeps step with the network
    noise_a: float  # what the quietest current channel shows at the third harmonic, about half the noise of a phasor


class Meter:
    """A Hann window over two cycles, because an opened line rings at frequencies that a plain DFT lets through."""

    def __init__(self, sample_rate_hz: float, frequency_hz: float, hop: int) -> None:
        per_cycle = sample_rate_hz / frequency_hz
        ago = np.arange(int(FILTER_CYCLES * per_cycle), -1, -1) / per_cycle
        hann = np.sin(np.pi * ago / FILTER_CYCLES) ** 2
        self._filters = np.zeros((3, len(ago)), dtype=complex)
        self._filters[:2] = np.sqrt(2) * hann / hann.sum() * np.exp(2j * np.pi * np.outer([1, 3], ago))
        self._filters[2, -round(per_cycle) :] = phasor_filter(round(per_cycle), per_cycle)
        self._history = History(len(ago), 6)
        self._good_samples = 0
        self._earlier: deque[Phasors] = deque(maxlen=HOPS_PER_CYCLE + 1)
        self._noises_a: deque[float] = deque(maxlen=_NOISE_HOPS)
        self._lag_s = HOPS_PER_CYCLE * hop / sample_rate_hz
        self.frequency = FrequencyTracker(frequency_hz, hop / sample_rate_hz)

    def read(self, samples: Floats, valid: bool) -> Reading | None:
        """None until the filter holds only valid samples."""
        self._history.append(samples)
        self._good_samples = self._good_samples + len(samples) if valid else 0
        if self._good_samples < self._history.length:
            self._earlier.clear()
            return None
        smooth, third, one_cycle = self._filters @ self._history.last(self._history.length)
        self._earlier.append(smooth[:3])
        turn = rect(1, tau * self.frequency.frequency_hz * self._lag_s)
        filled = len(self._earlier) > HOPS_PER_CYCLE
        slips_v = abs(smooth[:3] - self._earlier[0] * turn) if filled else np.zeros(3)
        self._noises_a.append(min(map(abs, third[3:].tolist())))
        return Reading(smooth[:3], smooth[3:], third[:3], one_cycle[:3], slips_v, median(self._noises_a))
