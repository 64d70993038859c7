"""The link and its two ends.

The supervisor makes the link before it forks, so it outlives either process. The protection process keeps each
change that tells of an event or a new state until the station process confirms it, and gives a new station process
all that are unconfirmed. Measurements are not kept: a snapshot makes up for those left out.
"""

import mmap
import select
import threading
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ied.core.events import Update
from ied.core.spec import DeviceSpec
from ied.link.channel import Channel, socket_pair
from ied.link.messages import Change, News, Order, Snapshot, Stamp, Status
from ied.link.samples import SampleRing

MOST_KEPT = 20000
_MOST_KEPT_WITHOUT_EVENT = 2000  # beyond that a snapshot must do, so that mere states never push an event out
_MOST_SENT_AT_ONCE = 8  # bounds what a backlog adds to one pass of the loop


@dataclass(frozen=True)
class _Hello:
    """A station process has started."""


@dataclass(frozen=True)
class _Confirmed:
    run: int
    sequence: int


@dataclass(frozen=True)
class _Resending:
    """Every unconfirmed change of the run follows."""

    run: int


class Pulse:
    """Shows the supervisor that a process is making progress."""

    def __init__(self) -> None:
        self._time_s = np.frombuffer(mmap.mmap(-1, 8), dtype=np.float64)

    def beat(self) -> None:
        self._time_s[0] = time.monotonic()

    def clear(self) -> None:
        self._time_s[0] = 0.0

    @property
    def last_s(self) -> float | None:
        return float(self._time_s[0]) or None


class Link:
    def __init__(self, spec: DeviceSpec, buffer_s: float) -> None:
        self.samples = SampleRing(round(buffer_s * spec.sample_rate_hz), len(spec.channels))
        self.protection_pulse, self.station_pulse = Pulse(), Pulse()
        self.news, self.orders = socket_pair(), socket_pair()


class ProtectionEnd:
    """No call waits for the station process."""

    def __init__(self, link: Link, run: int, snapshot: Callable[[], Snapshot]) -> None:
        self._news, self._orders = Channel(link.news[0]), Channel(link.orders[0])
        self._incoming = select.poll()
        for channel in (self._news, self._orders):
            self._incoming.register(channel, select.POLLIN)
        self.run = run
        self._snapshot = snapshot
        self._sequence = 0
        self._kept: deque[Change] = deque()
        self._unsent = 0  # of the newest kept
        self._owes_snapshot = True
        self.overflowed = 0
        self._news.send(_Resending(run))

    @property
    def caught_up(self) -> bool:
        return not self._unsent and not self._owes_snapshot and self._news.flush()

    def publish(self, stamp: Stamp, update: Update) -> None:
        self._sequence += 1
        change = Change(self._sequence, stamp, update)
        lasting = bool(update.events) or (
            len(self._kept) < _MOST_KEPT_WITHOUT_EVENT
            and any(not isinstance(each, (float, complex)) for each in update.values.values())
        )
        if self.caught_up:
            self._news.send(change)
        else:
            self._owes_snapshot = True
            self._unsent += lasting
        if lasting:
            self._keep(change)

    def _keep(self, change: Change) -> None:
        self._kept.append(change)
        if len(self._kept) > MOST_KEPT:
            self._kept.popleft()
            self._unsent = min(self._unsent, MOST_KEPT)
            self.overflowed += 1

    def report(self, status: Status) -> None:
        if self.caught_up:
            self._news.send(status)

    def serve(self, obey: Callable[[Order], bool]) -> None:
        """Answer the station process and send what is owed to it. Call it in each pass of the loop."""
        if self._incoming.poll(0):
            for message in self._news.receive():
                self._hear(message)
            for deadline_ns, order in self._orders.receive():
                # The operator was told that it failed, so an order that waited too long must not act.
                if time.monotonic_ns() < deadline_ns:
                    self._orders.send((deadline_ns, obey(order)))
        if self._news.flush():
            self._catch_up()

    def _hear(self, message: _Hello | _Confirmed) -> None:
        if isinstance(message, _Hello):
            self._news.send(_Resending(self.run))
            self._unsent, self._owes_snapshot = len(self._kept), True
        elif message.run == self.run:
            while self._kept and self._kept[0].sequence <= message.sequence:
                self._kept.popleft()
            self._unsent = min(self._unsent, len(self._kept))

    def _catch_up(self) -> None:
        if self._unsent:
            first = len(self._kept) - self._unsent
            for change in islice(self._kept, first, first + _MOST_SENT_AT_ONCE):
                self._news.send(change)
                self._unsent -= 1
        elif self._owes_snapshot:
            self._news.send(self._snapshot())
            self._owes_snapshot = False


class StationEnd:
    """`order` may be called from any thread; the rest belongs to one."""

    def __init__(self, link: Link) -> None:
        self.samples = link.samples
        self._pulse = link.station_pulse
        self._news, self._orders = Channel(link.news[1]), Channel(link.orders[1])
        self._ordering = threading.Lock()
        self._early: list[Change] | None = []  # left in the socket for an earlier station process
        self._latest = (0, 0)
        self._news.send(_Hello())

    def receive(self, timeout_s: float) -> list[News]:
        """The news so far, after waiting up to `timeout_s` for some. The first call says that the station is up."""
        self._pulse.beat()
        self._news.flush()
        select.select([self._news], [], [], timeout_s)
        news: list[News] = []
        for message in self._news.receive():
            if isinstance(message, _Resending):
                news += [change for change in self._early or () if change.stamp.run != message.run]
                self._early = None
            elif self._early is None:
                news.append(message)
            elif isinstance(message, Change):
                self._early.append(message)
        return [each for each in news if self._is_new(each)]

    def _is_new(self, news: News) -> bool:
        if not isinstance(news, Change):
            return True
        if news.stamp.run == self._latest[0] and news.sequence <= self._latest[1]:
            return False
        self._latest = (news.stamp.run, news.sequence)
        return True

    def confirm(self, change: Change) -> None:
        """This change and all before it are stored, so no later station process needs them."""
        if self._news.flush():
            self._news.send(_Confirmed(change.stamp.run, change.sequence))

    def order(self, order: Order, timeout_s: float = 1.0) -> bool | None:
        """True if it was carried out, False if it was refused, and None if the protection process did not answer."""
        with self._ordering:
            if not self._orders.flush():
                return None
            deadline_ns = time.monotonic_ns() + round(timeout_s * 1e9)
            self._orders.send((deadline_ns, order))
            # The extra time lets an answer arrive that was given just before the deadline.
            while (left_s := (deadline_ns - time.monotonic_ns()) / 1e9 + timeout_s / 4) > 0:
                select.select([self._orders], [], [], left_s)
                for answered, done in self._orders.receive():
                    if answered == deadline_ns:
                        return bool(done)
            return None
