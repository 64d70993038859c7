"""Drives the reclose block: with the simulated line, or with waveforms written in closed form."""

from dataclasses import dataclass

import numpy as np

from ied.core.events import latest_events
from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.protection.device import Device
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.reclose.signals import CHANNELS, INPUTS
from ied.rig.rig import RigOptions
from ied.sim.scenario import Scenario, simulate

PERMANENT = {"at_s": 0.2, "place_pct": 40, "resistance_ohm": 100}
TRANSIENT = {**PERMANENT, "arc": {"out_after_s": 0.3}}
# A late sample counts as missing, which rightly withdraws the block. On a loaded host, wait for it.
PATIENT = RigOptions(host={"process_bus": {"max_delay_ms": 200}})
OPENED_S = 0.26
PHASE_V = 500e3 / np.sqrt(3)


def simulate_line(duration_s=1.4, settings=None, hook=None, **line):
    return simulate(Scenario.model_validate({"duration_s": duration_s, "line": line, "settings": settings}), hook)


def dead_times(outcome):
    return [event for event in outcome.events if event.kind == "reclose"]


def details(outcome):
    (event,) = dead_times(outcome)
    return event.details


def alarms(outcome):
    return {event.name for event in outcome.events if event.kind == "alarm"}


def changes(outcome, key):
    """Each change of an output, as its time and its new value."""
    rate_hz = outcome.device.spec.sample_rate_hz
    return [(update.sample / rate_hz, update.values[key]) for update in outcome.updates if key in update.values]


def line_device(rate_hz=4000, frequency_hz=50, positions=False, **settings):
    roles = {signal.key: column for column, signal in enumerate(CHANNELS)}
    inputs = frozenset(signal.key for signal in INPUTS if positions)
    function = FunctionSpec("line", "line", RecloseSettings(**settings), roles, inputs)
    channels = tuple(Channel(signal.key, signal.unit) for signal in CHANNELS)
    return Device(DeviceSpec(rate_hz, frequency_hz, channels, (function,)))


@dataclass
class Played:
    device: Device
    updates: list

    @property
    def events(self):
        return latest_events(self.updates)


def waveforms(ratio, load_a=500.0, duration_s=1.3, rate_hz=4000, frequency_hz=50, third=0.0):
    """Phase A is faulted at 0.2 s and opens at 0.26 s.

    From then on `ratio` is its voltage over the sum of the sound phases, and `third` its third harmonic. These and
    `load_a` are numbers, or functions of the time since the opening.
    """
    t = np.arange(round(duration_s * rate_hz)) / rate_hz
    since_s = np.maximum(t - OPENED_S, 0)
    ratio, load_a, third = (each(since_s) if callable(each) else each for each in (ratio, load_a, third))
    turning = np.sqrt(2) * np.exp(2j * np.pi * (frequency_hz * t[:, None] - np.arange(3) / 3))
    voltages, currents = PHASE_V * turning, turning * np.reshape(load_a, (-1, 1))
    open_v = -ratio * voltages[:, 0] + third * PHASE_V * turning[:, 0] ** 3 / 2
    voltages[:, 0] = np.select([t < 0.2, t < OPENED_S], [voltages[:, 0], 0.3 * voltages[:, 0]], open_v)
    currents[:, 0] = np.select([t < 0.2, t < OPENED_S], [currents[:, 0], -4000j * turning[:, 0]], 0)
    return np.hstack([voltages, currents]).real


def play(samples, **device):
    device = line_device(**device)
    return Played(device, device.process(samples))
