"""What a report is made from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from ied.core.arrays import Flags, Floats
from ied.core.events import Event
from ied.core.spec import DeviceSpec


@dataclass(frozen=True)
class Case:
    title: str  # where it comes from: a recording, a scenario or a device
    spec: DeviceSpec
    samples: Floats  # a column for each of `spec.channels`; no rows if nothing was recorded
    events: Sequence[Event]  # the latest version of each
    valid: Flags | None = None  # None when all samples are
    first_sample: int = 0  # the number of the first row, counted as the events count
    started: datetime | None = None  # the time of the first row
    truth: Mapping[str, Any] = field(default_factory=dict)  # what a simulator knows to have happened
