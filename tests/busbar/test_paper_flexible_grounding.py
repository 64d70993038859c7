"""Tables 2 to 7 of Zhang et al. (DOI 10.19783/j.cnki.pspc.231183). They hold peak values."""

# ruff: noqa: E501  a row of the paper is a line here

from cmath import rect
from math import radians, sqrt

import numpy as np
import pytest

from ied.protection.busbar.printed import characteristic_change_ohm, fault_conductance_s
from tests.support.busbar import ISOLATED, PHASE_V, fault, faults, first_time, history, outputs, run, verdict

# By resistance: U0, then each feeder's current and angle; before the step, and after it.
TABLE_2 = {
    100: ((8155.45, 31.97, -90.45, 46.56, -91.03, 32.27, -90.15), (8342.38, 32.79, -93.70, 47.62, -91.02, 33.03, -90.14)),
    200: ((8153.09, 31.96, -90.42, 46.54, -91.03, 32.26, -90.15), (8505.80, 33.33, -90.40, 48.66, -93.05, 33.67, -90.13)),
    500: ((8158.25, 31.98, -90.42, 46.57, -91.03, 32.28, -90.17), (8566.32, 33.57, -90.41, 48.91, -91.01, 33.96, -91.51)),
    1000: ((8155.97, 31.97, -90.42, 46.56, -91.02, 32.27, -90.15), (8611.56, 33.76, -91.18, 49.16, -90.98, 34.08, -90.12)),
    2000: ((8157.55, 31.97, -90.42, 46.57, -91.03, 32.28, -90.16), (8677.16, 34.00, -90.40, 49.54, -91.01, 34.39, -90.60)),
}  # fmt: skip
TABLE_3 = {
    100: ((8152.18, 31.95, -90.42, 46.54, -91.03, 32.26, -90.13), (8267.27, 32.40, -90.41, 47.20, -91.02, 32.77, -92.13)),
    200: ((8151.26, 31.94, -90.42, 46.53, -91.02, 32.25, -90.15), (8464.38, 33.17, -90.40, 48.41, -92.82, 33.49, -90.14)),
    500: ((8163.17, 32.00, -90.45, 46.60, -91.03, 32.30, -90.15), (8553.90, 33.56, -91.68, 48.83, -91.01, 33.86, -90.14)),
    1000: ((8166.34, 32.00, -90.41, 46.62, -91.05, 32.32, -90.14), (8581.65, 33.63, -90.39, 49.13, -92.18, 33.96, -90.12)),
    2000: ((8157.82, 31.97, -90.42, 46.57, -91.02, 32.28, -90.16), (8665.55, 33.96, -90.41, 49.47, -91.00, 34.35, -90.59)),
}  # fmt: skip
# One cell is corrected: table 4 prints 3.4284 for 3.384.
TABLE_4 = {
    100: (14.4646, 0.0404, 0.1617),
    200: (0.1314, 6.1811, 0.1395),
    500: (0.0855, 0.0720, 5.9250),
    1000: (3.384, 0.1223, 0.1433),
    2000: (0.1011, 0.0625, 1.9791),
}
TABLE_5 = {
    100: (0.0453, 0.0325, 8.8232),
    200: (0.0921, 5.5082, 0.0450),
    500: (5.4782, 0.0612, 0.1131),
    1000: (0.0912, 3.4852, 0.0924),
    2000: (0.0446, 0.0614, 1.9473),
}
TABLE_6 = {100: 100.47, 200: 201.44, 500: 508.34, 1000: 1029.16, 2000: 2062.34}
TABLE_7 = ((8.152, 11.172), (7.243, 9.919), (6.117, 8.380), (4.326, 5.926), (2.188, 2.997))  # kV, A
EARTHINGS = {"isolated": (TABLE_2, TABLE_4, ISOLATED), "coil": (TABLE_3, TABLE_5, {})}
ROWS = [(earthing, ohms) for earthing in EARTHINGS for ohms in TABLE_6]


def points(rows):
    neutral_v = tuple(rect(row[0], radians(-178.7)) for row in rows)
    currents_a = tuple(np.array(row[1::2]) * np.exp(1j * np.radians(row[2::2])) for row in rows)
    return neutral_v, currents_a


