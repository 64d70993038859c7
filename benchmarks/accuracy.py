"""Earth faults and healthy events on seeded random networks, in closed loop and passive.

    python -m benchmarks.accuracy [--faults 500] [--healthy 300] [--seed 0] [--snr-db 30] [--no-rivals] [--json]

Exits 1 on a wrong feeder, a false alarm, or under 99 % right within the reach.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict
from functools import partial
from itertools import pairwise

import ied  # noqa: F401  before numpy, so that BLAS keeps to one thread

# isort: split
import numpy as np

from benchmarks.campaign.cases import HEALTHY_KINDS, HEALTHY_SEEDS_FROM, fault_case, healthy_case
from benchmarks.campaign.judge import DEVICE, RIGHT, UNKNOWN, WRONG, Score, judge
from ied.cli.output import add_json_option, print_json, print_line, print_table, with_progress

BANDS_OHM = (0, 100, 1000, 5000, 10000, 25000)
METHODS = (DEVICE, "flexible grounding", "multi-frequency", "incremental", "wattmetric")
REACH_OHM = {False: 5000, True: 25000}  # by whether there is an inverter


def tally(marks: Iterable[str | None]) -> str:
    counts = Counter(mark for mark in marks if mark)
    return " / ".join(str(counts[mark]) for mark in (RIGHT, UNKNOWN, WRONG)) if counts else "-"


def percentiles(values: Iterable[float | None], scale: float, digits: int) -> str:
    known = [value * scale for value in values if value is not None]
    return " / ".join(f"{each:.{digits}f}" for each in np.percentile(known, (50, 95))) if known else "-"


def print_tables(scores: list[Score]) -> None:
    faults = [score for score in scores if score.resistance_ohm is not None]
    bands = {
        (f"{low} to {high} Ω", "yes" if inverter else "no"): [
            score for score in faults if score.has_inverter == inverter and low < (score.resistance_ohm or 0) <= high
        ]
        for inverter in (False, True)
        for low, high in pairwise(BANDS_OHM)
    }
    rows = [(*key, *(tally(s.marks.get(method) for s in band) for method in METHODS)) for key, band in bands.items()]
    print_table("The feeder: right / unknown / wrong", ("Fault", "Inverter", *METHODS), rows)
    rows = [
        (
            *key,
            tally(score.details["phase"] for score in band),
            tally(score.details["nature"] for score in band),
            percentiles((score.decided_after_s for score in band), 1000, 0),
            percentiles((score.resistance_error for score in band), 100, 1),
        )
        for key, band in bands.items()
    ]
    columns = ("Fault", "Inverter", "Phase", "Nature", "ms to decide", "% error in R")
    print_table("The rest of our verdict (times and errors: median / 95th percentile)", columns, rows)
    healthy = {kind: [score for score in scores if score.kind == kind] for kind in HEALTHY_KINDS}
    rows = [
        (kind, *(tally(s.marks.get(method) for s in group) for method in METHODS)) for kind, group in healthy.items()
    ]
    print_table("Healthy cases: right / unknown / false alarm", ("Event", *METHODS), rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--faults", type=int, default=500)
    parser.add_argument("--healthy", type=int, default=300)
    parser.add_argument("--seed", type=int, default=0, help="the first case's")
    parser.add_argument("--snr-db", type=float, help="instead of 50 to 70 dB at random")
    parser.add_argument("--no-rivals", action="store_true", help="leave out the other methods, which saves time")
    add_json_option(parser)
    arguments = parser.parse_args()
    first, snr_db = arguments.seed, arguments.snr_db
    cases = [fault_case(first + index, snr_db) for index in range(arguments.faults)]
    cases += [healthy_case(HEALTHY_SEEDS_FROM + first + index, snr_db) for index in range(arguments.healthy)]
    with ProcessPoolExecutor() as pool:
        judged = pool.map(partial(judge, with_rivals=not arguments.no_rivals), cases)
        scores = list(with_progress(judged, "Cases", len(cases)))

    in_reach = [s for s in scores if s.resistance_ohm is not None and s.resistance_ohm <= REACH_OHM[s.has_inverter]]
    missed = [score.seed for score in in_reach if score.marks[DEVICE] != RIGHT]
    wrong = [score.seed for score in scores if score.marks[DEVICE] == WRONG]
    if arguments.json:
        print_json({"wrong": wrong, "missed": missed, "cases": [asdict(score) for score in scores]})
    else:
        print_tables(scores)
        print_line(f"Within the reach: {len(in_reach) - len(missed)} of {len(in_reach)} right; seeds missed: {missed}")
        print_line(f"Wrong feeders and false alarms: {len(wrong)}; seeds: {wrong}")
    return int(bool(wrong) or len(missed) > 0.01 * len(in_reach))


if __name__ == "__main__":
    sys.exit(main())
