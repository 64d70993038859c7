"""Multi-frequency admittance, after Li et al. (DOI 10.19781/j.issn.1673-9140.2022.01.015).

Small tones off the power frequency show the network's conductance apart from its unbalance. Each tone's rise in
damping is added up until the sum reaches its setting.
"""

from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass
from math import floor, sqrt, tau

import numpy as np

from ied.core.arrays import Floats
from ied.measure.regression import remove
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.network import NetworkModel
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.rows import INJECTION, NEUTRAL, standing_terms
from ied.protection.busbar.settings import BusbarSettings

WINDOW_ROWS = 25 * ROWS_PER_CYCLE
_RATIOS = (0.62, 1.38, 1.6, 1.82)  # of the nominal frequency: clear of it, of its harmonics and of a tuned coil
_DWELL_S = 1.5
_START_UP = 2.0  # a tone that is switched on can ring to twice its voltage
_PADDING = 8
_CLEAR_BINS = 2.2
_ABOVE_NOISE = 20.0
_WEAKEST = 0.05  # of the strongest tone; the window's side lobes stay below this
_FORGET_WINDOWS = 20


def tone_plan(model: NetworkModel, settings: BusbarSettings, time_s: float) -> tuple[tuple[float, float], ...]:
    """The frequency and current of each tone to inject now."""
    if settings.tones == "off":
        return ()
    ratios = _RATIOS if settings.tones == "together" else (_RATIOS[int(time_s / _DWELL_S) % len(_RATIOS)],)
    each_v = settings.tone_limit_pct / 100 * settings.phase_voltage_v / len(ratios) / _START_UP
    frequencies_hz = (ratio * model.nominal_hz for ratio in ratios)
    # Rounded, so that the GOOSE does not change with every new survey.
    return tuple((hz, float(f"{each_v * abs(model.admittance_s(hz)):.2g}")) for hz in frequencies_hz)


