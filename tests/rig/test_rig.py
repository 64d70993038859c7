import os
import signal
import subprocess
import sys
import time

import pytest

from ied.cli.main import main
from ied.rig.daemon import Daemon
from ied.rig.rig import Rig, RigOptions
from ied.scl.load import load_ied
from ied.sim.scenario import Scenario
from tests.support.station import free_port

PASSIVE = """\
busbar:
  preset: paper
  inverter: null
  faults: [{feeder: L3, phase: A, resistance_ohm: 500, at_s: 2}]
"""


@pytest.mark.live
def test_after_a_stall_the_substation_catches_up_and_the_fault_is_still_found():
    fault = {"feeder": "L1", "phase": "C", "resistance_ohm": 800, "at_s": 0.1}
    scenario = Scenario.model_validate({"busbar": {"preset": "paper", "inverter": None, "faults": [fault]}})
    with Rig(scenario, RigOptions(profile="61869-9")) as rig, rig.device.reader() as reader:
        os.kill(rig.substation_pid, signal.SIGSTOP)
        time.sleep(0.6)
        os.kill(rig.substation_pid, signal.SIGCONT)
        rig.wait_for(lambda: rig.progress().behind_s < 0.02, "it to catch up")
        rig.await_survey()
        assert rig.progress().truth["faults"] == []
        rig.release()
        assert rig.wait_for(lambda: reader.output("busbar", "fault.feeder"), "the feeder") == 1
        assert reader.output("busbar", "fault.count") == 1


@pytest.fixture
def files(tmp_path):
    scenario, scd = tmp_path / "scenario.yaml", tmp_path / "station.scd"
    scenario.write_text(PASSIVE)
    assert main(["simulate", str(scenario), "--write-scd", str(scd)]) == 0
    return scenario, scd


@pytest.mark.live
def test_the_substation_runs_alone_against_a_device_that_starts_later(files, tmp_path):
    scenario, scd = files
    command = [sys.executable, "-m", "ied", "simulate", scenario, "--live", tmp_path / "bus", "--scd", scd]
    daemon = Daemon(load_ied(scd), tmp_path / "EF1", "127.0.0.1", (free_port(), free_port()))
    daemon.configure({"process_bus": {"embedded": str(tmp_path / "bus")}, "mms": {"address": "127.0.0.1"}}, list)
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as substation:
        try:
            assert "Waiting" in substation.stdout.readline()
            daemon.start()
            daemon.await_ready()
            assert any("fault strikes on L3" in line for line in substation.stdout)
            with daemon.reader() as reader:
                assert daemon.wait_for(lambda: reader.output("busbar", "fault.feeder"), "the feeder") == 3
        finally:
            daemon.close()
            substation.terminate()
    assert substation.returncode == 0


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        (PASSIVE + "  coil: null", "takes coil_current, which the scenario does not measure"),
        (PASSIVE + "frequency_hz: 60", "the scenario for 60 Hz"),
        ("line: {}", "no line function"),
    ],
)
def test_an_scd_that_does_not_suit_the_scenario_is_refused(files, tmp_path, capsys, other, cause):
    scenario, scd = files
    scenario.write_text(other)
    assert main(["simulate", str(scenario), "--live", str(tmp_path / "bus"), "--scd", str(scd)]) == 2
    assert cause in capsys.readouterr().err
