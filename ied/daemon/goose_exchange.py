"""The device's GOOSE, out on every port and in from every port."""

from collections.abc import Mapping, Sequence

from ied.core.errors import InputError
from ied.core.function import Mode
from ied.core.signals import Value
from ied.link.messages import GooseStatus, Stamp
from ied.native.values import UtcTime
from ied.process_bus.ethernet import with_prp_trailer
from ied.process_bus.goose_publisher import GoosePublisher
from ied.process_bus.goose_subscriber import GooseSubscriber, Inputs
from ied.process_bus.ports import Port
from ied.scl.config import IedConfig

TEST_MODES = (Mode.TEST, Mode.TEST_BLOCKED)
_NEVER_NS = 2**63


class GooseExchange:
    def __init__(self, config: IedConfig, ports: Sequence[Port], grace_s: float) -> None:
        # A PRP node has one address on both LANs.
        try:
            publishers = [GoosePublisher(stream, ports[0].mac) for stream in config.goose_publications]
        except InputError as error:
            raise InputError(error.cause, config.path) from None
        self.publishers = {publisher.reference: publisher for publisher in publishers}
        self.subscriber = GooseSubscriber([each.stream for each in config.goose_subscriptions], grace_s)
        self._ports = ports
        self._sent = 0
        self._own_frames: list[bytes] = []  # one function may listen to another in the same device

    @property
    def due_ns(self) -> int:
        return min((each.due_ns for each in self.publishers.values() if each.enabled), default=_NEVER_NS)

    def set(self, function: str, values: Mapping[str, Value], stamp: Stamp, mode: Mode) -> None:
        time = UtcTime(stamp.time_ns, stamp.time_quality)
        shown = dict.fromkeys(values) if mode is Mode.OFF else values
        for publisher in self.publishers.values():
            publisher.set(function, shown, time, mode in TEST_MODES)

    def enable(self, reference: str, enabled: bool, stamp: Stamp) -> bool:
        if reference in self.publishers:
            self.publishers[reference].enable(enabled, UtcTime(stamp.time_ns, stamp.time_quality))
        return reference in self.publishers

    def send(self, now_ns: int) -> None:
        """Send each new state, and each repeat that is due."""
        for publisher in self.publishers.values():
            if frame := publisher.frame(now_ns):
                self._sent += 1
                for lan, port in enumerate(self._ports):
                    port.send(with_prp_trailer(frame, self._sent, lan) if len(self._ports) > 1 else frame)
                if frame[:6] in self.subscriber.macs:
                    self._own_frames.append(frame)

    def receive(self, now_ns: int) -> Inputs:
        frames, self._own_frames = self._own_frames, []
        for port in self._ports:
            frames += port.receive_goose()
        return self.subscriber.receive(frames, now_ns)

    def status(self) -> tuple[GooseStatus, ...]:
        return tuple(
            GooseStatus(
                each.reference,
                each.state,
                each.simulated,
                each.latest.conf_rev if each.latest else None,
                each.latest.state_number if each.latest else None,
            )
            for each in self.subscriber.subscriptions
        )
