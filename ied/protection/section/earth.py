"""Earth faults in isolated and coil-earthed networks, where the current is too small for the virtual impedances."""

from collections import deque
from math import pi, radians, sqrt

import numpy as np

from ied.core.arrays import Floats, Phasors
from ied.measure.phasor import TO_SEQUENCES, phasor_filter
from ied.protection.section.monitor import CURRENTS, RESIDUAL, VOLTAGES, Instants, Monitor
from ied.protection.section.settings import SectionSettings

_LOOK_BACK_S = 0.3  # a resistive fault raises the neutral voltage slowly
_STEPS_PER_CYCLE = 16
_DROP_OFF = 0.7
_RINGING = 0.98  # of the neutral voltage a cycle before; a damping of 1 % takes off 3 %
_LEAST_POSITIVE = 0.8
_MOST_NEGATIVE = 0.3  # of the neutral's rise; a blown fuse or an open conductor gives as much of one as of the other
_ANGLE_ERROR_RAD = radians(1)
_CT_MISMATCH = 0.02
_SIGMAS = 4
_LEAST_CURRENT_A = 0.5
_WEAK_END = 0.3
_FAULTED_PHASE = 0.5


def is_inside(own: tuple[str, float], peer: tuple[str, float]) -> bool:
    """From each end's direction and current: both face the fault, or one does and next to nothing leaves the other."""
    (weaker, weaker_a), (stronger, stronger_a) = sorted((own, peer), key=lambda end: abs(end[1]))
    if stronger != "forward":
        return False
    return weaker == "forward" or (weaker == "unknown" and abs(weaker_a) < _WEAK_END * stronger_a)


class EarthFault:
    """The fault is the only source of zero-sequence energy, which flows away from it whatever the earthing."""

    def __init__(self, monitor: Monitor) -> None:
        self.began: int | None = None
        self.verdict: tuple[str, float] | None = None  # the direction, and the current behind it
        self.phase = ""
        self._monitor = monitor
        self._filter = phasor_filter(monitor.span, monitor.cycle)
        self._before = 0
        self._standing_v = 0j
        self._recent_v: deque[float] = deque([0.0], maxlen=5)

    @property
    def is_burning(self) -> bool:
        """With a coil, the neutral voltage rings on long after the fault has gone out."""
        return self._recent_v[-1] >= _RINGING * self._recent_v[0]

    def update(self, settings: SectionSettings) -> None:
        """Call each quarter cycle."""
        monitor = self._monitor
        if not monitor.ready or settings.earthing == "low_impedance":
            self.began = self.verdict = None
            return
        phases_v = self._filter @ monitor.rows(monitor.span, monitor.now)[:, VOLTAGES]
        neutral_v, *rotating = (TO_SEQUENCES @ phases_v).tolist()
        self._recent_v.append(abs(neutral_v))
        negative_v, positive_v = sorted(rotating, key=abs)
        start_v = settings.phase_voltage_v * settings.earth_start_pct / 100 * (1 if self.began is None else _DROP_OFF)
        if abs(neutral_v) < start_v or abs(positive_v) < _LEAST_POSITIVE * settings.phase_voltage_v:
            self.began = self.verdict = None
            return
        if self.began is None:
            self._before = max(monitor.now - round(_LOOK_BACK_S * monitor.sample_rate_hz), self._first_window)
            self._standing_v = complex(self._zero_sequence(np.array([self._before]))[0][0])
        rise_v = abs(neutral_v * abs(positive_v) / positive_v - self._standing_v)
        if rise_v < start_v or abs(negative_v) > _MOST_NEGATIVE * rise_v:
            self.began = self.verdict = None
        elif self.began is None:
            self.began = monitor.now if abs(neutral_v) > abs(self._standing_v) else None
        elif self.verdict is None and monitor.now - self.began >= monitor.span:
            self.verdict = self._direction(settings)
            lowest = int(abs(phases_v).argmin())
            self.phase = "ABC"[lowest] if abs(phases_v[lowest]) < _FAULTED_PHASE * abs(positive_v) else ""

    @property
    def _first_window(self) -> int:
        return self._monitor.oldest + self._monitor.span

    def _direction(self, settings: SectionSettings) -> tuple[str, float]:
        """The current is that of the capacitance which would store the energy, at nominal voltage."""
        monitor = self._monitor
        stride = max(1, monitor.span // _STEPS_PER_CYCLE)
        instants = np.arange(self._before, monitor.now + 1, stride)
        voltages, parts = (each - each[0] for each in self._zero_sequence(instants))
        currents = parts.sum(axis=1)
        # Where phases are summed, a change in the sound ones leaves a false residual current.
        false_a = _CT_MISMATCH * np.sort(abs(parts), axis=1)[:, :-1].sum(axis=1)
        power = -voltages.conj() * currents
        doubt = (abs(voltages) * (_ANGLE_ERROR_RAD * abs(currents) + false_a + _SIGMAS * self._noise_a())).sum()
        if settings.earthing == "isolated":
            # With no coil the reactive power tells as well, and angle errors do not touch it.
            flow, scale = power.imag.sum(), 1 / (abs(voltages) ** 2).sum()
        else:
            flow, scale = power.real.sum(), 4 * pi * stride / monitor.cycle / abs(voltages).max() ** 2
        current_a = float(flow * scale * settings.phase_voltage_v)
        if abs(flow) < doubt or abs(current_a) < _LEAST_CURRENT_A:
            return "unknown", current_a
        return "forward" if flow > 0 else "backward", current_a

    def _noise_a(self) -> float:
        """Of the residual current's phasor, before the fault."""
        span = self._monitor.span
        residual = _residual_parts(self._monitor.windows(span, np.array([self._before])))[0].sum(axis=0)
        return float(np.diff(residual, 2).std() / sqrt(6) / sqrt(span))

    def _zero_sequence(self, instants: Instants) -> tuple[Phasors, Phasors]:
        """U0 and the parts of 3I0, against the positive-sequence voltage, which an earth fault does not move."""
        windows = self._monitor.windows(self._monitor.span, instants)
        sequences = windows[:, VOLTAGES] @ self._filter @ TO_SEQUENCES.T
        rotating = sequences[:, 1 + int(abs(sequences[-1, 1:]).argmax())]
        back = np.exp(-1j * np.angle(rotating))
        return sequences[:, 0] * back, _residual_parts(windows) @ self._filter * back[:, np.newaxis]


def _residual_parts(windows: Floats) -> Floats:
    return windows[:, RESIDUAL:] if windows.shape[1] > RESIDUAL else windows[:, CURRENTS]
