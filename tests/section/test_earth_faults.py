from dataclasses import replace

import numpy as np
import pytest

from benchmarks.section import M, N, fault, one_section, run, trips
from ied.replay.feed import Feed
from ied.replay.section import replay_section

NOISY = {"snr_db": 55, "ratio_error_pct": 1, "angle_error_deg": 0.3}


def earth_fault(place, earthing, ohm, duration_s=0.3, far_uf=2, settings=None, **keys):
    return run(
        duration_s,
        faults=[fault(place, "BG", resistance_ohm=ohm, **keys)],
        source={"earthing": earthing, "capacitance_uf": 5},
        instruments=NOISY,
        settings=settings,
        **one_section(load_kw=2000, capacitance_uf=far_uf),
    )


@pytest.mark.parametrize("earthing", ["isolated", "coil"])
@pytest.mark.parametrize(("ohm", "far_uf"), [(5, 2), (5, 0.01), (500, 2)])
def test_directions_find_the_section(earthing, ohm, far_uf):
    outcome = earth_fault(50, earthing, ohm, far_uf=far_uf)
    (trip,) = trips(outcome)
    assert trip["method"] == "earth_direction"
    assert outcome.truth["open_ends"] == [M, N]
    for bus in "MN":
        assert not trips(earth_fault(bus, earthing, ohm, 0.22, far_uf))


def test_a_core_balance_ct_is_used_in_place_of_the_phases():
    recorded = earth_fault(50, "coil", 500, 0.2, settings={"earth_trip": False})
    ends = []
    for first, function in zip((0, 6), recorded.spec.functions, strict=True):
        columns = recorded.samples[:, first : first + 6]
        residual = columns[:, 3:].sum(axis=1, keepdims=True)
        samples = np.hstack([residual, columns[:, :3], columns[:, 3:] - residual / 3])
        roles = {role: column for column, role in enumerate(("residual_current", *function.channels))}
        function = replace(function, channels=roles, settings=replace(function.settings, earth_trip=True))
        spec = replace(recorded.spec, channels=recorded.spec.channels[:7], functions=(function,))
        ends.append(Feed("", spec, samples, None))
    (case,) = replay_section(*ends)
    assert [event.details["method"] for event in case.events] == ["earth_direction"]


def test_the_earthing_need_not_be_known():
    (trip,) = trips(earth_fault(50, "coil", 300, settings={"earthing": "unknown"}))
    assert trip["method"] == "earth_direction"


def test_a_fault_that_goes_out_within_the_delay_does_not_trip():
    assert not trips(earth_fault(50, "coil", 5, 0.3, settings={"earth_delay_s": 0.12}, until_s=0.14))


def test_the_section_can_be_named_without_a_trip():
    outcome = earth_fault(50, "coil", 5, settings={"earth_trip": False})
    assert not trips(outcome)
    assert [event.details["section"] for event in outcome.events if event.kind == "notice"] == ["MN", "MN"]
    assert outcome.device.outputs(N)["fault"]
    assert outcome.device.outputs(N)["tie.block"]
