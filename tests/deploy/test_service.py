"""The daemon with no more rights than the systemd unit gives it."""

import json
import os
import re
import socket
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import yaml

from tests.support.command import ied
from tests.support.own_network import eventually, in_own_network, ip

ROOT = Path(__file__).resolve().parents[2]
UNIT = dict(re.findall(r"(?m)^(\w+)=(.*)", (ROOT / "deploy/systemd/flexground@.service").read_text()))
CAPABILITIES = ",".join(["-all", *(f"+{name[4:].lower()}" for name in UNIT["AmbientCapabilities"].split())])
SCENARIO = ROOT / "config/busbar-paper.yaml"


def test_the_container_keeps_the_units_capabilities():
    entry = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]["device"]["entrypoint"]
    assert f"--ambient-caps={CAPABILITIES}" in entry


@in_own_network
def test_the_daemon_gets_ready_feeds_the_watchdog_and_stops(tmp_path):
    ip("link set lo up")
    assert ied("simulate", SCENARIO, "--write-scd", tmp_path / "station.scd").code == 0
    host = yaml.safe_load((ROOT / "deploy/host.yaml").read_text())
    host |= {"state_folder": "state", "process_bus": {"interfaces": ["a0"]}}
    host["real_time"] = {"watchdog_s": 30, "priority": 0}  # the test's host may be busy
    (tmp_path / "EF1.yaml").write_text(json.dumps(host))
    # With `noroot`, being user 0 grants nothing.
    limits = [f"--{name}={CAPABILITIES}" for name in ("bounding-set", "inh-caps", "ambient-caps")]
    command = ["setpriv", "--securebits=+noroot", "--no-new-privs", *limits, sys.executable, "-m", "ied", "run"]
    environment = os.environ | {"NOTIFY_SOCKET": "@systemd", "WATCHDOG_USEC": f"{UNIT['WatchdogSec']}000000"}

    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind("\0systemd")
        systemd.settimeout(120)
        with subprocess.Popen([*command, tmp_path / "EF1.yaml"], env=environment) as daemon:
            try:
                for awaited in (b"READY=1", b"WATCHDOG=1", b"WATCHDOG=1"):
                    eventually(lambda awaited=awaited: awaited in systemd.recv(1000))
                assert "CapEff:\t0000000000002400" in Path(f"/proc/{daemon.pid}/status").read_text()
                socket.create_connection(("127.0.0.1", 102)).close()
                assert (
                    b"flexground_health" in build_opener(ProxyHandler({})).open("http://127.0.0.1:8061/metrics").read()
                )
            finally:
                daemon.terminate()
    assert daemon.returncode == 0
