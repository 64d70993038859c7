"""The exact response of a linear circuit, seen through the merging units' anti-alias filter.

Every signal is the real part of a sum of terms c·exp(rate·t): one for each mode of the circuit and one for each
source. Time therefore advances by a multiplication, over any span, with no error of integration.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ied.core.arrays import Floats, Phasors

FINE_STEPS = 4  # per sample, where a probe is watched for a crossing
MOST_SAMPLES = 40  # at one go
_NEGLIGIBLE = 1e-60  # keeps dying terms away from subnormal numbers, which are slow


@dataclass(frozen=True)
class Circuit:
    """storage·x' = coupling·x + drive·u. A state with no storage is switched out, and stays zero."""

    storage: Floats  # a capacitance or an inductance for each state
    coupling: Floats
    drive: Floats
    # The measured signals are sense·x + sense_slope·x' + sense_input·u.
    sense: Floats
    sense_slope: Floats
    sense_input: Floats
    probe: Floats  # probe·x is given unfiltered


@dataclass(frozen=True)
class Transducers:
    """What lies between a circuit's signals and the sampled channels."""

    wiring: Floats  # a row for each channel, with the weight of each signal
    leads_s: Floats  # each channel's angle error, as a shift in time, to first order
    cutoff_hz: float  # of a Butterworth low-pass of second order


class Modes:
    """A circuit in the coordinates of its eigenvectors."""

    def __init__(self, circuit: Circuit, transducers: Transducers, sample_s: float) -> None:
        self.circuit = circuit
        self.transducers = transducers
        self.sample_s = sample_s
        self.live = np.flatnonzero(circuit.storage)
        # In units of the root of energy the matrix is nearly skew-symmetric, so its eigenvectors are well apart.
        scale = circuit.storage[self.live] ** -0.5
        rates, vectors = np.linalg.eig(scale[:, None] * circuit.coupling[np.ix_(self.live, self.live)] * scale)
        self.rates: Phasors = rates.astype(complex)
        self.to_state: Phasors = scale[:, None] * vectors.astype(complex)
        self.from_state: Phasors = np.linalg.inv(vectors).astype(complex) / scale
        self.drive: Phasors = self.from_state @ (circuit.drive[self.live] * scale[:, None] ** 2)
        self.sense: Phasors = transducers.wiring @ circuit.sense[:, self.live] @ self.to_state
        self.sense_slope: Phasors = transducers.wiring @ circuit.sense_slope[:, self.live] @ self.to_state
        self.sense_input: Floats = transducers.wiring @ circuit.sense_input
        self.probe: Phasors = circuit.probe[:, self.live] @ self.to_state
        self.growth = _growth(self.rates, sample_s)


def _growth(rates: Phasors, sample_s: float) -> Phasors:
    """exp(rate·t) at each fine step of the longest span."""
    times_s = np.arange(MOST_SAMPLES * FINE_STEPS + 1) * (sample_s / FINE_STEPS)
    table: Phasors = np.exp(np.outer(times_s, rates))
    table[np.abs(table) < _NEGLIGIBLE] = 0
    return table


class _Basis:
    """What each term, mode or source, adds to each signal."""

    def __init__(self, modes: Modes, source_rates: Phasors, directions: Phasors, poles: Phasors) -> None:
        self.source_rates = source_rates
        self.rates = np.concatenate([modes.rates, source_rates])
        self.forced = (modes.drive @ directions) / (source_rates - modes.rates[:, None])
        level = np.hstack([modes.sense, modes.sense @ self.forced + modes.sense_input @ directions])
        slope = np.hstack([modes.sense_slope, modes.sense_slope @ self.forced]) * self.rates
        self.sense = np.ascontiguousarray((level + slope).T)
        self.probe = np.hstack([modes.probe, modes.probe @ self.forced]).T
        self.to_filter = 1 / (self.rates - poles[:, None])
        gain = np.prod(-poles[:, None] * self.to_filter, axis=0)
        shift = 1 + np.outer(self.rates, modes.transducers.leads_s)
        self.signals = np.hstack([self.sense * gain[:, None] * shift, self.probe])
        self._tables = modes.growth, _growth(source_rates, modes.sample_s)
        self.coarse = np.hstack([table[::FINE_STEPS] for table in self._tables])

    @cached_property
    def fine(self) -> Phasors:
        return np.hstack(self._tables)


