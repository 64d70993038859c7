"""What the station process has to tell itself: above all, each client's attempt to change something."""

import time
from collections.abc import Mapping
from queue import SimpleQueue

import structlog

from ied.core.events import Event
from ied.link.messages import DEVICE
from ied.station_bus.access import Peer

log = structlog.get_logger()

_LONGEST_TEXT = 200  # of what a client sent


class Notices:
    """Any thread may add one."""

    def __init__(self) -> None:
        self._queue: SimpleQueue[tuple[int, Event]] = SimpleQueue()

    def tell(self, name: str, summary: str, details: Mapping[str, object]) -> None:
        log.info(summary)
        self._queue.put((time.time_ns(), Event(DEVICE, "notice", name, 0, 0, summary, details, closed=True)))

    def attempt(self, peer: Peer, action: str, target: str, value: object = None, refusal: object = None) -> None:
        """`action` is a verb, such as "write". Without a `refusal` it was accepted."""
        target = target[:_LONGEST_TEXT]
        shown = None if value is None else str(value)[:_LONGEST_TEXT]
        outcome = "accepted" if refusal is None else f"refused, {refusal}"
        self.tell(
            "access",
            f"{peer} asked to {action} {target}{'' if shown is None else f' = {shown}'}: {outcome}.",
            {
                "address": peer.address,
                "certificate": peer.certificate,
                "action": action,
                "target": target,
                "value": shown,
                "accepted": refusal is None,
                "refusal": None if refusal is None else str(refusal),
            },
        )

    def take(self) -> list[tuple[int, Event]]:
        """Each with its time in nanoseconds."""
        return [self._queue.get() for _ in range(self._queue.qsize())]
