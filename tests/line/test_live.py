"""The daemon on Sampled Values: the recloser hears it by GOOSE, and a client reads it over MMS."""

import pytest

from ied.rig.rig import Rig
from ied.sim.scenario import Scenario
from tests.support.line import PATIENT, PERMANENT, TRANSIENT

pytestmark = pytest.mark.live


def rig_for(fault, **recloser):
    # The longest lead, so that a host that stalls cannot make the block late.
    line = {"fault": {**fault, "phase": "B", "at_s": 1.0}, "recloser": recloser}
    return Rig(Scenario.model_validate({"line": line, "settings": {"block_lead_s": 1.0}}), PATIENT)


def after_the_dead_time(rig):
    def ended():
        faults = rig.progress().truth["faults"]
        return faults[0] if faults and faults[0]["result"] not in ("in_service", "tripped") else None

    return rig.wait_for(ended, "the recloser")


def test_a_permanent_fault_locks_the_recloser_out():
    with rig_for(PERMANENT, dead_time_s=1.5) as rig, rig.device.reader() as reader:
        assert after_the_dead_time(rig)["result"] == "blocked"
        rig.wait_for(lambda: reader.output("line", "state") == "locked_out", "the lock-out")
        assert reader.leaf("EF1LINE/RREC1.Blk.stVal") is True
        assert reader.outputs("line", ["phase", "nature"]) == {"phase": "B", "nature": "permanent"}


def test_an_arc_that_goes_out_shortens_the_dead_time():
    with rig_for(TRANSIENT, dead_time_s=10, after_arc_out_s=0.15) as rig, rig.device.reader() as reader:
        happened = after_the_dead_time(rig)
        assert happened["result"] == "reclosed"
        assert happened["reclosed_s"] - happened["opened_s"] < 9
        duration_s = rig.wait_for(lambda: reader.output("line", "arc_duration_s"), "the arc's duration")
        assert duration_s == pytest.approx(happened["arc_out_s"] - happened["opened_s"], abs=0.03)
        assert reader.leaf("EF1LINE/RREC1.Blk.stVal") is False
