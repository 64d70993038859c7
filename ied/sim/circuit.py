"""A linear circuit with switches and arcs, solved in the time domain.

Modified nodal analysis gives `storage · x′ = coupling · x`. Each source is a rotating pair of unknowns within `x`, so
between two switchings a step is one product with a fixed matrix, and a block of samples takes a few such products.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, pi, sqrt

import numpy as np
from numpy.typing import ArrayLike

from ied.core.arrays import Floats, Phasors

EARTH = "earth"
_HALVINGS = 4  # a switch acts within a sixteenth of a sample, so it chops next to no current
_LEAKAGE_S = 1e-12  # from every node to earth, so that none floats
_KEPT_TOPOLOGIES = 32

# The (2, 3) Padé approximant of the exponential, in partial fractions. It is of fifth order and, unlike the
# trapezoidal rule, does not ring after a switch has cut an inductor's current.
_NUMERATOR = np.poly1d([3, 24, 60])
_DENOMINATOR = np.poly1d([-1, 9, -36, 60])
_FRACTIONS = [(pole, _NUMERATOR(pole) / _DENOMINATOR.deriv()(pole)) for pole in _DENOMINATOR.roots]


@dataclass(frozen=True)
class Source:
    value: int  # the column of its instantaneous value; the next holds its quadrature
    frequency_hz: float


@dataclass
class Switch:
    """Between runs, set `closed` or `ohm` to act at once, or `opening` to open at the next current zero."""

    ends: tuple[int, int]
    current: int  # the column of its current, from the first end to the second
    closed: bool
    ohm: float
    opening: bool = False
    opened_s: float | None = None  # when it last opened at a current zero
    # An arc: the open gap flashes over above `withstand_v`, and burns with `drop_v` until the next current zero.
    withstand_v: float = inf
    drop_v: float = 0.0
    polarity: float = 0.0  # the sign of the current whose zero is awaited

    @property
    def drop(self) -> int:
        return self.current + 1


class Circuit:
    """Add the elements, call `start`, then `run`. Nodes are names. A current flows from `a` through to `b`.

    `run` gives every unknown as a column: `node` tells a voltage's column, and the elements tell their currents'.
    """

    def __init__(self, sample_rate_hz: float) -> None:
        self.sample_rate_hz = sample_rate_hz
        self.sample_count = 0
        self._nodes = {EARTH: 0}
        self._size = 1
        self._storage: list[tuple[int, int, float]] = []
        self._coupling: list[tuple[int, int, float]] = []
        self._sources: dict[Source, complex] = {}
        self._switches: list[Switch] = []
        self._steps: dict[tuple[float | None, ...], list[Floats]] = {}
        self._state: Floats = np.zeros(0)

    @property
    def time_s(self) -> float:
        """The time of the latest sample. The state that `start` sets up is at 0."""
        return self.sample_count / self.sample_rate_hz

    def node(self, name: str) -> int:
        if name not in self._nodes:
            self._nodes[name] = index = self._add_unknowns(1)
            self._coupling.append((index, index, -_LEAKAGE_S))
        return self._nodes[name]

    def resistor(self, a: str, b: str, ohm: float) -> None:
        self._coupling += self._between(a, b, -1 / ohm)

    def capacitor(self, a: str, b: str, farad: float) -> None:
        self._storage += self._between(a, b, farad)

    def inductor(self, a: str, b: str, henry: float, ohm: float = 0.0) -> int:
        """With its series resistance. If both are zero it is an ammeter."""
        return self.coupled([a], [b], [[henry]], [[ohm]])[0]

    def coupled(self, a: Sequence[str], b: Sequence[str], henry: ArrayLike, ohm: ArrayLike) -> list[int]:
        """Parallel conductors, with a square matrix each of inductance and resistance."""
        currents = [self._conductor(*ends) for ends in zip(a, b, strict=True)]
        for (row, column), value in np.ndenumerate(np.asarray(henry, dtype=float)):
            self._storage.append((currents[row], currents[column], float(value)))
        for (row, column), value in np.ndenumerate(np.asarray(ohm, dtype=float)):
            self._coupling.append((currents[row], currents[column], -float(value)))
        return currents

    def voltage_source(self, a: str, b: str, phasor_v: complex, frequency_hz: float) -> Source:
        """It holds `a` above `b`. A phasor is RMS, with its cosine's angle at time 0."""
        source = self._source(phasor_v, frequency_hz)
        self._coupling.append((self._conductor(a, b), source.value, -1.0))
        return source

    def current_source(self, a: str, b: str, phasor_a: complex, frequency_hz: float) -> Source:
        """It draws its current out of `a` and drives it into `b`."""
        source = self._source(phasor_a, frequency_hz)
        self._coupling += [(self.node(a), source.value, -1.0), (self.node(b), source.value, 1.0)]
        return source

    def switch(self, a: str, b: str, *, closed: bool, ohm: float = 1e-3) -> Switch:
        switch = Switch((self.node(a), self.node(b)), self._conductor(a, b), closed, ohm)
        self._add_unknowns(1)
        self._storage.append((switch.drop, switch.drop, 1.0))
        self._coupling.append((switch.current, switch.drop, -1.0))
        self._switches.append(switch)
        return switch

    def drive(self, source: Source, phasor: complex) -> None:
        """Give a source another phasor from now on. Before `start`, it sets the steady state's."""
        self._sources[source] = phasor
        if len(self._state):
            now = sqrt(2) * phasor * np.exp(2j * pi * source.frequency_hz * self.time_s)
            self._state[source.value : source.value + 2] = now.real, now.imag

    def steady_phasors(self, frequency_hz: float) -> Phasors:
        """Every unknown's RMS phasor, from the sources of that frequency, with the switches as they stand."""
        storage, coupling = self._matrices()
        system = 2j * pi * frequency_hz * storage - coupling
        given = np.zeros(self._size, dtype=complex)
        held = [switch.drop for switch in self._switches]
        for source, phasor in self._sources.items():
            held += [source.value, source.value + 1]
            if source.frequency_hz == frequency_hz:
                given[held[-2:]] = phasor, -1j * phasor
        system[held] = np.eye(self._size)[held]
        return np.linalg.solve(system, given).astype(np.complex128)

    def start(self) -> None:
        """Begin in the steady state. No element can be added after this."""
        self._state = np.zeros(self._size)
        for frequency_hz in {source.frequency_hz for source in self._sources}:
            self._state += sqrt(2) * self.steady_phasors(frequency_hz).real

    def run(self, count: int) -> Floats:
        """The next `count` samples, a column for each unknown."""
        rows = np.empty((count, self._size))
        for switch in self._switches:
            if switch.closed and switch.opening:
                switch.polarity = switch.polarity or float(np.sign(self._state[switch.current]))
                self._state[switch.drop] = switch.polarity * switch.drop_v
        done = 0
        while done < count:
            block = self._trajectory(count - done, _HALVINGS)
            quiet, _ = self._first_event(block)
            rows[done : done + quiet] = block[:quiet]
            if quiet:
                self._state = block[quiet - 1]
            done += quiet
            if done < count:
                self._cross_eventful_sample(self.sample_count + done)
                rows[done] = self._state
                done += 1
        self.sample_count += count
        return rows

    def _cross_eventful_sample(self, sample: int) -> None:
        left = 2**_HALVINGS
        while left:
            block = self._trajectory(left, 0)
            quiet, switch = self._first_event(block)
            taken = min(quiet + 1, left)
            self._state, left = block[taken - 1], left - taken
            if switch:
                self._operate(switch, (sample + 1 - left / 2**_HALVINGS) / self.sample_rate_hz)

    def _first_event(self, block: Floats) -> tuple[int, Switch | None]:
        """How many rows pass before a switch is due to act, and that switch."""
        quiet, first = len(block), None
        for switch in self._switches:
            if switch.closed and switch.opening:
                due = block[:, switch.current] * switch.polarity <= 0
            elif not switch.closed and switch.withstand_v < inf:
                due = abs(block[:, switch.ends[0]] - block[:, switch.ends[1]]) > switch.withstand_v
            else:
                continue
            row = int(due.argmax())
            if due[row] and row < quiet:
                quiet, first = row, switch
        return quiet, first

    def _operate(self, switch: Switch, time_s: float) -> None:
        switch.closed = switch.opening = not switch.closed
        if switch.closed:
            switch.polarity = float(np.sign(self._state[switch.ends[0]] - self._state[switch.ends[1]]))
        else:
            switch.polarity, switch.opened_s = 0.0, time_s
        self._state[switch.drop] = switch.polarity * switch.drop_v

    def _trajectory(self, count: int, level: int) -> Floats:
        """The next states, `2**level` of the finest steps apart. Each product doubles the rows that are known."""
        steps = self._step_matrices(level + count.bit_length())
        block = np.empty((count, self._size))
        block[0] = self._state @ steps[level]
        known = 1
        while known < count:
            more = min(known, count - known)
            block[known : known + more] = block[:more] @ steps[level]
            known, level = known + more, level + 1
        return block

    def _step_matrices(self, count: int) -> list[Floats]:
        """For the switches as they stand: the finest step's matrix, transposed, and its successive squares."""
        topology = tuple(switch.ohm if switch.closed else None for switch in self._switches)
        if topology not in self._steps:
            if len(self._steps) == _KEPT_TOPOLOGIES:
                self._steps.clear()
            storage, coupling = self._matrices()
            storage *= self.sample_rate_hz * 2**_HALVINGS
            terms = [residue * np.linalg.solve(coupling - pole * storage, storage) for pole, residue in _FRACTIONS]
            self._steps[topology] = [np.ascontiguousarray(np.sum(terms, axis=0).real.T)]
        steps = self._steps[topology]
        while len(steps) < count:
            steps.append(steps[-1] @ steps[-1])
        return steps

    def _matrices(self) -> tuple[Floats, Floats]:
        storage, coupling = np.zeros((2, self._size, self._size))
        for matrix, entries in ((storage, self._storage), (coupling, self._coupling)):
            for row, column, value in entries:
                matrix[row, column] += value
            matrix[0] = matrix[:, 0] = 0.0
        coupling[0, 0] = 1.0
        for switch in self._switches:
            if not switch.closed:
                coupling[switch.current] = 0.0
            coupling[switch.current, switch.current] = -switch.ohm if switch.closed else 1.0
        return storage, coupling

    def _add_unknowns(self, count: int) -> int:
        self._size += count
        return self._size - count

    def _between(self, a: str, b: str, value: float) -> list[tuple[int, int, float]]:
        first, second = self.node(a), self.node(b)
        return [(first, first, value), (second, second, value), (first, second, -value), (second, first, -value)]

    def _conductor(self, a: str, b: str) -> int:
        """A new current from `a` to `b`, whose equation starts with the voltage between them."""
        first, second, current = self.node(a), self.node(b), self._add_unknowns(1)
        self._coupling += [(first, current, -1), (second, current, 1), (current, first, 1), (current, second, -1)]
        return current

    def _source(self, phasor: complex, frequency_hz: float) -> Source:
        source = Source(self._add_unknowns(2), frequency_hz)
        cosine, sine, omega = source.value, source.value + 1, 2 * pi * frequency_hz
        self._storage += [(cosine, cosine, 1.0), (sine, sine, 1.0)]
        self._coupling += [(cosine, sine, -omega), (sine, cosine, omega)]
        self._sources[source] = phasor
        return source


def phase_matrix(positive: float, zero: float) -> Floats:
    """A transposed line's 3×3 matrix of resistance or inductance, from its sequence values."""
    return np.eye(3) * positive + (zero - positive) / 3
