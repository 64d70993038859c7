"""Strikes: the jumps of the neutral voltage when an arc discharges a phase.

The healthy feeders charge along with the neutral. The faulted one supplies that charge, so its own runs against it.
"""

from dataclasses import dataclass
from math import cos, sqrt, tau

import numpy as np

from ied.core.arrays import Floats
from ied.measure.noise import NoiseLevel
from ied.protection.busbar.observer import ROWS_PER_STEP, Observer
from ied.protection.busbar.rows import ALPHA, BETA, FEEDERS, INJECTION, NEUTRAL, PHASE_COLUMNS
from ied.protection.busbar.selection import BUSBAR, MOST_UNBALANCE, indices, mirror_of_the_rest

_LEAST_JUMP = 0.02  # of the peak phase voltage
_LEAST_RESTRIKE = 0.1  # a fault brings the EMF's harmonics onto the neutral
_DEVIATIONS = 7.0
_NOISE_STEPS = 16
_LEAST_INJECTION_STEP_A = 0.5
_CORRELATION = 0.8
_ENDED = 0.15
# In cycles. A breaker's poles close within a quarter, and an arc strikes at most twice in one.
_TAP, _LEAD_IN, _SHORT_LEAD_IN, _HORIZON, _APART = 0.05, 0.5, 0.28, 0.2, 0.4


@dataclass(frozen=True)
class Strike:
    start_s: float
    row: int
    jump: float  # of the peak phase voltage
    phases: frozenset[int]  # those that it can have discharged
    feeder: int | None
    capacitances_f: Floats  # each feeder's charge over the jump
    switchable: bool  # closing a breaker could have made this jump
    went_out: bool  # the feeder's current was a pulse that has ended

    @property
    def is_forward(self) -> bool:
        return self.feeder is not None and self.feeder != BUSBAR


