"""Low-passed signals with their exact derivatives, so that a differential equation becomes a linear fit.

One linear filter on every signal leaves any linear relation between them true, in a transient too. Differentiating
the filter's kernel, not the samples, keeps the noise low.
"""

import numpy as np

from ied.core.arrays import Floats

ROWS_PER_CYCLE = 8
KERNEL_ROWS = 5  # 5/8 of a cycle puts the first null just under the fifth harmonic
ORDERS = 3
# Neighbouring rows share noise. For a sin⁴ kernel w, this many hold one independent value: (∫w)² / ∫w².
ROWS_PER_INDEPENDENT_VALUE = KERNEL_ROWS * (3 / 8) ** 2 / (35 / 128)


def smoothing_matrix(samples_per_cycle: float, hop: int) -> Floats:
    """Turns the latest samples into two rows, half a hop apart, of `ORDERS` values each.

    The values are the signal and its derivatives, each derivative divided by the nominal angular frequency.
    A sinusoid at nominal frequency keeps its amplitude.
    """
    length = round(samples_per_cycle * KERNEL_ROWS / ROWS_PER_CYCLE)
    age = np.arange(length)[::-1] + 0.5
    sine, cosine = np.sin(np.pi * age / length), np.cos(np.pi * age / length)
    rate = samples_per_cycle / (2 * length)
    kernels = np.array([sine**4, 4 * sine**3 * cosine * rate, (12 * (sine * cosine) ** 2 - 4 * sine**4) * rate**2])
    kernels /= abs(kernels[0] @ np.exp(2j * np.pi * age / samples_per_cycle))
    matrix = np.zeros((2, ORDERS, length + hop // 2))
    matrix[0, :, :length] = kernels
    matrix[1, :, -length:] = kernels
    return matrix.reshape(2 * ORDERS, -1)
