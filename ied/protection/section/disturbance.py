"""One end's view of one disturbance."""

from functools import lru_cache
from math import ceil, floor, pi, sqrt

import numpy as np

from ied.core.arrays import Floats, Phasors
from ied.measure.phasor import TO_SEQUENCES
from ied.protection.section.memory import Memory
from ied.protection.section.monitor import CURRENTS, VOLTAGES, Instants, Monitor
from ied.protection.section.report import Report
from ied.protection.section.settings import SectionSettings

MOST_DOUBT_RAD = pi / 4  # beyond it, only magnitudes are compared
_OPEN_CIRCUIT_OHM = 1e6
_NO_CURRENT = 0.002  # of rated current
_HEAVY = 1.2
_DISTORTION = 0.1
_START_CYCLES = 1 / 20  # longer than a surge or a bad sample
_VANISHED = 0.25
_SIGMAS = 5
_ONE_WAY = 0.5  # of all the energy that has moved; sampling blurs what is left after it has swung back
_LEAST_NOISE = 0.001
_SKEW_CYCLES = 0.1  # between the delays of the two ends' merging units
_MOST_INSTANTS = 24


@lru_cache(maxsize=64)
def _clean_shapes(span: int, cycle: float) -> Floats:
    """An orthonormal basis of a sinusoid on a decaying offset."""
    angle = 2 * pi * np.arange(span) / cycle
    return np.linalg.qr(np.column_stack([np.ones(span), angle, np.cos(angle), np.sin(angle)]))[0]


def virtual_impedances(change_v: Phasors, change_a: Phasors, rated_a: float) -> Phasors:
    """Z = ZL/2 − ΔU/ΔI for each sequence (Li et al. 2019, eq. 3), from the middle's voltages and the phase currents."""
    currents = TO_SEQUENCES @ change_a
    flowing = abs(currents) > _NO_CURRENT * rated_a
    return np.where(flowing, -change_v / np.where(flowing, currents, 1), _OPEN_CIRCUIT_OHM)


