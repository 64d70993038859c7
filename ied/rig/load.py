"""The station that speed is measured on: every busbar function on, a stream for each feeder, and one for the busbar."""

import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ied.rig.rig import RigOptions, scenario_scd
from ied.scl.config import IedConfig
from ied.scl.generate.plan import Profile
from ied.scl.load import load_ied
from ied.sim.scenario import Scenario

MOST_STREAMS = 96
_CAPACITANCE_UF = 12.0  # of each phase, shared among the feeders, so that the inverter fits any number of them
_SETTINGS = {"tones": "together", "cancel_standing_voltage": True, "tap_control": "test"}


def load_scenario(streams: int, profile: Profile, faults: Sequence[Mapping[str, Any]]) -> Scenario:
    share_uf = _CAPACITANCE_UF / streams
    feeder = {"capacitance_uf": [1.01 * share_uf, share_uf, 0.995 * share_uf], "load_kw": 200, "ct": "both"}
    busbar = {
        "feeders": [{"name": f"L{number}", **feeder} for number in range(1, streams + 1)],
        "coil": {"taps": {"count": 9, "position": 5, "step_a": 2}},
        "inverter": {},
        "instruments": {"snr_db": 70},
        "faults": faults,
    }
    rate_hz = 4800 if profile == "61869-9" else 4000
    return Scenario.model_validate({"sample_rate_hz": rate_hz, "busbar": busbar, "settings": _SETTINGS})


def write_config(scenario: Scenario, profile: Profile, folder: Path) -> IedConfig:
    path = folder / "station.scd"
    path.write_bytes(scenario_scd(scenario, RigOptions(profile=profile, one_feeder_per_stream=True)))
    return load_ied(path)


def passing_config(scenario: Scenario, profile: Profile) -> IedConfig:
    """For a loop in memory, which never reads the file again."""
    with tempfile.TemporaryDirectory() as folder:
        return write_config(scenario, profile, Path(folder))
