"""The reclose block in closed loop: the 60 cases of the paper's tables B1 to B3, and seeded random lines.

    python benchmarks/reclose.py [--lines 200] [--seed 0] [--jobs 1] [--json]

A case is right if the recloser was blocked exactly when the fault was still there. Exits 1 unless all are.
"""

import ied  # noqa: F401  # isort: skip  # before numpy, to keep BLAS to one thread

import argparse
import json
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from rich.console import Console
from rich.progress import track
from rich.table import Table

from ied.sim.line.plant import LinePlant
from ied.sim.line.scenario import LineScenario
from ied.sim.loop import run_loop
from ied.sim.schema import Conditions

# The paper does not give its loads. These angles carry about 0.7, 1.1 and 0.07 times the line's natural load.
LOAD_ANGLES_DEG = {"normal": 32, "heavy": 60, "light": 3}
PLACES_PCT = (0, 20, 50, 70, 90)
OFFSETS_HZ = (0.0, -0.5, 0.5)
_FAULT_AT_S = 0.15


@dataclass(frozen=True)
class Case:
    group: str
    name: str
    line: dict[str, Any]
    conditions: Conditions


@dataclass(frozen=True)
class Result:
    case: Case
    permanent: bool
    right: bool
    printed_right: bool
    arc_out_error_s: float | None
    arc_out_delay_s: float | None  # from the arc's end until the recloser was told
    false_arc_out: bool  # the recloser was told so of an arc that had not stopped
    summary: str


def paper_cases(offset_hz: float) -> Iterator[Case]:
    """The arc goes out 400 ms after the trip, as in the paper."""
    for load, permanent, ohm, place in product(LOAD_ANGLES_DEG, (True, False), (0, 300), PLACES_PCT):
        arc = None if permanent else {"length_m": 1, "growth_m_s": 2, "out_after_s": 0.4}
        line = {
            "load_angle_deg": LOAD_ANGLES_DEG[load],
            "frequency_offset_hz": offset_hz,
            "fault": {"at_s": _FAULT_AT_S, "place_pct": place, "resistance_ohm": ohm, "arc": arc},
        }
        name = f"{load}-{'permanent' if permanent else 'transient'}-{ohm}ohm-{place}pct"
        yield Case(f"Tables B1 to B3 at {50 + offset_hz:g} Hz", name, line, Conditions(50, 4000, 0, {}))


def random_case(seed: int) -> Case:
    random = np.random.default_rng(seed)
    uniform = random.uniform

    def pick(*choices: Any) -> Any:
        return choices[random.integers(len(choices))]

    def source() -> dict[str, Any]:
        x1 = uniform(15, 80)
        return {"z1_ohm": (x1 / 20, x1), "z0_ohm": (x1 / 10, x1 * uniform(0.8, 2.5)), "voltage_pct": uniform(97, 105)}

    frequency_hz, nominal_kv = pick(50, 60), pick(220, 275, 330, 400, 500, 750)
    x1 = uniform(0.27, 0.4) * frequency_hz / 50
    c1 = 1e9 * 2 * np.pi * frequency_hz / x1 / uniform(2.8e5, 2.95e5) ** 2
    compensation_pct = 0 if uniform() < 0.2 else uniform(0, 95)
    arc = {
        "length_m": nominal_kv / 125 * pick(0, 1, 1),
        "growth_m_s": nominal_kv / 500 * uniform(0, 60),
        "out_after_s": uniform(0.05, 0.45),
        # Near resonance the model's open phase rises to several times nominal, since its reactors do not saturate.
        "strength_pct": 1e4,
    }
    line = {
        "nominal_kv": nominal_kv,
        "length_km": uniform(100 if compensation_pct else 40, 400),
        "z1_ohm_per_km": (uniform(0.012, 0.06), x1),
        "z0_ohm_per_km": (uniform(0.12, 0.3), x1 * uniform(2.4, 3.4)),
        "c1_nf_per_km": c1,
        "c0_nf_per_km": c1 * uniform(0.55, 0.75),
        "reactors": {
            "compensation_pct": compensation_pct,
            "neutral_share": pick(0, uniform(0.15, 0.35), uniform(0.15, 0.35)),
            "ends": pick("both", "both", "local", "remote"),
            "quality": uniform(100, 400),
        },
        "local": source(),
        "remote": source(),
        "load_angle_deg": pick(uniform(-3, 3), uniform(-40, 40), uniform(-40, 40)),
        "frequency_offset_hz": uniform(-0.5, 0.5),
        "fault": {
            "phase": pick("A", "B", "C"),
            "at_s": _FAULT_AT_S + uniform(0, 0.02),
            "place_pct": uniform(0, 100),
            "resistance_ohm": pick(uniform(0, 10), uniform(0, 300)),
            "arc": pick(None, arc),
        },
        "recloser": {
            "remote_delay_s": pick(0, uniform(0, 0.08)),
            "dead_time_s": uniform(0.7, 1.2),
            "reports_position": pick(True, False),
        },
        "instruments": {"snr_db": uniform(45, 70), "ratio_error_pct": 1},
    }
    unknown = dict.fromkeys(("length_km", "x1_ohm_per_km", "x0_ohm_per_km"), 0.0)
    conditions = Conditions(frequency_hz, frequency_hz * pick(20, 24, 48, 80, 96), seed, pick({}, {}, {}, unknown))
    return Case("Random lines", f"seed-{seed}", line, conditions)


