"""The live daemon in closed loop, while its processes, its disk and its clients fail."""

import os
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager, suppress

import pytest

from benchmarks.processes import children, is_running
from ied.core.function import Mode
from ied.files.yaml_models import load_yaml
from ied.host.model import Host
from ied.native import namespaces
from ied.process_bus.goose_subscriber import GooseSubscriber
from ied.process_bus.ports import open_port
from ied.rig.rig import Rig, RigOptions
from ied.sim.scenario import Scenario
from ied.station.journal_file import FILE_NAME, read_events
from ied.station.state import State, save_state
from tests.support.own_network import in_own_network
from tests.support.waiting import eventually

pytestmark = pytest.mark.live

MOUNTS = 0x20000  # CLONE_NEWNS
PROTECTION, STATION = "ied-protection", "ied-station"


@contextmanager
def surveyed(**host):
    fault = {"feeder": "L2", "phase": "B", "resistance_ohm": 400, "at_s": 0.1}
    settings = {"trip_enabled": True, "trip_delay_s": 600}
    scenario = Scenario.model_validate({"busbar": {"preset": "paper", "faults": [fault]}, "settings": settings})
    with Rig(scenario, RigOptions(embedded=True, host=host)) as rig:
        rig.await_survey()
        yield rig
        assert rig.progress().truth["trips"] == []
        assert inverter(rig)["most_asked_a"] <= 30.001


def inverter(rig):
    return rig.progress().truth["inverter"]


def strike(rig):
    rig.release()
    eventually(lambda: rig.progress().truth["faults"] and abs(inverter(rig)["current_a"]) > 1)


def pid(rig, name):
    return children(rig.device.process.pid).get(name)


def journalled(rig, kind):
    return [each.event for each in read_events(rig.device.state_folder / FILE_NAME, 100, kinds=[kind])]


def assert_fault_reaches_the_journal(rig):
    eventually(lambda: any(each.details["feeder"] for each in journalled(rig, "earth_fault")))
    assert [(each.details["feeder"], each.details["phase"]) for each in journalled(rig, "earth_fault")] == [("L2", "B")]


class Listener:
    """Each state that the device publishes for the inverter."""

    def __init__(self, rig):
        self._subscriber = GooseSubscriber(rig.device.config.goose_publications, grace_s=3600)
        self._port = open_port(load_yaml(rig.device.host_file, Host).process_bus.embedded, (), self._subscriber.macs)
        self.setpoints = []

    def hear(self):
        for frame in self._port.receive_goose():
            heard = self._subscriber.receive([frame], time.monotonic_ns())
            if ("busbar", "inverter.enable") in heard:
                self.setpoints.append((heard["busbar", "inverter.enable"], heard["busbar", "inverter.current_a"]))
        return self.setpoints


def test_protection_carries_on_while_the_station_process_is_stopped_and_then_killed():
    with surveyed() as rig:
        protection, station = pid(rig, PROTECTION), pid(rig, STATION)
        os.kill(station, signal.SIGSTOP)
        strike(rig)
        os.kill(station, signal.SIGKILL)
        assert_fault_reaches_the_journal(rig)
        with rig.device.reader() as reader:
            assert eventually(lambda: reader.output("busbar", "fault.feeder")) == 2
        assert pid(rig, PROTECTION) == protection


@pytest.mark.parametrize("blow", [signal.SIGSTOP, signal.SIGKILL], ids=["hung", "dead"])
def test_a_hung_or_dead_protection_process_comes_back_at_rest_and_in_its_stored_mode(blow):
    with surveyed(real_time={"watchdog_s": 2}) as rig:
        strike(rig)
        assert_fault_reaches_the_journal(rig)
        config, old = rig.device.config, pid(rig, PROTECTION)
        stored = State.of_file(config)
        stored.modes[config.mode_nodes["busbar"].partition("/")[0] + "/LLN0"] = Mode.BLOCKED
        save_state(rig.device.state_folder, stored)
        os.kill(old, signal.SIGSTOP)
        listener = Listener(rig)
        if blow == signal.SIGSTOP:
            eventually(lambda: inverter(rig)["timed_out"])
        os.kill(old, blow)
        eventually(lambda: any(each.name == "restart" for each in journalled(rig, "notice")))
        assert eventually(listener.hear)[0] == (False, 0)
        assert ("it hung" in rig.device.log()) == (blow == signal.SIGSTOP)
        assert pid(rig, PROTECTION) != old


@pytest.mark.parametrize("blow", [signal.SIGTERM, signal.SIGKILL], ids=["stopped", "supervisor killed"])
def test_the_last_word_to_the_inverter_is_zero(blow):
    with surveyed(real_time={"watchdog_s": 60}) as rig:
        strike(rig)
        listener, processes = Listener(rig), children(rig.device.process.pid).values()
        eventually(lambda: any(enabled for enabled, _ in listener.hear()))
        rig.device.process.send_signal(blow)
        assert rig.device.process.wait() == (0 if blow == signal.SIGTERM else -blow)
        eventually(lambda: not any(map(is_running, processes)))
        assert listener.hear()[-1] == (False, 0)
        assert len(journalled(rig, "earth_fault")) == 1


@in_own_network
def test_a_full_disk_stops_neither_protection_nor_a_restart_and_loses_no_event(tmp_path):
    namespaces.unshare(MOUNTS)
    subprocess.run(["mount", "--make-rprivate", "/"], check=True)
    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=16m", "none", tmp_path], check=True)
    tempfile.tempdir = str(tmp_path)
    with surveyed() as rig:
        log = rig.device.host_file.with_name("log.txt")
        for path in (tmp_path / "filler", log):
            with suppress(OSError), path.open("ab", buffering=0) as file:
                while True:
                    file.write(b"\n" * 1000)
        protection, station = pid(rig, PROTECTION), pid(rig, STATION)
        strike(rig)
        os.kill(station, signal.SIGKILL)
        eventually(lambda: pid(rig, STATION) not in (None, station))
        (tmp_path / "filler").unlink()
        assert_fault_reaches_the_journal(rig)
        assert pid(rig, PROTECTION) == protection


def test_clients_that_babble_or_dawdle_disturb_nothing():
    with surveyed() as rig, ExitStack() as connections:
        protection = pid(rig, PROTECTION)
        for port in (rig.device.mms_port, rig.device.web_port):
            for words in (b"", b"\x03\x00\xff\xff", b"GET /", bytes(range(256)) * 40) * 5:
                with suppress(OSError):
                    connections.enter_context(socket.create_connection(("127.0.0.1", port), 1)).sendall(words)
        strike(rig)
        assert_fault_reaches_the_journal(rig)
        assert pid(rig, PROTECTION) == protection
