"""What a function has to tell, and the evidence for it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from ied.core.signals import Value

EventKind = Literal["earth_fault", "reclose", "section_trip", "alarm", "notice"]


@dataclass(frozen=True)
class Evidence:
    """One method's quantity against its threshold, as a chart."""

    title: str
    x_label: str
    y_label: str
    style: Literal["lines", "points", "bars"]
    series: Mapping[str, tuple[Sequence[float], Sequence[float]]]  # name: (x, y); a bar is a series of one point
    thresholds: Mapping[str, float] = field(default_factory=dict)  # label: y
    highlight: str | None = None  # the series that the verdict names


@dataclass(frozen=True)
class Event:
    """Given again, with the same `identity`, each time it is known better. The latest holds."""

    function: str
    kind: EventKind
    name: str  # tells apart events of one kind that open together, such as alarms
    opened: int  # the sample at which it was first given
    sample: int  # the sample at which this version was given
    summary: str  # one sentence for a person
    details: Mapping[str, Any]  # fit for JSON; a key ending in `_s` is in seconds from the device's first sample
    closed: bool  # no later version follows
    evidence: tuple[Evidence, ...] = ()

    @property
    def identity(self) -> tuple[str, str, str, int]:
        return self.function, self.kind, self.name, self.opened


@dataclass(frozen=True)
class Update:
    """All that one step of one function changed. It belongs in one GOOSE state and one report."""

    function: str
    sample: int  # the last sample that the step saw
    values: Mapping[str, Value]
    events: Sequence[Event]


def latest_events(updates: Iterable[Update]) -> list[Event]:
    """The last version of each event, in the order they opened."""
    return list({event.identity: event for update in updates for event in update.events}.values())
