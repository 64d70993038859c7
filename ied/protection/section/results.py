"""One entry for each fault in a section, from the events of its two ends."""

from collections.abc import Iterable
from dataclasses import replace

from ied.core.events import Event

SAME_FAULT_S = 0.3  # the ends trip within one link delay of each other


def merge_ends(events: Iterable[Event]) -> list[Event]:
    """Join the two ends' trips for one fault, given each event's latest version. Other events pass unchanged.

    The entry is that of the end that decided first. `ends` holds each end's own time and distance.
    """
    events = list(events)
    groups: list[list[Event]] = []
    for trip in sorted((each for each in events if each.kind == "section_trip"), key=_decided_s):
        group = next((each for each in groups if len(each) == 1 and _same_fault(each[0], trip)), None)
        if group is None:
            groups.append([trip])
        else:
            group.append(trip)
    merged = {group[0].identity: _merged(group) for group in groups}
    return [
        merged.get(each.identity, each) for each in events if each.kind != "section_trip" or each.identity in merged
    ]


def _decided_s(trip: Event) -> float:
    return float(trip.details["decided_s"])


def _same_fault(first: Event, second: Event) -> bool:
    return (
        first.details["section"] == second.details["section"]
        and first.function != second.function
        and _decided_s(second) - _decided_s(first) <= SAME_FAULT_S
    )


def _merged(group: list[Event]) -> Event:
    own = ("decided_s", "distance_pct", "distance_km", "opened_s")
    details = dict(group[0].details)
    details["ends"] = {each.details["end"]: {key: each.details[key] for key in own} for each in group}
    for key in ("breaker_failed", "tie_released"):
        details[key] = any(each.details[key] for each in group)
    return replace(group[0], details=details)
