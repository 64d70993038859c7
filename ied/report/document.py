"""Puts a report together: the verdict, then each fault's facts, waveforms and evidence."""

from collections.abc import Sequence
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
from ied.report.waveforms import Span, event_span, waveform_chart
from ied.report.wording import FAULT_KINDS, fact_groups, facts

MOST_CHAPTERS = 12  # further faults are only listed, which bounds the file's size
_MOST_ALARMS = 3


@dataclass(frozen=True)
class _Chapter:
    case: Case
    function: FunctionSpec
    event: Event | None
    waveforms: Markup | None = None
    compensation: tuple[str, Markup] | None = None
    evidence: tuple[tuple[str, Markup], ...] = ()
    alarms: Sequence[Event] = ()


def render_report(*cases: Case) -> str:
    """One HTML file that needs nothing else. Several cases are several devices that saw the same thing."""
    findings = [(case, event) for case in cases for event in _findings(case)]
    chapters = [_chapter(case, _function_of(case, event), event) for case, event in findings[:MOST_CHAPTERS]]
    quiet = (_chapter(case, function, None) for case in cases for function in case.spec.functions)
    return (
        templates()
        .get_template("report.html")
        .render(
            cases=cases,
            verdict=findings[0][1].summary if findings else _no_fault(cases),
            finding_count=len(findings),
            chapters=chapters or list(quiet),
            version=version("flexground"),
            facts=facts,
            fact_groups=fact_groups,
        )
    )


def _findings(case: Case) -> list[Event]:
    return [case.subject] if case.subject else [event for event in case.events if event.kind in FAULT_KINDS]


def _function_of(case: Case, event: Event) -> FunctionSpec:
    """An event of the device as a whole, such as a lost stream, is shown on its first function's channels."""
    return next((each for each in case.spec.functions if each.name == event.function), case.spec.functions[0])


def _no_fault(cases: Sequence[Case]) -> str:
    """An alarm may mean that the device could not see, so the verdict must not hide it."""
    duration_s = max(len(case.samples) / case.spec.sample_rate_hz for case in cases)
    verdict = f"No fault was found in {round(duration_s, 2):g} s of samples"
    alarms = sum(event.kind == "alarm" for case in cases for event in case.events)
    if not alarms:
        return f"{verdict}."
    return f"{verdict}, but {'an alarm was' if alarms == 1 else f'{alarms} alarms were'} raised."


def _chapter(case: Case, function: FunctionSpec, event: Event | None) -> _Chapter:
    evidence = tuple((each.title, evidence_chart(each)) for each in event.evidence) if event else ()
    instants = marks(event, case.spec.sample_rate_hz) if event else {}
    span = event_span(case, event, instants)
    if (span[1] - span[0]) * case.spec.frequency_hz < 2:
        return _Chapter(case, function, event, evidence=evidence)
    alarms = _alarms_within(case, function, event, span)
    ruled = instants | {f"alarm {n}": alarm.opened / case.spec.sample_rate_hz for n, alarm in enumerate(alarms, 1)}
    waveforms = waveform_chart(case, panels(case.spec, function, event), ruled, span)
    found = compensation(case, function, event, span) if event else None
    told = (found.sentence(), found.chart(ruled, span)) if found else None
    return _Chapter(case, function, event, waveforms, told, evidence, alarms)


def _alarms_within(case: Case, function: FunctionSpec, event: Event | None, span: Span) -> list[Event]:
    """The first few: they often explain what the waveforms show."""
    own = (each for each in case.events if _function_of(case, each) is function and each is not event)
    alarms = (each for each in own if each.kind == "alarm")
    return [each for each in alarms if span[0] <= each.opened / case.spec.sample_rate_hz <= span[1]][:_MOST_ALARMS]
