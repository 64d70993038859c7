"""A daemon at each end of two adjoining sections, each in its own network namespace, over real SV and GOOSE."""

from contextlib import ExitStack, contextmanager

import pytest

from ied.rig.rig import Rig, RigOptions
from ied.sim.scenario import Scenario

pytestmark = pytest.mark.live

ENDS = {"M1": "MN.M", "N1": "MN.N", "N2": "NP.N", "P2": "NP.P"}
OFFSETS = {"N1": 1237, "N2": 3001, "P2": 58}
BUSES = [{"name": "M"}, {"name": "N", "load_kw": 1500}, {"name": "P", "load_kw": 1500}]


@contextmanager
def feeder(sections, faults):
    ends = dict(list(ENDS.items())[: 2 * sections])
    scenario = {
        "duration_s": 3600,
        "settings": {"peer_delay_s": 0.25, "breaker_failure_s": 5},
        "sections": {"buses": BUSES[: sections + 1], "faults": faults},
    }
    options = RigOptions({ied: [end] for ied, end in ends.items()}, OFFSETS, {"real_time": {"priority": 0}})
    with Rig(Scenario.model_validate(scenario), options) as rig, ExitStack() as stack:
        assert rig.network, rig.no_network_because
        readers = {end: stack.enter_context(rig.devices[ied].reader()) for ied, end in ends.items()}
        yield rig, lambda end, key: readers[end].output(end, key)


def repeated(count, **fault):
    """A stalled host blocks the function, as it should. So the fault comes again until the test has seen enough."""
    return [{"at_s": 2 + 3 * each, "until_s": 2.15 + 3 * each, **fault} for each in range(count)]


def test_the_right_section_is_isolated_and_the_other_restored():
    with feeder(2, repeated(10, section="MN", place_pct=25, type="AB")) as (rig, output):
        rig.wait_for(lambda: rig.progress().truth["tie_closed_s"], "the tie switch")
        truth = rig.progress().truth
        assert truth["open_ends"] == ["MN.M", "MN.N"]
        assert truth["supplied_buses"] == ["M", "N", "P"]
        rig.wait_for(lambda: output("MN.M", "fault") and output("MN.N", "fault"), "the verdict over MMS")
        assert not (output("NP.N", "fault") or output("NP.P", "fault"))


def test_cutting_the_link_trips_nothing():
    with feeder(1, repeated(10, bus="N", type="ABC")) as (rig, output):
        rig.wait_for(lambda: not (output("MN.M", "blocked") or output("MN.N", "blocked")), "the peers")
        rig.network.isolate("M1", "N1")
        rig.wait_for(lambda: output("MN.M", "alarm.peer") and output("MN.N", "alarm.peer"), "the alarms")
        faults = len(rig.progress().truth["faults"])
        rig.wait_for(lambda: len(rig.progress().truth["faults"]) > faults, "a fault through the cut section")
        rig.wait_for(lambda: rig.progress().time_s > 2.5 + 3 * faults, "its end")
        rig.network.isolate()
        rig.wait_for(lambda: not (output("MN.M", "blocked") or output("MN.N", "blocked")), "the link's return")
        assert rig.progress().truth["trips"] == []