class StrikeDetector:
    def __init__(self, observer: Observer) -> None:
        self._observer = observer
        cycle, hop = observer.cycle, observer.hop
        self._tap = tap = max(round(_TAP * cycle), 1)
        # Four taps that pass neither the power frequency nor a trapped charge.
        middle = 1 + 2 * cos(tau * tap * observer.nominal_hz / observer.sample_rate_hz)
        self._high_pass = sum(
            weight * np.eye(hop, hop + 3 * tap, index * tap) for index, weight in enumerate((-1, middle, -middle, 1))
        )
        self._lead_in, self._horizon = round(_LEAD_IN * cycle), round(_HORIZON * cycle) + tap
        turn_rad = tau * observer.nominal_hz / observer.sample_rate_hz
        self._carry_on = _extrapolation(self._lead_in, self._horizon, turn_rad)
        self._carry_on_briefly = _extrapolation(round(_SHORT_LEAD_IN * cycle), self._horizon, turn_rad)
        self._previous = -cycle
        self._noise = NoiseLevel(_NOISE_STEPS, 0.25)  # an arc can strike in half of all steps
        self._samples = 0
        self._in_fault = False
        self._pending: int | None = None  # the sample just before the jump
        self._deaf_until = 0

    def step(self, phase_voltage_v: float, error: float, in_fault: bool) -> Strike | None:
        observer = self._observer
        self._in_fault = in_fault
        self._samples = observer.row * observer.hop // ROWS_PER_STEP
        if observer.row >= observer.voltages_from:
            self._listen(sqrt(2) * phase_voltage_v)
        else:
            self._pending = None
        if self._pending is None or self._samples < self._pending + self._horizon:
            return None
        start, self._pending = self._pending, None
        return self._describe(start, sqrt(2) * phase_voltage_v, error)

    def _listen(self, peak_v: float) -> None:
        observer = self._observer
        recent = observer.signals.last(observer.hop + 3 * self._tap)
        rough = self._high_pass @ recent[:, NEUTRAL]
        energy = float(rough @ rough)
        limit_v = self._limit_v(peak_v)
        if energy > limit_v**2 and self._noise.count > 1:
            over = np.flatnonzero(np.abs(rough) > limit_v)
            if len(over):
                self._heard(self._samples - observer.hop + int(over[0]))
        if not self._in_fault:  # an arc that strikes every half cycle would pass for noise
            self._noise.add(energy / observer.hop)

    def _limit_v(self, peak_v: float) -> float:
        return max(_DEVIATIONS * sqrt(self._noise.level), (_LEAST_RESTRIKE if self._in_fault else _LEAST_JUMP) * peak_v)

    def _heard(self, sample: int) -> None:
        if sample >= self._deaf_until and self._pending is None and sample > self._lead_in + self._tap:
            self._pending = sample - self._tap
            self._deaf_until = sample + round(_APART * self._observer.cycle)

    def _describe(self, start: int, peak_v: float, error: float) -> Strike | None:
        observer = self._observer
        signals = observer.signals.last(self._lead_in + self._horizon, self._samples - start - self._horizon)
        during = signals[self._lead_in :]
        crowded, self._previous = start - self._previous < self._lead_in + self._horizon, start
        carry_on = self._carry_on_briefly if crowded else self._carry_on
        expected = carry_on @ signals[self._lead_in - carry_on.shape[1] : self._lead_in]
        change = during - expected
        jump_v = change[:, NEUTRAL]
        # The way it first goes: an arc that burns on then drags the neutral back.
        top = int(np.argmax(jump_v * np.sign(jump_v[: 2 * self._tap + 1].sum())))
        jump = float(jump_v[top]) / peak_v
        if abs(jump) * peak_v < self._limit_v(peak_v):
            return None

        charges = np.cumsum(change[:, INJECTION:], axis=0) / observer.sample_rate_hz
        capacitances = jump_v @ charges / (jump_v @ jump_v)
        correlation = capacitances * np.linalg.norm(jump_v) / (np.linalg.norm(charges, axis=0) + 1e-12)
        if correlation[0] > _CORRELATION and np.abs(change[:, INJECTION]).max() > _LEAST_INJECTION_STEP_A:
            return None  # the inverter did it
        row = start * ROWS_PER_STEP // observer.hop
        valid = observer.valid_feeders(row - 4)
        capacitances, correlation = capacitances[FEEDERS - INJECTION :] * valid, correlation[FEEDERS - INJECTION :]
        feeder = mirror_of_the_rest(capacitances, valid & (correlation < -_CORRELATION), error)
        if len(valid) and (valid & (correlation > _CORRELATION)).all():
            feeder = BUSBAR

        # Closing onto a dead line shares the neutral's charge, and dips the EMFs by more than that.
        standing = -np.sign(jump) * expected[self._tap, NEUTRAL] / peak_v
        dip = np.abs(change[:, ALPHA : BETA + 1]).max() / peak_v
        switchable = bool(abs(jump) < max(standing, 0.0) + MOST_UNBALANCE or dip > abs(jump))
        pulse_a = np.abs(change[:, FEEDERS + feeder]) if feeder is not None and feeder != BUSBAR else np.ones(1)
        went_out = bool(pulse_a[-self._tap :].max() < _ENDED * pulse_a.max())
        charged = (-np.sign(jump) * during[: self._tap + 1, PHASE_COLUMNS]).max(axis=0) > abs(jump) * peak_v / 4
        phases = frozenset(indices(charged)) & _discharged(
            expected[:, PHASE_COLUMNS] / peak_v, jump_v / peak_v, top, self._tap
        )
        start_s = (start + self._tap) / observer.sample_rate_hz
        return Strike(start_s, row + 1, abs(jump), phases, feeder, capacitances, switchable, went_out)


def _extrapolation(known: int, ahead: int, turn_rad: float) -> Floats:
    """Carries a sinusoid and an offset on from `known` samples."""
    angle = turn_rad * np.arange(known + ahead)
    basis = np.column_stack([np.cos(angle), np.sin(angle), np.ones_like(angle)])
    matrix: Floats = basis[known:] @ np.linalg.pinv(basis[:known])
    return matrix


def _discharged(expected: Floats, jumps: Floats, top: int, tap: int) -> frozenset[int]:
    """The phases whose voltage can have driven this jump: it opposes them, and overshoots at most twofold."""
    opposed = (-np.sign(jumps[top]) * expected[: top + 1]).max(axis=0)
    phases = np.flatnonzero(opposed > abs(jumps[top]) / 2)
    sudden = np.abs(jumps[: 2 * tap + 2]).max() > 0.8 * abs(jumps[top])
    emptied = [phase for phase in phases if abs(np.mean((expected[:, phase] + jumps)[2 * tap : 3 * tap + 1])) < 0.15]
    return frozenset(map(int, emptied if sudden and len(emptied) == 1 and abs(jumps[top]) > 0.4 else phases))
