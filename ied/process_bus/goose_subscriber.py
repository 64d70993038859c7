"""GOOSE subscriptions under supervision. An input is None unless its publisher is alive and as configured."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import Literal

from ied.core.signals import Value
from ied.native.goose import GooseMessage
from ied.native.values import Data, UtcTime, to_leaf
from ied.process_bus.goose_frame import GooseReader
from ied.scl.config import GooseStream
from ied.scl.model import Attribute, Leaf, mms_name

GooseState = Literal["good", "missing", "mismatched", "needs_commissioning"]
Inputs = dict[tuple[str, str], Value]  # by function and key

_PYTHON_TYPES: dict[str, type] = {"BOOLEAN": bool, "FLOAT32": float, "FLOAT64": float, "Timestamp": UtcTime}
_PYTHON_TYPES |= dict.fromkeys(("Quality", "Dbpos", "Enum", "INT8", "INT16", "INT32", "INT8U", "INT16U", "INT32U"), int)


class _OtherDataSetError(Exception):
    """The message does not hold what the SCL says."""


def _collect(attributes: Sequence[Attribute], members: Data, leaves: dict[str, Leaf]) -> None:
    if not isinstance(members, list) or len(members) != len(attributes):
        raise _OtherDataSetError
    for attribute, data in zip(attributes, members, strict=True):
        if attribute.count:
            continue  # no input binds to an array
        if attribute.children:
            _collect(attribute.children, data, leaves)
        elif type(data) is _PYTHON_TYPES.get(attribute.type, type(data)):
            leaves[attribute.reference] = to_leaf(attribute.type, data)
        else:
            raise _OtherDataSetError


def _is_ahead(number: int, of: int) -> bool:
    return 0 < (number - of) % 2**32 < 2**31


class Subscription:
    def __init__(self, stream: GooseStream) -> None:
        self.stream = stream
        self.reference = mms_name(stream.control.reference, "GO")
        self.state: GooseState = "missing"
        self.simulated = False  # it has gone over to the simulated publisher
        self.latest: GooseMessage | None = None
        self.expires_ns = 0
        self.leaves: dict[str, Leaf] = {}

    def is_news(self, message: GooseMessage) -> bool:
        """False for a duplicate or an old state. A restart shows in a later time, or follows a silence."""
        latest = self.latest
        if latest is None:
            return True
        if (message.state_number, message.time_ms) == (latest.state_number, latest.time_ms):
            restarted = self.state == "missing" and message.sequence_number != latest.sequence_number
            return restarted or _is_ahead(message.sequence_number, latest.sequence_number)
        later = message.time_ms > latest.time_ms or _is_ahead(message.state_number, latest.state_number)
        return later or self.state == "missing"

    def take(self, message: GooseMessage) -> None:
        self.latest, self.leaves = message, {}
        data_set = self.stream.data_set
        if message.needs_commissioning:
            self.state = "needs_commissioning"
        elif (message.conf_rev, message.data_set) != (self.stream.control.conf_rev, mms_name(data_set.reference)):
            self.state = "mismatched"
        else:
            try:
                _collect(data_set.members, message.members, self.leaves)
                self.state = "good"
            except _OtherDataSetError:
                self.state = "mismatched"

    def inputs(self, in_test: Collection[str]) -> Inputs:
        good = self.state == "good"
        return {
            (point.function, point.key): point.decode(self.leaves, point.function in in_test) if good else None
            for point in self.stream.points
            if point.form != "match"
        }


class GooseSubscriber:
    def __init__(self, streams: Iterable[GooseStream], grace_s: float = 0.0) -> None:
        """A publisher is silent `grace_s` after its time allowed to live."""
        self.subscriptions = [Subscription(stream) for stream in streams]
        self.macs = {each.stream.address.mac for each in self.subscriptions}
        self._grace_ns = round(grace_s * 1e9)
        self._reader = GooseReader()
        self._by_source: dict[tuple[bytes, int, bytes], list[Subscription]] = defaultdict(list)
        for each in self.subscriptions:
            self._by_source[each.stream.address.mac, each.stream.address.app_id, each.reference.encode()].append(each)
        self._by_reference = {key[2].decode(): found for key, found in self._by_source.items()}
        self._simulation = False
        self._in_test: Collection[str] = ()
        self._changed: Inputs = {}
        self._first_expiry_ns = 0

    def set_simulation(self, enabled: bool) -> None:
        """While `LPHD.Sim` is set, a simulated publisher takes over from the real one with its first message."""
        self._simulation = enabled
        for each in self.subscriptions:
            if each.simulated and not enabled:
                each.simulated, each.latest, each.state = False, None, "missing"
                self._changed |= each.inputs(self._in_test)

    def set_in_test(self, functions: Collection[str]) -> None:
        """Only these functions take data of test quality."""
        self._in_test = functions
        for each in self.subscriptions:
            self._changed |= each.inputs(functions)

    def receive(self, frames: Iterable[bytes], now_ns: int) -> Inputs:
        """The inputs that may have changed, by these frames or by a silence. Call it with no frames too."""
        for frame in frames:
            if message := self._reader.read(frame, self._by_source):
                for each in self._by_reference.get(message.reference, ()):
                    self._hear(each, message, now_ns)
        if now_ns > self._first_expiry_ns:
            self._expire(now_ns)
        changed, self._changed = self._changed, {}
        return changed

    def _hear(self, subscription: Subscription, message: GooseMessage, now_ns: int) -> None:
        if message.simulated and self._simulation and not subscription.simulated:
            subscription.simulated, subscription.latest = True, None
        if message.simulated != subscription.simulated or not subscription.is_news(message):
            return
        subscription.take(message)
        subscription.expires_ns = now_ns + message.time_to_live_ms * 1_000_000 + self._grace_ns
        self._first_expiry_ns = min(self._first_expiry_ns, subscription.expires_ns)
        self._changed |= subscription.inputs(self._in_test)

    def _expire(self, now_ns: int) -> None:
        for each in self.subscriptions:
            if each.state != "missing" and now_ns > each.expires_ns:
                each.state = "missing"
                self._changed |= each.inputs(self._in_test)
        alive = (each.expires_ns for each in self.subscriptions if each.state != "missing")
        self._first_expiry_ns = min(alive, default=2**63)
