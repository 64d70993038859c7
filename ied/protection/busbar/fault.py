"""All that is known of one earth fault, restrikes included."""

from dataclasses import dataclass, field
from math import inf

from ied.core.arrays import Floats
from ied.core.events import Evidence
from ied.protection.busbar.conductance import Estimate
from ied.protection.busbar.disturbance import Disturbance, Explanation
from ied.protection.busbar.selection import Selection
from ied.protection.busbar.strikes import Strike

_WORST_RESISTANCE_ERROR = 0.05
_NEARLY = 1.1


@dataclass
class Fault:
    start_s: float
    found_by: str
    disturbance: Disturbance | None = None  # None if its start was not seen
    healthy_rows: Floats | None = None
    phase: int | None = None
    findings: dict[str, int] = field(default_factory=dict)  # method: the feeder it names, or BUSBAR
    conductance_s: Estimate | None = None
    explanation: Explanation | None = None
    selection: Selection = field(default_factory=Selection)
    strikes: list[Strike] = field(default_factory=list)  # the latest
    strike_count: int = 1
    displacements_pct: list[tuple[float, float]] = field(default_factory=list)  # with their times
    evidence: dict[str, Evidence] = field(default_factory=dict)

    present: bool = True
    seen_s: float = 0.0  # when it was last shown to be there
    tested_s: float = 0.0  # when an injection last showed whether it is
    compensated_s: float | None = None  # when compensation first began
    came_back: bool = False  # after a step had shown it gone
    permanent_s: float | None = None
    disconnected: bool = False
    _least_error: float = inf

    @property
    def feeder(self) -> int | None:
        """What the methods agree on. The printed criterion, where it is chosen, stands alone."""
        if "printed" in self.findings:
            return self.findings["printed"]
        named = set(self.findings.values())
        return named.pop() if len(named) == 1 else None

    @property
    def resistance_ohm(self) -> float | None:
        known = self.conductance_s
        return 1 / known.value if known and known.relative_error < _WORST_RESISTANCE_ERROR else None

    def offer_conductance(self, estimate: Estimate) -> None:
        """A later estimate rests on more rows, so it wins unless it is clearly worse than the best."""
        self._least_error = min(self._least_error, estimate.relative_error)
        if estimate.value > 0 and estimate.relative_error <= _NEARLY * self._least_error:
            self.conductance_s = estimate
