import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def run(*command, folder):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.live
def test_the_demo_runs_from_the_wheel_outside_the_checkout(tmp_path):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path, folder=ROOT)
    venv.create(tmp_path / "env", symlinks=True)
    python, wheel = tmp_path / "env/bin/python", next(tmp_path.glob("*.whl"))
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", "--no-index", wheel, folder=tmp_path)
    # It borrows the dependencies, to need no download. A borrowed folder's own link to the checkout is not followed.
    packages = next(tmp_path.glob("env/lib/*/site-packages"))
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    assert run(python, "-c", "import ied; print(*ied.__path__)", folder=tmp_path).strip() == str(packages / "ied")

    assert package_files(packages) == package_files(ROOT)
    assert "The device agrees with what was injected" in run(tmp_path / "env/bin/ied", "demo", folder=tmp_path)


def package_files(folder):
    return {path.relative_to(folder) for path in folder.glob("ied/**/*.*") if "__pycache__" not in path.parts}
