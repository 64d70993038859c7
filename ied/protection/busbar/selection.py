"""Which feeder? The one whose current no capacitance to earth can explain.

A healthy feeder draws I = (G + jωC)·U0 + Ibd with C positive and G small, in a transient too. The faulted one also
carries the fault's current. In an isolated network that mirrors the rest of the network, as a negative C.
"""

from dataclasses import dataclass, field
from math import sqrt, tau

import numpy as np

from ied.core.arrays import Flags, Floats, Phasors
from ied.measure.regression import remove
from ied.measure.smoothing import ROWS_PER_CYCLE, ROWS_PER_INDEPENDENT_VALUE
from ied.protection.busbar.rows import FEEDERS, NEUTRAL, standing_terms

BUSBAR = -1
MOST_DAMPING = 0.15  # wet or aged insulation reaches about 10 %
MOST_UNBALANCE = 0.05  # untransposed lines reach about 3.5 %
LEAST_SHARE = 0.003  # of the network's capacitance: a feeder with less shows no current
_DOMINANCE = 3.0
_SHAPE_ERROR = 0.04  # of a feeder's current: what its series impedance adds in a fast transient
_MIRROR_ERROR = 0.15
_MOST_HIDDEN = 0.25  # of the fault's current; a capacitance cannot explain more than about half of it
_LEAST_CHARGING = 0.4  # of the feeders' current over the radians since the start; a fault draws at least 1


@dataclass(frozen=True)
class Selection:
    feeder: int | None = None  # an index, BUSBAR, or None while it is not known
    admittances_s: Phasors = field(default_factory=lambda: np.zeros(0, dtype=complex))
    unexplained_a: Floats = field(default_factory=lambda: np.zeros(0))
    least_fault_a: float = 0.0
    backward: tuple[int, ...] = ()
    reversed: tuple[int, ...] = ()
    silent: tuple[int, ...] = ()


def indices(flags: Flags) -> tuple[int, ...]:
    return tuple(np.flatnonzero(flags).tolist())


def network_susceptance_s(susceptances: Floats) -> float:
    """At least the network's, less the faulted feeder's: the healthy feeders' sum, or the mirror of it."""
    return float(max(susceptances.clip(min=0).sum(), -susceptances.min(initial=0.0)))


def dominant(sizes: Floats) -> int | None:
    """The index of the one size that stands well above all others."""
    if not len(sizes):
        return None
    first = int(np.argmax(sizes))
    return first if sizes[first] > _DOMINANCE * np.delete(sizes, first).max(initial=0.0) else None


def mirror_of_the_rest(susceptances: Floats, negative: Flags, error: float) -> int | None:
    """The negative feeder that can be carrying all the others' charge. Any other negative one has a reversed CT."""
    sizes = np.abs(susceptances)
    enough = np.flatnonzero(negative & (sizes >= (sizes.sum() - sizes) * (1 - _MIRROR_ERROR - error)))
    return int(enough[0]) if len(enough) == 1 else None


