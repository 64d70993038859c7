"""Supervision of the peer, by an echo of this end's own sample count."""

from cmath import isfinite
from collections import deque
from collections.abc import Mapping
from operator import itemgetter
from typing import Any

from ied.protection.section.signals import EXCHANGED, PEER

_TICKS = 2**31 - 1  # a tick is never 0, and fits an INT32
_KEPT_TICKS = 2048
_KEYS = tuple(PEER + signal.key for signal in EXCHANGED)
_message = itemgetter(*_KEYS)


class Link:
    """An echo proves that the peer's message was made after the tick left, with no clock in common."""

    def __init__(self, bound_inputs: frozenset[str]) -> None:
        self.valid = False  # the peer's message can be read
        self.echoed = 0  # the sample at which the latest echoed tick left
        self._bound = bound_inputs.issuperset(_KEYS)
        self._message: tuple[Any, ...] = ()
        self._round_trip: int | None = None
        self._unanswered: deque[int] = deque(maxlen=_KEPT_TICKS)

    def send(self, sample: int) -> int:
        self._unanswered.append(sample)
        return _tick(sample)

    def listen(self, inputs: Mapping[str, Any], sample: int) -> bool:
        """Say whether the peer's message is new and can be read."""
        if not self._bound or (message := _message(inputs)) == self._message:
            return False
        self._message = message
        self.valid = all(value is not None and (isinstance(value, str) or isfinite(value)) for value in message)
        if not self.valid:
            self._round_trip = None
            return False
        echo = inputs[PEER + "link.echo"]
        if any(_tick(sent) == echo for sent in self._unanswered):
            while _tick(sent := self._unanswered.popleft()) != echo:
                pass
            self.echoed, self._round_trip = sent, sample - sent
        return True

    def is_prompt(self, sample: int, limit: float) -> bool:
        if self._round_trip is None or self._round_trip > limit:
            return False
        return not self._unanswered or sample - self._unanswered[0] <= limit


def _tick(sample: int) -> int:
    return sample % _TICKS + 1
