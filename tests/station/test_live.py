"""The real daemon and a simulated substation, seen only through another stack's MMS client."""

import json
from contextlib import closing

import comtrade
import pytest
from open61850.mms import MmsClient, operate

from ied.cli.main import main
from ied.rig.rig import Rig, RigOptions
from ied.sim.scenario import Scenario
from tests.support.mms import Reports, fetch_file, list_files, quality, read
from tests.support.station import OPERATOR

pytestmark = pytest.mark.live

FAULT = {"feeder": "L2", "phase": "B", "resistance_ohm": 700, "at_s": 3}


def is_set(entries, member):
    return member in entries and entries[member].value.members[0].value


def is_reset(client):
    operate(client, "EF1PROT/LLN0.LEDRs", True)
    return not read(client, "EF1PROT/PSDE2$ST$Op$general")


@pytest.mark.parametrize(
    ("arc", "nature"), [({}, "permanent"), ({"arc": {"strength_pct": 20, "heal_s": 0.2}}, "transient")]
)
def test_a_client_gets_the_verdict_and_a_record_that_replays_to_it(arc, nature, tmp_path, capsys):
    scenario = Scenario.model_validate({"duration_s": 60, "busbar": {"preset": "paper", "faults": [FAULT | arc]}})
    with (
        Rig(scenario, RigOptions(embedded=True, host={"mms": {"clients": [OPERATOR]}})) as rig,
        closing(MmsClient.connect("127.0.0.1", rig.device.mms_port)) as client,
    ):
        rig.await_survey()
        reports = Reports(client, "EF1PROT/LLN0$BR$brcbEvents01")
        rig.release()
        reports.until(lambda _, entries: is_set(entries, "PSDE2$ST$Op"))
        reports.until(lambda _, entries: is_set(entries, "RDRE1$ST$RcdMade"))
        assert [read(client, f"EF1PROT/PSDE{number}$ST$Op$general") for number in (1, 2, 3)] == [False, True, False]
        assert [read(client, f"EF1PROT/PTRC1$ST$Str$phs{phase}") for phase in "ABC"] == [False, True, False]
        if nature == "permanent":
            assert quality(client, "EF1PROT/RFLO1$MX$FltR") == 0
            assert read(client, "EF1PROT/RFLO1$MX$FltR$mag$f") == pytest.approx(700, rel=0.05)
        else:
            rig.wait_for(lambda: is_reset(client), "the fault's end, from when a reset clears the verdict")
        for name in list_files(client):
            (tmp_path / name.removeprefix("COMTRADE/")).write_bytes(fetch_file(client, name))
        capsys.readouterr()
        main(["events", str(rig.device.state_folder), "--kind", "earth_fault", "--json"])
        (live,) = (each["details"] for each in json.loads(capsys.readouterr().out)["events"])

    (record,) = tmp_path.glob("*.cfg")
    assert comtrade.load(str(record), use_numpy_arrays=True).trigger_time > 0.9
    assert main(["replay", str(record), "--map", str(record.with_suffix(".map.yaml")), "--json"]) == 0
    (replayed,) = json.loads(capsys.readouterr().out)["earth_faults"]
    for verdict in (live, replayed):
        assert (verdict["feeder"], verdict["phase"], verdict["nature"]) == ("L2", "B", nature)
    assert replayed["resistance_ohm"] == pytest.approx(live["resistance_ohm"], rel=0.05)
