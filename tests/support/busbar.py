"""Runs the busbar function against the simulated substation."""

import numpy as np

from ied.sim.scenario import Scenario, simulate

PHASE_V = 10_000 / 3**0.5
SURVEYED_S = 1.4  # the first survey is over by then
ISOLATED = {"coil": None, "inverter": {"limit_a": 100}}
PASSIVE = {"inverter": None}
LOSSY_COIL = {"coil": {"detuning_pct": -10, "loss_pct": 2}}
REAL_INSTRUMENTS = {"snr_db": 60, "ct_error": {"ratio_pct": 1, "angle_deg": 1}, "vt_error": {"ratio_pct": 0.5}}


def fault(ohms, feeder="L2", phase="B", at_s=SURVEYED_S, **keys):
    return {"feeder": feeder, "phase": phase, "resistance_ohm": ohms, "at_s": at_s, **keys}


def run(duration_s, *faults, settings=None, hook=None, top=None, **busbar):
    """On the network of Zhang et al., with whatever `busbar` changes."""
    busbar = {"preset": "paper", "faults": faults, **busbar}
    keys = {"duration_s": duration_s, "settings": settings or {}, "busbar": busbar, **(top or {})}
    return simulate(Scenario.model_validate(keys), hook)


def at(time_s, action):
    """A hook that does something to the device once."""
    pending = [action]

    def hook(now_s, device, _):
        if now_s >= time_s and pending:
            pending.pop()(device)

    return hook


def faults(outcome):
    return [event.details for event in outcome.events if event.kind == "earth_fault"]


def verdict(outcome):
    """The feeder, phase and nature of the one fault that there must be."""
    (found,) = faults(outcome)
    return found["feeder"], found["phase"], found["nature"]


def alarms(outcome):
    return {event.name: event.summary for event in outcome.events if event.kind == "alarm"}


def outputs(outcome):
    return outcome.device.outputs("busbar")


def history(outcome, key):
    """Each change of an output, with its time."""
    rate_hz = outcome.spec.sample_rate_hz
    return [(update.sample / rate_hz, update.values[key]) for update in outcome.updates if key in update.values]


def first_time(outcome, key, value, after_s=0):
    return next(time_s for time_s, given in history(outcome, key) if given == value and time_s >= after_s)


def cycle_rms(outcome, signal, time_s):
    """Of a true voltage over the cycle that ends at this time, as a share of the phase voltage."""
    voltages = outcome.plant.busbar_voltages()
    end, cycle = round(time_s * outcome.spec.sample_rate_hz), round(outcome.spec.sample_rate_hz / 50)
    window = voltages[end - cycle : end]
    values = window.mean(axis=1) if signal == "neutral" else window[:, "ABC".index(signal)]
    return float(np.sqrt(np.mean(values**2))) / PHASE_V


def highest(outcome, signal, start_s, stop_s):
    return max(cycle_rms(outcome, signal, time_s) for time_s in np.arange(start_s, stop_s, 0.005))