def select_by_admittance(
    rows: Floats, after: int, valid: Flags, has_coil: bool, error: float, fault_v: float
) -> Selection:
    """Select from rows that span a change, of which the last `after` follow its start.

    `fault_v` is the fault's current over the network's susceptance, or infinity if that is not known.
    """
    left = remove(standing_terms(rows), np.hstack([rows[:, 1::-1, NEUTRAL], rows[:, 0, FEEDERS:]]))
    voltage, currents = left[:, :2], left[:, 2:]
    gram = voltage.T @ voltage + 1e-9 * np.eye(2)
    moments = voltage.T @ currents
    susceptance, conductance = np.linalg.solve(gram, moments)

    def misfit(sign: float) -> Floats:
        """Each feeder's residual energy as a plausible capacitance, through a CT of this polarity."""
        size = np.maximum(sign * susceptance, 0.0)
        leak = np.clip(sign * conductance, -2 * error * size, (MOST_DAMPING + error) * size)
        energy: Floats = np.square(currents - voltage @ (sign * np.array([size, leak]))).sum(axis=0)
        return energy

    before = rows[: len(rows) - after]
    noise = remove(np.hstack([standing_terms(before), before[:, :2, NEUTRAL]]), before[:, 0, FEEDERS:])
    noise_a2 = np.square(noise).sum(axis=0) / max(len(before) - 5 * ROWS_PER_INDEPENDENT_VALUE, 2)
    chance = len(rows) * noise_a2 * (1 + 6 * np.sqrt(ROWS_PER_INDEPENDENT_VALUE / len(before)))
    energy = np.square(currents).sum(axis=0)
    as_healthy = np.maximum(misfit(1.0) - chance, 0.0) * valid
    heard = valid & (energy > 2 * chance)
    total = float(np.sqrt(energy * valid).sum())
    # A fault's current charges the whole network, which bounds it from below whatever the feeder's own size.
    charging = _LEAST_CHARGING / (tau * after / ROWS_PER_CYCLE) * total
    # But an injection charges it too, and must not lift the allowances until they hide the fault.
    most = _MOST_HIDDEN * fault_v * (network_susceptance_s(susceptance * valid) + 1e-12) * sqrt(after)
    charging = min(charging, most)
    healthy = heard & (as_healthy <= np.clip(_SHAPE_ERROR**2 * energy, charging**2, most**2))
    active = heard & ~healthy
    mirrored = heard & (susceptance < 0) & (misfit(-1.0) - chance <= _MIRROR_ERROR**2 * energy)
    healthy &= susceptance > 0

    feeder = _choose(np.sqrt(as_healthy), susceptance * valid, active, mirrored, has_coil, error)
    reversed_cts = mirrored & (has_coil or feeder is not None)
    if feeder is not None:
        reversed_cts[feeder] = False
    elif healthy.any() and (healthy | reversed_cts).all() and (has_coil or not _could_be_reversed(susceptance, error)):
        feeder = BUSBAR
    return Selection(
        feeder,
        conductance + 1j * susceptance,
        np.sqrt(as_healthy / after),
        charging / sqrt(after),
        indices(healthy),
        indices(reversed_cts),
        indices(valid & (np.sqrt(np.maximum(energy, chance)) < LEAST_SHARE * total)),
    )


def _could_be_reversed(susceptances: Floats, error: float) -> bool:
    """Through a reversed CT, an isolated network's faulted feeder looks healthy, and as large as all the others."""
    return len(susceptances) > 1 and bool(abs(2 * susceptances.max() / susceptances.sum() - 1) < error / 2)


def _choose(
    unexplained: Floats, susceptances: Floats, active: Flags, mirrored: Flags, has_coil: bool, error: float
) -> int | None:
    first = dominant(np.where(mirrored, 0.0, unexplained))
    if first is not None and active[first] and (has_coil or unexplained[first] >= unexplained.max()):
        return first
    return None if has_coil else mirror_of_the_rest(susceptances, mirrored, error)


def select_in_steady_state(
    phasors: Phasors, doubts_a: Floats, emf_v: float, valid: Flags, isolated: bool, error: float
) -> Selection:
    """For a fault whose start was not seen. Each feeder's own unbalance is then unknown, so the margins are wide.

    `doubts_a` is how much of each feeder's current may be noise, or the mismatch of its phase CTs.
    """
    admittances = phasors[FEEDERS:] / phasors[NEUTRAL] * valid
    margin = (error + MOST_UNBALANCE * emf_v / abs(phasors[NEUTRAL])) * np.abs(admittances)
    margin += doubts_a / abs(phasors[NEUTRAL])
    capacitive = admittances.imag > 0
    large = np.abs(admittances) > 0.05 * np.abs(admittances).max(initial=0.0)
    if isolated:
        feeder = mirror_of_the_rest(admittances.imag, large & (admittances.imag < -margin), error)
    else:
        # A reversed CT turns a feeder's own leakage negative, along with its capacitance.
        allowed = margin + np.where(capacitive, 0.0, MOST_DAMPING * np.abs(admittances))
        feeder = dominant(np.maximum(-admittances.real - allowed, 0.0) * large)
    return Selection(feeder, admittances)
