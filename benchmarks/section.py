"""Section location in closed loop: the cases of the paper's tables 1 to 3, and seeded random faults.

    python benchmarks/section.py [--outside 500] [--inside 200] [--seed 0] [--json]

Times are in sample time, from the fault to the first end's trip. Exits 1 unless every case is right and in time.
"""

import ied  # noqa: F401  # isort: skip  # before numpy, to keep BLAS to one thread

import argparse
import json
import sys
from collections.abc import Mapping
from itertools import product
from math import inf
from statistics import median
from typing import Any

import numpy as np

from ied.cli.output import print_table, with_progress
from ied.sim.loop import Hook, Outcome, run_loop
from ied.sim.schema import Conditions
from ied.sim.section.plant import SectionsPlant
from ied.sim.section.scenario import SectionsScenario

Keys = dict[str, Any]

FAULT_S = 0.08
TYPES = ("AG", "BG", "CG", "AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC")
M, N = "MN.M", "MN.N"
# Li et al. 2019, tables 1 and 2. The paper gives no data for its network.
PLACES_PCT = (0, 25, 50, 75, 100)
PAPER_DECISION_MS = {"AG": 7, "AB": 4, "ABG": 4, "ABC": 3}
PAPER_FAR_BUS = {"load_kw": 3000, "generator": {"kind": "synchronous"}}
INCEPTIONS_S = (0.0, 0.0025, 0.005, 0.0075)
LINK_DELAYS_S = (0.0, 0.002, 0.008)


def plant(
    rate_hz: float = 4000, frequency_hz: float = 50, seed: int = 0, settings: Keys | None = None, **scenario: Any
) -> SectionsPlant:
    conditions = Conditions(frequency_hz, rate_hz, seed, settings or {})
    return SectionsPlant(SectionsScenario.model_validate(scenario), conditions)


def run(duration_s: float = 0.16, delay_s: float = 0.0, hook: Hook | None = None, **keys: Any) -> Outcome:
    return run_loop(plant(**keys), duration_s, delay_s, hook)


def trips(outcome: Outcome) -> list[Mapping[str, Any]]:
    return [event.details for event in outcome.events if event.kind == "section_trip"]


def fault(place: str | float, kind: str = "ABC", **keys: Any) -> Keys:
    """At a bus such as "N", or at a percentage of section MN."""
    where = {"bus": place} if isinstance(place, str) else {"section": "MN", "place_pct": place}
    return {"type": kind, "at_s": FAULT_S, **where, **keys}


def one_section(**far_bus: Any) -> Keys:
    return {"buses": [{"name": "M"}, {"name": "N", **far_bus}], "tie": False}


def random_case(seed: int, inside: bool) -> Keys:
    """The keys for `run`: a section behind a feeder, with a fault in it or at a bus beside it."""
    random = np.random.default_rng([seed, inside])

    def pick(*choices: Any) -> Any:
        return choices[random.integers(len(choices))]

    def spread(low: float, high: float) -> float:
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    def core() -> Any:
        return pick(None, {"knee_multiple": spread(3, 20), "remanence_pct": random.uniform(-80, 80)})

    frequency_hz, reactance_ohm = pick(50, 60), spread(0.3, 3)
    generator = {"kind": pick("synchronous", "inverter"), "rated_kva": spread(500, 6000)}
    generator["blocks_below_pct"] = pick(0, 50)
    far = {"km": spread(0.3, 12), "load_kw": pick(0, spread(100, 5000), spread(100, 5000))}
    place = random.uniform(0, 100) if inside else pick("M", "N", "N")
    keys = {"resistance_ohm": spread(0.01, 10), "at_s": FAULT_S + random.uniform(0, 0.02)}
    if not inside:
        keys["until_s"] = pick(None, keys["at_s"] + random.uniform(0.03, 0.1))
    return {
        **one_section(**far, generator=pick(None, generator, generator)),
        "seed": seed,
        "frequency_hz": frequency_hz,
        "rate_hz": pick(1200, 2400, 4000, 4800, 6400, 80 * frequency_hz),
        "capacitance_uf_per_km": spread(0.005, 0.4),
        "source": {
            "z_ohm": (reactance_ohm / spread(3, 25), reactance_ohm),
            "earthing": pick("resistance", "resistance", "solid", "isolated", "coil"),
            "capacitance_uf": spread(2, 15),
            "frequency_offset_hz": random.uniform(-0.5, 0.5),
        },
        "ends": {end: {"vt": pick("bus", "line"), "saturation": core()} for end in (M, N)},
        "instruments": {"snr_db": random.uniform(40, 70), "ratio_error_pct": 1, "angle_error_deg": 0.5},
        "settings": pick({}, {"r1_ohm": 0, "x1_ohm": 0, "r0_ohm": 0, "x0_ohm": 0, "earthing": "unknown"}),
        "faults": [fault(place, pick(*TYPES), **keys)],
    }


