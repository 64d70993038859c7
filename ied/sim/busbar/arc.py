"""When a fault's path strikes and when it goes out."""

from math import inf, sqrt
from typing import Any

import numpy as np

from ied.core.arrays import Floats
from ied.sim.busbar.scenario import Fault


class FaultPath:
    """A resistance that conducts from a strike to a current zero."""

    def __init__(self, fault: Fault, phase_voltage_v: float, omega: float) -> None:
        self.fault = fault
        self.burning = False
        self.ending = False  # the next current zero is its last
        self._strikes_s: list[float] = []
        self._extinctions_s: list[float] = []
        self._end_s: float | None = None
        self._ended_by: str | None = None
        arc = fault.arc
        self._strength_v = sqrt(2) * phase_voltage_v * arc.strength_pct / 100 if arc else inf
        self._steepest_v_per_s = sqrt(2) * omega * arc.extinction_a * fault.resistance_ohm if arc else 0.0

    @property
    def present(self) -> bool:
        return bool(self._strikes_s) and self._end_s is None

    @property
    def may_change(self) -> bool:
        return self.present and (self.fault.arc is not None or self.ending)

    def next_change_s(self, times_s: Floats, volts: Floats) -> float:
        """When the voltage across it, given at fine steps from now on, first makes it strike or go out."""
        if self.burning:
            margin = volts
            steepest = inf if self.ending else self._steepest_v_per_s
            changes = (volts[:-1] * volts[1:] < 0) & (np.abs(np.diff(volts)) <= steepest * np.diff(times_s))
        else:
            margin = np.abs(volts) - self._strength_v
            if margin[0] >= 0:
                return float(times_s[1])
            changes = margin[1:] >= 0
        if not changes.any():
            return inf
        step = int(changes.argmax())
        share = margin[step] / (margin[step] - margin[step + 1])
        return float(times_s[step] + share * (times_s[step + 1] - times_s[step]))

    def strike(self, time_s: float) -> None:
        self.burning = True
        self._strikes_s.append(time_s)

    def go_out(self, time_s: float) -> None:
        self.burning = False
        self._extinctions_s.append(time_s)

    def out_since(self, time_s: float) -> bool:
        return self.present and not self.burning and self._extinctions_s[-1] == time_s

    def end(self, time_s: float, cause: str) -> None:
        if self.burning:
            self.go_out(time_s)
        self._end_s, self._ended_by = self._extinctions_s[-1], cause

    def truth(self) -> dict[str, Any]:
        fault = self.fault
        return {
            "feeder": fault.feeder,
            "phase": fault.phase,
            "to_phase": fault.to_phase,
            "resistance_ohm": fault.resistance_ohm,
            "nature": "transient" if self._ended_by in ("healed", "removed") else "permanent",
            "start_s": self._strikes_s[0] if self._strikes_s else None,
            "end_s": self._end_s,
            "ended_by": self._ended_by,
            "strikes_s": list(self._strikes_s),
            "extinctions_s": list(self._extinctions_s),
        }
