"""What a replay found."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ied.core.events import Event, EventKind
from ied.report.case import Case

_LISTS: dict[str, EventKind] = {"earth_faults": "earth_fault", "reclose": "reclose", "section_trips": "section_trip"}


@dataclass(frozen=True)
class Result:
    cases: Sequence[Case]  # one for each device that was run
    warnings: Sequence[str]  # about the files, not the network

    def events(self, kind: EventKind) -> list[Event]:
        return [event for case in self.cases for event in case.events if event.kind == kind]

    def as_json(self) -> dict[str, Any]:
        return {
            **{key: [dict(event.details) for event in self.events(kind)] for key, kind in _LISTS.items()},
            "alarms": [
                {"function": event.function, **event.details, "summary": event.summary}
                for event in self.events("alarm")
            ],
            "warnings": list(self.warnings),
        }
