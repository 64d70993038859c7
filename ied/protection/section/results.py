"""A trip in words, and one entry for each fault in a section from the events of its two ends."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ied.core.events import Event

SAME_FAULT_S = 0.3  # the ends trip within one link delay of each other
_OF_EACH_END = ("decided_s", "distance_pct", "distance_km", "opened_s")


def summary(details: Mapping[str, Any]) -> str:
    kind = "Earth fault" if details["method"] == "earth_direction" else "Fault"
    phases = f" on {details['phases']}" if details["phases"] else ""
    share_pct = details["distance_pct"]
    place = "" if share_pct is None else f", {share_pct:.0f} % of the way from {details['end']}"
    outcome = ""
    if details["breaker_failed"]:
        outcome = "; a breaker failed to open"
    elif details["isolated"]:
        outcome = "; isolated, and the tie switch released" if details["tie_released"] else "; isolated"
    return f"{kind}{phases} inside section {details['section']}{place}{outcome}."


def merge_ends(events: Iterable[Event]) -> list[Event]:
    """Join the two ends' trips for one fault, given each event's latest version. Other events pass unchanged.

    The entry is that of the end that decided first. Its distance counts from the end that is first by name.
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
    first, ends = group[0], sorted((each.details for each in group), key=lambda details: details["end"])
    details = {**first.details, **{key: ends[0][key] for key in ("end", "distance_pct", "distance_km", "opened_s")}}
    details["ends"] = {each["end"]: {key: each[key] for key in _OF_EACH_END} for each in ends}
    for key in ("isolated", "breaker_failed", "tie_released"):
        details[key] = any(each[key] for each in ends)
    return replace(first, details=details, summary=summary(details))