def decision(case: Keys, duration_s: float, delay_s: float = 0.0) -> tuple[float, float | None]:
    """For an inside fault: the time in ms, infinite unless it trips just once, and the distance's error in %."""
    found, (applied,) = trips(run(duration_s, delay_s, **case)), case["faults"]
    if len(found) != 1:
        return inf, None
    distance_pct = found[0]["ends"]["M"]["distance_pct"]
    error_pct = None if distance_pct is None else abs(distance_pct - applied["place_pct"])
    return 1000 * (found[0]["decided_s"] - applied["at_s"]), error_pct


def paper_row(kind: str) -> Keys:
    def cases(places: Any) -> list[Keys]:
        return [
            {"faults": [fault(place, kind, at_s=FAULT_S + later_s)], **one_section(**PAPER_FAR_BUS)}
            for place, later_s in product(places, INCEPTIONS_S)
        ]

    times_ms, errors_pct = zip(*(decision(case, 0.14) for case in cases(PLACES_PCT)), strict=True)
    return {
        "type": kind,
        "inside": len(times_ms),
        "missed": times_ms.count(inf),
        "outside": len(cases("MN")),
        "false_trips": sum(bool(trips(run(0.25, **case))) for case in cases("MN")),
        "paper_ms": PAPER_DECISION_MS[kind],
        "median_ms": round(median(times_ms), 2),
        "longest_ms": round(max(times_ms), 2),
        "median_2_ms_link_ms": round(median(decision(case, 0.11, 0.002)[0] for case in cases(PLACES_PCT)), 2),
        "worst_distance_error_pct": round(max(inf if each is None else each for each in errors_pct), 1),
    }


def random_outside(seeds: range) -> Keys:
    tripped = [
        seed
        for seed in with_progress(seeds, "Outside faults", len(seeds))
        if trips(run(0.25, LINK_DELAYS_S[seed % len(LINK_DELAYS_S)], **random_case(seed, inside=False)))
    ]
    return {"cases": len(seeds), "false_trip_seeds": tripped}


def random_inside(seeds: range) -> Keys:
    results = {
        seed: decision(random_case(seed, inside=True), 0.22)
        for seed in with_progress(seeds, "Inside faults", len(seeds))
    }
    errors_pct = [error_pct for _, error_pct in results.values() if error_pct is not None]
    return {
        "cases": len(seeds),
        "missed_seeds": [seed for seed, (time_ms, _) in results.items() if time_ms == inf],
        "decision_ms": _percentiles([time_ms for time_ms, _ in results.values() if time_ms < inf]),
        "distances_given": len(errors_pct),
        "distance_error_pct": _percentiles(errors_pct),
    }


def _percentiles(values: list[float]) -> dict[str, float]:
    return {f"p{share}": round(float(np.percentile(values, share)), 1) for share in (50, 90, 100) if values}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--outside", type=int, default=500, help="random faults outside the section")
    parser.add_argument("--inside", type=int, default=200, help="random faults inside it")
    parser.add_argument("--seed", type=int, default=0, help="of the first random case")
    parser.add_argument("--json", action="store_true")
    options = parser.parse_args()
    paper = [paper_row(kind) for kind in PAPER_DECISION_MS]
    outside = random_outside(range(options.seed, options.seed + options.outside))
    inside = random_inside(range(options.seed, options.seed + options.inside))
    if options.json:
        print(json.dumps({"paper": paper, "outside": outside, "inside": inside}))
    else:
        rows = [[key, *(str(row[key]) for row in paper)] for key in paper[0] if key != "type"]
        print_table("The paper's cases", ["", *PAPER_DECISION_MS], rows)
        for title, result in (("Random outside faults", outside), ("Random inside faults", inside)):
            print_table(title, ["", "Result"], [[key, str(value)] for key, value in result.items()])
    wrong = any(row["missed"] or row["false_trips"] or row["median_ms"] > row["paper_ms"] for row in paper)
    return int(bool(wrong or outside["false_trip_seeds"] or inside["missed_seeds"]))


if __name__ == "__main__":
    sys.exit(main())
