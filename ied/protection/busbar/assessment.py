"""Was a disturbance an earth fault?

A fault is a conductance on one phase. Switching can mimic one only up to the size of the unbalance and standing
current that it switches. Below that size the match must be close, a feeder must own it, and no mark of a breaker
may show.
"""

from enum import Enum, auto
from math import radians

from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.conductance import added_susceptance, own_leakage
from ied.protection.busbar.disturbance import WIDE_ANGLE, Disturbance, Explanation
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.rows import NEUTRAL, PHASE
from ied.protection.busbar.selection import BUSBAR, MOST_UNBALANCE, Selection, indices, network_susceptance_s
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.switching import shows_switching

# Load turns the voltage at the fault by a few degrees, and the voltage transformers by one more.
_CLOSE_ANGLE = radians(4)
_SETTLING_ROWS = 3 * ROWS_PER_CYCLE
_REPORTING_ROWS = 5 * ROWS_PER_CYCLE  # how far a position signal may lie from the contacts' movement
_MARKS_ROWS = ROWS_PER_CYCLE + 2  # by then a phasor shows whether the EMFs have stepped
_ABOVE_NOISE = 6.0  # the second derivative alone holds 2.4 times a row's noise
_LEAST_SIZE = 5e-4  # the reach where the network's capacitance is not known


class Finding(Enum):
    FAULT = auto()
    NOTHING = auto()  # the network is as it was
    CHANGE = auto()  # it has changed, but by no fault
    QUIET = auto()  # nothing shows so far
    UNSURE = auto()
    NEEDS_PROBE = auto()


def least_size(susceptance_s: float | None, settings: BusbarSettings) -> float:
    """The smallest Gf/B within reach."""
    return 1 / (settings.reach_ohm * susceptance_s) if susceptance_s else _LEAST_SIZE


def assess(
    disturbance: Disturbance, observer: Observer, baseline: Baseline, settings: BusbarSettings, can_probe: bool
) -> Finding:
    found = disturbance.explain(settings)
    settled = disturbance.age >= _SETTLING_ROWS
    susceptance_s = baseline.model.susceptance_s if baseline.model else found.network_susceptance_s
    least = least_size(susceptance_s, settings)
    if not found.exceeds(least):
        if not found.fits and disturbance.age > 2 * _SETTLING_ROWS:
            return Finding.CHANGE
        return Finding.NOTHING if settled and found.size + 3 * found.error < least else Finding.QUIET
    if not found.is_resistive:
        hopeless = not found.fits or found.angle_rad - 3 * found.angle_error_rad > WIDE_ANGLE
        return Finding.CHANGE if settled and hopeless else Finding.UNSURE

    before = disturbance.phasors_before
    size_v = found.size * abs(before[PHASE + found.phase])
    if size_v > MOST_UNBALANCE * observer.positive_v + abs(before[NEUTRAL]):
        return Finding.FAULT
    reported = abs(disturbance.onset.row - baseline.switched_row) < _REPORTING_ROWS
    unsettled_before = found.noise_v > _ABOVE_NOISE * observer.row_noise()[NEUTRAL] + size_v / 5
    if reported or unsettled_before:
        return Finding.CHANGE
    return _assess_weak(disturbance, observer, baseline, settings, can_probe, size_v)


def _assess_weak(
    disturbance: Disturbance,
    observer: Observer,
    baseline: Baseline,
    settings: BusbarSettings,
    can_probe: bool,
    size_v: float,
) -> Finding:
    found, before = disturbance.explain(settings), disturbance.phasors_before
    settled = disturbance.age >= _SETTLING_ROWS
    selection = disturbance.select(settings)
    if selection.feeder is None and not _hides_behind_dead_ct(selection, baseline):
        return Finding.UNSURE
    if not (baseline.model or found.network_susceptance_s) and found.size < least_size(
        network_susceptance_s(selection.admittances_s.imag), settings
    ):
        return Finding.CHANGE if settled else Finding.UNSURE
    tap_unseen = found.equation.order == 1 and not baseline.knows_tap
    if selection.feeder == BUSBAR and tap_unseen and abs(before[NEUTRAL]) > 2 * size_v:
        return Finding.CHANGE
    by_survey = _compare_with_survey(disturbance, baseline, selection.feeder, observer.positive_v)
    if by_survey in (Finding.FAULT, Finding.CHANGE):
        return by_survey
    if disturbance.age < _MARKS_ROWS:
        return Finding.UNSURE
    if shows_switching(observer, disturbance, size_v, selection.feeder):
        return by_survey or Finding.CHANGE
    if by_survey and can_probe:
        return by_survey
    return _by_slope(disturbance, found, selection.feeder, settings) or _by_angle(found, settled)


def _hides_behind_dead_ct(selection: Selection, baseline: Baseline) -> bool:
    """Every feeder that the survey could see is healthy, but there is one that it could not."""
    return (
        baseline.survey is not None
        and not baseline.survey.live.all()
        and selection.backward == indices(baseline.survey.live)
    )


def _by_slope(
    disturbance: Disturbance, found: Explanation, feeder: int | None, settings: BusbarSettings
) -> Finding | None:
    """A fault's current changes as a coil lets the neutral drift; a switched unbalance's does not.

    Fitted as a fault, switching therefore leaves the feeder a negative conductance of its own.
    """
    if feeder is None or feeder == BUSBAR or not found.equation.has_coil:
        return None
    own, susceptance_s, fault_s = own_leakage(disturbance.recent_before, disturbance.after, found.phase, feeder)
    allowed_s = settings.instrument_error_pct / 100 * abs(susceptance_s)
    if own.value + allowed_s + 3 * own.error < -fault_s / 3:
        return Finding.CHANGE
    can_tell_soon = fault_s > allowed_s and disturbance.age < _SETTLING_ROWS + ROWS_PER_CYCLE
    return Finding.UNSURE if can_tell_soon and own.value - 3 * own.error < -fault_s / 2 else None


def _by_angle(found: Explanation, settled: bool) -> Finding:
    if found.angle_rad < _CLOSE_ANGLE and found.angle_error_rad < _CLOSE_ANGLE / 2:
        return Finding.FAULT
    return Finding.CHANGE if settled and found.angle_rad - 3 * found.angle_error_rad > _CLOSE_ANGLE else Finding.UNSURE


def _compare_with_survey(
    disturbance: Disturbance, baseline: Baseline, feeder: int | None, emf_v: float
) -> Finding | None:
    """Switching changes a feeder's capacitance, and a fault does not. None where the feeder was not surveyed."""
    known = None if feeder is None or feeder == BUSBAR else baseline.feeder_prior(feeder)
    if feeder is None or known is None:
        return None
    added, step_s = added_susceptance(disturbance.recent_before, disturbance.after, feeder, known)
    least_switched_s = step_s / (MOST_UNBALANCE + abs(disturbance.phasors_before[NEUTRAL]) / emf_v)
    if abs(added.value) + 4 * added.error < least_switched_s / 2:
        return Finding.FAULT
    if abs(added.value) - 4 * added.error > least_switched_s / 2:
        return Finding.CHANGE
    return Finding.NEEDS_PROBE
