"""Incremental admittance across a change of the coil's tap (article 1003-6954(2016)03-0063-04).

ΔY = ΔI/ΔU0 is taken across the fault's start and again across the tap change. A healthy feeder shows its own
admittance both times. Differences remove unbalance and CT mismatch, so no earlier survey is needed.
"""

import numpy as np

from ied.core.arrays import Floats, Phasors
from ied.core.signals import Value
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.coil import coil_has_moved, coil_susceptance_s
from ied.protection.busbar.conductance import Estimate
from ied.protection.busbar.evidence import feeder_bars
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.rows import FEEDERS, NEUTRAL, mean_phasors
from ied.protection.busbar.selection import dominant

WINDOW_ROWS = 10 * ROWS_PER_CYCLE
_STEADY = 0.002  # of the neutral voltage, between the window's halves
_LEAST_SHARE = 0.005  # of the feeders' current: a tap moves more than this


def unexplained_increments_a(healthy: Phasors, first: Phasors, second: Phasors) -> Floats:
    """(ΔY across the tap change − ΔY across the start)·ΔU0, which stays finite where a solid fault holds U0 still."""
    at_start, at_tap = first - healthy, second - first
    left: Floats = np.abs(at_tap - at_start / at_start[NEUTRAL] * at_tap[NEUTRAL])[FEEDERS:]
    return left


class TapComparison:
    def __init__(self, observer: Observer, fault: Fault, names: tuple[str, ...]) -> None:
        self._observer = observer
        self._fault = fault
        self._names = names
        self._first: tuple[Phasors, Value, Estimate] | None = None

    @property
    def is_ready(self) -> bool:
        """The first steady point is taken, so the tap may move."""
        return self._first is not None

    def step(self, tap: Value) -> None:
        observer, fault = self._observer, self._fault
        rows = observer.rows(observer.row - WINDOW_ROWS)
        early, late = mean_phasors(rows[: WINDOW_ROWS // 2]), mean_phasors(rows[WINDOW_ROWS // 2 :])
        if abs(late[NEUTRAL] - early[NEUTRAL]) >= _STEADY * abs(late[NEUTRAL]):
            return
        coil_s = coil_susceptance_s(rows[WINDOW_ROWS // 2 :])
        if self._first is None:
            self._first = late, tap, coil_s
            return
        first, first_tap, first_coil_s = self._first
        if not (coil_has_moved(first_coil_s, coil_s) or (None not in (tap, first_tap) and tap != first_tap)):
            return
        healthy = np.zeros_like(first) if fault.healthy_rows is None else mean_phasors(fault.healthy_rows)
        left_a = unexplained_increments_a(healthy, first, late) * observer.valid_feeders(observer.row - WINDOW_ROWS)
        feeder = dominant(left_a)
        if feeder is None:
            return
        noise_a = abs(late[FEEDERS + feeder] - early[FEEDERS + feeder])
        least_a = float(max(4 * noise_a, _LEAST_SHARE * np.abs(late[FEEDERS:]).sum()))
        if left_a[feeder] > least_a:
            fault.findings.setdefault("tap_change", feeder)
            label, least = "Current that its ΔY does not explain (A)", {"Faulted above": least_a}
            fault.evidence["tap_change"] = feeder_bars(
                "Across the tap change", label, self._names, left_a.tolist(), feeder, least
            )
