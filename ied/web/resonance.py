"""The resonance curve: the healthy network's neutral voltage against the coil's detuning."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from ied.core.arrays import Floats
from ied.core.signals import Value

_LEAST_DAMPING_PCT = 0.1  # noise can make a small damping read zero, where the curve has no top


@dataclass(frozen=True)
class Resonance:
    """Rounded to what a picture can show, so that a survey which finds the same network needs no new one."""

    detuning_pct: float
    damping_pct: float
    unbalance_pct: float

    @classmethod
    def surveyed(cls, outputs: Mapping[str, Value]) -> Self | None:
        detuning, damping, unbalance = (
            outputs.get(f"network.{key}_pct") for key in ("detuning", "damping", "unbalance")
        )
        if not (isinstance(detuning, float) and isinstance(damping, float) and isinstance(unbalance, float)):
            return None
        return cls(round(2 * detuning) / 2, max(round(damping, 1), _LEAST_DAMPING_PCT), float(f"{unbalance:.2g}"))

    def neutral_voltage_pct(self, detuning_pct: Floats) -> Floats:
        """U0 / E = unbalance / |damping + j detuning|, with all three over the capacitive current."""
        voltage_pct: Floats = 100 * self.unbalance_pct / np.hypot(self.damping_pct, detuning_pct)
        return voltage_pct
