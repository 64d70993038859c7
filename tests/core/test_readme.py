"""The README's commands, and the manual's links."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
IED = Path(sys.executable).with_name("ied")
COMMANDS = "".join(re.findall(r"```sh\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)).splitlines()


def expand(command):
    """What a `make` command would run in the end, or the command itself."""
    if not command.startswith("make "):
        return command
    return subprocess.run(
        [*command.split(), "--dry-run", "--silent"], cwd=ROOT, capture_output=True, text=True, check=True
    ).stdout.splitlines()[-1]


def test_make_test_runs_these_tests():
    assert "make test" in COMMANDS
    assert expand("make test").startswith(".venv/bin/pytest")


@pytest.mark.parametrize(
    "command",
    [
        pytest.param(each, marks=[pytest.mark.live] if "demo" in each else [])
        for each in COMMANDS
        if each != "make test"
    ],
)
def test_a_command_of_the_readme_succeeds(command, tmp_path):
    for folder in ("config", "scl"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    program, *arguments = shlex.split(expand(command))
    assert program == ".venv/bin/ied"
    done = subprocess.run([IED, *arguments], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []
