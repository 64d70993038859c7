"""Chooses which estimates of the fault's conductance the evidence allows, and how far to trust each."""

from math import hypot

from ied.core.arrays import Floats
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.conductance import LOAD_DROP, Estimate, conductances, surveyed_conductance
from ied.protection.busbar.disturbance import Disturbance, Explanation
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.selection import BUSBAR
from ied.protection.busbar.step_test import StepResult

_SERIES_ERROR = 0.02  # what the feeder's series impedance does to a fit across the fault's start
_ARC_ERROR = 3.0  # times the misfit: an arc that pauses is no one resistance
_ARC_MISFIT = 0.002  # a steady resistance fits better than this


def measure_at_start(fault: Fault, disturbance: Disturbance, found: Explanation, baseline: Baseline) -> None:
    """With no coil, no injection and no survey, the resistance cannot be observed, and none is offered."""
    if fault.feeder is None:
        return
    susceptance_s = baseline.survey.model.susceptance_s if baseline.survey else found.network_susceptance_s
    by_network = Estimate(found.conductance, found.error).scaled(susceptance_s) if susceptance_s else None
    doubt = hypot(_SERIES_ERROR, _ARC_ERROR * found.misfit)
    if fault.feeder == BUSBAR:
        if by_network:
            fault.offer_conductance(by_network.widened(hypot(doubt, LOAD_DROP)))
        return
    free = None
    if found.equation.has_coil or (by_network and fault.compensated_s is not None):
        free = conductances(disturbance.before, disturbance.after, found.phase)[fault.feeder]
    if free and found.misfit > _ARC_MISFIT:
        # The survey would make it go by the slope, which an arc's pauses spoil far more than the level.
        fault.offer_conductance(free.widened(hypot(doubt, LOAD_DROP)))
    elif rough := by_network if baseline.survey else free:
        _offer(fault, baseline, disturbance.before, disturbance.after, free, rough.value, doubt)


def measure_at_step(fault: Fault, before: Floats, after: Floats, result: StepResult, baseline: Baseline) -> None:
    if fault.feeder == BUSBAR and result.network_s:
        fault.offer_conductance(result.network_s)
    elif fault.feeder is not None and fault.feeder != BUSBAR:
        free = result.feeders_s[fault.feeder]
        _offer(fault, baseline, before, after, free, free.value, 0.0)


def _offer(
    fault: Fault, baseline: Baseline, before: Floats, after: Floats, free: Estimate | None, rough_s: float, doubt: float
) -> None:
    """The survey removes the load drop from the `free` estimate, unless it is out of date."""
    if fault.feeder is None or fault.phase is None:
        return
    if free:
        free = free.widened(LOAD_DROP)
        fault.offer_conductance(free.widened(doubt))
    if rough_s > 0 and (known := baseline.feeder_prior(fault.feeder)):
        surveyed = surveyed_conductance(before, after, fault.phase, fault.feeder, known, rough_s)
        if free is None or abs(surveyed.value - free.value) < 3 * hypot(free.error, surveyed.error):
            fault.offer_conductance(surveyed.widened(doubt))
