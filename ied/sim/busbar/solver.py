"""Carries the circuit through time, stopping exactly at each switching and at each strike and end of an arc."""

import heapq
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial
from itertools import count
from math import ceil, floor, inf, pi, radians
from typing import Any

import numpy as np

from ied.core.arrays import Floats
from ied.measure.phasor import TO_SEQUENCES
from ied.protection.busbar.signals import PHASES
from ied.sim.busbar.arc import FaultPath
from ied.sim.busbar.network import FIRST_FAULT_PROBE, Network, Topology
from ied.sim.busbar.sources import Sources
from ied.sim.modal import FINE_STEPS, MOST_SAMPLES, Modes, Response, Transducers

_INSTANT_S = 1e-9  # times closer than this are the same
_KEPT_TOPOLOGIES = 16


class Solver:
    def __init__(
        self,
        network: Network,
        sources: Sources,
        paths: list[FaultPath],
        transducers: Transducers,
        sample_rate_hz: float,
    ) -> None:
        """`paths` are in the scenario's order, which is that of the network's probes."""
        self._network = network
        self._sources = sources
        self._sample_s = 1 / sample_rate_hz
        self.sample_count = 0
        self.time_s = 0.0
        self.topology = network.first_topology
        self._paths = paths
        self._agenda: list[tuple[float, int, Callable[[], None]]] = []
        self._order = count()

        @lru_cache(maxsize=_KEPT_TOPOLOGIES)
        def modes(topology: Topology) -> Modes:
            return Modes(network.circuit(topology), transducers, self._sample_s)

        self._modes = modes
        rates, amplitudes = sources.terms(0, np.zeros(sources.directions.shape[1], dtype=complex), 0)
        self._response = Response(modes(self.topology), rates, sources.directions, amplitudes)

    def at(self, time_s: float, action: Callable[[], None]) -> None:
        heapq.heappush(self._agenda, (max(time_s, self.time_s), next(self._order), action))

    def prepare_faults(self) -> None:
        """Solve the first faults' circuits ahead. With dozens of feeders, that would stall a live run."""
        for number in range(min(len(self._paths), _KEPT_TOPOLOGIES // 2)):
            self._modes(replace(self.topology, burning=frozenset([number])))

    def change(self, **changes: Any) -> None:
        """Change the named fields of the topology, from now on."""
        topology = replace(self.topology, **changes)
        for path in self._paths:
            if path.present and not self._network.energises(topology, path.fault):
                path.end(self.time_s, "isolated")
        topology = replace(topology, burning=frozenset(n for n, path in enumerate(self._paths) if path.burning))
        if topology != self.topology:
            self.topology = topology
            self._response.switch(self._modes(topology))
            self.redrive()

    def redrive(self) -> None:
        """Take up a change in the sources."""
        positive_sequence = TO_SEQUENCES[1] @ self._response.steady_probes(0)[:FIRST_FAULT_PROBE]
        terms = self._sources.terms(self.time_s, self._response.amplitudes, float(np.angle(positive_sequence)))
        self._response.drive(*terms)

    def advance(self, sample_count: int) -> Floats:
        """The next rows: the channels, and then the probes."""
        last = self.sample_count + sample_count
        blocks: list[Floats] = []
        while self.sample_count < last:
            self._run_until(min(last, self.sample_count + MOST_SAMPLES - 1) * self._sample_s, blocks)
        return blocks[0] if len(blocks) == 1 else np.vstack(blocks)

    def _run_until(self, end_s: float, blocks: list[Floats]) -> None:
        while self.time_s < end_s - _INSTANT_S:
            while self._agenda and self._agenda[0][0] <= self.time_s + _INSTANT_S:
                heapq.heappop(self._agenda)[2]()
            stop_s = min(end_s, self._agenda[0][0] if self._agenda else inf)
            change_s, path = self._next_change(stop_s)
            self._move(min(stop_s, change_s), blocks)
            if path is not None:
                self._toggle(path)

    def _move(self, stop_s: float, blocks: list[Floats]) -> None:
        due = ceil((stop_s - _INSTANT_S) / self._sample_s) - self.sample_count
        if due > 0:
            if (first_s := self.sample_count * self._sample_s) > self.time_s + _INSTANT_S:
                self._response.skip(first_s - self.time_s)
                self.time_s = first_s
            blocks.append(self._response.samples(due))
            self.sample_count += due
        self._response.skip(max(stop_s - self.time_s, 0))
        self.time_s = stop_s

    def _next_change(self, stop_s: float) -> tuple[float, FaultPath | None]:
        earliest: tuple[float, FaultPath | None] = inf, None
        watched = [number for number, path in enumerate(self._paths) if path.may_change]
        if not watched:
            return earliest
        fine_s = self._sample_s / FINE_STEPS
        steps = np.arange(floor((self.time_s + _INSTANT_S) / fine_s) + 1, ceil((stop_s - _INSTANT_S) / fine_s) + 1)
        if not len(steps):
            return earliest
        times_s = np.append(self.time_s, steps * fine_s)
        now = self._response.probes()
        for number in watched:
            probe = FIRST_FAULT_PROBE + number
            volts = np.append(now[probe], self._response.watch(probe, times_s[1] - self.time_s, len(steps)))
            change_s = self._paths[number].next_change_s(times_s, volts)
            if change_s <= stop_s + _INSTANT_S and change_s < earliest[0]:
                earliest = change_s, self._paths[number]
        return earliest

    def apply(self, path: FaultPath) -> None:
        """Strike now, or at the fault's angle."""
        wait_s = 0.0
        if path.fault.angle_deg is not None:
            cosine_angle = radians(path.fault.angle_deg - 90 + 120 * PHASES.index(path.fault.phase))
            wait_s = (cosine_angle - self._sources.angle(self.time_s) + 1e-6) % (2 * pi) / self._sources.omega
        self.at(self.time_s + wait_s, partial(self._begin, path))

    def _begin(self, path: FaultPath) -> None:
        if self._network.energises(self.topology, path.fault):
            self._toggle(path)

    def _toggle(self, path: FaultPath) -> None:
        if not path.burning:
            path.strike(self.time_s)
        elif path.ending:
            path.end(self.time_s, "removed")
        else:
            path.go_out(self.time_s)
            if path.fault.arc and path.fault.arc.heal_s is not None:
                self.at(self.time_s + path.fault.arc.heal_s, partial(self._heal, path, self.time_s))
        self.change()

    def _heal(self, path: FaultPath, out_s: float) -> None:
        if path.out_since(out_s):
            path.end(self.time_s, "healed")

    def remove(self, path: FaultPath) -> None:
        """End a fault at its next current zero."""
        path.ending = True
        if path.present and not path.burning:
            path.end(self.time_s, "removed")
