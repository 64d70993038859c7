import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize("prefix", ["passive", "injection", "healthy", "reclose", "section"])
def test_the_sample_recordings_replay_to_their_truths(shared, prefix):
    command = [sys.executable, shared / "tools" / "score", shared / "recordings", prefix]
    ied = str(Path(sys.executable).with_name("ied"))
    done = subprocess.run(command, env=os.environ | {"IED": ied}, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
