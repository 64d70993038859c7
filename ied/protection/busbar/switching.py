"""The marks of a breaker, which a resistive fault does not leave.

Switching part of the network steps its unbalance, and now and then that step lies in phase with an EMF, just as a
fault's does. But a breaker also moves load and charges capacitance on all three phases.
"""

from itertools import islice
from math import sqrt

import numpy as np

from ied.core.arrays import Floats
from ied.measure.smoothing import KERNEL_ROWS, ROWS_PER_CYCLE
from ied.protection.busbar.disturbance import Disturbance
from ied.protection.busbar.observer import ROWS_PER_STEP, STEPS_PER_CYCLE, Observer
from ied.protection.busbar.rows import ALPHA, BETA, FEEDERS, mean_phasors

# A source's impedance is under 5 % of the network's reactance to earth, so a fault moves the EMFs this much less
# than it moves the neutral's equation.
_SOURCE_COUPLING = 0.05
_LEAST_VOLTAGE_STEP = 5e-4
_OVERSHOOT = 3.0  # a resistor's current, with the line ringing, stays within this times its peak
_VANISHED = 0.1
_CHANCE = 2.0  # times the largest value seen before


def shows_switching(observer: Observer, disturbance: Disturbance, size_v: float, feeder: int | None) -> bool:
    """`size_v` is the step in the neutral's equation. Ask once a cycle has passed since the onset."""
    return _emf_stepped(observer, disturbance, size_v) or _rushed_in(observer, disturbance, size_v, feeder)


def _emf_stepped(observer: Observer, disturbance: Disturbance, size_v: float) -> bool:
    onset = disturbance.onset
    count = (observer.row - disturbance.first_row) // ROWS_PER_STEP - 1
    magnitudes = np.array(list(islice(reversed(observer.positive_history_v), count))[::-1])
    split = len(magnitudes) - (observer.row - onset.clear_before) // ROWS_PER_STEP
    before = magnitudes[:split]
    settled = split + (onset.row + ROWS_PER_CYCLE - onset.clear_before) // ROWS_PER_STEP
    after = magnitudes[min(settled, len(magnitudes) - 1) :][: 4 * STEPS_PER_CYCLE]
    if len(before) <= 2 * STEPS_PER_CYCLE:
        return False
    wander_v = float(np.std(before[STEPS_PER_CYCLE:] - before[:-STEPS_PER_CYCLE]))
    limit_v = max(4 * wander_v, _LEAST_VOLTAGE_STEP * before[-1]) + _SOURCE_COUPLING * size_v
    return bool(abs(after.mean() - before[-4 * STEPS_PER_CYCLE :].mean()) > limit_v)


def _rushed_in(observer: Observer, disturbance: Disturbance, size_v: float, feeder: int | None) -> bool:
    onset = disturbance.onset
    per_row = observer.hop / ROWS_PER_STEP
    quiet = min(onset.clear_before - disturbance.first_row, 4 * ROWS_PER_CYCLE)
    ago = round((observer.row - onset.clear_after) * per_row)
    during = round((onset.clear_after - onset.clear_before + KERNEL_ROWS // 2) * per_row)
    count = min(during + round(quiet * per_row), observer.signals.length - ago)
    if count <= during + observer.cycle:
        return False
    signals = observer.signals.last(count, ago)

    def spikes(column: int, allowed: float) -> bool:
        roughness: Floats = np.abs(np.diff(signals[:, column], 2))
        return bool(roughness[-during:].max() > _CHANCE * roughness[:-during].max() + allowed)

    if spikes(ALPHA, sqrt(2) * size_v) or spikes(BETA, sqrt(2) * size_v):
        return True
    if feeder is None or feeder < 0:
        return False
    old_a = disturbance.phasors_before[FEEDERS + feeder]
    new_a = mean_phasors(disturbance.after[: 2 * ROWS_PER_CYCLE])[FEEDERS + feeder]
    switched_off = abs(new_a) < _VANISHED * abs(old_a)
    return switched_off or spikes(FEEDERS + feeder, _OVERSHOOT * sqrt(2) * abs(new_a - old_a))
