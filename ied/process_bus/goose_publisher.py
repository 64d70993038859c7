"""One control block's GOOSE. It has no thread: if its caller stops asking for frames, the heartbeat stops."""

from collections import defaultdict
from collections.abc import Mapping

from ied.core.errors import InputError
from ied.core.signals import Value
from ied.native.goose import GooseEncoder
from ied.native.library import Pointer
from ied.native.values import UtcTime, from_leaf, new_structure, new_value, setter
from ied.process_bus import ber
from ied.process_bus.ethernet import GOOSE, LONGEST_PDU, enclose
from ied.scl.config import GooseStream
from ied.scl.model import Attribute, Leaf, mms_name
from ied.scl.points import Point

_PDU, _TIME = 0x61, 0x84
_LAST_NUMBER = 2**32 - 1
_HEARTBEATS_TO_LIVE = 3  # so that one lost frame never times out


class GoosePublisher:
    def __init__(self, stream: GooseStream, source: bytes, *, simulated: bool = False) -> None:
        """Each point is unknown, with invalid quality, until it is set."""
        control = stream.control
        self.reference = mms_name(control.reference, "GO")
        self.enabled = True
        self.due_ns = 0  # when `frame` next gives one, by the caller's clock
        self._stream, self._source, self._simulated = stream, source, simulated
        self._points: dict[str, dict[str, list[Point]]] = defaultdict(lambda: defaultdict(list))
        self._places: dict[str, list[tuple[Pointer, str]]] = defaultdict(list)
        self._leaves: dict[str, Leaf | UtcTime] = {}
        self._encoder = GooseEncoder(
            [self._build(member) for member in stream.data_set.members],
            reference=self.reference,
            data_set=mms_name(stream.data_set.reference),
            go_id=control.go_id or self.reference,
            conf_rev=control.conf_rev,
            time_to_live_ms=_HEARTBEATS_TO_LIVE * control.max_time_ms,
            simulated=simulated,
        )
        self._state = self._sequence = self._interval_ns = 0
        self._changed = True
        self._time = UtcTime(0)
        for point in stream.points:
            self._points[point.function][point.key].append(point)
            self._write(point.encode(None))
        longest = self._encoder.encode(_LAST_NUMBER, _LAST_NUMBER)
        if longest is None or len(longest) > LONGEST_PDU:
            raise InputError(f"the data set of {self.reference} does not fit in one GOOSE frame; split it")

    def _build(self, attribute: Attribute) -> Pointer:
        if attribute.count:
            return new_structure([self._build_one(attribute) for _ in range(attribute.count)], array=True)
        return self._build_one(attribute)

    def _build_one(self, attribute: Attribute) -> Pointer:
        if attribute.children:
            return new_structure([self._build(child) for child in attribute.children])
        initial = None if attribute.value is None else from_leaf(attribute.type, attribute.value)
        value = new_value(attribute.type, initial)
        self._places[attribute.reference].append((value, attribute.type))
        return value

    def set(self, function: str, values: Mapping[str, Value], time: UtcTime, test: bool = False) -> None:
        """Take a function's values, of which it keeps those that it carries. `time` is when they arose."""
        points = self._points.get(function, {})
        for key in points.keys() & values.keys():
            for point in points[key]:
                if self._write(point.encode(values[key], test)):
                    self._time = time
                    if point.time:
                        self._write({point.time: time})
        if not self._time.ns:
            self._time = time

    def set_leaves(self, leaves: Mapping[str, Leaf], time: UtcTime) -> None:
        """Set attributes by their references. Any change is a new state, even that of a time stamp alone."""
        if self._write(leaves):
            self._time = time

    def _write(self, leaves: Mapping[str, Leaf | UtcTime]) -> bool:
        changed = False
        for reference, leaf in leaves.items():
            if reference in self._places and self._leaves.get(reference) != leaf:
                self._leaves[reference] = leaf
                for value, basic_type in self._places[reference]:
                    setter(value)(value, from_leaf(basic_type, leaf))
                changed = self._changed = True
                self.due_ns = 0
        return changed

    def enable(self, enabled: bool, time: UtcTime) -> None:
        """`GoEna`. Enabled again, it starts from stNum 1."""
        if enabled and not self.enabled:
            self._state, self._changed, self._time, self.due_ns = 0, True, time, 0
        self.enabled = enabled

    def frame(self, now_ns: int) -> bytes | None:
        """The frame to send now: a new state at once, then its repeats at intervals that double up to MaxTime."""
        if now_ns < self.due_ns or not self.enabled:
            return None
        control = self._stream.control
        if self._changed:
            self._state, self._sequence, self._changed = self._state % _LAST_NUMBER + 1, 0, False
            self._interval_ns = max(control.min_time_ms, 1) * 1_000_000
        else:
            self._sequence = self._sequence % _LAST_NUMBER + 1
            self._interval_ns = min(2 * self._interval_ns, control.max_time_ms * 1_000_000)
        self.due_ns = now_ns + self._interval_ns
        pdu = self._encoder.encode(self._state, self._sequence)
        if pdu is None:
            return None
        # The library stamps a state with the host's clock; the sample's own time takes its place.
        start, end = ber.find(pdu, *ber.find(pdu, 0, len(pdu), _PDU), _TIME)
        pdu = pdu[:start] + self._time.to_bytes() + pdu[end:]
        return enclose(pdu, GOOSE, self._stream.address, self._source, self._simulated, tagged=True)
