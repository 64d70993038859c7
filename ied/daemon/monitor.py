"""Watches the subscriptions, the ports and the clock, and tells the station process."""

import gc
import time
from collections import defaultdict
from collections.abc import Mapping, Sequence

from ied.core.events import Event, EventKind, Update
from ied.daemon.clock import SampleClock
from ied.daemon.goose_exchange import GooseExchange
from ied.daemon.loop_meter import LoopMeter
from ied.link.ends import ProtectionEnd
from ied.link.messages import DEVICE, PortStatus, Stamp, Status
from ied.native.libc import clock_is_steered
from ied.process_bus.ports import Port
from ied.process_bus.sv_layout import GLOBAL
from ied.process_bus.sv_subscriber import SvSubscriber

_LOOK_NS = 100_000_000
_REPORT_NS = 500_000_000
_COLLECT_NS = 20_000_000_000
_SETTLE_NS = 3_000_000_000  # after a start, the time for every publisher to be heard before it is missed
_MOST_NAMED = 6


def _time_of_day_ahead_ns() -> int:
    """The closest of a few tries, since being preempted between the two readings would look like a step."""
    readings = [(time.monotonic_ns(), time.time_ns(), time.monotonic_ns()) for _ in range(3)]
    before_ns, of_day_ns, _ = min(readings, key=lambda reading: reading[2] - reading[0])
    return of_day_ns - before_ns


def _listed(names: Sequence[str]) -> str:
    others = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + others


class Monitor:
    def __init__(
        self,
        streams: SvSubscriber,
        goose: GooseExchange,
        ports: Sequence[Port],
        station: ProtectionEnd,
        *,
        restarts: int,
        step: int,
    ) -> None:
        """`step` is the fewest samples between two steps of a function."""
        self._streams, self._goose, self._ports, self._station = streams, goose, ports, station
        self._timeline = streams.aligner.timeline
        self._restarts = restarts
        self.clock = SampleClock(self._timeline, station.run, _time_of_day_ahead_ns())
        self.loop = LoopMeter(step * 1_000_000_000 // self._timeline.rate)
        self._started_ns = self._timeline.head_ns
        self._look_ns = self._report_ns = self._collect_ns = self._started_ns
        self._states: object = None
        self._alarms: dict[str, Event] = {}
        if restarts:
            summary = "The protection process was restarted, with every output at rest."
            self._tell(self.clock.now(), [self._event("notice", "restart", summary, {"restarts": restarts})])

    def is_overdue(self, now_ns: int) -> bool:
        """It is best to look just after a step, but steps may not come."""
        return now_ns > self._look_ns + _LOOK_NS

    def look(self, now_ns: int) -> None:
        if now_ns < self._look_ns:
            return
        self._look_ns = now_ns + _LOOK_NS
        stream_states = self._streams.states(now_ns)
        self._check_clock(now_ns, "good" in stream_states)
        states = (stream_states, [each.state for each in self._goose.subscriber.subscriptions], self.clock.status)
        if states != self._states or now_ns >= self._report_ns:
            self._states, self._report_ns = states, now_ns + _REPORT_NS
            self._report(now_ns)
        elif now_ns >= self._collect_ns:
            self._collect_ns = now_ns + _COLLECT_NS
            gc.collect()

    def _check_clock(self, now_ns: int, receiving: bool) -> None:
        steps = self.clock.status.steps
        synchronised = receiving and GLOBAL in self._streams.aligner.synchronisation()
        self.clock.check(now_ns, _time_of_day_ahead_ns(), clock_is_steered(), synchronised)
        if self.clock.status.steps != steps:
            step_ms = self.clock.last_step_ns / 1e6
            summary = f"The host's clock jumped by {step_ms:+.0f} ms. Protection does not use it."
            self._tell(self.clock.now(), [self._event("notice", "clock_step", summary, {"step_ms": step_ms})])

    def _report(self, now_ns: int) -> None:
        streams, stamp = self._streams.status(now_ns), self.clock.now()
        ports = []
        for port in self._ports:
            up, dropped = port.check()
            ports.append(PortStatus(port.name, up, port.received, dropped, port.unsent))
        loop = self.loop.take_status(sum(stream.lost for stream in streams))
        status = Status(stamp, streams, self._goose.status(), tuple(ports), self.clock.status, loop, self._restarts)
        self._station.report(status)
        if now_ns > self._started_ns + _SETTLE_NS:
            self._raise_and_clear(stamp, self._faults(status))

    def _faults(self, status: Status) -> dict[str, str]:
        """A sentence for each alarm that holds, by the alarm's name."""
        names: dict[tuple[str, str], list[str]] = defaultdict(list)
        for stream in status.streams:
            names["Streams", stream.state].append(stream.sv_id)
        for goose in status.goose:
            names["GOOSE", goose.state].append(goose.reference)
        for port in status.ports:
            names["Ports", "good" if port.up else "down"].append(port.name)
        faults = {
            f"{kind.lower()}_{state}": f"{kind} {state.replace('needs_', 'in need of ')}: {_listed(each)}."
            for (kind, state), each in names.items()
            if state != "good"
        }
        if self._station.overflowed:
            faults["events_lost"] = "The station process was away for so long that the oldest events were dropped."
        return faults

    def _raise_and_clear(self, stamp: Stamp, faults: Mapping[str, str]) -> None:
        time_s = stamp.sample / stamp.sample_rate_hz
        events = []
        for name, raised in list(self._alarms.items()):
            if faults.get(name) != raised.summary:
                details = {**self._alarms.pop(name).details, "end_s": time_s}
                events.append(Event(DEVICE, "alarm", name, raised.opened, stamp.sample, raised.summary, details, True))
        for name in faults.keys() - self._alarms.keys():
            details = {"alarm": name, "start_s": time_s, "end_s": None}
            self._alarms[name] = self._event("alarm", name, faults[name], details)
            events.append(self._alarms[name])
        if events:
            self._tell(stamp, events)

    def _event(self, kind: EventKind, name: str, summary: str, details: Mapping[str, object]) -> Event:
        sample = self.clock.now().sample
        return Event(DEVICE, kind, name, sample, sample, summary, details, closed=kind == "notice")

    def _tell(self, stamp: Stamp, events: Sequence[Event]) -> None:
        self._station.publish(stamp, Update(DEVICE, stamp.sample, {}, events))
