from dataclasses import replace
from itertools import cycle, product

import pytest

from tests.support.busbar import (
    ISOLATED,
    LOSSY_COIL,
    REAL_INSTRUMENTS,
    SURVEYED_S,
    alarms,
    at,
    cycle_rms,
    fault,
    faults,
    first_time,
    highest,
    history,
    outputs,
    run,
    verdict,
)

NETWORKS = {"coil": {}, "isolated": ISOLATED}
GRID = [
    (*case, ohms)
    for case, ohms in zip(
        product(("paper", "paper_uneven"), NETWORKS, ("L1", "L2", "L3"), "ABC"), cycle((100, 200, 500, 1000, 2000))
    )
]


@pytest.mark.parametrize(("preset", "earthing", "feeder", "phase", "ohms"), GRID)
def test_feeder_phase_nature_and_resistance(preset, earthing, feeder, phase, ohms):
    outcome = run(2.5, fault(ohms, feeder, phase), preset=preset, **NETWORKS[earthing])
    assert verdict(outcome) == (feeder, phase, "permanent")
    line_ohm = outcome.truth["faults"][0]["line_resistance_ohm"]
    assert faults(outcome)[0]["resistance_ohm"] == pytest.approx(ohms, abs=0.004 * ohms + line_ohm)
    assert not alarms(outcome)


@pytest.mark.parametrize(("phase", "angle_deg"), list(product("ABC", (0, 60, 120))))
def test_the_faulted_phase_falls_fast_and_stays_down(phase, angle_deg):
    outcome = run(3.0, fault(400, phase=phase, angle_deg=angle_deg))
    start_s, step_s = outcome.truth["faults"][0]["start_s"], first_time(outcome, "state", "stepping")
    assert highest(outcome, phase, start_s + 0.06, 3.0) < 0.10
    assert highest(outcome, phase, start_s + 0.15, step_s) < 0.02
    assert highest(outcome, phase, first_time(outcome, "state", "compensating", step_s) + 0.1, 3.0) < 0.02


@pytest.mark.parametrize("earthing", NETWORKS)
@pytest.mark.parametrize("ending", [{"until_s": 1.6}, {"arc": {"strength_pct": 20, "heal_s": 0.2}}])
def test_it_withdraws_from_a_transient_fault_without_a_beat(earthing, ending):
    outcome = run(3.5, fault(100, **ending), **NETWORKS[earthing])
    assert verdict(outcome) == ("L2", "B", "transient")
    final = outputs(outcome)
    assert (final["state"], final["inverter.enable"], final["fault.active"]) == ("healthy", False, False)
    assert (final["fault.nature"], final["feeder.2.faulted"], final["feeder.2.self_clearing"]) == ("transient", True, 1)
    assert highest(outcome, "B", first_time(outcome, "state", "withdrawing"), 3.5) < 1.25


@pytest.mark.parametrize("earthing", NETWORKS)
def test_an_arc_that_restrikes_on_withdrawal_is_permanent_and_stays_out(earthing):
    outcome = run(4.5, fault(20, arc={"strength_pct": 70}), **NETWORKS[earthing])
    assert verdict(outcome) == ("L2", "B", "permanent")
    assert "transient" not in [value for _, value in history(outcome, "fault.nature")]
    assert max(outcome.truth["faults"][0]["strikes_s"]) < 3.0
    assert outputs(outcome)["state"] == "compensating"
    assert not alarms(outcome)


@pytest.mark.parametrize("earthing", NETWORKS)
def test_a_busbar_fault_is_measured_and_trips_nothing(earthing):
    outcome = run(2.6, fault(700, "busbar"), settings={"trip_enabled": True}, **NETWORKS[earthing])
    assert verdict(outcome) == ("busbar", "B", "permanent")
    assert faults(outcome)[0]["resistance_ohm"] == pytest.approx(700, rel=0.02)
    assert outputs(outcome)["fault.feeder"] == 0
    assert not history(outcome, "trip")


def test_tripping_is_off_by_default():
    outcome = run(3.5, fault(500))
    assert not outcome.truth["trips"]
    assert outputs(outcome)["state"] == "compensating"


@pytest.mark.parametrize("earthing", NETWORKS)
@pytest.mark.parametrize("reports_position", [True, False])
def test_a_permanent_fault_trips_its_feeder_and_the_rest_is_surveyed_again(earthing, reports_position):
    feeders = [
        {"name": f"L{n}", "capacitance_uf": [4.9, 4.8, 4.85], "reports_position": reports_position} for n in (1, 2, 3)
    ]
    outcome = run(6, fault(500), settings={"trip_enabled": True}, feeders=feeders, **NETWORKS[earthing])
    assert verdict(outcome) == ("L2", "B", "permanent")
    assert [trip["feeder"] for trip in outcome.truth["trips"]] == ["L2"]
    assert highest(outcome, "neutral", 2, 6) < 1.25
    final = outputs(outcome)
    assert (final["state"], final["trip"], final["fault.active"]) == ("healthy", False, False)
    assert final["network.capacitive_current_a"] == pytest.approx(52.8, rel=0.01)