@pytest.mark.parametrize(("earthing", "ohms"), ROWS)
def test_tables_4_and_5_follow_from_2_and_3(earthing, ohms):
    currents, changes, _ = EARTHINGS[earthing]
    assert characteristic_change_ohm(*points(currents[ohms])) == pytest.approx(changes[ohms], abs=0.001)


@pytest.mark.parametrize(("earthing", "ohms"), ROWS)
def test_equation_38_gives_the_resistance_of_tables_2_and_3(earthing, ohms):
    currents, changes, _ = EARTHINGS[earthing]
    neutral_v, currents_a = points(currents[ohms])
    feeder = int(np.argmax(changes[ohms]))
    conductance_s = fault_conductance_s(neutral_v, [each[feeder] for each in currents_a], sqrt(2) * PHASE_V)
    meant_ohm = 425 if (earthing, ohms) == ("coil", 1000) else ohms  # that row is misprinted
    assert 1 / conductance_s == pytest.approx(meant_ohm, rel=0.1)


@pytest.mark.parametrize(("earthing", "ohms"), ROWS)
def test_full_compensation_reaches_the_operating_points_of_tables_2_and_3(earthing, ohms):
    currents, changes, network = EARTHINGS[earthing]
    feeder = f"L{np.argmax(changes[ohms]) + 1}"
    outcome = run(3.2, fault(ohms, feeder, "A"), settings={"criterion": "printed"}, **network)
    measured, printed = outputs(outcome), currents[ohms][0]
    assert verdict(outcome) == (feeder, "A", "permanent")
    assert sqrt(2) * abs(measured["voltage.neutral"]) == pytest.approx(printed[0], rel=0.005)
    # The paper does not say how its unbalance is spread, and 1.7 % of a feeder's current is unbalance.
    residuals_a = [sqrt(2) * abs(measured[f"feeder.{number}.current.residual"]) for number in (1, 2, 3)]
    assert residuals_a == pytest.approx(printed[1::2], rel=0.02)


@pytest.mark.parametrize("ohms", TABLE_6)
def test_the_resistance_is_no_worse_than_table_6(ohms):
    outcome = run(2.6, fault(ohms, "L3", "A", position=0))
    assert abs(faults(outcome)[0]["resistance_ohm"] - ohms) <= TABLE_6[ohms] - ohms


def test_after_the_fault_has_gone_current_and_voltage_keep_the_ratio_of_table_7():
    outcome = run(3.4, fault(400, "L3", "A", until_s=1.6))
    surveyed = outputs(outcome)
    detuning, damping = surveyed["network.detuning_pct"] / 100, surveyed["network.damping_pct"] / 100
    admittance_ms = surveyed["network.capacitive_current_a"] / PHASE_V * abs(complex(damping, detuning)) * 1000
    assert [current_a / kv for kv, current_a in TABLE_7] == pytest.approx([admittance_ms] * 5, rel=0.015)
    assert verdict(outcome) == ("L3", "A", "transient")
    assert history(outcome, "inverter.enable")[-1] > (first_time(outcome, "state", "withdrawing"), False)


def test_the_survey_finds_the_papers_network():
    surveyed = outputs(run(1.4, **ISOLATED))
    assert surveyed["network.capacitive_current_a"] == pytest.approx(78.766, rel=0.005)
    assert surveyed["network.damping_pct"] == pytest.approx(1.677, abs=0.3)  # our feeders have series resistance
    assert surveyed["network.unbalance_pct"] == pytest.approx(1.693, rel=0.02)
    assert abs(surveyed["network.standing_voltage_v"]) == pytest.approx(97.65, rel=0.02)
    capacitances_uf = [surveyed[f"feeder.{number}.capacitance_uf"] for number in (1, 2, 3)]
    assert capacitances_uf == pytest.approx([43.448 * share for share in (0.289, 0.420, 0.291)], rel=0.005)


def test_unbalance_misleads_the_printed_criterion_but_not_ours():
    case = {"preset": "paper_uneven", **ISOLATED}
    printed = run(2.6, fault(2000, "L3", "A"), settings={"criterion": "printed"}, **case)
    assert verdict(printed)[0] == "L1"
    assert verdict(run(2.6, fault(2000, "L3", "A"), **case))[0] == "L3"
