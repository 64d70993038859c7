import os
import signal
import subprocess
import sys
import time
from unittest.mock import Mock

import numpy as np
import pytest

from ied.cli.main import main
from ied.process_bus.sv_capture import align
from ied.rig.daemon import Daemon
from ied.rig.rig import Rig, RigOptions, scenario_scd
from ied.rig.substation import Substation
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


@pytest.mark.parametrize("kind", ["invalid", "missing"])
def test_a_failed_channel_is_invalid_on_the_wire_and_the_others_keep_their_values(tmp_path, kind):
    failure = {"kind": kind, "channels": ["L2.3I0"], "at_s": 0.02, "until_s": 0.03}
    scenario = Scenario.model_validate({"busbar": {"preset": "paper", "instruments": {"failures": [failure]}}})
    scd = tmp_path / "station.scd"
    text = scenario_scd(scenario, RigOptions(one_feeder_per_stream=True))
    assert b'feeder.3.residual"' in text
    scd.write_bytes(text.replace(b'feeder.3.residual"', b'feeder.3.residual*-1"'))  # a CT that is wired backwards
    config, frames = load_ied(scd), []
    port = Mock(mac=bytes(6), receive_goose=list, send_all=lambda rows: frames.extend(map(bytes, rows)))
    substation, timed = Substation(scenario.plant(), [config], port), []
    for now_ns in range(0, 400_000_000, 2_000_000):
        substation.step(8, now_ns)
        timed += [(now_ns, frames.pop(0)) for _ in range(len(frames))]

    blocks = list(align(timed, config))
    samples = np.vstack([block for block, _ in blocks])
    valid = np.vstack([np.ones(block.shape, bool) if flags is None else flags for block, flags in blocks])
    plant = scenario.plant()
    sent, _ = plant.advance(200)
    ours, theirs = plant.spec.functions[0].channels, config.spec.functions[0].channels
    failed = np.flatnonzero(~valid[:200, theirs["feeder.2.residual"]])
    assert (len(failed), np.ptp(failed)) == (40, 39)
    meanwhile = samples[failed, theirs["feeder.3.residual"]]
    assert meanwhile == pytest.approx(sent[80:120, ours["feeder.3.residual"]], abs=1e-3)
