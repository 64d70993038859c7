"""A device's whole input, and running it through the core."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.events import Event, Update, latest_events
from ied.core.signals import Value
from ied.core.spec import DeviceSpec
from ied.protection.device import Device
from ied.report.case import Case

MAX_VALUES = 100_000_000  # samples times channels


class InputChange(NamedTuple):
    sample: int  # the first that is processed with the new value
    function: str
    key: str
    value: Value


@dataclass(frozen=True)
class Feed:
    title: str
    spec: DeviceSpec
    samples: Floats  # a column for each of `spec.channels`; 0 where invalid
    valid: Flags | None  # None when all are
    changes: Sequence[InputChange] = ()  # in order of their samples
    started: datetime | None = None

    @classmethod
    def of(
        cls, title: str, spec: DeviceSpec, samples: Floats, changes: Sequence[InputChange], started: datetime | None
    ) -> "Feed":
        """From samples that are NaN where invalid, which it takes over, and changes in any order."""
        valid = np.isfinite(samples)
        samples[~valid] = 0.0
        ordered = sorted(changes, key=lambda change: change.sample)
        return cls(title, spec, samples, None if valid.all() else valid, ordered, started)

    def case(self, events: Sequence[Event]) -> Case:
        return Case(self.title, self.spec, self.samples, events, self.valid, started=self.started)


def run_feed(feed: Feed) -> Case:
    device = Device(feed.spec)
    updates: list[Update] = []

    def advance(end: int) -> None:
        rows = slice(device.sample_count, end)
        updates.extend(device.process(feed.samples[rows], None if feed.valid is None else feed.valid[rows]))

    for change in feed.changes:
        advance(change.sample)
        device.set_input(change.function, change.key, change.value)
    advance(len(feed.samples))
    return feed.case(latest_events(updates))
