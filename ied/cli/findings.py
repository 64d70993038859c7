"""Events as a person reads them."""

from collections.abc import Collection, Sequence

from ied.cli.output import cell_text, print_line, print_table
from ied.core.events import Event, EventKind

# For each kind of function: its kind of event, a title, what to say if there is none, and the columns by their keys.
_TABLES: dict[str, tuple[EventKind, str, str, dict[str, str]]] = {
    "busbar": (
        "earth_fault",
        "Earth faults",
        "No earth fault.",
        {
            "start_s": "Start (s)",
            "decided_s": "Decided (s)",
            "feeder": "Feeder",
            "phase": "Phase",
            "resistance_ohm": "Resistance (Ω)",
            "nature": "Nature",
            "strikes": "Strikes",
        },
    ),
    "line": (
        "reclose",
        "Single-pole dead times",
        "No single-pole dead time.",
        {"start_s": "Start (s)", "phase": "Phase", "blocked": "Reclose blocked", "arc_out_s": "Arc out (s)"},
    ),
    "section": (
        "section_trip",
        "Section trips",
        "No section tripped.",
        {
            "start_s": "Start (s)",
            "decided_s": "Decided (s)",
            "section": "Section",
            "phases": "Phases",
            "end": "End",
            "distance_pct": "Distance (%)",
        },
    ),
}
_ALARM_COLUMNS = {"start_s": "From (s)", "end_s": "Until (s)"}


def print_findings(events: Sequence[Event], function_kinds: Collection[str]) -> None:
    """The verdicts in words and then in figures, and the alarms."""
    for function_kind, (kind, title, nothing, columns) in _TABLES.items():
        if found := [event for event in events if event.kind == kind]:
            for event in found:
                print_line(event.summary)
            print_line()
            _print_events(title, columns, [_cells(event, columns) for event in found])
        elif function_kind in function_kinds:
            print_line(nothing)
    if alarms := [
        [*_cells(event, _ALARM_COLUMNS), event.function, event.summary] for event in events if event.kind == "alarm"
    ]:
        _print_events("Alarms", {**_ALARM_COLUMNS, "function": "Function", "summary": "Alarm"}, alarms)


def finding_words(event: Event) -> str | None:
    """A few words, for a row among many."""
    details = event.details
    if event.kind == "earth_fault":
        ohm = details.get("resistance_ohm")
        parts = (
            f"earth fault on {details.get('feeder') or 'an unknown feeder'}",
            details.get("phase") and f"phase {details['phase']}",
            None if ohm is None else f"{cell_text(float(ohm))} Ω",
            details.get("nature"),
        )
        return ", ".join(filter(None, parts))
    if event.kind == "reclose":
        return f"phase {details['phase']} open, reclose {'blocked' if details['blocked'] else 'not blocked'}"
    if event.kind == "section_trip":
        return f"section {details['section']} tripped"
    return f"alarm: {event.name}" if event.kind == "alarm" else None


def _print_events(title: str, columns: dict[str, str], rows: list[list[object]]) -> None:
    print_table(title, list(columns.values()), rows, [label for key, label in columns.items() if key.endswith("_s")])


def _cells(event: Event, keys: Collection[str]) -> list[object]:
    values = {key: event.details.get(key) for key in keys}
    return [f"{value:.4f}" if key.endswith("_s") and value is not None else value for key, value in values.items()]
