"""Follows a disturbance together with the peer: when to report, and what the peer's reports show."""

from collections import deque
from dataclasses import dataclass

import numpy as np

from ied.core.arrays import Floats
from ied.protection.section import criteria
from ied.protection.section.disturbance import Disturbance
from ied.protection.section.monitor import Monitor
from ied.protection.section.report import Report
from ied.protection.section.settings import SectionSettings

_SHORTEST_CYCLES = 5  # beside the round trip
_QUIET_CYCLES = 3
_KEPT_RATIOS = 400


@dataclass(frozen=True)
class Finding:
    phases: str
    ratio: float
    distance: float | None


@dataclass(frozen=True)
class _Heard:
    report: Report
    echoed: int
    arrived: int


class Comparison:
    def __init__(self, monitor: Monitor) -> None:
        self.disturbance: Disturbance | None = None
        self.ratios: list[tuple[int, Floats]] = []  # of this disturbance: an instant, and K for each sequence
        self._monitor = monitor
        self._heard: deque[_Heard] = deque()
        self._last_change = 0
        self._next_report = 0
        self._reported = self._wary = False

    def notice(self, instant: int, settings: SectionSettings) -> None:
        """This end's own samples have changed."""
        if self.disturbance is None or not self._reported:
            # This end's own start dates the disturbance better than the peer's message did.
            self._begin(instant, settings)
            self._next_report = instant
        self._last_change = instant

    def hear(self, report: Report, echoed: int, settings: SectionSettings) -> None:
        """Take up a disturbance that the peer saw first, or that it has begun anew."""
        monitor = self._monitor
        age = round(report.age_s * monitor.sample_rate_hz)
        slack = self._slack(settings)
        if age <= slack and (self.disturbance is None or self.disturbance.age > age + slack):
            was_reporting = self.disturbance is not None and self._reported
            self._heard.clear()
            self._begin(monitor.now - age, settings)
            self._last_change = monitor.now
            # Wait before saying "nothing here": this end's samples may be lagging behind the peer's message.
            patience_s = 0 if was_reporting else settings.peer_delay_s
            self._next_report = monitor.now + round(patience_s * monitor.sample_rate_hz)
        if self.disturbance:
            self._heard.append(_Heard(report, echoed, monitor.now))

    def report(self, is_open: bool) -> Report | None:
        """This end's report, if one is due: in every step while speed counts, then each quarter cycle."""
        monitor, disturbance = self._monitor, self.disturbance
        if disturbance is None or (monitor.now < self._next_report and (self._reported or not is_open)):
            return None
        self._reported = True
        self._next_report = monitor.now + (1 if disturbance.age < monitor.span * 0.6 else monitor.span // 4)
        disturbance.watch()
        return disturbance.report(monitor.now)

    def judge(self, settings: SectionSettings) -> Finding | None:
        """Compare the peer's newest report whose window this end has also seen."""
        while self._heard and self._monitor.now - self._heard[0].arrived > self._slack(settings):
            self._heard.popleft()
        if self.disturbance is None or not self._reported:
            return None
        for heard in reversed(self._heard):
            if match := self.disturbance.match(heard.report, heard.echoed):
                break
        else:
            return None
        while self._heard.popleft() is not heard:
            pass
        likely, instants = match
        self.disturbance.watch()
        own, peer = self.disturbance.report(likely, instants), heard.report
        ratios = criteria.ratios(own, peer, settings)
        if len(self.ratios) < _KEPT_RATIOS:
            self.ratios.append((likely, ratios))
        # Saturation only takes current away in the first cycle. Later, it can also add some.
        first_cycle = peer.age_s * self._monitor.sample_rate_hz <= self._monitor.cycle
        self._wary |= criteria.passes_through(own, peer, settings)
        self._wary |= not first_cycle and "backward" in (own.direction, peer.direction)
        if not (ratios >= settings.ratio_set).any():
            return None
        _, changes_a = self.disturbance.memory.changes(instants)
        faulted = criteria.faulted_phases(own, changes_a, peer, settings, wary=self._wary)
        if not faulted.any():
            return None
        phases = "".join(name for name, found in zip("ABC", faulted, strict=True) if found)
        return Finding(phases, float(np.nanmax(ratios)), criteria.distance(own, peer, settings))

    def is_over(self, settings: SectionSettings) -> bool:
        monitor = self._monitor
        return self.disturbance is not None and (
            not monitor.ready
            or (
                self.disturbance.age > _SHORTEST_CYCLES * monitor.cycle + self._slack(settings)
                and monitor.now - self._last_change > _QUIET_CYCLES * monitor.cycle
            )
        )

    def end(self) -> None:
        self.disturbance = None
        self._heard.clear()

    def _slack(self, settings: SectionSettings) -> float:
        """How far, in samples, the two ends' ages of one disturbance can differ."""
        return settings.peer_delay_s * self._monitor.sample_rate_hz + 1.5 * self._monitor.cycle

    def _begin(self, instant: int, settings: SectionSettings) -> None:
        self.disturbance = None
        if self._monitor.remembers(instant):
            self.disturbance = Disturbance(self._monitor, settings, instant)
            self.ratios = []
            self._reported = self._wary = False
