"""A place on the process bus: a network interface, or the embedded transport."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Protocol

from ied.process_bus.embedded import EmbeddedPort
from ied.process_bus.ethernet import Frames, Octets
from ied.process_bus.interface import InterfacePort
from ied.scl.config import SvStream


class Port(Protocol):
    """No call blocks, and none fails when the link does."""

    name: str
    mac: bytes
    received: int
    unsent: int
    backlog: bool  # the last `receive_samples` left frames waiting

    def send(self, frame: bytes) -> None: ...

    def send_all(self, frames: Octets) -> None:
        """A frame in each row."""

    def may_hold(self, count: int) -> bool:
        """False if fewer frames of samples than this are waiting. It costs far less than receiving them."""

    def receive_samples(self) -> Frames | None: ...

    def receive_goose(self) -> list[bytes]: ...

    def check(self) -> tuple[bool, int]:
        """Whether the link is up, and how many frames have been dropped for want of room. Call it now and then."""

    def close(self) -> None: ...


def open_port(place: str | Path, streams: Sequence[SvStream] = (), goose_macs: Collection[bytes] = ()) -> Port:
    """`place` is an interface's name, or the embedded transport's folder. Only what is named here is received."""
    if isinstance(place, Path):
        return EmbeddedPort(place, streams, goose_macs)
    return InterfacePort(place, streams, goose_macs)