def run(case: Case) -> Result:
    line = LineScenario.model_validate(case.line)
    assert line.fault
    duration_s = line.fault.at_s + line.recloser.clearing_s + line.recloser.dead_time_s + 0.2
    outcome = run_loop(LinePlant(line, case.conditions), duration_s)
    truth, permanent = outcome.truth["faults"][0], line.fault.arc is None
    events = [event for event in outcome.events if event.kind == "reclose"]
    details = events[0].details if len(events) == 1 else {}
    told_s = [
        update.sample / case.conditions.sample_rate_hz for update in outcome.updates if update.values.get("arc_out")
    ]
    out_s, found_s = truth["arc_out_s"], details.get("arc_out_s")
    return Result(
        case,
        permanent,
        right=(details.get("phase"), details.get("blocked")) == (truth["phase"], permanent)
        and truth["result"] == ("blocked" if permanent else "reclosed"),
        printed_right=details.get("printed_blocked") == permanent,
        arc_out_error_s=None if out_s is None or found_s is None else found_s - out_s,
        arc_out_delay_s=told_s[0] - out_s if told_s and out_s is not None else None,
        false_arc_out=bool(told_s) and (out_s is None or told_s[0] < out_s),
        summary=f"{truth['result']}; {' '.join(event.summary for event in events)}",
    )


def _spread_ms(values: list[float | None]) -> dict[str, float] | None:
    known = [1000 * abs(value) for value in values if value is not None]
    if not known:
        return None
    median, p95 = np.percentile(known, [50, 95]).round(1).tolist()
    return {"count": len(known), "median": median, "p95": p95}


def tally(results: list[Result]) -> dict[str, Any]:
    return {
        "cases": len(results),
        "transient": sum(not each.permanent for each in results),
        "right": sum(each.right for each in results),
        "printed_right": sum(each.printed_right for each in results),
        "printed_recloses_onto_fault": sum(each.permanent and not each.printed_right for each in results),
        "printed_blocks_sound_line": sum(not (each.permanent or each.printed_right) for each in results),
        "false_arc_out": sum(each.false_arc_out for each in results),
        "arc_out_error_ms": _spread_ms([each.arc_out_error_s for each in results]),
        "arc_out_delay_ms": _spread_ms([each.arc_out_delay_s for each in results]),
        "wrong": {each.case.name: each.summary for each in results if not each.right or each.false_arc_out},
        "printed_wrong": [each.case.name for each in results if not each.printed_right],
    }


def show(groups: dict[str, dict[str, Any]]) -> None:
    table = Table("", *groups)
    for key in next(iter(groups.values())):
        if not key.endswith("wrong"):
            table.add_row(key.replace("_", " "), *(str(group[key]) for group in groups.values()))
    Console().print(table)
    for title, group in groups.items():
        for name, summary in group["wrong"].items():
            print(f"{title}, {name}: {summary}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--lines", type=int, default=200, help="how many random lines")
    parser.add_argument("--seed", type=int, default=0, help="the first random line's seed")
    parser.add_argument("--jobs", type=int, default=1, help="how many processes")
    parser.add_argument("--no-tables", action="store_true", help="leave out the paper's cases")
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    cases = [] if arguments.no_tables else [case for offset in OFFSETS_HZ for case in paper_cases(offset)]
    cases += [random_case(arguments.seed + index) for index in range(arguments.lines)]
    with ProcessPoolExecutor(arguments.jobs) as pool:
        results = list(track(pool.map(run, cases), "Simulating", len(cases), console=Console(stderr=True)))
    titles = dict.fromkeys(case.group for case in cases)
    groups = {title: tally([each for each in results if each.case.group == title]) for title in titles}
    if arguments.json:
        print(json.dumps(groups, indent=1))
    else:
        show(groups)
    return int(any(group["wrong"] for group in groups.values()))


if __name__ == "__main__":
    sys.exit(main())
