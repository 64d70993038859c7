"""Does what docs/commissioning.md says, in a network of its own."""

import os
import re
import shlex
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

from ied.files.yaml_models import Model, parse_yaml
from ied.rig.child import end_process
from ied.rig.network import INTERFACE, PrivateNetwork
from ied.scl.generate import description

PAGE = (Path(__file__).resolve().parents[2] / "docs/commissioning.md").read_text()
ENVIRONMENT = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}", "PYTHONUNBUFFERED": "1"}
# The commands that go on running, and what each prints once the next may start.
SIGNS = {"ied run": r"\bready\b", "subscribe": "enabling", "--live": "scenario runs"}


def blocks(language):
    return re.findall(rf"(?s)```{language}\n(.*?)```", PAGE)


def wait_for(pattern, log):
    deadline = time.monotonic() + 120
    while not (found := re.findall(pattern, log.read_text())):
        assert time.monotonic() < deadline, f"no {pattern} in:\n{log.read_text()[-3000:]}"
        time.sleep(0.1)
    return found


@pytest.mark.live
def test_the_commands_lead_to_a_report(tmp_path):
    for block in blocks("yaml"):
        if named := re.match(r"# (\S+)\n", block):
            (tmp_path / named[1]).write_text(block.replace("eth1", INTERFACE))
    logs = {}
    with PrivateNetwork(["EF1"]) as network, ExitStack() as running:
        for number, command in enumerate("".join(blocks("sh")).splitlines()):
            sign = next((each for each in SIGNS if each in command), None)
            if sign is None and logs:
                wait_for(r"PSDE5\$ST\$Op .*\n.*general=[Tt]rue", logs["subscribe"])
                wait_for(r"RFLO1\$MX\$FltR .*\n\D*(6[89]\d|7[01]\d)\.", logs["subscribe"])
                running.close()
            log = tmp_path / f"{number}.log"
            with log.open("w") as output:
                words = network.command(shlex.split(command), "EF1")
                process = subprocess.Popen(words, cwd=tmp_path, env=ENVIRONMENT, stdout=output, stderr=output)
            if sign is None:
                assert process.wait(120) == 0, log.read_text()
            else:
                running.callback(end_process, process)
                running.callback(process.terminate)
                logs[sign] = log
                wait_for(SIGNS[sign], log)
    reports = logs["subscribe"].read_text()
    assert set(re.findall(r"(PSDE\d)\$ST\$Op .*\n.*general=[Tt]rue", reports)) == {"PSDE5"}
    assert re.search(r"PTRC1\$ST\$Str .*\n.*phsB=[Tt]rue", reports)


def test_the_example_for_other_makers_is_a_description():
    assert parse_yaml(blocks("yaml")[-1], description.Station).model.busbar.feeders[1].currents.scale == -1


def test_the_page_names_every_key():
    models = (each for each in vars(description).values() if isinstance(each, type) and issubclass(each, Model))
    assert [key for model in models for key in model.model_fields if not re.search(rf"\b{key}\b", PAGE)] == []
