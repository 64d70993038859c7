"""The circuit: two sources, a breaker at each end, the line in π sections, its reactors and the fault's gap."""

from itertools import pairwise
from math import ceil, pi, radians

import numpy as np

from ied.measure.phasor import PHASE_ROTATIONS
from ied.sim.circuit import EARTH, Circuit, Switch, phase_matrix
from ied.sim.line.scenario import Fault, Impedance, LineScenario, Source

_LONGEST_SECTION_KM = 60.0
_SHORTEST_SECTION_KM = 1.0
# A real line's loss grows with frequency. A resistor across each section, equal to its reactance at this
# frequency, gives the ringing after a switching its usual few tens of milliseconds.
_DAMPING_HZ = 5000.0
_LEAST_FAULT_OHM = 0.01


def _nodes(place: str | int) -> list[str]:
    return [f"{place}.{phase}" for phase in "ABC"]


class Network:
    def __init__(self, scenario: LineScenario, frequency_hz: float, sample_rate_hz: float) -> None:
        self._scenario = scenario
        self._omega = 2 * pi * frequency_hz
        self._actual_hz = frequency_hz + scenario.frequency_offset_hz
        self.circuit = Circuit(sample_rate_hz)
        fault = scenario.fault or Fault()
        before, after = (self._cut(scenario.length_km * pct / 100) for pct in (fault.place_pct, 100 - fault.place_pct))
        lengths_km = before + after
        for (first, second), length_km in zip(pairwise(range(len(lengths_km) + 1)), lengths_km, strict=True):
            self._add_section(first, second, length_km)
        self.local = self._add_end(0, scenario.local, scenario.load_angle_deg)
        self.remote = self._add_end(len(lengths_km), scenario.remote, 0.0)
        self._add_reactors({"local": [0], "remote": [len(lengths_km)], "both": [0, len(lengths_km)]})
        fault_ohm = max(fault.resistance_ohm, _LEAST_FAULT_OHM)
        self.gap = self.circuit.switch(f"{len(before)}.{fault.phase}", EARTH, closed=False, ohm=fault_ohm)
        self.columns = [self.circuit.node(node) for node in _nodes(0)] + [pole.current for pole in self.local]
        self.circuit.start()

    @staticmethod
    def _cut(length_km: float) -> list[float]:
        count = ceil(length_km / _LONGEST_SECTION_KM) if length_km >= _SHORTEST_SECTION_KM else 0
        return [length_km / count for _ in range(count)]

    def _add_impedance(self, a: list[str], b: list[str], z1: Impedance, z0: Impedance, scale: float = 1.0) -> None:
        henry = phase_matrix(z1[1], z0[1]) * scale / self._omega
        self.circuit.coupled(a, b, henry, phase_matrix(z1[0], z0[0]) * scale)

    def _add_section(self, first: int, second: int, length_km: float) -> None:
        line = self._scenario
        self._add_impedance(_nodes(first), _nodes(second), line.z1_ohm_per_km, line.z0_ohm_per_km, length_km)
        damping_ohm = line.z1_ohm_per_km[1] * length_km * 2 * pi * _DAMPING_HZ / self._omega
        for a, b in zip(_nodes(first), _nodes(second), strict=True):
            self.circuit.resistor(a, b, damping_ohm)
        half = 1e-9 * length_km / 2
        shares = np.array([line.outer_coupling_pct / 100, 1, 1])  # C to A, A to B, B to C
        mutuals = (line.c1_nf_per_km - line.c0_nf_per_km) * shares / shares.sum()
        for nodes in (_nodes(first), _nodes(second)):
            for index, node in enumerate(nodes):
                self.circuit.capacitor(node, EARTH, line.c0_nf_per_km * half)
                self.circuit.capacitor(node, nodes[index - 1], mutuals[index] * half)

    def _add_end(self, place: int, source: Source, angle_deg: float) -> list[Switch]:
        emfs, bus = _nodes(f"emf{place}"), _nodes(f"bus{place}")
        emf_v = self._scenario.phase_voltage_v * source.voltage_pct / 100 * np.exp(1j * radians(angle_deg))
        for node, rotation in zip(emfs, PHASE_ROTATIONS, strict=True):
            self.circuit.voltage_source(node, EARTH, emf_v * rotation, self._actual_hz)
        self._add_impedance(emfs, bus, source.z1_ohm, source.z0_ohm)
        return [self.circuit.switch(a, b, closed=True) for a, b in zip(bus, _nodes(place), strict=True)]

    def _add_reactors(self, places_by_name: dict[str, list[int]]) -> None:
        line, reactors = self._scenario, self._scenario.reactors
        if reactors is None or not reactors.compensation_pct:
            return
        places = places_by_name[reactors.ends]
        charging_s = self._omega * line.c1_nf_per_km * 1e-9 * line.length_km
        x1 = len(places) / (charging_s * reactors.compensation_pct / 100)
        x0 = x1 * (1 + 3 * reactors.neutral_share)
        for place in places:
            self._add_impedance(_nodes(place), [EARTH] * 3, (x1 / reactors.quality, x1), (x0 / reactors.quality, x0))
