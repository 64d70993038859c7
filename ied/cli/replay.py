"""`ied replay`."""

import argparse
import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ied.cli.findings import finding_words, print_findings
from ied.cli.output import add_json_option, print_json, print_line, print_table, print_warnings, with_progress
from ied.core.errors import InputError
from ied.files.atomic import write_output
from ied.replay.jobs import Job, Options, Planner
from ied.replay.result import Result
from ied.report.case import Case

EXAMPLES = """\
  ied replay fault.cfg --map station.map.yaml
  ied replay fault.cfg --map station.map.yaml --report fault.html
  ied replay west.cfg east.cfg --map section.map.yaml --json
  ied replay recordings/
  ied replay process-bus.pcapng --scl station.scd

`ied inspect fault.cfg --draft-map` writes a first map.
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "records", nargs="+", type=Path, metavar="RECORD", help="a recording (.cfg, .cff), a capture, or a folder"
    )
    parser.add_argument(
        "--map", type=Path, metavar="MAP.yaml", help="which channel is what (default: the map beside the recording)"
    )
    parser.add_argument("--scl", type=Path, metavar="FILE.scd", help="for a capture: the SCL file that binds it")
    parser.add_argument("--ied", metavar="NAME", help="the IED to replay, if the SCL file has several of ours")
    parser.add_argument("--report", type=Path, metavar="FILE.html", help="also write a report with charts")
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> int:
    planner = Planner(Options(arguments.map, arguments.scl, arguments.ied))
    jobs = planner.jobs(arguments.records)
    if len(jobs) > 1 or any(path.is_dir() for path in arguments.records):
        return _run_batch(planner, jobs, arguments)
    result = planner.run(jobs[0])
    _write_report(arguments.report, result.cases)
    if arguments.json:
        print_json(result.as_json())
    else:
        print_findings([event for case in result.cases for event in case.events], _kinds(result.cases))
    print_warnings(result.warnings)
    return 0


def _run_batch(planner: Planner, jobs: Sequence[Job], arguments: argparse.Namespace) -> int:
    """Carries on past a bad file, and exits with 2 if there was one."""
    results: dict[Job, Result] = {}
    errors: dict[Job, str] = {}
    for job in with_progress(jobs, "Replaying", len(jobs)):
        try:
            result = planner.run(job)
        except InputError as error:
            errors[job] = str(error)
        else:
            results[job] = result if arguments.report else _without_samples(result)
    if arguments.json:
        print_json(_batch_json(jobs, results, errors))
    else:
        top = os.path.commonpath([path.absolute().parent for job in jobs for path in job.paths])
        names = [" + ".join(os.path.relpath(path, top) for path in job.paths) for job in jobs]
        outcomes = [_in_short(results[job]) if job in results else "not replayed" for job in jobs]
        rows = list(zip(names, outcomes, strict=True))
        print_table(None, ("Recording", "Result"), rows)
        print_line(f"{sum(job in results for job in jobs)} of {len(jobs)} replayed.")
    print_warnings([warning for result in results.values() for warning in result.warnings])
    for message in dict.fromkeys(errors.values()):
        print(f"ied: {message}", file=sys.stderr)
    _write_report(arguments.report, [case for result in results.values() for case in result.cases])
    return 2 if errors else 0


def _batch_json(jobs: Sequence[Job], results: dict[Job, Result], errors: dict[Job, str]) -> dict[str, Any]:
    """The lists of a single replay, joined, with each entry's file."""
    content = Result((), ()).as_json()
    for job, result in results.items():
        for key, entries in result.as_json().items():
            content[key] += [{"file": job.paths[0], **each} if isinstance(each, dict) else each for each in entries]
    return content | {"records": [{"files": job.paths, "map": job.map, "error": errors.get(job)} for job in jobs]}


def _without_samples(result: Result) -> Result:
    cases = [replace(case, samples=case.samples[:0].copy(), valid=None) for case in result.cases]
    return replace(result, cases=cases)


def _in_short(result: Result) -> str:
    words = [text for case in result.cases for event in case.events if (text := finding_words(event))]
    return "\n".join(dict.fromkeys(words)) or "no fault"


def _kinds(cases: Sequence[Case]) -> set[str]:
    return {function.kind for case in cases for function in case.spec.functions}


def _write_report(path: Path | None, cases: Sequence[Case]) -> None:
    if path and cases:
        from ied.report.document import render_report  # it loads the plotting library

        write_output(path, render_report(*cases))
