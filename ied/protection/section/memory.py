"""The steady state before a disturbance: the base of the fault components, and the clock that both ends share."""

from cmath import phase
from functools import lru_cache
from math import pi, radians

import numpy as np

from ied.core.arrays import Floats, Phasors
from ied.measure.phasor import TO_SEQUENCES, phasor_filter
from ied.protection.section.monitor import CURRENTS, VOLTAGES, Instants, Monitor
from ied.protection.section.report import NO_REFERENCE_RAD
from ied.protection.section.settings import SectionSettings

UNLOADED = 0.02  # of rated current
_LIVE = 0.3  # of nominal voltage
_OPEN_POLE = 0.25  # of the other phases' load
_MOST_UNBALANCE = 0.1
_FREQUENCY_RANGE = 0.06
# Each end's share of the doubt about the angle.
_VT_RAD = radians(2)
_LOAD_ANGLE_RAD = radians(15)  # half of the most that rated current turns the voltage along a line
_OPEN_POINT_RAD = radians(15)  # half of the most that a synchronism check allows across an open breaker
_IMPEDANCE_ERROR = 0.2
_DRIFT_HZ = 0.025


@lru_cache(maxsize=64)
def _filters(span: int, cycle: float) -> Phasors:
    """From span + 1 samples, the phasors of a signal and of its slope per radian, both between the samples."""
    weights, step = phasor_filter(span, cycle), 2 * pi / cycle
    later, earlier = np.append(0, weights), np.append(weights, 0)
    turn = np.exp(0.5j * step)
    level = (later + earlier) * turn / (2 * np.cos(step / 2))
    slope = (later - earlier) * turn / (2 * np.sin(step / 2))
    return np.column_stack([level, slope])


class Memory:
    """The voltage at the section's middle is one and the same for both ends, so its angle serves them as a clock."""

    def __init__(self, monitor: Monitor, settings: SectionSettings, last: int) -> None:
        self._monitor = monitor
        self._settings = settings
        self._last = last
        self.cycle = monitor.cycle
        shift = min(2 * monitor.span, last - monitor.span - monitor.oldest)
        (earlier, later), _ = self._measure(np.array([last - shift, last]))
        self._order = 1 if abs(later[1]) >= abs(later[2]) else 2  # the phases may turn A, C, B
        live_v = _LIVE * settings.phase_voltage_v
        self.live = bool(min(abs(earlier[self._order]), abs(later[self._order])) > live_v)
        if self.live:
            nominal = 2 * pi * shift / self.cycle
            offset = phase(later[self._order] / earlier[self._order] * np.exp(-1j * nominal)) / nominal
            self.live = abs(offset) < _FREQUENCY_RANGE
            self.cycle /= 1 + offset * self.live
        (voltages,), (currents,) = self._measure(np.array([last]))
        self._angle = phase(voltages[self._order])
        self.voltages_v: Phasors = voltages * np.exp(-1j * self._angle)  # zero, positive and negative sequence
        self.load_a: Phasors = currents * np.exp(-1j * self._angle)
        self._doubt_rad = self._doubt() if self.live else NO_REFERENCE_RAD

    @property
    def unbalance(self) -> float:
        return float(abs(self.voltages_v[3 - self._order] / self.voltages_v[self._order]))

    @property
    def was_whole(self) -> bool:
        """Whether the section was live with no pole open. If not, a breaker that closes adds to the changes."""
        load_a = abs(self.load_a)
        evenly_loaded = load_a.min() > _OPEN_POLE * load_a.max() or load_a.max() < UNLOADED * self._settings.rated_a
        return self.live and self.unbalance < _MOST_UNBALANCE and bool(evenly_loaded)

    def angle_rad(self, instant: int) -> float:
        return float(self._angles(np.array(instant)) % (2 * pi))

    def doubt_rad(self, instant: int) -> float:
        drift = 2 * pi * _DRIFT_HZ * (instant - self._last) / self._monitor.sample_rate_hz
        return min(self._doubt_rad + drift, NO_REFERENCE_RAD)

    def changes(self, instants: Instants) -> tuple[Phasors, Phasors]:
        """The fault components over the cycle up to each instant: the middle's sequence voltages, and the currents."""
        voltages, currents = self._measure(instants)
        back = np.exp(-1j * self._angles(instants))[:, np.newaxis]
        return voltages * back - self.voltages_v, currents * back - self.load_a

    def _angles(self, instants: Instants) -> Floats:
        return self._angle + 2 * pi * (instants - self._last) / self.cycle

    def _measure(self, instants: Instants) -> tuple[Phasors, Phasors]:
        """The line's drop is R·i + L·di/dt, not Z·I: only so do both ends agree while the window fills."""
        span, settings = self._monitor.span, self._settings
        phasors = self._monitor.windows(span + 1, instants) @ _filters(span, round(self.cycle, 2))
        currents, slopes = phasors[:, CURRENTS, 0], phasors[:, CURRENTS, 1]
        resistance = np.array([settings.r0_ohm, settings.r1_ohm, settings.r1_ohm])
        reactance = np.array([settings.x0_ohm, settings.x1_ohm, settings.x1_ohm])
        drop = resistance * (currents @ TO_SEQUENCES.T) + reactance * (slopes @ TO_SEQUENCES.T)
        return phasors[:, VOLTAGES, 0] @ TO_SEQUENCES.T - drop / 2, currents

    def _doubt(self) -> float:
        settings, load_a = self._settings, float(abs(self.load_a).max())
        voltage_v = float(abs(self.voltages_v[self._order]))
        if load_a < UNLOADED * settings.rated_a:
            along = _OPEN_POINT_RAD
        elif settings.x1_ohm:
            along = _IMPEDANCE_ERROR * abs(settings.z1_ohm) / 2 * load_a / voltage_v
        else:
            along = _LOAD_ANGLE_RAD * load_a / settings.rated_a * settings.phase_voltage_v / voltage_v
        return _VT_RAD + along + self.unbalance / 3
