import argparse
from dataclasses import asdict
from typing import get_args

from ied.cli.output import add_json_option, print_json, print_line, print_table, with_progress
from ied.core.errors import InputError
from ied.rig.capacity import MOST_LOAD, Capacity, measure
from ied.rig.load import MOST_STREAMS
from ied.scl.generate.plan import Profile

EXAMPLES = """\
  ied bench                          from 4 streams up, until this host cannot keep pace
  ied bench --streams 24 --json      one number of streams
  ied bench --profile 61869-9        4800 samples a second, two in a frame
"""

_LADDER = (4, 12, 24, 48, MOST_STREAMS)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--streams", type=int, nargs="+", default=_LADDER, metavar="N", help="one feeder on each")
    parser.add_argument("--profile", choices=get_args(Profile), default="9-2LE", help="of the streams (default: 9-2LE)")
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> int:
    if not all(1 <= streams <= MOST_STREAMS for streams in arguments.streams):
        raise InputError(f"must be from 1 to {MOST_STREAMS}", place="--streams")
    results: list[Capacity] = []
    for streams in with_progress(sorted(arguments.streams), "Measuring"):
        results.append(measure(streams, arguments.profile))
        if not results[-1].carried:
            break
    most = max((each.streams for each in results if each.carried), default=0)
    if arguments.json:
        print_json({"streams": most, "runs": [asdict(each) | {"carried": each.carried} for each in results]})
        return 0
    print_table(
        f"The protection loop through a survey and a fault, with {arguments.profile} streams",
        ["Streams", "Core, %", "Pass p99, µs", "Step, µs", "Fault found", "Carried"],
        [
            (e.streams, round(100 * e.load), round(e.p99_pass_us), round(e.step_us), e.found_fault, e.carried)
            for e in results
        ],
    )
    print_line(f"This host carries {'at least ' if results[-1].carried else ''}{most} streams.", "bold")
    print_line(
        f"That is within {MOST_LOAD:.0%} of one core. The network card, its driver and the host's stalls are not "
        "measured here: check the lost samples on the running device's page."
    )
    return 0
