import pytest

from benchmarks.section import M, N, fault, run, trips
from ied.core.function import Mode

QUICK = {"tie_delay_s": 0.05, "breaker_failure_s": 0.1}
BUSES = [{"name": "M"}, {"name": "N", "load_kw": 1000}, {"name": "P", "load_kw": 1000}]
BEYOND = {"section": "NP", "at_s": 0.08}


def feeder(faults, duration_s=0.4, **keys):
    return run(duration_s, 0.002, faults=faults, settings=QUICK, buses=BUSES, **keys)


def test_the_faulted_section_is_isolated_and_the_rest_restored():
    outcome = feeder([fault(50)])
    (trip,) = trips(outcome)
    assert (trip["section"], trip["tie_released"], trip["breaker_failed"]) == ("MN", True, False)
    assert outcome.truth["open_ends"] == [M, N]
    assert outcome.truth["supplied_buses"] == ["M", "N", "P"]
    assert all(event.closed for event in outcome.events)
    outputs = outcome.device.outputs(N)
    assert (outputs["state"], outputs["fault"], outputs["trip"]) == ("isolated", True, False)
    assert outcome.device.command(N, "reset")
    outputs = outcome.device.outputs(N)
    assert (outputs["fault"], outputs["tie.release"], outputs["fault.count"]) == (False, False, 1)


@pytest.mark.parametrize("end", [M, N])
def test_no_release_after_a_failed_trip(end):
    outcome = feeder([fault(50)], ends={end: {"breaker_fails": True}})
    (trip,) = trips(outcome)
    assert (trip["breaker_failed"], trip["tie_released"], outcome.truth["tie_closed_s"]) == (True, False, None)
    assert outcome.device.outputs(end)["alarm.breaker"]
    assert outcome.device.outputs(end)["trip"]


def test_no_release_onto_a_second_fault_whose_trip_failed():
    faults = [BEYOND, fault(50, at_s=0.1, resistance_ohm=0)]
    outcome = feeder(faults, ends={"NP.P": {"breaker_fails": True}})
    assert [trip["section"] for trip in trips(outcome)] == ["NP", "MN"]
    assert outcome.truth["tie_closed_s"] is None


def test_no_release_onto_a_faulted_bus():
    outcome = feeder([fault("N", resistance_ohm=0.5), fault(50, at_s=0.1)])
    assert outcome.truth["open_ends"] == [M, N]
    assert outcome.truth["tie_closed_s"] is None


def test_no_release_into_a_part_that_was_switched_off():
    outcome = feeder([fault(50)], ends={N: {"closed": False, "vt": "line"}})
    assert outcome.truth["open_ends"] == [M, N]
    assert outcome.truth["tie_closed_s"] is None


def test_no_release_while_the_next_section_is_blind():
    outcome = feeder([fault(50)], instruments={"failures": [{"kind": "invalid", "channels": ["NP.P.IA"], "at_s": 0}]})
    assert outcome.truth["open_ends"] == [M, N]
    assert outcome.truth["tie_closed_s"] is None


def test_a_blocked_end_reports_but_neither_trips_nor_fails():
    def block(time_s, device, updates):
        if time_s < 0.001:
            device.set_mode(M, Mode.BLOCKED)
            device.set_mode(N, Mode.BLOCKED)

    outcome = feeder([fault(50)], 0.3, hook=block)
    (trip,) = trips(outcome)
    assert (trip["breaker_failed"], outcome.truth["trips"]) == (False, [])


def test_a_reset_cannot_cut_a_trip_short():
    outcome = feeder([fault(50)], 0.1)
    assert not outcome.device.command(M, "reset")
    assert not outcome.device.command(M, "survey")
