"""Whether the fault is still on the open phase.

The phase-fluctuation, amplitude and enabling criteria are those of Li et al. (2019, DOI
10.16081/j.issn.1006-6047.2019.03.002). They find a phase that looks faulted. What is added here finds one that is
sound all the same: a beat too small or too slow to swing the angle, and a recovery voltage with no beat at all.
"""

from enum import Enum
from math import radians, sin

import numpy as np

from ied.protection.reclose.coupling import Coupling
from ied.protection.reclose.meter import FILTER_CYCLES, HOPS_PER_CYCLE
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.reclose.track import Span, Track, swing_deg

_ARC_PER_THIRD = 3.0  # an arc's voltage is nearly square, so its fundamental is three times its third harmonic
_CLEAN_SHARE = 0.1  # of third harmonic: above what the network's own gives, and below an arc's
_PURE_SHARE = 0.01  # more than that of the sound phases
_NOISE_MARGIN = 1.5
_ARCING = 0.01  # third harmonic over Up
_QUIET = 0.01  # the move in a cycle below which the trip's own transients are over
_LEAST_MOVE = 0.001  # in a cycle: the resolution of a protection-class voltage channel
_LEAST_TURN_RAD = radians(60)  # a changing resistance moves the phasor too, but along a nearly straight path
_LEAST_ROUNDNESS = 0.2  # the slowest move of a beat over its fastest; a step's is zero
_LEAST_PERSISTENCE = 0.7  # over half a window. A reactor's oscillation lasts far longer, and a CVT's transient less
_BEAT_WINDOWS = (1, 2, 3)  # a slow beat needs longer to show its turn
_ABRUPT_FALL = 3.0  # within two windows
_ENERGISED_DISTANCE = 0.5  # from −1, the ratio of a phase that is still fed
_VANISHED = 0.001


class Finding(Enum):
    WAITING = "The open phase has not been seen for long enough"
    EARTHED = "The open phase has next to no voltage"
    STEADY = "The open phase's voltage is steady, at an angle and a size that a fault explains"
    ARCING = "The open phase shows the distorted voltage of a burning arc"
    BEATING = "The open phase oscillates freely, so nothing earths it"
    RECOVERED = "The open phase holds its recovery voltage"
    FADED = "The open phase's free oscillation has died away undisturbed"
    UNSETTLED = "The open phase's voltage is changing"
    AMBIGUOUS = "The open phase's voltage fits a sound line as well as a fault"
    TOO_HIGH = "The open phase's voltage is higher than a fault allows"
    ENERGISED = "The open phase is live: the far end is closed, or the VT is on the busbar's side"
    VANISHED = "The open phase's voltage vanished after the arc went out, so its VT may have failed"


FAULTED = frozenset({Finding.EARTHED, Finding.STEADY, Finding.ARCING})
CLEAR = frozenset({Finding.BEATING, Finding.RECOVERED, Finding.FADED})


