"""How much of a core the protection loop takes on this host, by the number of streams."""

from dataclasses import dataclass

import numpy as np

from ied.link.messages import Change
from ied.rig.load import load_scenario, passing_config
from ied.rig.memory import MemoryLoop
from ied.scl.generate.plan import Profile

# The other half of the core is left for the kernel, which takes in the frames, and for catching up after a stall.
MOST_LOAD = 0.5
_FAULT_AT_S, _DURATION_S = 3.0, 4.5


@dataclass(frozen=True)
class Capacity:
    streams: int
    load: float  # of one core, in the busiest half second
    p99_pass_us: float
    step_us: float  # the time that a pass may take
    found_fault: bool

    @property
    def carried(self) -> bool:
        return self.load <= MOST_LOAD and self.p99_pass_us <= self.step_us and self.found_fault


def measure(streams: int, profile: Profile) -> Capacity:
    """Through a survey, a fault and its compensation, in closed loop."""
    fault = {"feeder": f"L{streams}", "phase": "B", "resistance_ohm": 400, "at_s": _FAULT_AT_S}
    scenario = load_scenario(streams, profile, [fault])
    config = passing_config(scenario, profile)
    loop = MemoryLoop(scenario.plant(live=True), config)
    loop.run(_DURATION_S)
    costs_s = np.array(loop.costs_s)
    block_s = _DURATION_S / len(costs_s)
    window = round(0.5 / block_s)
    found = [each.update.values.get("fault.feeder") for each in loop.news if isinstance(each, Change)]
    return Capacity(
        streams,
        load=float(np.convolve(costs_s, np.ones(window), "valid").max() / (window * block_s)),
        p99_pass_us=float(np.percentile(costs_s[costs_s > np.median(costs_s)], 99) * 1e6),
        step_us=loop.protection.step / config.spec.sample_rate_hz * 1e6,
        found_fault=streams in found,
    )
