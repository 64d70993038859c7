"""`ied simulate`."""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ied.cli.findings import print_findings
from ied.cli.output import add_json_option, print_json, print_line, print_table
from ied.core.errors import InputError
from ied.files.atomic import write_output
from ied.replay.result import Result
from ied.report.case import Case
from ied.sim.scenario import Scenario, load_scenario, simulate

EXAMPLES = """\
  ied simulate config/busbar-paper.yaml
  ied simulate config/busbar-restriking.yaml --report fault.html
  ied simulate config/busbar-paper.yaml --write-scd station.scd
  ied simulate config/busbar-paper.yaml --live veth1 --scd station.scd

With --live it is the substation alone, for an `ied run` that you start yourself.
Never give it an interface that reaches real equipment.
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", type=Path, metavar="SCENARIO.yaml")
    parser.add_argument("--report", type=Path, metavar="FILE.html", help="also write a report with charts")
    add_json_option(parser)
    live = parser.add_argument_group("against a running device")
    job = live.add_mutually_exclusive_group()
    job.add_argument("--write-scd", type=Path, metavar="FILE.scd", help="only write the SCD that suits the scenario")
    job.add_argument(
        "--live", metavar="INTERFACE", help="send and obey frames there until stopped; a path is an embedded transport"
    )
    live.add_argument("--scd", type=Path, metavar="FILE.scd", help="the device's SCL file")
    live.add_argument("--ied", metavar="NAME", help="the IED, if that file has several of ours")


def run(arguments: argparse.Namespace) -> int:
    if (arguments.live is None) != (arguments.scd is None) or (arguments.ied and not arguments.scd):
        raise InputError("--live and --scd go together, and --ied only with them")
    if (arguments.live or arguments.write_scd) and (arguments.json or arguments.report):
        raise InputError("--json and --report are for a run in memory")
    scenario = load_scenario(arguments.scenario)
    # The rig is imported only where it is needed, since it loads libiec61850.
    if arguments.write_scd:
        from ied.rig.rig import RigOptions, scenario_scd

        write_output(arguments.write_scd, scenario_scd(scenario, RigOptions()))
    elif arguments.live is not None:
        from ied.rig.standalone import run_substation

        place = Path(arguments.live) if "/" in arguments.live else arguments.live
        run_substation(scenario, arguments.scd, arguments.ied, place, print_line)
    else:
        _run_in_memory(scenario, arguments)
    return 0


def _run_in_memory(scenario: Scenario, arguments: argparse.Namespace) -> None:
    outcome = simulate(scenario)
    title = scenario.title or arguments.scenario.name
    case = Case(title, outcome.spec, outcome.samples, outcome.events, outcome.valid, truth=outcome.truth)
    if arguments.report:
        from ied.report.document import render_report  # it loads the plotting library

        write_output(arguments.report, render_report(case))
    if arguments.json:
        print_json(Result([case], ()).as_json() | {"truth": case.truth})
    else:
        print_findings(case.events, {function.kind for function in case.spec.functions})
        _print_truth(case.truth)


def _print_truth(truth: Mapping[str, Any]) -> None:
    if not (faults := truth.get("faults")):
        print_line("No fault was simulated.")
        return
    keys = [key for key in faults[0] if any(isinstance(fault.get(key), str | int | float) for fault in faults)]
    print_table("What was simulated", keys, [[fault.get(key) for key in keys] for fault in faults])