class Response:
    """A circuit's present state. Source k gives the inputs Re(directions[:, k]·amplitudes[k]·exp(rates[k]·t))."""

    def __init__(self, modes: Modes, rates: Phasors, directions: Phasors, amplitudes: Phasors) -> None:
        """Start in steady state."""
        self._modes = modes
        self._directions = directions
        self._poles = 2 * np.pi * modes.transducers.cutoff_hz * np.exp(np.array([0.75j, -0.75j]) * np.pi)
        residues = self._poles.prod() / (self._poles - self._poles[::-1])
        self._filter_growth = _growth(self._poles, modes.sample_s)[::FINE_STEPS] * residues
        self._filter_shift = 1 + np.outer(self._poles, modes.transducers.leads_s)
        self._basis = _Basis(modes, rates, directions, self._poles)
        self._terms: Phasors = np.concatenate([np.zeros(len(modes.rates), dtype=complex), amplitudes])
        self._filter_terms = np.zeros((2, len(modes.sense)), dtype=complex)

    @property
    def amplitudes(self) -> Phasors:
        return self._terms[len(self._modes.rates) :]

    def steady_probes(self, source: int) -> Phasors:
        """The probes' steady response to a unit of one source."""
        row: Phasors = self._basis.probe[len(self._modes.rates) + source]
        return row

    def probes(self) -> Floats:
        return np.asarray((self._terms @ self._basis.probe).real)

    def watch(self, probe: int, first_s: float, count: int) -> Floats:
        """One probe at `count` fine steps, the first of them `first_s` from now."""
        weights = self._terms * np.exp(self._basis.rates * first_s) * self._basis.probe[:, probe]
        return np.asarray((self._basis.fine[:count] @ weights).real)

    def skip(self, span_s: float) -> None:
        self._terms = self._terms * np.exp(self._basis.rates * span_s) + _NEGLIGIBLE
        self._filter_terms = self._filter_terms * np.exp(self._poles * span_s)[:, None] + _NEGLIGIBLE

    def samples(self, count: int) -> Floats:
        """The channels and then the probes, from now on. Time does not advance."""
        rows: Floats = np.real((self._basis.coarse[:count] * self._terms) @ self._basis.signals)
        settling = np.real(self._filter_growth[:count] @ (self._filter_terms * self._filter_shift))
        rows[:, : settling.shape[1]] += settling
        return rows

    def drive(self, rates: Phasors, amplitudes: Phasors) -> None:
        """Change the sources from now on."""
        state, filtered = self._modal_state(), self._filter_state()
        if not np.array_equal(rates, self._basis.source_rates):
            self._basis = _Basis(self._modes, rates, self._directions, self._poles)
        self._resume(state, filtered, amplitudes)

    def switch(self, modes: Modes) -> None:
        """Change the circuit from now on. Storage that is switched in comes empty, and takes its share at once."""
        old, new, amplitudes = self._modes.circuit, modes.circuit, self.amplitudes
        before = np.zeros(len(old.storage))
        before[self._modes.live] = np.real(self._modes.to_state @ self._modal_state())
        after = before.copy()
        after[modes.live] *= np.minimum(old.storage[modes.live] / new.storage[modes.live], 1)
        impulse = new.sense_slope @ after - np.minimum(old.sense_slope, new.sense_slope) @ before
        filtered = self._filter_state() + modes.transducers.wiring @ impulse
        self._modes = modes
        self._basis = _Basis(modes, self._basis.source_rates, self._directions, self._poles)
        self._resume(modes.from_state @ after[modes.live], filtered, amplitudes)

    def _modal_state(self) -> Phasors:
        return self._terms[: len(self._modes.rates)] + self._basis.forced @ self.amplitudes

    def _forced_filter_state(self) -> Phasors:
        state: Phasors = (self._basis.to_filter * self._terms) @ self._basis.sense
        return state

    def _filter_state(self) -> Phasors:
        return self._filter_terms + self._forced_filter_state()

    def _resume(self, state: Phasors, filtered: Phasors, amplitudes: Phasors) -> None:
        self._terms = np.concatenate([state - self._basis.forced @ amplitudes, amplitudes])
        self._filter_terms = filtered - self._forced_filter_state()
