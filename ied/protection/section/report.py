"""What one end tells the other about one cycle of a disturbance."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import degrees, pi, radians
from typing import Any

import numpy as np

from ied.core.arrays import Phasors
from ied.core.signals import Value
from ied.protection.section.signals import PEER, PHASES, SEQUENCES

NO_REFERENCE_RAD = pi
LOAD_KEYS = tuple(f"load.i{phase}" for phase in PHASES)
_PHASOR_KEYS = {
    "impedances_ohm": tuple(f"impedance.{sequence}" for sequence in SEQUENCES),
    "change_a": tuple(f"change.i{phase}" for phase in PHASES),
    "load_a": LOAD_KEYS,
    "change_v": ("change.u1", "change.u2"),
}


@dataclass(frozen=True)
class Report:
    """Phasors refer to the voltage that the section's middle had before the disturbance, which both ends know."""

    age_s: float
    angle_rad: float
    doubt_rad: float
    settled: bool
    heavy: bool
    started: bool
    direction: str
    impedances_ohm: Phasors  # zero, positive and negative sequence
    change_a: Phasors  # A, B and C
    load_a: Phasors  # A, B and C
    change_v: Phasors  # positive and negative sequence; 0 if they cannot tell the distance

    def outputs(self) -> dict[str, Value]:
        values: dict[str, Value] = {
            "window.age_ms": self.age_s * 1000,
            "window.angle_deg": degrees(self.angle_rad),
            "window.doubt_deg": degrees(self.doubt_rad),
            "window.settled": self.settled,
            "window.heavy": self.heavy,
            "start": self.started,
            "direction": self.direction,
        }
        for name, keys in _PHASOR_KEYS.items():
            values.update(zip(keys, getattr(self, name).tolist(), strict=True))
        return values

    @classmethod
    def from_peer(cls, inputs: Mapping[str, Any]) -> "Report":
        return cls(
            age_s=inputs[PEER + "window.age_ms"] / 1000,
            angle_rad=radians(inputs[PEER + "window.angle_deg"]),
            doubt_rad=radians(abs(inputs[PEER + "window.doubt_deg"])),
            settled=inputs[PEER + "window.settled"],
            heavy=inputs[PEER + "window.heavy"],
            started=inputs[PEER + "start"],
            direction=inputs[PEER + "direction"],
            **{name: np.array([inputs[PEER + key] for key in keys], complex) for name, keys in _PHASOR_KEYS.items()},
        )


REPORT_KEYS = (
    *(f"window.{key}" for key in ("age_ms", "settled", "heavy")),
    "start",
    "direction",
    *(key for name, keys in _PHASOR_KEYS.items() if name != "load_a" for key in keys),
)  # those that go back to rest when the disturbance is over
