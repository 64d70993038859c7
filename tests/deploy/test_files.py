"""What can be checked of the deployment without systemd running and without a Docker engine."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from ied.cli.main import build_parser
from ied.files.yaml_models import load_yaml
from ied.host.model import Host

ROOT = Path(__file__).resolve().parents[2]
UNIT = ROOT / "deploy/systemd/flexground@.service"
COMPOSE = ROOT / "docker-compose.yml"


def run(*command):
    done = subprocess.run(command, capture_output=True, text=True)
    return done.returncode, done.stdout + done.stderr


def test_systemd_finds_nothing_wrong_with_the_units(tmp_path):
    for unit in (ROOT / "deploy").rglob("*.service"):
        # It wants each program to exist, and each unit that another requires.
        text = re.sub(r"(?m)^ExecStart=\S+", f"ExecStart={shutil.which('true')}", unit.read_text())
        (tmp_path / unit.name).write_text(text)
    (tmp_path / "ptp4l@.service").write_text(f"[Service]\nExecStart={shutil.which('true')}\n")
    assert run("systemd-analyze", "verify", *tmp_path.glob("flexground*")) == (0, "")


def test_the_unit_is_confined():
    assert run("systemd-analyze", "security", "--offline=true", "--threshold=25", UNIT)[0] == 0


def test_the_example_host_file_keeps_its_state_where_the_unit_may_write():
    host = load_yaml(ROOT / "deploy/host.yaml", Host)
    folder = re.search(r"(?m)^StateDirectory=(.*)", UNIT.read_text())[1]
    assert host.state_folder == Path("/var/lib", folder.replace("%i", host.ied))


def test_the_compose_file_meets_its_schema():
    status, said = run(sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", COMPOSE)
    assert status == 0, said


@pytest.mark.parametrize(
    "words",
    [
        json.loads(re.search(r"(?m)^CMD (.*)", (ROOT / "deploy/Dockerfile").read_text())[1]),
        yaml.safe_load(COMPOSE.read_text())["services"]["device"]["command"],
        re.search(r"(?m)^ExecStart=(.*)", UNIT.read_text())[1].split()[1:],
    ],
)
def test_each_command_is_one_that_ied_takes(words):
    assert build_parser(words[0]).parse_args(words).run.__module__ == f"ied.cli.{words[0]}"
