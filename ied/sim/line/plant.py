"""The line as a plant for the loop in memory and for the live rig."""

from collections.abc import Mapping
from math import ceil, inf, pi, sqrt
from typing import Any

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.signals import Value
from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.protection.reclose import signals
from ied.protection.reclose.settings import RecloseSettings
from ied.sim.failures import spoil
from ied.sim.line.fault import FaultPath
from ied.sim.line.network import Network
from ied.sim.line.recloser import Sequencer
from ied.sim.line.scenario import CHANNEL_NAMES, Fault, LineScenario
from ied.sim.plant import Address
from ied.sim.schema import Conditions

FUNCTION = "line"
_TICK_S = 0.002  # the relays and the arc's length move on this grid, however the samples are asked for
_LEAST_SOLVER_RATE_HZ = 8000  # each sample is the mean of several steps, which keeps ringing from aliasing


class LinePlant:
    def __init__(self, scenario: LineScenario, conditions: Conditions) -> None:
        self._scenario = scenario
        self._rate_hz = conditions.sample_rate_hz
        self._steps = ceil(_LEAST_SOLVER_RATE_HZ / self._rate_hz)
        self._tick = max(1, round(_TICK_S * self._rate_hz))
        self._sample = 0
        self._network = Network(scenario, conditions.frequency_hz, self._rate_hz * self._steps)
        fault = scenario.fault
        self._path = fault and FaultPath(fault, self._network.gap, scenario.phase_voltage_v)
        phase = signals.PHASES.index((fault or Fault()).phase)
        self._sequencer = Sequencer(scenario.recloser, self._network, phase)

        self._random = np.random.default_rng(conditions.seed)
        instruments = scenario.instruments
        self._gains = 1 + self._random.uniform(-1, 1, 6) * instruments.ratio_error_pct / 100
        surge_ohm = sqrt(scenario.z1_ohm_per_km[1] / (2 * pi * conditions.frequency_hz * scenario.c1_nf_per_km * 1e-9))
        snr_db = inf if instruments.snr_db is None else instruments.snr_db
        self._noise = scenario.phase_voltage_v * np.repeat([1, 1 / surge_ohm], 3) * 10 ** (-snr_db / 20)

        self.links: Mapping[Address, Address] = {}
        self.spec = _device_spec(scenario, conditions)

    def advance(self, count: int) -> tuple[Floats, Flags | None]:
        first, blocks = self._sample, []
        while self._sample < first + count:
            if not self._sample % self._tick and self._path:
                time_s = self._sample / self._rate_hz
                self._path.tick(time_s, self._sequencer.feeds_fault)
                self._sequencer.tick(time_s, self._path.burning)
            taken = min(first + count - self._sample, self._tick - self._sample % self._tick)
            blocks.append(self._network.circuit.run(taken * self._steps)[:, self._network.columns])
            self._sample += taken
        samples = np.vstack(blocks).reshape(count, self._steps, 6).mean(axis=1) * self._gains
        times_s = np.arange(first, self._sample) / self._rate_hz
        valid = spoil(samples, times_s, CHANNEL_NAMES, self._scenario.instruments.failures)
        return samples + self._random.standard_normal(samples.shape) * self._noise, valid

    def obey(self, function: str, outputs: Mapping[str, Value]) -> None:
        self._sequencer.blocked = bool(outputs.get("blocked", self._sequencer.blocked))
        self._sequencer.arc_out = bool(outputs.get("arc_out", self._sequencer.arc_out))

    def inputs(self) -> Mapping[Address, Value]:
        if not self._scenario.recloser.reports_position:
            return {}
        poles = zip(signals.INPUTS, self._network.local, strict=True)
        return {(FUNCTION, signal.key): pole.closed for signal, pole in poles}

    def truth(self) -> Mapping[str, Any]:
        if not (self._path and self._scenario.fault and self._path.start_s is not None):
            return {"faults": []}
        fault = {
            "phase": self._scenario.fault.phase,
            "start_s": self._path.start_s,
            "opened_s": self._sequencer.opened_s,
            "remote_opened_s": self._sequencer.remote_opened_s,
            "arc_out_s": self._path.out_s,
            "reclosed_s": self._sequencer.reclosed_s,
            "result": self._sequencer.result,
        }
        return {"faults": [fault]}


def _device_spec(scenario: LineScenario, conditions: Conditions) -> DeviceSpec:
    settings = conditions.settings(
        RecloseSettings,
        nominal_kv=scenario.nominal_kv,
        length_km=scenario.length_km,
        r1_ohm_per_km=scenario.z1_ohm_per_km[0],
        x1_ohm_per_km=scenario.z1_ohm_per_km[1],
        r0_ohm_per_km=scenario.z0_ohm_per_km[0],
        x0_ohm_per_km=scenario.z0_ohm_per_km[1],
        dead_time_s=scenario.recloser.dead_time_s,
    )
    roles = {signal.key: column for column, signal in enumerate(signals.CHANNELS)}
    inputs = frozenset(signal.key for signal in signals.INPUTS if scenario.recloser.reports_position)
    channels = tuple(Channel(name, "V" if name.startswith("U") else "A") for name in CHANNEL_NAMES)
    function = FunctionSpec("line", FUNCTION, settings, roles, inputs)
    return DeviceSpec(conditions.sample_rate_hz, conditions.frequency_hz, channels, (function,))
