"""The feeder as a plant for the loop in memory and for the live rig."""

from collections.abc import Callable, Mapping
from functools import partial
from heapq import heappop, heappush
from itertools import count as counter
from itertools import pairwise
from math import ceil
from typing import Any

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.signals import Value
from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.protection.section import signals
from ied.protection.section.settings import SectionSettings
from ied.sim.circuit import Switch
from ied.sim.plant import Address
from ied.sim.schema import Conditions
from ied.sim.section.generation import Generation
from ied.sim.section.instruments import MergingUnits
from ied.sim.section.network import Network
from ied.sim.section.scenario import QUANTITIES, SectionsScenario

_TICK_S = 0.001  # generators are controlled on this grid, however the samples are asked for
_LEAST_SOLVER_RATE_HZ = 8000  # each sample is the mean of several steps, which keeps ringing from aliasing
_LONGEST_ARC_S = 0.03
_LOAD_FLOW_ROUNDS = 8


class SectionsPlant:
    def __init__(self, scenario: SectionsScenario, conditions: Conditions) -> None:
        self._scenario = scenario
        self._rate_hz = conditions.sample_rate_hz
        self._steps = ceil(_LEAST_SOLVER_RATE_HZ / self._rate_hz)
        self._tick = max(1, round(_TICK_S * self._rate_hz))
        self._sample = 0
        self._network = network = Network(scenario, conditions.frequency_hz, self._rate_hz * self._steps)
        self._generation = {
            index: Generation(bus.generator, bus.name, network, scenario.phase_voltage_v)
            for index, bus in enumerate(scenario.buses)
            if bus.generator
        }
        steady = network.circuit.steady_phasors(network.frequency_hz)
        for _ in range(_LOAD_FLOW_ROUNDS if self._generation else 0):
            for each in self._generation.values():
                each.settle(steady)
            steady = network.circuit.steady_phasors(network.frequency_hz)
        network.circuit.start()
        self._units = MergingUnits(scenario, conditions, self._steps, steady[network.columns])
        self._due: list[tuple[int, int, Callable[[], None]]] = []
        self._order = counter()
        self._levels: dict[Address, bool] = {}
        self._tripped_s: dict[str, float] = {}
        self._tie_closed_s: float | None = None
        self._schedule()
        self.links: Mapping[Address, Address] = _links(scenario)
        self.spec = _device_spec(scenario, conditions, [*self.links, *self.inputs()])

    def advance(self, count: int) -> tuple[Floats, Flags | None]:
        last, blocks = self._sample + count, []
        while self._sample < last:
            while self._due and self._due[0][0] <= self._sample:
                heappop(self._due)[2]()
            until = min(last, self._due[0][0]) if self._due else last
            if self._generation:
                until = min(until, (self._sample // self._tick + 1) * self._tick)
            rows = self._network.circuit.run((until - self._sample) * self._steps)
            blocks.append(rows[:, self._network.columns])
            self._sample = until
            if self._generation and not until % self._tick:
                supplied = self._supplied()
                for index, each in self._generation.items():
                    each.tick(rows[-1], self._tick / self._rate_hz, islanded=not supplied[index])
        return self._units.measure(np.vstack(blocks))

    def obey(self, function: str, outputs: Mapping[str, Value]) -> None:
        now_s = self._sample / self._rate_hz
        moved_s = now_s + self._scenario.breaker_time_s
        if self._rises(function, "trip", outputs):
            self._tripped_s.setdefault(function, now_s)
            if not self._scenario.end(function).breaker_fails:
                self._switch(moved_s, self._network.breakers[function], closed=False)
        if self._rises(function, "tie.release", outputs) and self._network.tie and self._tie_closed_s is None:
            self._tie_closed_s = moved_s
            self._switch(moved_s, self._network.tie, closed=True)

    def inputs(self) -> Mapping[Address, Value]:
        return {(end, "breaker.closed"): _is_closed(poles) for end, poles in self._network.breakers.items()}

    def truth(self) -> Mapping[str, Any]:
        scenario, breakers = self._scenario, self._network.breakers
        faults = [
            {
                "section": fault.section,
                "bus": fault.bus,
                "place_pct": fault.place_pct if fault.section else None,
                "type": fault.type,
                "start_s": round(fault.at_s * self._rate_hz) / self._rate_hz,
            }
            for fault in scenario.faults
            if fault.at_s * self._rate_hz < self._sample
        ]
        return {
            "faults": faults,
            "trips": [{"end": end, "tripped_s": time_s} for end, time_s in self._tripped_s.items()],
            "open_ends": [end for end, poles in breakers.items() if not _is_closed(poles)],
            "tie_closed_s": self._tie_closed_s if _is_closed(self._network.tie) else None,
            "supplied_buses": [bus.name for bus, fed in zip(scenario.buses, self._supplied(), strict=True) if fed],
        }

    def _schedule(self) -> None:
        for fault, paths in zip(self._scenario.faults, self._network.faults, strict=True):
            self._switch(fault.at_s, paths, closed=True)
            if fault.until_s is not None:
                self._switch(fault.until_s, paths, closed=False)
        for switching in self._scenario.switching:
            self._switch(switching.at_s, self._network.breakers[switching.end], closed=switching.closed)

    def _switch(self, time_s: float, poles: list[Switch], *, closed: bool) -> None:
        self._at(time_s, partial(_move, poles, closed=closed))
        if not closed:
            self._at(time_s + _LONGEST_ARC_S, partial(_chop, poles))

    def _at(self, time_s: float, action: Callable[[], None]) -> None:
        heappush(self._due, (round(time_s * self._rate_hz), next(self._order), action))

    def _rises(self, function: str, key: str, outputs: Mapping[str, Value]) -> bool:
        if key not in outputs:
            return False
        was, self._levels[function, key] = self._levels.get((function, key)), bool(outputs[key])
        return bool(outputs[key]) and not was

    def _supplied(self) -> list[bool]:
        """For each bus, whether closed switches join it to a source."""
        closed = [_is_closed(poles) for poles in self._network.breakers.values()]
        by_tie = _is_closed(self._network.tie)
        buses = range(len(self._scenario.buses))
        return [all(closed[: 2 * bus]) or (by_tie and all(closed[2 * bus :])) for bus in buses]


def _is_closed(poles: list[Switch]) -> bool:
    return any(pole.closed for pole in poles)


def _move(poles: list[Switch], *, closed: bool) -> None:
    for pole in poles:
        pole.opening = pole.closed and not closed
        pole.closed |= closed


def _chop(poles: list[Switch]) -> None:
    """A current that merely dies away has no zero to wait for."""
    for pole in poles:
        if pole.opening:
            pole.closed, pole.opening, pole.polarity = False, False, 0.0


def _links(scenario: SectionsScenario) -> dict[Address, Address]:
    names = scenario.end_names
    sections = list(zip(names[::2], names[1::2], strict=True))
    links = {listener: speaker for ends in sections for listener, speaker in signals.peer_links(*ends).items()}
    for ends, (next_end, _) in pairwise(sections):
        links |= {(end, "tie.blocked"): (next_end, "tie.block") for end in ends}
    return links


def _device_spec(scenario: SectionsScenario, conditions: Conditions, inputs: list[Address]) -> DeviceSpec:
    earthing = scenario.source.earthing
    functions = []
    for index, name in enumerate(scenario.end_names):
        km = scenario.buses[index // 2 + 1].km
        settings = conditions.settings(
            SectionSettings,
            nominal_kv=scenario.nominal_kv,
            rated_a=scenario.rated_a,
            r1_ohm=km * scenario.z1_ohm_per_km[0],
            x1_ohm=km * scenario.z1_ohm_per_km[1],
            r0_ohm=km * scenario.z0_ohm_per_km[0],
            x0_ohm=km * scenario.z0_ohm_per_km[1],
            length_km=km,
            earthing=earthing if earthing in ("isolated", "coil") else "low_impedance",
            releases_tie=scenario.tie and index % 2 == 1,
        )
        roles = {quantity.lower(): len(QUANTITIES) * index + column for column, quantity in enumerate(QUANTITIES)}
        bound = frozenset(key for function, key in inputs if function == name)
        functions.append(FunctionSpec("section", name, settings, roles, bound))
    channels = tuple(Channel(name, "V" if name[-2] == "U" else "A") for name in scenario.channel_names)
    return DeviceSpec(conditions.sample_rate_hz, conditions.frequency_hz, channels, tuple(functions))
