import numpy as np
import pytest

from benchmarks.section import (
    FAULT_S,
    PAPER_DECISION_MS,
    PAPER_FAR_BUS,
    M,
    N,
    fault,
    one_section,
    random_case,
    run,
    trips,
)
from ied.core.events import latest_events
from ied.protection.device import Device

FAR_ENDS = {
    "synchronous": PAPER_FAR_BUS,
    "inverter": {"load_kw": 500, "generator": {"kind": "inverter", "rated_kva": 5000}},
    "blocking inverter": {"generator": {"kind": "inverter", "rated_kva": 5000, "blocks_below_pct": 80}},
    "load": {"load_kw": 3000},
    "nothing": {},
}
POOR_CORE = {"saturation": {"knee_multiple": 3, "remanence_pct": 70}}


@pytest.mark.parametrize("kind", PAPER_DECISION_MS)
def test_table_1_trips_within_the_times_of_table_2(kind):
    delays_s = []
    for place in (0, 25, 50, 75, 100):
        at_s = FAULT_S + place / 100 * 0.008
        outcome = run(0.14, faults=[fault(place, kind, at_s=at_s)], **one_section(**PAPER_FAR_BUS))
        (trip,) = trips(outcome)
        assert (trip["section"], trip["phases"], set(trip["ends"])) == ("MN", kind.removesuffix("G"), {"M", "N"})
        assert trip["ratio"] >= 1
        assert trip["ends"]["M"]["distance_pct"] == pytest.approx(place, abs=2)
        assert trip["ends"]["N"]["distance_km"] == pytest.approx(3 * (1 - place / 100), abs=0.06)
        delays_s.append(trip["decided_s"] - at_s)
    assert 0 < 1000 * np.median(delays_s) <= PAPER_DECISION_MS[kind]


@pytest.mark.parametrize("kind", PAPER_DECISION_MS)
@pytest.mark.parametrize("bus", "MN")
def test_table_3_does_not_trip(kind, bus):
    assert not trips(run(faults=[fault(bus, kind)], **one_section(**PAPER_FAR_BUS)))


@pytest.mark.parametrize("far", FAR_ENDS)
@pytest.mark.parametrize("kind", ["AG", "BC", "ABC"])
def test_whatever_lies_beyond_the_far_end(far, kind):
    (trip,) = trips(run(0.1, faults=[fault(70, kind)], **one_section(**FAR_ENDS[far])))
    assert trip["decided_s"] - FAULT_S < 0.01
    assert not trips(run(0.13, faults=[fault("M", kind)], **one_section(**FAR_ENDS[far])))


@pytest.mark.parametrize("vt", ["bus", "line"])
def test_an_open_end(vt):
    ends = {N: {"closed": False, "vt": vt}}
    (trip,) = trips(run(faults=[fault(60, "AB")], ends=ends, **one_section(load_kw=1000)))
    assert trip["decided_s"] - FAULT_S < 0.01
    assert (
        trip["distance_pct"] is None if vt == "bus" else trip["ends"]["M"]["distance_pct"] == pytest.approx(60, abs=1)
    )


@pytest.mark.parametrize("vt", ["bus", "line"])
@pytest.mark.parametrize(("place", "count"), [(40, 1), ("N", 0), (None, 0)])
def test_energising(vt, place, count):
    outcome = run(
        faults=[fault(place, at_s=0)] if place else [],
        ends={M: {"closed": False, "vt": vt}, N: {"vt": vt, **POOR_CORE}},
        switching=[{"at_s": FAULT_S, "end": M, "closed": True}],
        settings={"peer_delay_s": 0.005},
        **one_section(load_kw=5000),
    )
    assert len(trips(outcome)) == count
    assert all(trip["decided_s"] - FAULT_S < 0.01 and trip["distance_pct"] is None for trip in trips(outcome))


@pytest.mark.parametrize("end", [M, N])
def test_a_breaker_that_opens_between_the_vts_is_no_fault(end):
    switching = [{"at_s": FAULT_S, "end": end, "closed": False}, {"at_s": 0.32, "end": end, "closed": True}]
    assert not trips(run(0.38, switching=switching, **one_section(load_kw=6000)))


@pytest.mark.parametrize("end", [M, N])
@pytest.mark.parametrize("at_s", [FAULT_S, FAULT_S + 0.005])
def test_a_saturated_ct_on_an_outside_fault(end, at_s):
    faults = [fault("N", at_s=at_s, resistance_ohm=0, until_s=0.15)]
    outcome = run(0.22, faults=faults, ends={end: POOR_CORE}, **one_section(**PAPER_FAR_BUS))
    lost_a = outcome.samples[:, 3:6] + outcome.samples[:, 9:12]
    assert abs(lost_a).max() > 2000
    assert not trips(outcome)


def test_saturated_cts_do_not_delay_an_inside_fault():
    outcome = run(0.1, faults=[fault(10)], ends={M: POOR_CORE, N: POOR_CORE}, **one_section(**PAPER_FAR_BUS))
    assert trips(outcome)[0]["decided_s"] - FAULT_S < 0.005


@pytest.mark.parametrize("after_s", [0.03, 0.4])
@pytest.mark.parametrize("bus", "MN")
def test_an_outside_fault_that_moves_inside(bus, after_s):
    inside_s = FAULT_S + after_s
    faults = [fault(bus, "AB", resistance_ohm=1), fault(50, "ABC", at_s=inside_s)]
    (trip,) = trips(run(inside_s + 0.06, faults=faults, **one_section(**PAPER_FAR_BUS)))
    assert 0 < trip["decided_s"] - inside_s < 0.05


@pytest.mark.parametrize("seed", [*range(10), 215, 637])
def test_random_faults(seed):
    """In 215 a CT is still saturated at clearing. In 637 a generator's current makes a false residual one."""
    assert len(trips(run(0.2, **random_case(seed, inside=True)))) == 1
    assert not trips(run(0.22, delay_s=0.002, **random_case(seed, inside=False)))


def test_no_distance_where_the_vts_errors_would_swamp_the_drop():
    (trip,) = trips(run(0.13, faults=[fault(50)], source={"z_ohm": (0.3, 3)}, **one_section(km=0.3, load_kw=1000)))
    assert trip["distance_pct"] is None


def test_the_evidence_is_k_against_its_threshold():
    outcome = run(0.3, faults=[fault(50, "AB")], **one_section(**PAPER_FAR_BUS))
    (chart,) = next(event for event in outcome.events if event.kind == "section_trip").evidence
    assert chart.thresholds == {"inside": 1.0}
    assert min(chart.series["negative sequence"][1]) > 2


def test_a_lone_end_never_trips():
    outcome = run(faults=[fault(50)], **one_section(**PAPER_FAR_BUS))
    events = latest_events(Device(outcome.spec).process(outcome.samples))
    assert trips(outcome)
    assert not [event for event in events if event.kind == "section_trip"]