def test_a_transient_fault_is_not_tripped():
    assert not run(3.5, fault(500, until_s=1.7), settings={"trip_enabled": True}).truth["trips"]


def test_the_standing_voltage_is_cancelled_if_set():
    assert cycle_rms(run(3), "neutral", 3) > 0.15
    outcome = run(5, fault(2000, at_s=3.5), settings={"cancel_standing_voltage": True})
    assert cycle_rms(outcome, "neutral", 3.5) < 0.003
    assert verdict(outcome) == ("L2", "B", "permanent")


def surveys(outcome):
    return [time_s for time_s, state in history(outcome, "state") if state == "surveying"]


def test_it_surveys_at_start_and_periodically_within_the_set_voltage():
    outcome = run(5, settings={"survey_period_s": 2.0}, **ISOLATED)
    assert len(surveys(outcome)) == 2
    assert highest(outcome, "neutral", 0.1, 5) < 0.017 + 0.05


def test_it_surveys_on_command():
    outcome = run(3, hook=at(2, lambda device: device.command("busbar", "survey")))
    assert surveys(outcome)[1] == pytest.approx(2, abs=0.02)


@pytest.mark.parametrize("position", [0, 0.5])
def test_it_surveys_after_switching_reported_or_not(position):
    outcome = run(4.5, switching=[{"at_s": 2, "feeder": "L1", "closed": False, "position": position}], **LOSSY_COIL)
    assert not faults(outcome)
    assert outputs(outcome)["network.capacitive_current_a"] < 0.9 * 78.8


@pytest.mark.parametrize("delay_s", [0.01, 0.04])
def test_a_slow_goose_path_is_measured_and_causes_no_overshoot(delay_s):
    outcome = run(2.6, fault(700), top={"goose_delay_s": delay_s})
    assert highest(outcome, "neutral", SURVEYED_S, 2.6) < 1.1
    assert cycle_rms(outcome, "B", SURVEYED_S + 0.4) < 0.02


@pytest.mark.parametrize(("nominal_hz", "offset_hz"), [(50, -5), (50, 5), (60, -5), (60, 5)])
def test_it_tracks_the_frequency(nominal_hz, offset_hz):
    source, top = {"frequency_offset_hz": offset_hz}, {"frequency_hz": nominal_hz}
    outcome = run(
        2.8,
        fault(1000, at_s=1.6),
        source=source,
        top=top,
        instruments=REAL_INSTRUMENTS,
        **ISOLATED | {"inverter": {"limit_a": 120}},
    )
    assert verdict(outcome) == ("L2", "B", "permanent")
    assert outputs(outcome)["frequency_hz"] == pytest.approx(nominal_hz + offset_hz, abs=0.01)
    assert faults(outcome)[0]["resistance_ohm"] == pytest.approx(1000, rel=0.03)


def test_a_new_setting_acts_without_a_restart():
    def enable_tripping(device):
        device.set_settings("busbar", replace(device.spec.functions[0].settings, trip_enabled=True))

    outcome = run(3.2, fault(500), hook=at(2.8, enable_tripping))
    assert first_time(outcome, "feeder.2.trip", True) == pytest.approx(2.8, abs=0.02)


def test_the_verdict_is_latched_until_a_reset():
    outcome = run(3.6, fault(500, until_s=1.6), hook=at(3.5, lambda device: device.command("busbar", "reset")))
    assert [value for _, value in history(outcome, "feeder.2.faulted")] == [True, False]
    assert first_time(outcome, "fault", False) == pytest.approx(3.5, abs=0.02)
    assert (outputs(outcome)["fault.resistance_ohm"], outputs(outcome)["fault.count"]) == (None, 1)


def test_a_later_step_notices_that_a_permanent_fault_has_been_removed():
    outcome = run(7.5, fault(500, until_s=4.2), fault(900, "L1", "C", 6.5), settings={"retest_period_s": 1.0})
    found = [(each["feeder"], each["phase"], each["nature"]) for each in faults(outcome)]
    assert found == [("L2", "B", "permanent"), ("L1", "C", "permanent")]
    assert not alarms(outcome)


def test_compensation_can_be_switched_on_late_in_a_fault():
    def hook(now_s, device, _):
        device.command("busbar", "injection_off" if 1.3 < now_s < 4.5 else "injection_on")

    assert cycle_rms(run(5.5, fault(500), hook=hook), "B", 4.95) < 0.02


@pytest.mark.parametrize("angle_deg", [0, 60, 120, 150])
def test_the_resistance_of_an_arc_that_pauses_briefly(angle_deg):
    outcome = run(1.7, fault(700, arc={"strength_pct": 20, "heal_s": 0.2}, angle_deg=angle_deg))
    assert faults(outcome)[0]["resistance_ohm"] == pytest.approx(700, rel=0.025)
