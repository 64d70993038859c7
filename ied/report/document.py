"""Puts a report together: the verdict, then each fault's facts, waveforms and evidence."""

from dataclasses import dataclass
from importlib.metadata import version

from markupsafe import Markup

from ied.core.events import Event
from ied.core.spec import FunctionSpec
from ied.report.case import Case
from ied.report.compensation import compensation
from ied.report.evidence import evidence_chart
from ied.report.markup import templates
from ied.report.traces import marks, panels
from ied.report.waveforms import event_span, waveform_chart
from ied.report.wording import FAULT_KINDS, fact_groups, facts

MOST_CHAPTERS = 12  # further faults are only listed, which bounds the file's size


@dataclass(frozen=True)
class _Chapter:
    function: FunctionSpec
    event: Event | None
    waveforms: Markup | None = None
    compensation: tuple[str, Markup] | None = None
    evidence: tuple[tuple[str, Markup], ...] = ()


def render_report(case: Case) -> str:
    """One HTML file that needs nothing else."""
    functions = {function.name: function for function in case.spec.functions}
    faults = [case.subject] if case.subject else [event for event in case.events if event.kind in FAULT_KINDS]
    # An event of the device as a whole, such as a lost stream, is shown on its first function's channels.
    first = case.spec.functions[0]
    chapters = [_chapter(case, functions.get(event.function, first), event) for event in faults[:MOST_CHAPTERS]]
    return (
        templates()
        .get_template("report.html")
        .render(
            case=case,
            verdict=faults[0].summary if faults else _no_fault(case),
            faults=faults,
            chapters=chapters or [_chapter(case, function, None) for function in functions.values()],
            version=version("flexground"),
            facts=facts,
            fact_groups=fact_groups,
        )
    )


def _no_fault(case: Case) -> str:
    """An alarm may mean that the device could not see, so the verdict must not hide it."""
    verdict = f"No fault was found in {len(case.samples) / case.spec.sample_rate_hz:.3g} s of samples"
    alarms = sum(event.kind == "alarm" for event in case.events)
    if not alarms:
        return f"{verdict}."
    return f"{verdict}, but {'an alarm was' if alarms == 1 else f'{alarms} alarms were'} raised."


def _chapter(case: Case, function: FunctionSpec, event: Event | None) -> _Chapter:
    evidence = tuple((each.title, evidence_chart(each)) for each in event.evidence) if event else ()
    instants = marks(event, case.spec.sample_rate_hz) if event else {}
    span = event_span(case, instants, lasts=event is not None and event.details.get("end_s", 0) is None)
    if (span[1] - span[0]) * case.spec.frequency_hz < 2:
        return _Chapter(function, event, evidence=evidence)
    waveforms = waveform_chart(case, panels(function, event), instants, span)
    found = compensation(case, function, event, span) if event else None
    told = (found.sentence(), found.chart(instants, span)) if found else None
    return _Chapter(function, event, waveforms, told, evidence)
