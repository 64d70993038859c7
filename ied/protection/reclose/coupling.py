"""What the sound phases can put on the open phase, with a fault and without.

Every voltage here is a ratio to the polarising voltage `Up`, the sum of the sound phases. With `e` the voltage that
their current induces along the whole line, the open phase's terminal has

    no fault:                  r = k + e/2
    a fault Rf at the share x: r·(1 + jβ) = j·m + e·(x + jβ/2)        β = B·Rf,  m = Bm·Rf,  k = Bm/B

where `Bm` is the net susceptance to one sound phase and `B` that to all else. The paper's eq. 17 is the case Rf = 0.
"""

from dataclasses import dataclass
from math import pi, radians

import numpy as np

from ied.core.arrays import Phasors
from ied.protection.reclose.settings import RecloseSettings

# What is assumed of a line whose data are not set: a long one, so that no fault is ruled out for want of data.
_LONG_LINE_KM = 400.0
_USUAL_MUTUAL_OHM_PER_KM = 0.05 + 0.19j
_USUAL_X1_OHM_PER_KM = 0.3
_WAVE_SPEED_KM_S = 2.8e5

_MOST_BETA = 0.7  # beyond it, the fault's own voltage has turned from 90° to under 55°
_LEAST_K, _MOST_K = 0.05, 0.2  # (C1 − C0)/(2·C1 + C0) of overhead lines, for C0/C1 from 0.85 to 0.5
_MOST_M = _MOST_K * _MOST_BETA
_DATA_MARGIN = 1.2  # the earth's resistivity makes Z0 this uncertain
_MODEL_ERROR = 0.01
_UNTRANSPOSED_RAD = radians(50)  # an outer phase is coupled mostly to its neighbour

_PLACES = np.linspace(0, _DATA_MARGIN, 49)[:, None, None]
_BETAS = np.linspace(0, _MOST_BETA, 8)[:, None]
_UNCOMPENSATED_SHARES = np.linspace(0, 1, 5)


@dataclass(frozen=True)
class Coupling:
    """A `load` is the sum of the sound phases' currents over `Up`, in siemens."""

    mutual_ohm: complex
    charging_s: float
    known: bool

    @classmethod
    def of(cls, settings: RecloseSettings, frequency_hz: float) -> "Coupling":
        length_km = settings.length_km or _LONG_LINE_KM
        x1, x0 = settings.x1_ohm_per_km, settings.x0_ohm_per_km
        mutual = complex(settings.r0_ohm_per_km - settings.r1_ohm_per_km, x0 - x1) / 3
        charging = (2 * pi * frequency_hz / _WAVE_SPEED_KM_S) ** 2 / (x1 or _USUAL_X1_OHM_PER_KM)
        return cls(
            length_km * (mutual if x1 and x0 else _USUAL_MUTUAL_OHM_PER_KM),
            length_km * charging,
            known=bool(settings.length_km),
        )

    def most_induced(self, load: complex) -> float:
        return _DATA_MARGIN * abs(self.mutual_ohm * load)

    def fault_limit(self, load: complex) -> float:
        """Eq. 22, with the capacitive current through the fault's resistance added."""
        return self.most_induced(load) + _MOST_K

    def fits_fault(self, ratio: complex, load: complex) -> bool:
        """Whether a fault at some place, of some resistance, gives this voltage."""
        jm = ratio * (1 + 1j * _BETAS) - self._induced(load) * (_PLACES + 0.5j * _BETAS)
        # A neutral reactor can take more than the capacitance between phases gives, which makes m negative.
        return bool(np.any((abs(jm.real) < _MODEL_ERROR) & (jm.imag > -_MOST_M / 2) & (jm.imag < _MOST_M)))

    def fits_recovery(self, ratio: complex, load: complex, least: float) -> bool:
        """Whether this can be the recovery voltage of some line, transposed or not."""
        shares = np.full(1, 0.5) if self.known else np.linspace(0, 0.5, 6)
        k = ratio - np.outer(shares, self._induced(load))
        return bool(np.any((abs(np.angle(k)) < _UNTRANSPOSED_RAD) & (k.real > least)))

    def is_plain_recovery(self, ratio: complex, load: complex, band_rad: float) -> bool:
        """Whether it is just what a sound, transposed line without reactors shows."""
        k = ratio - (self._induced(load)[-1] / 2 if self.known else 0)
        return bool(abs(np.angle(k)) < band_rad and k.real > _LEAST_K)

    def _induced(self, load: complex) -> Phasors:
        """`e`, from full compensation to none: up to half the charging current is measured but does not pass by."""
        induced: Phasors = self.mutual_ohm * (load - 0.5j * self.charging_s * _UNCOMPENSATED_SHARES)
        return induced
