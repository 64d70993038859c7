from datetime import UTC, datetime

import pytest

from ied.records.comtrade.writer import Heading
from ied.records.device_record import encode_record
from ied.sim.scenario import Scenario, simulate

STARTED = datetime(2024, 2, 29, 23, 59, 58, 123456, UTC)


@pytest.fixture(scope="session")
def fault():
    """A 300 Ω fault on phase B of L2, in an isolated network with no inverter."""
    faults = [{"feeder": "L2", "phase": "B", "resistance_ohm": 300, "at_s": 0.6}]
    busbar = {"preset": "paper", "coil": None, "inverter": None, "faults": faults}
    return simulate(Scenario.model_validate({"duration_s": 1.0, "busbar": busbar}))


@pytest.fixture(scope="session")
def save_record():
    def save(path, spec, samples, **traces):
        files = encode_record(Heading("North, bay 1", "EF1", STARTED, STARTED), spec, samples, **traces)
        path.parent.mkdir(parents=True, exist_ok=True)
        for suffix, content in zip((".cfg", ".dat", ".map.yaml"), files, strict=True):
            path.with_suffix(suffix).write_bytes(content)
        return path

    return save
