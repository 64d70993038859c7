import pytest

from ied.sim.scenario import Scenario, simulate


@pytest.mark.parametrize("delay_s", [0, 0.003, 0.021])
def test_a_trip_reaches_the_breaker_after_the_goose_delay(delay_s):
    fault = {"feeder": "L1", "phase": "A", "resistance_ohm": 200, "at_s": 0.8}
    scenario = {
        "duration_s": 1.5,
        "goose_delay_s": delay_s,
        "settings": {"trip_enabled": True, "permanent_after_s": 0.2},
        "busbar": {"preset": "paper", "inverter": None, "breaker_time_s": 0.04, "faults": [fault]},
    }
    tripped_s = []

    def note_trip(time_s, device, updates):
        tripped_s.extend(time_s for update in updates if update.values.get("feeder.1.trip"))

    outcome = simulate(Scenario.model_validate(scenario), note_trip)
    assert outcome.truth["trips"] == [{"feeder": "L1", "opened_s": pytest.approx(tripped_s[0] + delay_s + 0.04)}]
    assert outcome.samples.shape == (6000, len(outcome.spec.channels))
