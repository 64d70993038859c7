"""The open phase through one dead time."""

from dataclasses import dataclass

import numpy as np

from ied.core.arrays import Floats, Phasors
from ied.protection.reclose.meter import HOPS_PER_CYCLE, Reading


@dataclass(frozen=True)
class Span:
    """Successive readings. Voltages are ratios to the polarising voltage, the sum of the sound phases (eq. 15)."""

    times_s: Floats
    ratios: Phasors
    one_cycle_ratios: Phasors
    loads: Phasors  # the sum of the sound phases' currents over the polarising voltage, in siemens
    distortions: Floats  # the third harmonic
    backgrounds: Floats  # the sound phases' third harmonic: the network's own, and the noise
    moves: Phasors  # the ratio's change in the last cycle
    load_moves: Phasors


class Track:
    def __init__(self, phase: int) -> None:
        self._phase = phase
        self._rows = np.zeros((256, 8), dtype=complex)
        self.count = 0
        self.unbroken = 0  # how many of the latest readings follow one another with no gap

    def add(self, time_s: float, reading: Reading) -> None:
        if self.count == len(self._rows):
            self._rows = np.vstack([self._rows, np.zeros_like(self._rows)])
        polarising_v = sound_sum(reading.voltages_v, self._phase)
        ratio = reading.voltages_v[self._phase] / polarising_v
        load = sound_sum(reading.currents_a, self._phase) / polarising_v
        one_cycle_v = reading.one_cycle_voltages_v
        one_cycle_ratio = one_cycle_v[self._phase] / (sound_sum(one_cycle_v, self._phase) or polarising_v)
        thirds = abs(reading.third_harmonics_v) / abs(polarising_v)
        background = (thirds.sum() - thirds[self._phase]) / 2
        row = self._rows[self.count]
        row[:6] = time_s, ratio, one_cycle_ratio, load, thirds[self._phase], background
        row[6:] = row[[1, 3]] - self._rows[self.count - min(self.unbroken, HOPS_PER_CYCLE), [1, 3]]
        self.count += 1
        self.unbroken += 1

    def interrupt(self) -> None:
        self.unbroken = 0

    def last(self, count: int) -> Span:
        rows = self._rows[max(0, self.count - count) : self.count]
        times_s, ratios, one_cycle_ratios, loads, distortions, backgrounds, moves, load_moves = rows.T
        return Span(
            times_s.real, ratios, one_cycle_ratios, loads, distortions.real, backgrounds.real, moves, load_moves
        )


def sound_sum(phasors: Phasors, open_phase: int) -> complex:
    return complex(phasors[open_phase - 1] + phasors[open_phase - 2])


def swing_deg(ratios: Phasors) -> float:
    """The angle's greatest distance from its mean (eq. 19). The mean is circular, as the angle may sit at ±180°."""
    mean = np.exp(1j * np.angle(ratios)).sum()
    return float(np.degrees(abs(np.angle(ratios * np.conj(mean))).max()))
