"""The station's circuit in each state of its switches.

The source has no earth of its own. An ideal earthing transformer forms the neutral, at the mean of the busbar's
voltages, and shares the neutral's current evenly among the phases. A feeder is a chain of π sections, cut at each
fault and switch, with its load in an unearthed star at the far end.
"""

from dataclasses import dataclass

import numpy as np

from ied.core.arrays import Floats
from ied.core.errors import InputError
from ied.protection.busbar.signals import PHASES
from ied.sim.busbar.scenario import BUSBAR, BusbarScenario, Fault
from ied.sim.modal import Circuit

# Series currents are kept as Clarke components, in which the phases' mutual inductance vanishes.
_TO_CLARKE = np.array([[2, -1, -1], [0, 1, -1], [1, 1, 1]]) / np.sqrt([[6], [2], [3]])
_STAR = np.eye(3) - 1 / 3
_BUS, _SOURCE, _COIL_FLUX = slice(0, 3), slice(3, 5), 5
# The inputs are the three EMFs, and then the inverter's current.
INPUT_COUNT, INJECTION_INPUT = 4, 3
# The measured signals are the busbar's voltages, these two, and then each feeder's phase currents.
COIL_SIGNAL, INJECTION_SIGNAL, FIRST_FEEDER_SIGNAL = 3, 4, 5
# The probes are the busbar's voltages, and then the voltage across each fault.
FIRST_FAULT_PROBE = 3


@dataclass(frozen=True)
class Topology:
    open_switches: frozenset[tuple[int, float]]  # feeder and position
    loads_kw: tuple[float, ...]
    tap: int
    leakage_factor: float = 1
    burning: frozenset[int] = frozenset()

    def reaches(self, feeder: int, position: float) -> bool:
        """Whether the line just past this position is energised."""
        return not any(each == feeder and place <= position for each, place in self.open_switches)


@dataclass(frozen=True)
class _Section:
    feeder: int
    start: float
    end: float
    near: slice  # the states of the voltages at each end, and of the series current
    far: slice
    current: slice


def _feeder_signals(feeder: int) -> slice:
    return slice(FIRST_FEEDER_SIGNAL + 3 * feeder, FIRST_FEEDER_SIGNAL + 3 * feeder + 3)