def tone_admittances_s(rows: Floats, row_s: float, power_hz: float) -> dict[float, complex]:
    """Eq. 5 at each steady tone in the measured injection, by its frequency."""
    root = np.sqrt(np.blackman(len(rows)).clip(min=0))[:, None]
    windowed = root * remove(root * standing_terms(rows), root * rows[:, 0, [INJECTION, NEUTRAL]])
    spectrum = np.fft.rfft(windowed, _PADDING * len(rows), axis=0)
    frequencies_hz = np.fft.rfftfreq(_PADDING * len(rows), row_s)
    size = np.abs(spectrum[:, 0])
    clear_hz = _CLEAR_BINS / (len(rows) * row_s)
    in_band = (np.abs(frequencies_hz - power_hz) > clear_hz) & (np.abs(frequencies_hz / power_hz - 1.5) < 1.2)
    least = max(_ABOVE_NOISE * np.sort(size[in_band])[in_band.sum() // 5], _WEAKEST * size.max())
    peaks = 1 + np.flatnonzero(
        (size[1:-1] > size[:-2]) & (size[1:-1] >= size[2:]) & (size[1:-1] > least) & in_band[1:-1]
    )
    tones = {}
    for peak in peaks:
        below, at, above = np.log(size[peak - 1 : peak + 2])
        # A steady tone has the window's own narrow peak. A probe or a switched tone has a wider one.
        if size[peak + _PADDING] < 0.63 * size[peak] and spectrum[peak, 1]:
            offset = (below - above) / (2 * (below - 2 * at + above))
            tones[float((peak + offset) * frequencies_hz[1])] = complex(spectrum[peak, 0] / spectrum[peak, 1])
    return tones


@dataclass(frozen=True)
class EarthParameters:
    conductance_s: float
    capacitance_f: float
    resonance_hz: float | None  # None without a coil


def earth_parameters(admittances_s: Mapping[float, complex]) -> EarthParameters:
    """From two or more tones: G + j(ωC − 1/ωL), and the resonance of eq. 6, with C = 1/(4π²f²L) for eq. 8."""
    omega = tau * np.array(list(admittances_s))
    values = np.array(list(admittances_s.values()))
    (capacitance_f, per_henry), *_ = np.linalg.lstsq(
        np.column_stack([omega / omega[0], -omega[0] / omega]), values.imag
    )
    capacitance_f, per_henry = capacitance_f / omega[0], per_henry * omega[0]
    has_coil = capacitance_f > 0 and per_henry > 0.1 * capacitance_f * omega.min() ** 2
    # A CT's angle error spoils G in proportion to the susceptance, so the tones nearest resonance count most.
    conductance_s = float(np.average(values.real, weights=np.abs(values) ** -2.0))
    return EarthParameters(
        conductance_s, float(capacitance_f), sqrt(per_henry / capacitance_f) / tau if has_coil else None
    )


def term_limit(healthy_damping: float, damping_set: float, susceptance_s: float, reach_ohm: float) -> int:
    """How many terms bring a fault at the reach up to the setting (eq. 13)."""
    return max(floor((damping_set - healthy_damping) * susceptance_s * reach_ohm), 0) + 1


class DampingSum:
    """Eq. 13, over the latest terms. Each is a tone's rise in damping, referred to the power frequency (eq. 11, 12)."""

    def __init__(self) -> None:
        self._terms: deque[float] = deque()
        self.value = 0.0

    def add(self, rise_s: float, healthy_s: float, susceptance_s: float, settings: BusbarSettings) -> bool:
        """True if the sum means a fault."""
        healthy, damping_set = healthy_s / susceptance_s, settings.damping_set_pct / 100
        self._terms.append(rise_s / susceptance_s)
        while len(self._terms) > term_limit(healthy, damping_set, susceptance_s, settings.reach_ohm):
            self._terms.popleft()
        self.value = healthy + sum(self._terms)
        return self.value >= damping_set


class ToneAnalyser:
    def __init__(self, observer: Observer) -> None:
        self._observer = observer
        self._latest: dict[int, tuple[float, complex, int]] = {}  # by whole hertz: frequency, admittance, row
        self._healthy_s: dict[int, float] = {}
        self._settling: deque[dict[int, float]] = deque(maxlen=3)
        self._sum = DampingSum()
        self.parameters: EarthParameters | None = None
        self.sums_pct: deque[tuple[float, float]] = deque(maxlen=60)  # time and value
        self.fault = False

    def step(self, settings: BusbarSettings, healthy: bool) -> None:
        """Take one window. While the network is `healthy`, the baseline follows it, and so the weather."""
        observer = self._observer
        rows = observer.rows(observer.row - WINDOW_ROWS)
        tones = tone_admittances_s(rows, observer.row_s, observer.frequency.frequency_hz)
        self._latest |= {round(hz): (hz, admittance, observer.row) for hz, admittance in tones.items()}
        oldest = observer.row - _FORGET_WINDOWS * WINDOW_ROWS
        self._latest = {key: tone for key, tone in self._latest.items() if tone[2] > oldest}
        self.parameters = (
            earth_parameters({hz: y for hz, y, _ in self._latest.values()}) if len(self._latest) > 1 else None
        )
        conductances_s = {round(hz): admittance.real for hz, admittance in tones.items()}
        if healthy:
            # The baseline trails, since a fault may have begun in the latest windows.
            self._settling.append(conductances_s)
            self._healthy_s = conductances_s | self._healthy_s | self._settling[0]
            self._sum, self.fault = DampingSum(), False
        else:
            self._settling.clear()
        if self.parameters is None or self.parameters.capacitance_f <= 0:
            return
        susceptance_s = tau * observer.nominal_hz * self.parameters.capacitance_f
        known = [key for key in conductances_s if key in self._healthy_s]
        for key in known:
            healthy_s = sum(self._healthy_s[each] for each in known) / len(known)
            reached = self._sum.add(conductances_s[key] - self._healthy_s[key], healthy_s, susceptance_s, settings)
            self.fault = self.fault or (reached and not healthy)
        if known:
            self.sums_pct.append((observer.time_s, 100 * self._sum.value))
