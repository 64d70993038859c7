"""The ends' instrument transformers and merging units."""

from math import pi, sqrt

import numpy as np

from ied.core.arrays import Flags, Floats, Phasors
from ied.sim.failures import spoil
from ied.sim.schema import Conditions
from ied.sim.section.scenario import QUANTITIES, SectionsScenario

_SATURATED_LAG_S = 0.0003  # a saturated core's inductance over its burden


class Cores:
    """CTs with a resistive burden: ideal up to the knee, and a small inductance beyond it. Flux is in A·s."""

    def __init__(self, knees: Floats, flux: Floats, step_s: float) -> None:
        self._knees = knees
        self._flux = flux
        self._step_s = step_s

    def transform(self, primary_a: Floats) -> Floats:
        unsaturated = self._flux + self._step_s * primary_a.cumsum(axis=0)
        if (abs(unsaturated) <= self._knees).all():
            self._flux = unsaturated[-1]
            return primary_a
        secondary_a = np.empty_like(primary_a)
        for row, currents in enumerate(primary_a):
            flux = self._flux + self._step_s * currents
            flux -= (flux - flux.clip(-self._knees, self._knees)) / (1 + _SATURATED_LAG_S / self._step_s)
            secondary_a[row], self._flux = (flux - self._flux) / self._step_s, flux
        return secondary_a


class MergingUnits:
    def __init__(self, scenario: SectionsScenario, conditions: Conditions, steps: int, steady: Phasors) -> None:
        """Each sample is the mean of `steps` of the solver's. `steady` holds the channels' phasors at the start."""
        self._names = scenario.channel_names
        self._instruments = instruments = scenario.instruments
        self._rate_hz = conditions.sample_rate_hz
        self._steps = steps
        self._sample = 0
        self._random = np.random.default_rng(conditions.seed)
        omega, step_s = 2 * pi * conditions.frequency_hz, 1 / (conditions.sample_rate_hz * steps)
        ratio, angle = self._random.uniform(-1, 1, (2, len(self._names)))
        self._gains = 1 + ratio * instruments.ratio_error_pct / 100
        # An angle error is a short delay. Only their differences count, so none needs to be a lead.
        delays = np.radians((angle + 1) * instruments.angle_error_deg) / omega / step_s
        self._whole_delays, self._part_delays = delays.astype(int), delays % 1
        past_s = np.arange(-self._whole_delays.max(), 1) * step_s
        self._past: Floats = sqrt(2) * (steady * np.exp(1j * omega * past_s)[:, np.newaxis]).real
        self._noise = None
        if instruments.snr_db is not None:
            levels = np.resize(np.repeat([scenario.phase_voltage_v, scenario.rated_a], 3), len(self._names))
            self._noise = levels * 10 ** (-instruments.snr_db / 20)
        cores = {
            len(QUANTITIES) * index + column: saturation
            for index, name in enumerate(scenario.end_names)
            if (saturation := scenario.end(name).saturation)
            for column in (3, 4, 5)
        }
        self._saturating = list(cores)
        knees = np.array([each.knee_multiple for each in cores.values()]) * sqrt(2) * scenario.rated_a / omega
        remanence = knees * [each.remanence_pct / 100 for each in cores.values()]
        self._cores = Cores(knees, remanence + sqrt(2) * steady[self._saturating].imag / omega, step_s)

    def measure(self, rows: Floats) -> tuple[Floats, Flags | None]:
        if self._saturating:
            rows[:, self._saturating] = self._cores.transform(rows[:, self._saturating])
        if self._instruments.angle_error_deg:
            rows = self._delayed(rows)
        samples = rows.reshape(-1, self._steps, rows.shape[1]).mean(axis=1) * self._gains
        times_s = (self._sample + np.arange(len(samples))) / self._rate_hz
        self._sample += len(samples)
        valid = spoil(samples, times_s, self._names, self._instruments.failures)
        if self._noise is not None:
            samples += self._random.standard_normal(samples.shape) * self._noise
        return samples, valid

    def _delayed(self, rows: Floats) -> Floats:
        known = np.vstack([self._past, rows])
        later = np.arange(len(self._past), len(known))[:, np.newaxis] - self._whole_delays
        self._past = known[len(rows) :]
        columns = np.arange(rows.shape[1])
        delayed: Floats = (
            known[later, columns] * (1 - self._part_delays) + known[later - 1, columns] * self._part_delays
        )
        return delayed
