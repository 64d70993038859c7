"""Local generation: a machine behind its reactance, or an inverter that limits its current."""

from math import exp, pi, sqrt

import numpy as np

from ied.core.arrays import Floats, Phasors
from ied.measure.phasor import PHASE_ROTATIONS, TO_SEQUENCES
from ied.sim.circuit import EARTH
from ied.sim.section.network import Network, terminals
from ied.sim.section.scenario import Generator

_MACHINE_X_OVER_R = 15
_VOLTAGE_LAG_S = 0.005
_DIP = 0.9  # below it, an inverter gives reactive current first
_REACTIVE_GAIN = 2
_OVERVOLTAGE = 1.2
_LOCK_VOLTAGE = 0.1  # below it, the inverter keeps its angle


class Generation:
    def __init__(self, rating: Generator, bus: str, network: Network, phase_voltage_v: float) -> None:
        self.rating = rating
        self._network = network
        self._nominal_v = phase_voltage_v
        self._rated_a = rating.rated_kva * 1000 / (3 * phase_voltage_v)
        self._columns = network.voltage_columns(bus)
        self._voltage_v = complex(phase_voltage_v)
        self._lock = 1 + 0j
        self._running = True
        self._islanded_s = 0.0
        circuit, star = network.circuit, f"{bus} generator star"
        if rating.kind == "inverter":
            self._poles = []
            self._sources = [circuit.current_source(EARTH, each, 0j, network.frequency_hz) for each in terminals(bus)]
        else:
            self._poles = network.poles(f"{bus} generator", bus, closed=True)
            emfs = terminals(f"{bus} machine")
            self._sources = [circuit.voltage_source(each, star, 0j, network.frequency_hz) for each in emfs]
            for emf, terminal in zip(emfs, terminals(f"{bus} generator"), strict=True):
                circuit.inductor(emf, terminal, self._machine_ohm.imag / network.omega, self._machine_ohm.real)
        self._drive()

    def settle(self, steady: Phasors) -> None:
        """One round of the load flow, before the circuit starts."""
        self._voltage_v = complex(TO_SEQUENCES[1] @ steady[self._columns])
        self._drive()

    def tick(self, row: Floats, step_s: float, *, islanded: bool) -> None:
        """`row` is the circuit's latest sample."""
        self._islanded_s = self._islanded_s + step_s if islanded else 0.0
        if self._running and self._islanded_s > self.rating.island_s:
            self._running = False
            for pole in self._poles:
                pole.opening = True
        if self.rating.kind == "inverter":
            back = np.exp(-2j * pi * self._network.frequency_hz * self._network.circuit.time_s)
            seen_v = sqrt(2) * complex(TO_SEQUENCES[1] @ row[self._columns] * back)
            self._voltage_v += (seen_v - self._voltage_v) * (1 - exp(-step_s / _VOLTAGE_LAG_S))
            self._drive()

    @property
    def _machine_ohm(self) -> complex:
        return self.rating.reactance_pct / 100 * self._nominal_v / self._rated_a * (1 / _MACHINE_X_OVER_R + 1j)

    def _drive(self) -> None:
        level = abs(self._voltage_v) / self._nominal_v
        if level > _LOCK_VOLTAGE:
            self._lock = self._voltage_v / abs(self._voltage_v)
        if self.rating.kind == "inverter":
            phasor = self._inverter_current(level) * self._rated_a * self._lock
        else:
            phasor = self._voltage_v + self._machine_ohm * self.rating.power_pct / 100 * self._rated_a * self._lock
        for source, turn in zip(self._sources, PHASE_ROTATIONS, strict=True):
            self._network.circuit.drive(source, phasor * turn)

    def _inverter_current(self, level: float) -> complex:
        """Of its rating. It is of positive sequence only."""
        if not self._running or not self.rating.blocks_below_pct / 100 < level < _OVERVOLTAGE:
            return 0j
        limit = self.rating.limit_pct / 100
        reactive = min(_REACTIVE_GAIN * max(_DIP - level, 0), limit)
        return complex(min(self.rating.power_pct / 100 / level, sqrt(limit**2 - reactive**2)), -reactive)
