"""RMS phasors and symmetrical components."""

from functools import lru_cache

import numpy as np

from ied.core.arrays import Phasors

ROTATOR = complex(np.exp(2j * np.pi / 3))
# Times the phases A, B and C, it gives the zero, positive and negative sequence.
TO_SEQUENCES: Phasors = np.array([[1, 1, 1], [1, ROTATOR, ROTATOR**2], [1, ROTATOR**2, ROTATOR]]) / 3
# Each phase's share of a positive-sequence phasor.
PHASE_ROTATIONS: Phasors = np.array([1, ROTATOR**2, ROTATOR])


@lru_cache(maxsize=256)
def phasor_filter(count: int, samples_per_cycle: float) -> Phasors:
    """Weights that turn `count` samples into their phasor, with its angle at the last sample.

    A least-squares fit of a sinusoid and an offset. It equals the DFT over whole cycles, and stays exact where a
    cycle is no whole number of samples. Round `samples_per_cycle` if it is measured, since the result is cached.
    """
    angle = 2 * np.pi * np.arange(1 - count, 1) / samples_per_cycle
    solution = np.linalg.pinv(np.column_stack([np.cos(angle), -np.sin(angle), np.ones(count)]))
    weights: Phasors = (solution[0] + 1j * solution[1]) / np.sqrt(2)
    return weights
