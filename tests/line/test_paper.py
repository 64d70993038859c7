"""The cases of Li et al. (2019, DOI 10.16081/j.issn.1006-6047.2019.03.002), and a slice of the random lines."""

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from benchmarks.reclose import paper_cases, random_case, run
from tests.support.line import TRANSIENT, simulate_line


@pytest.mark.parametrize(("offset_hz", "count"), [(0, 60), (-0.5, 15), (0.5, 15)])
def test_tables_b1_to_b3(offset_hz, count):
    results = [run(case) for case in list(paper_cases(offset_hz))[:: 60 // count]]
    assert len(results) == count
    assert {each.case.name: each.summary for each in results if not each.right or each.false_arc_out} == {}
    assert max(abs(each.arc_out_error_s) for each in results if not each.permanent) < 0.02
    assert all(each.case.name.startswith("light-permanent-300ohm") for each in results if not each.printed_right)


# Seeds 53 and 714 have a long, quiet arc behind a high resistance, which creeps up to the recovery voltage.
@pytest.mark.parametrize("seed", [*range(18), 53, 714])
def test_random_lines(seed):
    result = run(random_case(seed))
    assert result.right, result.summary
    assert not result.false_arc_out


def free_frequency_hz(voltage, rate_hz):
    t = np.arange(len(voltage)) / rate_hz

    def misfit(frequency_hz):
        free = np.exp(2j * np.pi * frequency_hz * t)
        waves = np.column_stack([np.exp(2j * np.pi * 50 * t), free, t * free])
        return np.linalg.lstsq(np.hstack([waves.real, waves.imag]), voltage)[1][0]

    nearest_hz = min(np.arange(30, 49, 0.25), key=misfit)
    return minimize_scalar(misfit, bounds=(nearest_hz - 0.25, nearest_hz + 0.25)).x


def test_the_free_oscillation_is_the_papers():
    outcome = simulate_line(2.0, fault=TRANSIENT, recloser={"dead_time_s": 3})
    assert free_frequency_hz(outcome.samples[2800:, 0], 4000) == pytest.approx(42.8, abs=0.5)
