"""One IED that holds a busbar, a line and both ends of a section."""

import pytest

from ied.rig.rig import Rig
from ied.sim.loop import run_loop
from ied.sim.scenario import Scenario
from tests.support.line import PATIENT, PERMANENT
from tests.support.mixed import MixedScenario


def mixed(at_s):
    earth_fault = {"feeder": "L2", "phase": "B", "resistance_ohm": 500, "at_s": at_s}
    parts = (
        {"busbar": {"preset": "paper", "inverter": None, "faults": [earth_fault]}},
        {
            "line": {"fault": {**PERMANENT, "at_s": at_s}, "recloser": {"dead_time_s": 1.2}},
            "settings": {"block_lead_s": 1},
        },
        {
            "sections": {
                "buses": [{"name": "M"}, {"name": "N", "load_kw": 1500}],
                "faults": [{"section": "MN", "type": "AB", "at_s": at_s}],
            }
        },
    )
    return MixedScenario(tuple(map(Scenario.model_validate, parts)))


def test_each_function_finds_its_own_fault():
    outcome = run_loop(mixed(0.6).plant(), 2.0)
    found = {event.kind: event.details for event in outcome.events if event.kind != "notice"}
    assert set(found) == {"earth_fault", "reclose", "section_trip"}
    assert (found["earth_fault"]["feeder"], found["section_trip"]["section"]) == ("L2", "MN")
    assert outcome.truth["plants"][1]["faults"][0]["result"] == "blocked"


@pytest.mark.live
def test_one_daemon_serves_all_their_results(monkeypatch, pytestconfig):
    monkeypatch.setenv("PYTHONPATH", str(pytestconfig.rootpath))
    with Rig(mixed(2.0), PATIENT) as rig, rig.device.reader() as reader:
        assert rig.wait_for(lambda: reader.output("busbar", "fault.feeder"), "the feeder") == 2
        rig.wait_for(lambda: reader.output("line", "blocked"), "the block")
        rig.wait_for(lambda: reader.output("MN.M", "fault") and reader.output("MN.N", "fault"), "the section")
