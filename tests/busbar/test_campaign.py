"""A slice of the accuracy campaign, with the seeds that once went wrong."""

import pytest

from benchmarks.campaign.cases import HEALTHY_SEEDS_FROM, fault_case, healthy_case
from benchmarks.campaign.judge import DEVICE, RIGHT, WRONG, judge

ONCE_WRONG_FAULTS = (6, 8, 49, 59, 114, 139, 142, 221, 240, 301, 396, 727)
ONCE_FALSE_ALARMS = (106, 655, 724, 757)


@pytest.mark.parametrize("seed", (0, 1, 2, 3, *ONCE_WRONG_FAULTS))
def test_a_random_fault(seed):
    score = judge(fault_case(seed))
    assert score.marks[DEVICE] == RIGHT
    assert WRONG not in score.details.values()


@pytest.mark.parametrize("seed", (*range(8), *ONCE_FALSE_ALARMS))
def test_a_random_healthy_event(seed):
    assert judge(healthy_case(HEALTHY_SEEDS_FROM + seed)).marks[DEVICE] == RIGHT


def test_the_other_methods_find_a_fault_that_suits_them():
    case = fault_case(0)
    case.scenario["busbar"] |= {
        "coil": {"loss_pct": 3, "taps": {"count": 15, "position": 8, "step_a": 2}},
        "inverter": {"limit_a": 70},
    }
    case.scenario["duration_s"] = 4
    case.fault.update(feeder="L1", resistance_ohm=200, at_s=2.4, arc=None, until_s=None)
    assert list(judge(case, with_rivals=True).marks.values()) == [RIGHT] * 5


@pytest.mark.parametrize("case", [fault_case(20087, snr_db=30), healthy_case(HEALTHY_SEEDS_FROM + 20010, snr_db=30)])
def test_heavy_noise_makes_no_wrong_answer(case):
    assert judge(case).marks[DEVICE] != WRONG