class Network:
    def __init__(self, scenario: BusbarScenario, frequency_hz: float) -> None:
        self._scenario = scenario
        self._omega = 2 * np.pi * frequency_hz
        self.feeder_index = {name: index for index, name in enumerate(scenario.feeder_names)}
        self._capacitance_f = np.array([feeder.capacitance_uf for feeder in scenario.feeders]) * 1e-6
        self._leakage_s = np.array([self._leakage(index) for index in range(len(scenario.feeders))])
        self._state_count = _COIL_FLUX + 1
        self._sections = [section for index in range(len(scenario.feeders)) for section in self._cut(index)]
        self.signal_count = FIRST_FEEDER_SIGNAL + 3 * len(scenario.feeders)
        self.first_topology = self._first_topology()
        closed = [feeder.closed for feeder in scenario.feeders]
        self._susceptance_s = self._omega * float(self._capacitance_f[closed].sum() + 3e-6 * scenario.capacitance_uf)
        self._probe = np.vstack([np.eye(3, self._state_count), *map(self._across, scenario.faults)])
        if scenario.coil and self._coil_susceptance_s(1) <= 0:
            raise InputError("the coil would carry no current at its first tap", place="busbar.coil.taps")

    @property
    def capacitive_current_a(self) -> float:
        return self._susceptance_s * self._scenario.phase_voltage_v

    def energises(self, topology: Topology, fault: Fault) -> bool:
        if fault.feeder == BUSBAR:
            return True
        return topology.reaches(self.feeder_index[fault.feeder], fault.position)

    def line_resistance_ohm(self, fault: Fault) -> float:
        """What the line adds to the loop from the busbar to an earth fault."""
        if fault.feeder == BUSBAR:
            return 0.0
        feeder = self._scenario.feeders[self.feeder_index[fault.feeder]]
        return (2 * feeder.r1_ohm_per_km + feeder.r0_ohm_per_km) / 3 * feeder.length_km * fault.position

    def circuit(self, topology: Topology) -> Circuit:
        states, signals = self._state_count, self.signal_count
        circuit = Circuit(
            storage=np.zeros(states),
            coupling=np.zeros((states, states)),
            drive=np.zeros((states, INPUT_COUNT)),
            sense=np.zeros((signals, states)),
            sense_slope=np.zeros((signals, states)),
            sense_input=np.zeros((signals, INPUT_COUNT)),
            probe=self._probe,
        )
        self._add_busbar(circuit)
        if self._scenario.coil:
            self._add_coil(circuit, self._coil_susceptance_s(topology.tap), self._scenario.coil.loss_pct)
        for section in self._sections:
            if topology.reaches(section.feeder, section.start):
                self._add_section(circuit, section, topology)
        for number in topology.burning:
            self._add_fault(circuit, number)
        return circuit

    def _leakage(self, index: int) -> Floats:
        feeder = self._scenario.feeders[index]
        if feeder.leakage_kohm:
            return np.array([1e-3 / kohm for kohm in feeder.leakage_kohm])
        return np.full(3, self._omega * self._capacitance_f[index].mean() * feeder.damping_pct / 100)

    def _cut(self, index: int) -> list[_Section]:
        scenario = self._scenario
        name = scenario.feeders[index].name
        ends = {fault.position for fault in scenario.faults if fault.feeder == name}
        ends |= {switching.position for switching in scenario.switching if switching.feeder == name}
        sections, start, near = [], 0.0, _BUS
        for end in sorted((ends | {1.0}) - {0.0}):
            first = self._state_count
            far = slice(first, first + 3)
            sections.append(_Section(index, start, end, near, far, slice(first + 3, first + 6)))
            start, near, self._state_count = end, far, first + 6
        return sections

    def _first_topology(self) -> Topology:
        scenario = self._scenario
        switches = {(index, 0.0) for index, feeder in enumerate(scenario.feeders) if not feeder.closed}
        # A switch along a feeder starts in the state that its first operation ends.
        latest_first = sorted(scenario.switching, key=lambda switching: -switching.at_s)
        closing = {(self.feeder_index[each.feeder], each.position): each.closed for each in latest_first}
        switches |= {switch for switch, closes in closing.items() if closes and switch[1] > 0}
        tap = scenario.coil.taps.position if scenario.coil and scenario.coil.taps else 1
        return Topology(frozenset(switches), tuple(feeder.load_kw for feeder in scenario.feeders), tap)

    def _coil_susceptance_s(self, tap: int) -> float:
        coil = self._scenario.coil
        assert coil is not None
        given = self._susceptance_s * (1 - coil.detuning_pct / 100)
        if coil.inductance_h:
            given = 1 / (self._omega * coil.inductance_h)
        if coil.taps is None:
            return given
        return given + (tap - coil.taps.position) * coil.taps.step_a / self._scenario.phase_voltage_v

    def _across(self, fault: Fault) -> Floats:
        place = self.feeder_index.get(fault.feeder), fault.position
        node = next((each.far for each in self._sections if (each.feeder, each.end) == place), _BUS)
        row = np.zeros(self._state_count)
        row[node.start + PHASES.index(fault.phase)] = 1
        if fault.to_phase:
            row[node.start + PHASES.index(fault.to_phase)] = -1
        return row

    def _add_busbar(self, circuit: Circuit) -> None:
        source = self._scenario.source
        circuit.storage[_BUS] = self._scenario.capacitance_uf * 1e-6
        circuit.storage[_SOURCE] = source.inductance_mh * 1e-3
        circuit.coupling[_SOURCE, _SOURCE] = -source.resistance_ohm * np.eye(2)
        circuit.coupling[_SOURCE, _BUS] = -_TO_CLARKE[:2]
        circuit.coupling[_BUS, _SOURCE] = _TO_CLARKE[:2].T
        circuit.drive[_SOURCE, :3] = _TO_CLARKE[:2]
        circuit.drive[_BUS, INJECTION_INPUT] = 1 / 3
        circuit.sense[_BUS, _BUS] = np.eye(3)
        circuit.sense_input[INJECTION_SIGNAL, INJECTION_INPUT] = 1

    def _add_coil(self, circuit: Circuit, susceptance_s: float, loss_pct: float) -> None:
        # Its state is the flux, which a tap change keeps. Its row is scaled by a constant, so that no tap change
        # counts as storage switched in.
        circuit.storage[_COIL_FLUX] = scale = self._omega * self._susceptance_s
        circuit.coupling[_COIL_FLUX, _BUS] = scale / 3
        circuit.sense[COIL_SIGNAL, _COIL_FLUX] = self._omega * susceptance_s
        circuit.sense[COIL_SIGNAL, _BUS] = susceptance_s * loss_pct / 100 / 3
        circuit.coupling[_BUS] -= circuit.sense[COIL_SIGNAL] / 3

    def _add_section(self, circuit: Circuit, section: _Section, topology: Topology) -> None:
        feeder = self._scenario.feeders[section.feeder]
        share = section.end - section.start
        capacitance_f = self._capacitance_f[section.feeder] * share / 2
        leakage_s = np.diag(self._leakage_s[section.feeder] * topology.leakage_factor * share / 2)
        length_km = feeder.length_km * share
        resistance = np.diag([feeder.r1_ohm_per_km, feeder.r1_ohm_per_km, feeder.r0_ohm_per_km])
        inductance = np.array([feeder.l1_mh_per_km, feeder.l1_mh_per_km, feeder.l0_mh_per_km]) * 1e-3
        circuit.storage[section.current] = inductance * length_km
        circuit.coupling[section.current, section.current] = -resistance * length_km
        for node, sign in ((section.near, 1), (section.far, -1)):
            circuit.storage[node] += capacitance_f
            circuit.coupling[node, node] -= leakage_s
            circuit.coupling[section.current, node] = sign * _TO_CLARKE
            circuit.coupling[node, section.current] = -sign * _TO_CLARKE.T
        if section.end == 1:
            load_s = topology.loads_kw[section.feeder] * 1e-3 / self._scenario.nominal_kv**2
            circuit.coupling[section.far, section.far] -= load_s * _STAR
        if section.start == 0:
            signals = _feeder_signals(section.feeder)
            circuit.sense[signals, section.current] = _TO_CLARKE.T
            circuit.sense[signals, _BUS] = leakage_s
            circuit.sense_slope[signals, _BUS] = np.diag(capacitance_f)

    def _add_fault(self, circuit: Circuit, number: int) -> None:
        fault, across = self._scenario.faults[number], self._probe[FIRST_FAULT_PROBE + number]
        conductance = np.outer(across, across) / fault.resistance_ohm
        circuit.coupling[:] -= conductance
        if fault.feeder != BUSBAR and fault.position == 0:
            circuit.sense[_feeder_signals(self.feeder_index[fault.feeder])] += conductance[_BUS]
