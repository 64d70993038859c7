"""`ied run` on a veth pair: what stops its start, and a real relay's stream."""

import os
import socket
import subprocess
import sys
import time
from contextlib import closing
from itertools import cycle
from multiprocessing import get_context
from pathlib import Path

import pytest
from open61850.mms import MmsClient

from benchmarks.processes import children, is_running
from ied.process_bus.goose_frame import GooseReader
from ied.process_bus.ports import open_port
from ied.records.capture import Capture
from ied.rig.daemon import Daemon
from ied.scl.load import load_ied
from tests.support import mms
from tests.support.own_network import in_own_network
from tests.support.station import free_port
from tests.support.waiting import eventually

SCD = Path(__file__).parents[2] / "scl/one-stream.scd"
HOST = "scl: station.scd\nprocess_bus: {interfaces: [a1]}\nmms: {port: 10102}\n"


def goose_port(name):
    return open_port(name, (), [stream.address.mac for stream in load_ied(SCD).goose_publications])


def started(tmp_path, *interfaces):
    daemon = Daemon(load_ied(SCD), tmp_path / "device", "127.0.0.1", (10102, 8061))
    daemon.configure({"process_bus": {"interfaces": list(interfaces)}, "web": {"port": None}}, list)
    daemon.start()
    daemon.await_ready()
    return closing(daemon)


def refusal(host_file):
    ended = subprocess.run([sys.executable, "-m", "ied", "run", host_file], capture_output=True, text=True, timeout=120)
    assert (ended.returncode, ended.stdout, len(ended.stderr.splitlines())) == (2, "", 1), ended.stderr
    return ended.stderr


def unbind(scd):
    start = scd.index("<ExtRef ")
    reference = scd[start : scd.index(">", start)]
    kept = [word for word in reference.split(" ") if word.startswith(("<ExtRef", "intAddr"))]
    return scd.replace(reference, " ".join(kept) + "/")


@pytest.mark.parametrize(
    ("host", "edit", "message"),
    [
        (HOST.replace("station", "other"), str, "other.scd"),
        (HOST.replace("a1", "eth7"), str, "line 2: process_bus.interfaces[1]: there is no network interface"),
        (HOST, unbind, "bound"),
        (HOST, lambda scd: scd.replace(">693<", ">6930<"), "nominal_kv"),
        (HOST + "web: {port: 8000}", str, "web.port: cannot listen on port 8000 of 127.0.0.1: another program"),
        (HOST + "state_folder: station.scd/state", str, "station.scd is not a folder"),
        (HOST.replace("port: 10102", "tls: {certificate: c.pem, key: k.pem, ca: ca.pem}"), str, "c.pem"),
    ],
    ids=["file", "interface", "unbound", "setting", "port", "folder", "certificate"],
)
@in_own_network
def test_a_mistake_stops_the_start_with_one_message_before_any_goose(tmp_path, host, edit, message):
    (tmp_path / "station.scd").write_text(edit(SCD.read_text()))
    (tmp_path / "host.yaml").write_text(host)
    listener = goose_port("a0")
    with socket.create_server(("127.0.0.1", 8000)):
        assert message in refusal(tmp_path / "host.yaml")
    assert listener.receive_goose() == []


def play(frames, interfaces):
    """Over and over. Of two LANs, each loses a third of the frames, four at a time."""
    ports = [open_port(name) for name in interfaces]
    start_s = time.monotonic()
    for number, frame in enumerate(cycle(frames)):
        time.sleep(max(start_s + number / 4000 - time.monotonic(), 0))
        for port in (ports, ports[:1], ports[-1:])[number // 4 % 3]:
            port.send(frame)


@pytest.mark.parametrize("lans", ["a", "ab"])
@in_own_network
def test_a_real_relays_stream_reads_rightly_over_mms(tmp_path, shared, lans):
    frames = [frame for _, frame in Capture(shared / "pcap/sv-rex640-50hz-clean.pcapng")][:24000]
    player = get_context("fork").Process(target=play, args=(frames, [f"{lan}0" for lan in lans]))

    def readings():
        names = ["EF1MEAS/MMXU1$MX$A$phsA", "EF1MEAS/MMXU1$MX$PhV$phsA"]
        found = [mms.read(client, f"{name}$cVal$mag$f") for name in names]
        return all(found) and not any(mms.quality(client, name) for name in names) and found

    with started(tmp_path, *(f"{lan}1" for lan in lans)), MmsClient.connect("127.0.0.1", 10102) as client:
        player.start()
        try:
            assert eventually(readings) == pytest.approx([504.6, 400.4e3], rel=0.002)
        finally:
            player.kill()


@in_own_network
def test_each_goose_leaves_on_both_ports_with_its_prp_trailer(tmp_path):
    lans = [goose_port("a0"), goose_port("b0")]
    with started(tmp_path, "a1", "b1"):
        first = [eventually(lan.receive_goose)[0] for lan in lans]
    assert first[0][:-4] == first[1][:-4]
    assert [frame[-4] >> 4 for frame in first] == [0xA, 0xB]
    assert GooseReader().read(first[0]).state_number == 1


@in_own_network
def test_a_second_daemon_may_not_use_the_same_state_folder(tmp_path):
    with started(tmp_path, "a1") as daemon:
        second = daemon.host_file.with_name("second.yaml")
        second.write_text(daemon.host_file.read_text().replace("10102", "10103"))
        assert "another `ied run` is using this state folder" in refusal(second)


@pytest.mark.live
def test_the_service_manager_hears_of_readiness_then_of_life_and_then_of_the_stop(tmp_path):
    (tmp_path / "host.yaml").write_text(
        f"scl: {SCD}\nprocess_bus: {{embedded: bus}}\nweb: {{port: null}}\n"
        f"mms: {{address: 127.0.0.1, port: {free_port()}}}\n"
    )
    name = f"flexground-test-{os.getpid()}"
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as manager:
        manager.bind(f"\0{name}")
        manager.settimeout(120)
        command = [sys.executable, "-m", "ied", "run", tmp_path / "host.yaml"]
        with subprocess.Popen(command, env=os.environ | {"NOTIFY_SOCKET": f"@{name}"}) as daemon:
            try:
                while b"READY=1" not in manager.recv(256):
                    pass
                assert b"WATCHDOG=1" in manager.recv(256)
            finally:
                daemon.terminate()
            while b"WATCHDOG=1" in (notice := manager.recv(256)):
                pass
    assert (notice, daemon.returncode) == (b"STOPPING=1", 0)


@pytest.mark.live
def test_a_stop_while_the_scl_file_is_read_leaves_no_process_behind(tmp_path):
    (tmp_path / "host.yaml").write_text(f"scl: {SCD}\nprocess_bus: {{embedded: bus}}\n")
    slow = "import time, ied.cli.main as cli, ied.scl.load as scl; scl.load_ied = lambda *_: time.sleep(99); cli.main()"
    with subprocess.Popen([sys.executable, "-c", slow, "run", tmp_path / "host.yaml"]) as daemon:
        (loader,) = eventually(lambda: children(daemon.pid)).values()
        daemon.terminate()
    eventually(lambda: not is_running(loader))
