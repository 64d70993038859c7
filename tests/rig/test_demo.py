"""`ied demo` as a user runs it. Each run starts the real daemon and reads its results over MMS."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
from open61850.mms import MmsClient

from ied.cli.main import main
from tests.support.mms import read

CONFIG = Path(__file__).parents[2] / "config"
DEMO = [sys.executable, "-m", "ied", "demo"]
WITHOUT_ROOT = [shutil.which("unshare"), "--user", "--map-user=1000", "--map-group=1000"]
# The limit is that of a user namespace of our own, not the host's.
_FORBID = 'echo 0 > /proc/sys/user/max_net_namespaces && exec "$@"'
WITHOUT_NAMESPACES = [shutil.which("unshare"), "--user", "--map-root-user", "sh", "-c", _FORBID, "sh"]


def demo(*flags, within=()):
    run = subprocess.run([*within, *DEMO, *flags], capture_output=True, text=True, timeout=300)
    return run.returncode, run.stdout + run.stderr


def read_back(output, quantity):
    """The row's cells: injected, read over MMS, and whether they agree."""
    row = next(line for line in output.splitlines() if line.startswith(quantity))
    return re.split(r"\s{2,}", row)[1:4]


@pytest.mark.live
def test_the_default_demo_needs_no_root_holds_its_results_and_leaves_nothing_behind(tmp_path):
    environment = os.environ | {"TMPDIR": str(tmp_path), "PATH": str(tmp_path)}  # so there is no `ip` program
    command = [*WITHOUT_ROOT, *DEMO, "--hold", "inf"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            output = ""
            while "Holding" not in output:
                line = process.stdout.readline()
                assert line, output
                output += line
            mms_port = int(re.search(r"port (\d+)", output)[1])
            with MmsClient.connect("127.0.0.1", mms_port) as client:
                assert read(client, "EF1PROT/PSDE2$ST$Op$general") is True
            with build_opener(ProxyHandler({})).open(re.search(r"Page: (\S+)", output)[1], timeout=60) as page:
                assert b"Flexground" in page.read()
        finally:
            process.send_signal(signal.SIGTERM)
    assert process.returncode == 0
    assert "veth pair" in output
    assert re.search("fault strikes on L2.*fault is on L2.*permanent.*agrees with", output, re.DOTALL)
    assert float(read_back(output, "Resistance")[1]) == pytest.approx(700, rel=0.02)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.live
def test_where_namespaces_are_forbidden_a_transient_fault_runs_over_the_embedded_transport():
    code, output = demo("--transient", "--feeder", "l3", "--phase", "a", within=WITHOUT_NAMESPACES)
    assert code == 0, output
    assert "embedded transport" in output
    assert [read_back(output, row)[1] for row in ("Feeder", "Phase", "Nature")] == ["L3", "A", "transient"]


@pytest.mark.live
@pytest.mark.parametrize(
    ("name", "feeder", "ohms"), [("25-kilohms", "F3", 25000), ("restriking", "L1", None), ("no-inverter", "Mill", 1500)]
)
def test_an_example_gives_its_result_over_mms(name, feeder, ohms):
    code, output = demo("--scenario", str(CONFIG / f"busbar-{name}.yaml"))
    assert code == 0, output
    assert read_back(output, "Feeder")[1] == feeder
    assert read_back(output, "Nature")[1] == "permanent"
    if ohms:
        assert float(read_back(output, "Resistance")[1]) == pytest.approx(ohms, rel=0.1)


@pytest.mark.live
def test_a_result_that_differs_from_the_truth_fails_the_demo(tmp_path):
    scenario = tmp_path / "overreading.yaml"
    errors = "{L1.3I0: {ratio_pct: 50}, L2.3I0: {ratio_pct: 50}, L3.3I0: {ratio_pct: 50}, ICOIL: {ratio_pct: 50}}"
    scenario.write_text(
        "settings: {permanent_after_s: 0.3}\n"
        f"busbar: {{preset: paper, inverter: null, instruments: {{errors: {errors}}}}}"
    )
    code, output = demo("--scenario", str(scenario), "--ohms", "900")
    assert code == 1, output
    assert read_back(output, "Resistance")[2] == "no"


def test_an_unknown_feeder_is_named(capsys):
    assert main(["demo", "--feeder", "L7"]) == 2
    assert "L7 is not one of L1, L2, L3, busbar" in capsys.readouterr().err


def test_a_port_in_use_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["demo", "--web-port", str(port)]) == 2
    assert f"port {port}: Address already in use" in capsys.readouterr().err


@pytest.mark.parametrize("flags", [("--ohms", "0"), ("--ohms", "nan"), ("--hold", "-1"), ("--mms-port", "70000")])
def test_a_number_out_of_range_is_refused(flags, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["demo", *flags])
    assert flags[0] in capsys.readouterr().err
