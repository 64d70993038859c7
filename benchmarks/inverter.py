"""What a slow inverter costs: the faulted phase's voltage after a 400 Ω fault on the network of Zhang et al."""

from ied.cli.output import print_table
from ied.measure.phasor import phasor_filter
from ied.sim.busbar.plant import BusbarPlant
from ied.sim.scenario import Scenario, simulate

FAULT_S = 2
CYCLE = 80
DELAYS_AND_LAGS_MS = ((2, 2), (5, 5), (10, 10), (20, 10), (5, 20))
AFTER_MS = (60, 150)


def remaining_pct(delay_ms: float, lag_ms: float) -> list[float]:
    """The true RMS voltage over the cycle around each of `AFTER_MS`."""
    fault = {"feeder": "L2", "phase": "B", "resistance_ohm": 400, "at_s": FAULT_S}
    busbar = {"preset": "paper", "inverter": {"lag_s": lag_ms / 1000}, "faults": [fault]}
    scenario = {"duration_s": FAULT_S + 0.2, "goose_delay_s": delay_ms / 1000, "busbar": busbar}
    plant = simulate(Scenario.model_validate(scenario)).plant
    assert isinstance(plant, BusbarPlant)
    volts = plant.busbar_voltages()[:, 1]
    firsts = [round((FAULT_S + after / 1000) * plant.spec.sample_rate_hz) - CYCLE // 2 for after in AFTER_MS]
    phasors = [phasor_filter(CYCLE, CYCLE) @ volts[first : first + CYCLE] for first in firsts]
    return [round(100 * float(abs(each)) / plant.scenario.phase_voltage_v, 1) for each in phasors]


if __name__ == "__main__":
    print_table(
        "The faulted phase's voltage, in % of normal",
        ["GOOSE delay (ms)", "Inverter lag (ms)", *(f"After {after} ms" for after in AFTER_MS)],
        [[*each, *remaining_pct(*each)] for each in DELAYS_AND_LAGS_MS],
    )
