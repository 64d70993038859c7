"""Flexible grounding in closed loop on the network of Zhang et al., with ideal instruments.

    python -m benchmarks.grounding

Exits 1 unless every verdict is right, every resistance is within 0.4 % plus the line's own, and the fall is in time.
"""

import sys
from itertools import product

from ied.cli.output import print_table, with_progress
from tests.support.busbar import ISOLATED, fault, faults, first_time, highest, run, verdict

NETWORKS = {"coil": {}, "isolated": ISOLATED}
CASES = list(product(("L1", "L2", "L3"), "ABC", (100, 200, 500, 1000, 2000)))


def verdicts(preset: str, earthing: str, criterion: str) -> tuple[int, float]:
    """How many are right, and the worst error in the resistance beyond the line's own, in percent."""
    right, worst_pct = 0, 0.0
    for feeder, phase, ohms in with_progress(CASES, f"{preset}, {earthing}, {criterion}", len(CASES)):
        keys = {"preset": preset, "settings": {"criterion": criterion}, **NETWORKS[earthing]}
        outcome = run(2.6, fault(ohms, feeder, phase), **keys)
        if verdict(outcome) == (feeder, phase, "permanent"):
            right += 1
            error_ohm = abs(faults(outcome)[0]["resistance_ohm"] - ohms)
            worst_pct = max(worst_pct, 100 * (error_ohm - outcome.truth["faults"][0]["line_resistance_ohm"]) / ohms)
    return right, worst_pct


def residual_pct() -> tuple[float, float]:
    """The most left on the faulted phase from 60 ms and from 150 ms on, up to the step, over all inception angles."""
    worst = [0.0, 0.0]
    for phase, angle_deg in product("ABC", range(0, 180, 15)):
        outcome = run(2.0, fault(400, phase=phase, angle_deg=angle_deg))
        start_s, step_s = outcome.truth["faults"][0]["start_s"], first_time(outcome, "state", "stepping")
        for index, after_s in enumerate((0.06, 0.15)):
            worst[index] = max(worst[index], 100 * highest(outcome, phase, start_s + after_s, step_s))
    return worst[0], worst[1]


def main() -> int:
    rows, met = [], True
    for preset, earthing in product(("paper", "paper_uneven"), NETWORKS):
        (right, worst_pct), printed = (verdicts(preset, earthing, each) for each in ("fitted", "printed"))
        met = met and right == len(CASES) and worst_pct <= 0.4
        rows.append((preset, earthing, str(right), f"{worst_pct:.2f}", str(printed[0]), f"{printed[1]:.2f}"))
    columns = ("Network", "Earthing", "Right", "Worst R, %", "Printed: right", "Printed: worst R, %")
    print_table(f"Feeder, phase and nature, of {len(CASES)}", columns, rows)
    early_pct, late_pct = residual_pct()
    print_table("400 Ω, coil, 30 A", ("From 60 ms, %", "From 150 ms, %"), [(f"{early_pct:.1f}", f"{late_pct:.1f}")])
    return int(not (met and early_pct < 10 and late_pct < 2))


if __name__ == "__main__":
    sys.exit(main())
