"""One end of a section: Li et al. 2019, article 2096-4633(2019)06-0015-07."""

from collections.abc import Mapping
from typing import Any, cast

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.events import Evidence
from ied.core.function import Function
from ied.core.signals import Value
from ied.core.spec import FunctionSpec
from ied.protection.section import earth, signals
from ied.protection.section.comparison import Comparison, Finding
from ied.protection.section.disturbance import Disturbance
from ied.protection.section.evidence import direction_chart, ratio_chart
from ied.protection.section.link import Link
from ied.protection.section.monitor import CURRENTS, Monitor
from ied.protection.section.report import REPORT_KEYS, Report
from ied.protection.section.results import summary
from ied.protection.section.settings import SectionSettings
from ied.protection.section.supervision import ALARMS, Instruments, measurements
from ied.protection.section.trip import Trip

_HEARTBEAT_S = 0.2
_START_UP_S = 1.0  # no alarm for a peer that has yet to answer
_NO_CURRENT = 0.05  # of rated current
_SAME_EARTH_FAULT_S = 0.1
_RESTS = {signal.key: signal.rest for signal in signals.OUTPUTS}


class SectionFunction(Function[SectionSettings]):
    SETTINGS = SectionSettings
    CHANNELS = signals.CHANNELS
    INPUTS = signals.INPUTS
    OUTPUTS = signals.OUTPUTS

    def __init__(self, spec: FunctionSpec, sample_rate_hz: float, frequency_hz: float) -> None:
        super().__init__(spec, sample_rate_hz, frequency_hz)
        self.hop = max(1, int(sample_rate_hz / frequency_hz / 40))
        given = list(spec.channels)
        order = [given.index(signal.key) for signal in signals.CHANNELS if signal.key in given]
        self._order = None if order == sorted(order) else np.array(order)
        self._monitor = Monitor(len(order), sample_rate_hz, frequency_hz)
        self._link = Link(spec.inputs)
        self._comparison = Comparison(self._monitor)
        self._earth = earth.EarthFault(self._monitor)
        self._instruments = Instruments()
        self._trip: Trip | None = None
        self._told: dict[str, Any] | None = None  # the trip's details as last given, until its event is closed
        self._spent_disturbance: Disturbance | None = None  # each trips only once
        self._spent_earth_fault: int | None = None
        self._peer_tripping = False
        self._peer_age_ms = 0.0
        self._peer_earth_s: float | None = None
        self._first_s: float | None = None
        self._has_run = False
        self._next_chores = self._next_heartbeat = 0

    def step(self, samples: Floats, valid: Flags | None) -> None:
        if self._order is not None:
            samples, valid = samples[:, self._order], None if valid is None else valid[:, self._order]
        if self._monitor.take(samples, valid, self.sample):
            self._comparison.notice(self.sample, self.settings)
        if self._link.listen(self.inputs, self.sample):
            self._hear_peer()
        if self._comparison.disturbance:
            self._compare()
        if self.sample >= self._next_chores:
            self._next_chores = self.sample + self._monitor.span // 4
            self._do_chores()

    def command(self, name: str) -> bool:
        """A reset is refused while the trip is fresh, so that it cannot cut the command or the watch on it short."""
        trip = self._trip
        if name != "reset" or (trip and trip.holds(self.time_s) and not trip.failed):
            return False
        self._forget_fault()
        return True

    def _peer(self, key: str) -> Any:
        return self.inputs[signals.PEER + key] if self._link.valid else None

    @property
    def _has_peer(self) -> bool:
        limit = self.settings.peer_delay_s * self.sample_rate_hz
        return self._link.is_prompt(self.sample, limit) and bool(self._peer("link.ready"))

    @property
    def _blocked(self) -> bool:
        return not (self._monitor.ready and self._has_peer) or self._instruments.failed["ct"]

    def _hear_peer(self) -> None:
        self.publish("link.echo", self._peer("link.tick"))
        age_ms, self._peer_age_ms = self._peer_age_ms, self._peer("window.age_ms")
        if self._peer_age_ms > 0 and self._peer_age_ms != age_ms and self._monitor.ready:
            self._comparison.hear(Report.from_peer(self.inputs), self._link.echoed, self.settings)
        if not self._peer("earth.start"):
            self._peer_earth_s = None
        elif self._peer_earth_s is None:
            self._peer_earth_s = self.time_s
        was_tripping, self._peer_tripping = self._peer_tripping, self._peer("trip")
        if self._peer_tripping and not was_tripping and self._has_peer and not self._is_tripping:
            self._decide("peer")

    def _compare(self) -> None:
        comparison = self._comparison
        if comparison.is_over(self.settings):
            comparison.end()
            self._rest(*REPORT_KEYS)
            return
        if report := comparison.report(bool(self.outputs["open"])):
            self._publish_all(report.outputs())
            self.publish("link.tick", self._link.send(self.sample))
        if not self._blocked and (finding := comparison.judge(self.settings)):
            self._take_finding(finding)

    def _take_finding(self, finding: Finding) -> None:
        if self._comparison.disturbance is not self._spent_disturbance and not self._is_tripping:
            self._decide("impedance", finding)
        elif self._trip:
            self._trip.learn(finding)

    def _watch_earth(self) -> None:
        fault, settings = self._earth, self.settings
        fault.update(settings)
        direction, current_a = fault.verdict or ("unknown", 0.0)
        self.publish("earth.start", fault.verdict is not None)
        self.publish("earth.direction", direction)
        self.publish("earth.current_a", current_a)
        if self._is_tripping:
            self._spent_earth_fault = fault.began
        if fault.began is None or fault.verdict is None or fault.began == self._spent_earth_fault or self._blocked:
            return
        began_s = fault.began / self.sample_rate_hz
        if self._peer("open"):
            peer = ("unknown", 0.0)
        elif self._peer_earth_s and abs(self._peer_earth_s - began_s) < _SAME_EARTH_FAULT_S + settings.peer_delay_s:
            peer = (self._peer("earth.direction"), self._peer("earth.current_a"))
        else:
            return
        may_saturate = self.outputs["window.heavy"] or self._peer("window.heavy")
        if self.time_s - began_s < settings.earth_delay_s or not fault.is_burning or may_saturate:
            return
        if earth.is_inside(fault.verdict, peer):
            if settings.earth_trip:
                self._decide("earth_direction", chart=direction_chart(current_a, peer[1]))
            else:
                self._name_earth_fault(began_s)

    def _name_earth_fault(self, began_s: float) -> None:
        self._spent_earth_fault = self._earth.began
        self._count_fault()
        section = signals.section_name(self.spec.name)
        details = {"section": section, "start_s": began_s, "decided_s": self.time_s}
        self.emit("notice", f"Earth fault inside section {section}; not tripped.", details, name="earth_fault")

    @property
    def _is_tripping(self) -> bool:
        return self._trip is not None and self._trip.holds(self.time_s)

    def _decide(self, method: str, finding: Finding | None = None, chart: Evidence | None = None) -> None:
        self._count_fault()
        disturbance = self._comparison.disturbance
        self._spent_disturbance = disturbance
        began = disturbance.began if disturbance else self._earth.began or self.sample
        self._trip = trip = Trip(
            self.sample,
            start_s=began / self.sample_rate_hz,
            decided_s=self.time_s,
            method=method,
            supervised=self.may_act and "breaker.closed" in self.inputs,
            restorable=not self.outputs["open"] and (disturbance is None or disturbance.is_sound_behind),
            phases=finding.phases if finding else self._earth.phase if self._earth.verdict else "",
            ratio=finding.ratio if finding else None,
            evidence=(chart,) if chart else (),
        )
        self._told = {}
        self.publish("trip", True)
        self.publish("tie.block", True)
        self._tell(trip, closed=False)

    def _count_fault(self) -> None:
        self._forget_fault()
        self.publish("fault", True)
        self.publish("fault.count", cast(int, self.outputs["fault.count"]) + 1)

    def _forget_fault(self) -> None:
        if self._trip:
            self._tell(self._trip, closed=True)
        self._trip = None
        self._rest("trip", "tie.release", *(key for key in _RESTS if key.startswith("fault") and key != "fault.count"))

    def _tell(self, trip: Trip, *, closed: bool) -> None:
        """Give the trip's outputs and its event, if there is anything new."""
        settings = self.settings
        if self._told is None or ((details := trip.details(settings)) == self._told and not closed):
            return
        self._told = None if closed else details
        for phase in signals.PHASES:
            self.publish(f"fault.{phase}", phase.upper() in trip.phases)
        for key in ("ratio", "distance_pct", "distance_km"):
            self.publish(f"fault.{key}", details[key])
        self.publish("fault.impedance_ohm", None if trip.distance is None else trip.distance * settings.z1_ohm)
        disturbance = self._comparison.disturbance
        if trip.ratio is not None and disturbance and disturbance is self._spent_disturbance:
            ms = 1000 / self.sample_rate_hz
            ratios = [((instant - disturbance.began) * ms, each) for instant, each in self._comparison.ratios]
            trip.evidence = (ratio_chart(ratios, settings.ratio_set),)
        section, end = signals.section_name(self.spec.name), self.spec.name.rpartition(".")[2]
        details = {"section": section, "end": end, **details}
        self.emit("section_trip", summary(details), details, opened=trip.sample, closed=closed, evidence=trip.evidence)

    def _do_chores(self) -> None:
        """All that can wait for a quarter cycle."""
        monitor = self._monitor
        monitor.adapt(self.settings)
        self.publish("link.ready", monitor.ready)
        self._watch_earth()
        if self.sample >= self._next_heartbeat:
            self._next_heartbeat = self.sample + round(_HEARTBEAT_S * self.sample_rate_hz)
            self._beat()
        self._follow_breaker()
        self._supervise()

    def _beat(self) -> None:
        self.publish("link.tick", self._link.send(self.sample))
        if self._monitor.ready and not self._comparison.disturbance:
            # A fault that a failed breaker still feeds is no failure of a CT.
            comparable = self._has_peer and not self._peer_age_ms and not self._is_tripping
            self._publish_all(
                self._instruments.check(self._monitor, self.inputs if comparable else None, self.settings)
            )
        self._publish_all(measurements(self._monitor))

    def _follow_breaker(self) -> None:
        monitor, settings, trip = self._monitor, self.settings, self._trip
        is_open = self.inputs.get("breaker.closed") is False and monitor.ready
        if is_open:
            currents = monitor.rows(monitor.span, monitor.now)[:, CURRENTS]
            is_open = bool(currents.std(axis=0).max() < _NO_CURRENT * settings.rated_a)
        self.publish("open", is_open)
        both_open = is_open and bool(self._peer("open"))
        if trip:
            trip.follow(self.time_s, is_open, both_open, settings)
            trip.peer_failed |= bool(self._peer("alarm.breaker"))
        standing = bool(self.outputs["fault"]) and not (trip and trip.cleanly_isolated)
        block = standing or self._blocked or self.inputs.get("tie.blocked", False) is not False
        self.publish("tie.block", block)
        if trip:
            self.publish("trip", trip.holds(self.time_s))
            self.publish("tie.release", both_open and not block and trip.may_release(self.time_s, settings))
            trip.released |= bool(self.outputs["tie.release"])
            self._tell(trip, closed=trip.is_finished(self.time_s, settings))

    def _supervise(self) -> None:
        blocked, trip = self._blocked, self._trip
        self._first_s = self.time_s if self._first_s is None else self._first_s
        self._has_run |= not blocked or self.time_s - self._first_s > _START_UP_S
        raised = self._instruments.failed | {
            "samples": self._has_run and not self._monitor.ready,
            "peer": self._has_run and not self._has_peer,
            "breaker": trip is not None and trip.failed,
        }
        for name, is_raised in raised.items():
            if is_raised != self.outputs[f"alarm.{name}"]:
                self.publish(f"alarm.{name}", is_raised)
                self.alarm(name, ALARMS[name] if is_raised else None)
        self.publish("blocked", blocked)
        if trip:
            state = "isolated" if trip.cleanly_isolated else "failed" if trip.failed or trip.peer_failed else "tripped"
        elif blocked:
            state = "blocked" if self._has_run else "starting"
        else:
            state = "disturbed" if self._comparison.disturbance else "healthy"
        self.publish("state", state)

    def _publish_all(self, values: Mapping[str, Value]) -> None:
        for key, value in values.items():
            self.publish(key, value)

    def _rest(self, *keys: str) -> None:
        for key in keys:
            self.publish(key, _RESTS[key])
