"""What follows a decision: the trip, the watch on the breaker, and the release of the tie switch."""

from dataclasses import dataclass, field
from statistics import fmean
from typing import Any

from ied.core.events import Evidence
from ied.protection.section.comparison import Finding
from ied.protection.section.settings import SectionSettings

_PULSE_S = 0.15
_DISTANCES = 4  # a cycle of them, over which the error from the current's offset cancels
_RELEASE_S = 10.0  # after this, the network may have changed: restoring is the operator's job


@dataclass
class Trip:
    sample: int
    start_s: float
    decided_s: float
    method: str
    supervised: bool  # the breaker was told to open, and its position is known
    restorable: bool  # the tie's side of this end was in service through it, and showed no fault of its own
    phases: str = ""
    ratio: float | None = None
    distances: list[float] = field(default_factory=list)
    evidence: tuple[Evidence, ...] = ()
    opened_s: float | None = None
    isolated_s: float | None = None
    failed: bool = False  # at this end
    peer_failed: bool = False
    released: bool = False

    @property
    def distance(self) -> float | None:
        return min(max(fmean(self.distances), 0.0), 1.0) if self.distances else None

    def learn(self, finding: Finding) -> None:
        """Later findings complete the phases and the distance."""
        if len(self.distances) < _DISTANCES:
            self.phases = "".join(sorted(set(self.phases + finding.phases)))
            self.ratio = self.ratio or finding.ratio
            if finding.distance is not None:
                self.distances.append(finding.distance)

    def follow(self, now_s: float, is_open: bool, peer_open: bool, settings: SectionSettings) -> None:
        if self.opened_s is None:
            if is_open:
                self.opened_s = now_s
            elif self.supervised and now_s - self.decided_s > settings.breaker_failure_s:
                self.failed = True
        if self.isolated_s is None and is_open and peer_open:
            self.isolated_s = now_s

    def holds(self, now_s: float) -> bool:
        """Whether the trip command still stands."""
        return now_s - self.decided_s < _PULSE_S or (self.supervised and self.opened_s is None)

    @property
    def cleanly_isolated(self) -> bool:
        return self.isolated_s is not None and not (self.failed or self.peer_failed)

    def may_release(self, now_s: float, settings: SectionSettings) -> bool:
        if self.isolated_s is None or not (settings.releases_tie and self.restorable and self.cleanly_isolated):
            return False
        return 0 <= now_s - self.isolated_s - settings.tie_delay_s < _RELEASE_S

    def is_finished(self, now_s: float, settings: SectionSettings) -> bool:
        """Whether nothing more will be learned about it."""
        if self.failed or self.peer_failed or self.released:
            return True
        wait_s = settings.breaker_failure_s + settings.peer_delay_s if self.supervised else _PULSE_S
        if self.isolated_s is not None and settings.releases_tie and self.restorable:
            wait_s += settings.tie_delay_s + _RELEASE_S
        return now_s - self.decided_s > wait_s

    def details(self, settings: SectionSettings) -> dict[str, Any]:
        distance = self.distance
        return {
            "start_s": self.start_s,
            "decided_s": self.decided_s,
            "method": self.method,
            "phases": self.phases or None,
            "ratio": None if self.ratio is None else round(self.ratio, 2),
            "distance_pct": None if distance is None else round(100 * distance, 1),
            "distance_km": round(distance * settings.length_km, 3)
            if distance is not None and settings.length_km
            else None,
            "opened_s": self.opened_s,
            "isolated": self.isolated_s is not None,
            "breaker_failed": self.failed or self.peer_failed,
            "tie_released": self.released,
        }
