"""Failed instruments and merging units."""

from collections.abc import Sequence
from math import inf

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.sim.schema import InstrumentFailure


def spoil(
    samples: Floats, times_s: Floats, names: Sequence[str], failures: Sequence[InstrumentFailure]
) -> Flags | None:
    """Apply the failures to the samples, whose columns have these names, and say which are valid (None: all)."""
    if not failures:
        return None
    valid = np.ones(samples.shape, dtype=bool)
    for failure in failures:
        during = (times_s >= failure.at_s) & (times_s < (failure.until_s or inf))
        failed = np.outer(during, np.isin(names, failure.channels or names))
        if failure.kind in ("invalid", "missing"):
            valid[failed] = False
        factors = {"dead": failure.remaining_pct / 100, "reversed": -1, "invalid": 1, "missing": np.nan}
        samples[failed] *= factors[failure.kind]
    return None if valid.all() else valid
