"""Keeps the busbar's recent past in the three forms that the methods read: samples, smoothed rows and phasors."""

from collections import deque
from math import comb, inf, sqrt

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.spec import FunctionSpec
from ied.measure.frequency import FrequencyTracker
from ied.measure.history import History
from ied.measure.phasor import TO_SEQUENCES, phasor_filter
from ied.measure.smoothing import KERNEL_ROWS, ORDERS, ROWS_PER_CYCLE, smoothing_matrix
from ied.protection.busbar.rows import ALPHA, BETA, COIL, FEEDERS, INJECTION, NEUTRAL, PHASE_COLUMNS, mixing_matrix

ROWS_PER_STEP = 2
STEPS_PER_CYCLE = ROWS_PER_CYCLE // ROWS_PER_STEP
KEPT_ROWS = 100 * ROWS_PER_CYCLE
_KEPT_SAMPLE_CYCLES = 30
_POSITIVE, _NEGATIVE = TO_SEQUENCES[1].tolist(), TO_SEQUENCES[2].tolist()


class Observer:
    def __init__(self, spec: FunctionSpec, sample_rate_hz: float, nominal_hz: float) -> None:
        self.sample_rate_hz = sample_rate_hz
        self.nominal_hz = nominal_hz
        self.cycle = round(sample_rate_hz / nominal_hz)
        self.hop = max(round(sample_rate_hz / nominal_hz / STEPS_PER_CYCLE), 2)
        self.step_s = self.hop / sample_rate_hz
        self.row_s = self.step_s / ROWS_PER_STEP
        self.row = 0  # how many there have been
        self._mixing = mixing_matrix(spec)
        self._width = self._mixing.shape[1]
        self._smoothing = smoothing_matrix(sample_rate_hz / nominal_hz, self.hop)
        self._rows = History(KEPT_ROWS, ORDERS * self._width)
        self.signals = History(_KEPT_SAMPLE_CYCLES * self.cycle, self._width)
        self.channels = History(2 * self.cycle, len(spec.channels))
        # The first row from which each signal is valid. A feeder without a CT never is.
        self.valid_from = np.where(self._mixing.any(axis=0), KERNEL_ROWS + 1, inf)
        self.valid_from[[INJECTION, COIL]] = 0
        self.voltages_from = self.neutral_from = KERNEL_ROWS + 1
        self.channel_valid_from = np.full(len(spec.channels), ROWS_PER_CYCLE)
        self.last_invalid_row = -inf

        self.frequency = FrequencyTracker(nominal_hz, self.step_s)
        self.filter = phasor_filter(self.cycle, sample_rate_hz / nominal_hz)
        self._filter_hz = nominal_hz
        # Phasors over the last cycle, against the positive sequence.
        self.to_reference = 1 + 0j
        self.positive_v = 0.0
        self.negative = self.neutral = self.injection = 0j
        self.phases = [0j, 0j, 0j]
        self.positive_history_v: deque[float] = deque(maxlen=KEPT_ROWS // ROWS_PER_STEP)

    @property
    def time_s(self) -> float:
        return self.row * self.row_s

    @property
    def frequency_ratio(self) -> float:
        return self.frequency.frequency_hz / self.nominal_hz

    @property
    def phasors_valid(self) -> bool:
        return self.row >= self.voltages_from + ROWS_PER_CYCLE - KERNEL_ROWS

    def rows(self, start: int, stop: int | None = None) -> Floats:
        """A view, good until the next step."""
        stop = self.row if stop is None else stop
        return self._rows.last(stop - start, self.row - stop).reshape(-1, ORDERS, self._width)

    def valid_feeders(self, since_row: int) -> Flags:
        valid: Flags = self.valid_from[FEEDERS:] <= since_row
        return valid

    def neutral_rms_v(self) -> float:
        """Over the last cycle, with any trapped charge or subharmonic."""
        neutral = self.signals.last(self.cycle)[:, NEUTRAL]
        return sqrt(neutral @ neutral / self.cycle)

    def latest_neutral(self) -> complex:
        """The neutral's phasor from the last row alone: younger than `neutral`, but only right for a sinusoid."""
        row = self.rows(self.row - 1)[0]
        emf = complex(row[0, ALPHA], row[0, BETA])
        return complex(row[0, NEUTRAL], -row[1, NEUTRAL] / self.frequency_ratio) * emf.conjugate() / abs(emf) / sqrt(2)

    def row_noise(self) -> Floats:
        """The white noise in each signal's rows, from the fourth difference of its latest samples."""
        roughness = np.diff(self.signals.last(2 * self.cycle), 4, axis=0).std(axis=0)
        noise: Floats = roughness / sqrt(comb(8, 4)) * np.linalg.norm(self._smoothing[0])
        return noise

    def summed_loads_a(self) -> Floats:
        """Each feeder's mean phase current where its residual is their sum, and zero elsewhere."""
        sources = np.abs(self._mixing[:, FEEDERS:])
        loads: Floats = self.channels.last(self.cycle).std(axis=0) @ sources / 3 * (sources.sum(axis=0) > 1)
        return loads

    def take(self, samples: Floats, valid: Flags | None) -> None:
        self.channels.append(samples)
        self.signals.append(samples @ self._mixing)
        smoothed = self._smoothing @ self.signals.last(self._smoothing.shape[1])
        self._rows.append(smoothed.reshape(ROWS_PER_STEP, -1))
        self.row += ROWS_PER_STEP
        if valid is not None:
            self._note_invalid(valid)
        self._update_phasors()

    def use_phases_for_neutral(self) -> None:
        """Give up the residual voltage channel, for the past too."""
        for signals in self._past_and_future():
            signals[..., NEUTRAL] = signals[..., PHASE_COLUMNS].mean(axis=-1)

    def reverse(self, column: int) -> None:
        """Turn a signal round, for the past too."""
        for signals in self._past_and_future():
            signals[..., column] *= -1

    def _past_and_future(self) -> tuple[Floats, ...]:
        return self._mixing, self.signals.last(self.signals.length), self.rows(self.row - KEPT_ROWS)

    def _note_invalid(self, valid: Flags) -> None:
        invalid = ~valid.all(axis=0)
        self.channel_valid_from[invalid] = self.row + ROWS_PER_CYCLE + ROWS_PER_STEP
        spoilt = self._mixing[invalid].any(axis=0)
        if spoilt.any():
            self.last_invalid_row = self.row
            self.valid_from[spoilt] = self.row + KERNEL_ROWS
            self.voltages_from = int(self.valid_from[:ALPHA].max())
            self.neutral_from = int(self.valid_from[:FEEDERS].max())

    def _update_phasors(self) -> None:
        if abs(self.frequency.frequency_hz - self._filter_hz) > 0.02:
            self._filter_hz = round(self.frequency.frequency_hz, 2)
            samples_per_cycle = self.sample_rate_hz / self._filter_hz
            self.filter = phasor_filter(round(samples_per_cycle), samples_per_cycle)
            self.frequency.follow(0)
        phasors: list[complex] = (self.filter @ self.signals.last(len(self.filter))[:, :COIL]).tolist()
        a, b, c = phasors[PHASE_COLUMNS]
        positive = _POSITIVE[0] * a + _POSITIVE[1] * b + _POSITIVE[2] * c
        self.positive_v = abs(positive)
        turn = self.to_reference = positive.conjugate() / self.positive_v if positive else 1 + 0j
        self.negative = (_NEGATIVE[0] * a + _NEGATIVE[1] * b + _NEGATIVE[2] * c) * turn
        self.phases = [a * turn, b * turn, c * turn]
        self.neutral, self.injection = phasors[NEUTRAL] * turn, phasors[INJECTION] * turn
        self.positive_history_v.append(self.positive_v)
        self.frequency.follow(positive if self.phasors_valid and self.positive_v > 2 * abs(self.negative) else 0)
