"""What a report is made from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

import numpy as np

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
    subject: Event | None = None  # the event that the report was asked for; without one it tells of every fault

    @property
    def samples_per_cycle(self) -> float:
        return self.spec.sample_rate_hz / self.spec.frequency_hz

    @property
    def span_s(self) -> tuple[float, float]:
        """From the first row to the end of the last, in the events' time."""
        rate_hz = self.spec.sample_rate_hz
        return self.first_sample / rate_hz, (self.first_sample + len(self.samples)) / rate_hz

    def excerpt(self, column: int, span_s: tuple[float, float]) -> tuple[Floats, Floats]:
        """The times and values of one channel within a span. An invalid sample is NaN."""
        rate_hz = self.spec.sample_rate_hz
        first, end = (min(max(round(time * rate_hz) - self.first_sample, 0), len(self.samples)) for time in span_s)
        values = self.samples[first:end, column].astype(float)
        if self.valid is not None:
            values[~self.valid[first:end, column]] = np.nan
        return (self.first_sample + np.arange(first, end)) / rate_hz, values