class Disturbance:
    def __init__(self, monitor: Monitor, settings: SectionSettings, began: int) -> None:
        self.began = began
        self.heavy = False
        self.direction = "unknown"
        self._monitor = monitor
        self._settings = settings
        self._started: int | None = None
        steady = began - monitor.span // 4  # a change takes a while to reach the threshold
        self.memory = Memory(monitor, settings, steady)
        self._watched = steady - monitor.span
        count = max(1, min(monitor.span, steady - ceil(self.memory.cycle) - monitor.oldest))
        noise_v = sqrt(np.mean(monitor.changes(count, steady, self.memory.cycle)[:, VOLTAGES] ** 2))
        self._noise_v = max(noise_v, _LEAST_NOISE * settings.phase_voltage_v)

    @property
    def age(self) -> int:
        """In samples, from 1."""
        return self._monitor.now - self.began + 1

    @property
    def is_sound_behind(self) -> bool:
        """Whether the network behind this end was live before, and drew no fault current."""
        return self.memory.live and not (self.heavy and self.direction == "backward")

    def watch(self) -> None:
        """Bring the start, the direction and the risk of saturation up to date."""
        monitor = self._monitor
        if not self.heavy and monitor.now > self._watched:
            peak_a = abs(monitor.rows(monitor.now - max(self._watched, monitor.oldest), monitor.now)[:, CURRENTS]).max()
            self.heavy = bool(peak_a > _HEAVY * sqrt(2) * self._settings.rated_a)
            self._watched = monitor.now
        if self._started is None and self._is_feeding():
            self._started = monitor.now
        if self._started is not None and self.direction == "unknown" and monitor.now - self._started < monitor.span / 4:
            self.direction = self._direction()

    def report(self, instant: int, settled_at: Instants | None = None) -> Report:
        instants = np.array([instant])
        (change_v,), (change_a,) = self.memory.changes(instants)
        return Report(
            age_s=(instant - self.began + 1) / self._monitor.sample_rate_hz,
            angle_rad=self.memory.angle_rad(instant),
            doubt_rad=self.memory.doubt_rad(instant),
            settled=self._is_settled(instants if settled_at is None else settled_at),
            heavy=self.heavy,
            started=self._started is not None,
            direction=self.direction,
            impedances_ohm=virtual_impedances(change_v, change_a, self._settings.rated_a),
            change_a=change_a,
            load_a=self.memory.load_a,
            change_v=change_v[1:] * self.memory.was_whole,
        )

    def match(self, peer: Report, echoed: int) -> tuple[int, Instants] | None:
        """When the peer's window most likely ended, and all instants at which it may have. None if that is yet to come.

        The voltage's angle tells the instant within a cycle. Which cycle follows from the disturbance's age, and also
        from the echo: the report was made between the echoed tick and now. Where these differ, all must be tried.
        """
        monitor, cycle = self._monitor, self.memory.cycle
        likely = self.began - 1 + peer.age_s * monitor.sample_rate_hz
        # Before the disturbance, one window is like another.
        earliest = max(self.began - cycle, monitor.oldest + monitor.span)
        first = max(min(echoed - _SKEW_CYCLES * cycle, likely), earliest)
        doubt_rad = self.memory.doubt_rad(monitor.now) + peer.doubt_rad
        if doubt_rad > MOST_DOUBT_RAD:
            if likely + _SKEW_CYCLES * cycle > monitor.now:
                return None
            instants = np.linspace(first, monitor.now, _MOST_INSTANTS)
        else:
            lead_rad = (peer.angle_rad - self.memory.angle_rad(round(likely)) + pi) % (2 * pi) - pi
            likely = round(likely) + lead_rad * cycle / (2 * pi)
            margin = doubt_rad * cycle / (2 * pi)
            if likely + margin > monitor.now:
                return None
            back, ahead = floor((likely + margin - first) / cycle), floor((monitor.now + margin - likely) / cycle)
            centres = likely + cycle * np.arange(-max(back, 0), ahead + 1)
            instants = np.concatenate([np.floor(centres - margin), centres, np.ceil(centres + margin)])
        bounds = ceil(earliest), monitor.now
        return int(np.clip(round(likely), *bounds)), np.clip(instants.round(), *bounds).astype(np.intp)

    def _is_feeding(self) -> bool:
        """The start (eq. 15 to 17), in any phase. A current that merely vanishes may be an open CT."""
        monitor = self._monitor
        count = max(3, round(_START_CYCLES * monitor.cycle))
        both = monitor.changes(count, monitor.now, self.memory.cycle), monitor.rows(count, monitor.now)
        change_a, current_a = np.sort(np.abs(both)[:, :, CURRENTS], axis=1)[:, (count - 1) // 2]
        return bool(((change_a > self._settings.start_a) & (current_a > _VANISHED * change_a)).any())

    def _direction(self) -> str:
        """A fault feeds energy to the passive network behind each end that faces it, from its very first instant."""
        if not self.memory.live:
            return "unknown"
        monitor = self._monitor
        # From before the threshold was reached, or energy that was stored unseen would come back as a false direction.
        changes = monitor.changes(min(self.age + monitor.span // 4, monitor.span), monitor.now, self.memory.cycle)
        power = -(changes[:, VOLTAGES] * changes[:, CURRENTS]).sum(axis=1)
        noise = _SIGMAS * self._noise_v * float(np.linalg.norm(changes[:, CURRENTS]))
        if abs(energy := power.sum()) <= max(noise, _ONE_WAY * abs(power).sum()):
            return "unknown"
        return "forward" if energy > 0 else "backward"

    def _is_settled(self, instants: Instants) -> bool:
        """A saturated CT gives no clean sinusoid."""
        span = self._monitor.span
        if instants.min() - self.began < span:
            return False
        currents = self._monitor.windows(span, instants)[:, CURRENTS]
        parts = (currents @ _clean_shapes(span, round(self.memory.cycle, 1))) ** 2
        distortion = (currents**2).sum(axis=-1) - parts.sum(axis=-1)
        wave = np.maximum(parts[..., 2:].sum(axis=-1), span * (self._settings.rated_a / 2) ** 2)
        return bool((distortion < _DISTORTION**2 * wave).all())
