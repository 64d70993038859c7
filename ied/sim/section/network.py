"""The feeder's circuit."""

from itertools import pairwise
from math import acos, pi, tan

from ied.measure.phasor import PHASE_ROTATIONS
from ied.protection.section.signals import end_name
from ied.sim.circuit import EARTH, Circuit, Switch, phase_matrix
from ied.sim.section.scenario import Bus, Fault, SectionsScenario

CONTACT_OHM = 1e-3
POWER_FACTOR = 0.95
SOURCE_VOLTAGE = 1.04  # of nominal
EDDY_SHARE = 200  # a resistance of this many times the reactance, across it, damps ringing as skin effect does
_NEAREST_PCT = 0.1  # a fault at an end lies just inside it


def terminals(place: str) -> list[str]:
    return [f"{place} {phase}" for phase in "ABC"]


class Network:
    def __init__(self, scenario: SectionsScenario, nominal_hz: float, sample_rate_hz: float) -> None:
        self.circuit = Circuit(sample_rate_hz)
        self.frequency_hz = nominal_hz + scenario.source.frequency_offset_hz
        self.omega = 2 * pi * nominal_hz
        self.breakers: dict[str, list[Switch]] = {}
        self.columns: list[int] = []  # each end's voltages, then its currents
        self._scenario = scenario
        self._add_source(scenario.buses[0].name)
        for bus in scenario.buses:
            self._add_bus(bus)
        for name, (near, far) in scenario.sections.items():
            self._add_section(name, near, far)
        self.tie: list[Switch] = []
        if scenario.tie:
            self._add_source("the tie")
            self.tie = self.poles("the tie", scenario.buses[-1].name, closed=False)
        self.faults = [self._add_fault(index, fault) for index, fault in enumerate(scenario.faults)]

    def poles(self, first: str, second: str, *, closed: bool) -> list[Switch]:
        pairs = zip(terminals(first), terminals(second), strict=True)
        return [self.circuit.switch(a, b, closed=closed, ohm=CONTACT_OHM) for a, b in pairs]

    def voltage_columns(self, place: str) -> list[int]:
        return [self.circuit.node(each) for each in terminals(place)]

    def _add_source(self, place: str) -> None:
        scenario, circuit, source = self._scenario, self.circuit, self._scenario.source
        neutral = EARTH if source.earthing == "solid" else f"{place} neutral"
        emfs = terminals(f"{place} source")
        for emf, turn in zip(emfs, PHASE_ROTATIONS, strict=True):
            circuit.voltage_source(emf, neutral, SOURCE_VOLTAGE * scenario.phase_voltage_v * turn, self.frequency_hz)
        self._add_series(emfs, terminals(place), complex(*source.z_ohm), complex(*source.z_ohm))
        self._add_shunt(place, source.capacitance_uf)
        if source.earthing == "resistance":
            circuit.resistor(neutral, EARTH, source.neutral_ohm)
        elif source.earthing == "coil":
            total_uf = source.capacitance_uf
            if place == scenario.buses[0].name:
                total_uf += sum(bus.capacitance_uf for bus in scenario.buses)
                total_uf += sum(bus.km for bus in scenario.buses[1:]) * scenario.capacitance_uf_per_km
            circuit.inductor(neutral, EARTH, 1 / (self.omega**2 * 3e-6 * total_uf * (1 - source.detuning_pct / 100)))

    def _add_bus(self, bus: Bus) -> None:
        self._add_shunt(bus.name, bus.capacitance_uf)
        if bus.load_kw:
            ohm = (self._scenario.nominal_kv * POWER_FACTOR) ** 2 * 1000 / bus.load_kw
            for terminal in terminals(bus.name):
                self.circuit.inductor(terminal, f"{bus.name} load", ohm * tan(acos(POWER_FACTOR)) / self.omega, ohm)

    def _add_section(self, name: str, near: Bus, far: Bus) -> None:
        scenario = self._scenario
        for bus in (near, far):
            end = end_name(name, bus.name)
            self.breakers[end] = poles = self.poles(bus.name, end, closed=scenario.end(end).closed)
            self.columns += self.voltage_columns(bus.name if scenario.end(end).vt == "bus" else end)
            self.columns += [pole.current for pole in poles]
            self._add_shunt(end, scenario.capacitance_uf_per_km * far.km / 2)
        stops = {0.0: end_name(name, near.name), 100.0: end_name(name, far.name)}
        stops |= {_place_pct(fault): _place(fault) for fault in scenario.faults if fault.section == name}
        for (first_pct, first), (second_pct, second) in pairwise(sorted(stops.items())):
            km = far.km * (second_pct - first_pct) / 100
            z1_ohm, z0_ohm = km * complex(*scenario.z1_ohm_per_km), km * complex(*scenario.z0_ohm_per_km)
            self._add_series(terminals(first), terminals(second), z1_ohm, z0_ohm)

    def _add_series(self, first: list[str], second: list[str], z1_ohm: complex, z0_ohm: complex) -> None:
        henry = phase_matrix(z1_ohm.imag, z0_ohm.imag) / self.omega
        self.circuit.coupled(first, second, henry, phase_matrix(z1_ohm.real, z0_ohm.real))
        for a, b in zip(first, second, strict=True):
            self.circuit.resistor(a, b, EDDY_SHARE * z1_ohm.imag)

    def _add_shunt(self, place: str, capacitance_uf: float) -> None:
        leakage_s = self.omega * capacitance_uf * 1e-6 * self._scenario.source.damping_pct / 100
        for terminal in terminals(place):
            self.circuit.capacitor(terminal, EARTH, capacitance_uf * 1e-6)
            self.circuit.resistor(terminal, EARTH, 1 / leakage_s)

    def _add_fault(self, index: int, fault: Fault) -> list[Switch]:
        point = EARTH if fault.type.endswith("G") else f"fault {index}"
        ohm = max(fault.resistance_ohm, CONTACT_OHM)
        phases = fault.type.removesuffix("G")
        return [self.circuit.switch(f"{_place(fault)} {phase}", point, closed=False, ohm=ohm) for phase in phases]


def _place_pct(fault: Fault) -> float:
    return min(max(round(fault.place_pct, 1), _NEAREST_PCT), 100 - _NEAREST_PCT)


def _place(fault: Fault) -> str:
    return fault.bus or f"{fault.section} at {_place_pct(fault)}"