class Judge:
    def __init__(self, track: Track, coupling: Coupling, settings: RecloseSettings, hop_s: float) -> None:
        self._track = track
        self._coupling = coupling
        self._settings = settings
        self._earthed = settings.earthed_pct / 100
        self._filter_delay_s = FILTER_CYCLES / 2 * HOPS_PER_CYCLE * hop_s
        self.window_hops = round(settings.window_s / hop_s)
        self._faulted_at: tuple[complex, complex] | None = None  # the ratio and the load when last seen faulted
        self.arc_out_s: float | None = None

    def find(self) -> Finding:
        """Call it after each reading."""
        self._note_faulted_level()
        if self._track.unbroken < self.window_hops:
            return Finding.WAITING
        window = self._track.last(self.window_hops)
        finding = self._look(window)
        if finding in CLEAR and self.arc_out_s is None:
            self.arc_out_s = self._extinction_s()
        if finding in FAULTED and self.arc_out_s is not None:
            if not self._has_restruck(window):
                return Finding.FADED
            if abs(window.ratios[-1]) < _VANISHED + window.distortions.max() < _ARCING:
                return Finding.VANISHED
            self.arc_out_s = None
        return finding

    def _look(self, window: Span) -> Finding:
        if any(self._beats(windows) for windows in _BEAT_WINDOWS):
            return Finding.BEATING
        ratio, load = complex(window.ratios.mean()), complex(window.loads.mean())
        if abs(ratio + 1) < _ENERGISED_DISTANCE:
            return Finding.ENERGISED
        if abs(window.ratios).max() <= self._earthed:
            return Finding.EARTHED
        arc = _ARC_PER_THIRD * float(window.distortions[-HOPS_PER_CYCLE:].mean())
        spread = float(abs(window.ratios - ratio).max())
        band_rad = radians(self._settings.angle_band_deg)
        clean = window.distortions.mean() < _CLEAN_SHARE * abs(ratio)
        if clean and spread < sin(band_rad) * abs(ratio) and (finding := self._place(window)):
            return finding
        if abs(window.ratios).max() > self._coupling.fault_limit(load):
            return Finding.TOO_HIGH
        if not clean and window.distortions.min() > _ARCING:
            return Finding.ARCING
        steady = swing_deg(window.ratios) < self._settings.angle_band_deg
        if not (steady or spread < sin(band_rad) * self._earthed + arc):
            return Finding.UNSETTLED
        # A phasor that has just set out for the recovery voltage may still keep its angle.
        return Finding.UNSETTLED if abs(window.moves[-1]) > _QUIET + arc else Finding.STEADY

    def _beats(self, windows: int) -> bool:
        count = windows * self.window_hops
        if self._track.unbroken < count + HOPS_PER_CYCLE:
            return False
        span = self._track.last(count)
        speeds = abs(span.moves)
        swinging_load = self._coupling.most_induced(abs(span.load_moves).max())
        # Noise and arcs move the phasor by less than the third harmonic that comes with them.
        if speeds.min() < max(_LEAST_MOVE + swinging_load + span.distortions.max(), _LEAST_ROUNDNESS * speeds.max()):
            return False
        lasting = speeds[count // 2 :].mean() > _LEAST_PERSISTENCE**windows * speeds[: count // 2].mean()
        return bool(lasting and abs(np.angle(span.moves[1:] / span.moves[:-1]).sum()) > _LEAST_TURN_RAD)

    def _place(self, window: Span) -> Finding | None:
        """What a steady, clean voltage says by where it lies, unless it says that there is a fault."""
        ratio, load = complex(window.ratios.mean()), complex(window.loads.mean())
        if not self._coupling.fits_recovery(ratio, load, self._earthed):
            return None
        if self._has_left_faulted_level(ratio, load) or not self._coupling.fits_fault(ratio, load):
            # A long arc behind a high resistance creeps up to the recovery voltage, and distorts it but little.
            pure = window.distortions.mean() < _PURE_SHARE * abs(ratio) + _NOISE_MARGIN * window.backgrounds.mean()
            return Finding.RECOVERED if pure else Finding.UNSETTLED
        plain = self._coupling.is_plain_recovery(ratio, load, radians(self._settings.angle_band_deg))
        return Finding.AMBIGUOUS if plain else None

    def _note_faulted_level(self) -> None:
        """It follows a lengthening arc, but not the jump of an arc that goes out."""
        if self.arc_out_s is None and self._track.unbroken > 2 * HOPS_PER_CYCLE:
            span = self._track.last(HOPS_PER_CYCLE)
            level = complex(span.ratios[-1]), complex(span.loads[-1])
            quiet = abs(span.moves).max() < _QUIET
            if quiet and not self._has_left_faulted_level(*level) and self._coupling.fits_fault(*level):
                self._faulted_at = level

    def _has_left_faulted_level(self, ratio: complex, load: complex) -> bool:
        if self._faulted_at is None:
            return False
        faulted_ratio, faulted_load = self._faulted_at
        return abs(ratio - faulted_ratio) > self._earthed + self._coupling.most_induced(load - faulted_load)

    def _has_restruck(self, window: Span) -> bool:
        """A beat that fades leaves what may look like a fault. A real one comes with a jolt, or with an arc."""
        if window.distortions.min() > _ARCING:
            return True
        span = self._track.last(min(self._track.unbroken, 2 * self.window_hops))
        jolt = abs(span.moves).max() - self._coupling.most_induced(abs(span.load_moves).max())
        noise = min(window.distortions.mean(), window.backgrounds.mean()) + _LEAST_MOVE / 2
        return bool(jolt > _ABRUPT_FALL * (abs(window.moves[self.window_hops // 2 :]).max() + noise))

    def _extinction_s(self) -> float:
        """Looks back for the end of the arc's distortion, or else for the start of the voltage's move."""
        windows = next((windows for windows in _BEAT_WINDOWS if self._beats(windows)), 1)
        span = self._track.last(min(self._track.unbroken, windows * self.window_hops + 6 * HOPS_PER_CYCLE))
        before = float(np.median(span.distortions[: 3 * HOPS_PER_CYCLE]))
        if before > _LEAST_MOVE + _ARC_PER_THIRD * span.distortions[-2 * HOPS_PER_CYCLE :].max():
            index = np.flatnonzero(span.distortions > before / 2)[-1]
        else:
            index = np.argmax(abs(span.ratios - span.ratios[0]) > abs(span.moves).max() / 4)
        return float(span.times_s[index]) - self._filter_delay_s
