"""Runs a circuit in ngspice, which shares no code with our simulator."""

import subprocess
import tempfile
from pathlib import Path

import numpy as np


def transient(netlist, probes, times_s, step_s, from_initial_conditions=True):
    """The probes, such as "v(a)" or "i(vsense)", at the given times: a column each.

    `netlist` holds elements and models only. It starts from their `ic=` values, or else from the operating point.
    """
    with tempfile.TemporaryDirectory() as folder:
        analysis = f"tran {step_s} {times_s[-1] + step_s} 0 {step_s} {'uic' if from_initial_conditions else ''}"
        control = ["set wr_singlescale", "set numdgt=12", analysis, f"wrdata out.txt {' '.join(probes)}", "quit"]
        Path(folder, "in.cir").write_text("\n".join(["circuit", netlist, ".control", *control, ".endc", ".end", ""]))
        run = subprocess.run(["ngspice", "-b", "in.cir"], cwd=folder, capture_output=True, text=True, timeout=300)
        output = Path(folder, "out.txt")
        assert output.exists(), run.stdout + run.stderr
        table = np.loadtxt(output, ndmin=2)
    assert table[-1, 0] >= times_s[-1], run.stdout + run.stderr
    return np.column_stack([np.interp(times_s, table[:, 0], column) for column in table[:, 1:].T])
