"""The printed criteria and the classic method, on the same cases. Each gets the test signal that it asks for."""

from copy import deepcopy
from math import pi

import numpy as np

from benchmarks.campaign.cases import Case
from ied.core.arrays import Floats, Phasors
from ied.core.spec import DeviceSpec
from ied.measure.phasor import TO_SEQUENCES
from ied.protection.busbar.printed import characteristic_change_ohm
from ied.protection.busbar.rows import FEEDERS, INJECTION, NEUTRAL, PHASE_COLUMNS, mixing_matrix
from ied.protection.busbar.tones import term_limit
from ied.sim.loop import Outcome
from ied.sim.scenario import Scenario

FAULT = "fault"  # the answer of a method that detects, but names no feeder
Answers = dict[str, str | None]  # None: no fault is seen. A method that does not apply is left out.

_START = 0.15  # of the phase voltage: the usual start on the neutral voltage
_WINDOW_S = 0.2
_TONE_RATIO, _TONE_V = 1.4, 0.03
_DAMPING_SET, _PRINTED_REACH_OHM = 0.2, 3000.0  # the highest settings in the paper's table 4


def _phasors(spec: DeviceSpec, samples: Floats, end_s: float, hz: float) -> Phasors:
    end = round(end_s * spec.sample_rate_hz)
    function = spec.functions[0]
    signals = samples[end - round(_WINDOW_S * spec.sample_rate_hz) : end, list(function.channels.values())]
    weights = np.hanning(len(signals)) * np.exp(-2j * pi * hz * np.arange(len(signals)) / spec.sample_rate_hz)
    phasors: Phasors = weights @ signals @ mixing_matrix(function)
    return phasors


def _per_unit(spec: DeviceSpec, samples: Floats, end_s: float) -> Phasors:
    phasors = _phasors(spec, samples, end_s, spec.frequency_hz)
    per_unit: Phasors = phasors / (TO_SEQUENCES[1] @ phasors[PHASE_COLUMNS])
    return per_unit


def flexible_grounding(outcome: Outcome) -> Answers:
    """Eq. 35 of Zhang et al., across our own step. The paper takes the fault and its phase as known."""
    times_s = [each.sample / outcome.spec.sample_rate_hz for each in outcome.updates if "state" in each.values]
    states = [each.values["state"] for each in outcome.updates if "state" in each.values]
    if "stepping" not in states[:-1]:
        return {}
    step = states.index("stepping")
    first, second = (_per_unit(outcome.spec, outcome.samples, time_s) for time_s in times_s[step : step + 2])
    changes = characteristic_change_ohm((first[NEUTRAL], second[NEUTRAL]), (first[FEEDERS:], second[FEEDERS:]))
    return {"flexible grounding": outcome.spec.functions[0].feeders[int(np.argmax(changes))]}


def open_loop(case: Case) -> Answers:
    """One run without the device: a tone throughout, and a tap change at the end."""
    keys = deepcopy(case.scenario)
    busbar, end_s = keys["busbar"], keys["duration_s"]
    if case.kind == "clearing":
        del busbar["faults"][0]["until_s"]  # they need a steady fault
    busbar["inverter"] = {"timeout_s": 100}
    if busbar["coil"] and case.fault:
        busbar["tap_changes"] = [{"at_s": end_s, "position": 10}]
    plant = Scenario.model_validate(keys).plant()
    spec, tone_hz = plant.spec, _TONE_RATIO * plant.spec.frequency_hz
    capacitive_a = plant.truth()["capacitive_current_a"]
    tone = {"inverter.tone.1.frequency_hz": tone_hz, "inverter.tone.1.current_a": _TONE_V * capacitive_a}
    plant.obey("busbar", {"inverter.enable": True, **tone})
    samples, _ = plant.advance(round((end_s + 1.5) * spec.sample_rate_hz))
    healthy, faulted, tapped = (_per_unit(spec, samples, time_s) for time_s in (0.55, end_s, end_s + 1.5))
    names, started = spec.functions[0].feeders, abs(faulted[NEUTRAL]) > _START

    admittances = faulted[FEEDERS:] / faulted[NEUTRAL]
    quantity = admittances.real if busbar["coil"] else admittances.imag
    answers: Answers = {"wattmetric": names[int(np.argmin(quantity))] if started and quantity.min() < 0 else None}
    if not busbar["coil"]:
        return answers

    before, after = (_phasors(spec, samples, time_s, tone_hz) for time_s in (0.55, end_s))
    healthy_s, now_s = ((each[INJECTION] / each[NEUTRAL]).real for each in (before, after))
    susceptance_s = capacitive_a / spec.functions[0].settings.phase_voltage_v
    terms = term_limit(healthy_s / susceptance_s, _DAMPING_SET, susceptance_s, _PRINTED_REACH_OHM)
    answers["multi-frequency"] = (
        FAULT if healthy_s + terms * (now_s - healthy_s) >= _DAMPING_SET * susceptance_s else None
    )
    if case.fault:
        at_start, at_tap = ((b - a)[FEEDERS:] / (b - a)[NEUTRAL] for a, b in ((healthy, faulted), (faulted, tapped)))
        answers["incremental"] = names[int(np.argmax(np.abs(at_tap - at_start)))] if started else None
    return answers
