"""The fault's path: a resistance for good, or an arc that lengthens, goes out and heals."""

from math import inf, sqrt

from ied.sim.circuit import Switch
from ied.sim.line.scenario import Arc, Fault

_GRADIENT_V_M = 1200.0  # along an arc of some tens of amperes in open air
_REIGNITION = 2.0  # the voltage that strikes the hot path again, over the burning voltage
_STILL_HOT_S = 0.02


class FaultPath:
    def __init__(self, fault: Fault, gap: Switch, phase_voltage_v: float) -> None:
        self._fault = fault
        self._gap = gap
        self._peak_v = sqrt(2) * phase_voltage_v
        self.start_s: float | None = None
        self._isolated_s: float | None = None
        self.out_s: float | None = None  # the last current zero that the arc did not survive

    @property
    def burning(self) -> bool:
        return self.start_s is not None and self.out_s is None

    def tick(self, time_s: float, fed: bool) -> None:
        """`fed` says that a pole of the faulted phase is closed."""
        if self.start_s is None and time_s >= self._fault.at_s:
            self.start_s, self._gap.closed = time_s, True
        if self.start_s is None or self._fault.arc is None:
            return
        if self._isolated_s is None and not fed:
            self._isolated_s, self._gap.opening = time_s, True
        if self._isolated_s is not None:
            self._age(self._fault.arc, time_s, time_s - self._isolated_s, fed)

    def _age(self, arc: Arc, time_s: float, age_s: float, fed: bool) -> None:
        gap, strength_v = self._gap, self._peak_v * arc.strength_pct / 100
        cold_s = -inf if gap.closed or gap.opened_s is None else time_s - gap.opened_s - _STILL_HOT_S
        self.out_s = gap.opened_s if cold_s > 0 else None
        gap.drop_v = 0.0 if fed else _GRADIENT_V_M * (arc.length_m + arc.growth_m_s * age_s)
        if not fed and arc.out_after_s is not None and age_s >= arc.out_after_s:
            gap.withstand_v = strength_v
        else:
            gap.withstand_v = min(strength_v, _REIGNITION * gap.drop_v + strength_v * max(cold_s, 0) / arc.healing_s)
