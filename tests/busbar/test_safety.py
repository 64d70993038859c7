"""One test for each rule of docs/safety.md."""

import pytest

from ied.core.function import Mode
from ied.protection.busbar import grounding
from ied.protection.busbar.limiter import Demand, Stop
from tests.support.busbar import (
    ISOLATED,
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

TROUBLE_S = 1.7  # compensation is steady, and the step is yet to come


def stopped_s(outcome):
    return first_time(outcome, "inverter.enable", False, SURVEYED_S)


def assert_stops(outcome, reason, by_s):
    assert reason.value in alarms(outcome)["stopped"]
    assert stopped_s(outcome) <= by_s
    assert dict(history(outcome, "inverter.current_a"))[stopped_s(outcome)] == 0
    assert not outcome.truth["trips"]


def spoil_demand(monkeypatch, change):
    """Stand in for a controller gone wrong, which the limiter must not trust."""
    honest = grounding.Compensation.step
    monkeypatch.setattr(grounding.Compensation, "step", lambda *arguments: change(honest(*arguments)))


def test_the_current_is_bounded(monkeypatch):
    spoil_demand(monkeypatch, lambda demand: Demand(demand.current_a * 50, phase=demand.phase))
    outcome = run(1.8, fault(400), settings={"current_limit_a": 12.0})
    assert max(abs(current_a) for _, current_a in history(outcome, "inverter.current_a")) == pytest.approx(12)


def test_the_neutral_voltage_is_bounded_with_one_second_try(monkeypatch):
    spoil_demand(monkeypatch, lambda demand: Demand(demand.current_a * 1.6))
    outcome = run(4, fault(400), **ISOLATED | {"inverter": {"limit_a": 200}})
    assert_stops(outcome, Stop.NEUTRAL, SURVEYED_S + 0.1)
    enabled = [value for time_s, value in history(outcome, "inverter.enable") if time_s > SURVEYED_S]
    assert enabled == [True, False, True, False]


@pytest.mark.parametrize(("network", "ohms"), [({}, 5000), (ISOLATED, 30)])
def test_the_step_is_bounded_in_amperes_and_volts(monkeypatch, network, ohms):
    spoil_demand(
        monkeypatch,
        lambda demand: Demand(demand.current_a * 0.6, (), demand.phase, True) if demand.stepping else demand,
    )
    outcome = run(2.3, fault(ohms), **network)
    step_s = first_time(outcome, "state", "stepping")
    currents_a = history(outcome, "inverter.current_a")
    base_a = [current_a for time_s, current_a in currents_a if time_s < step_s][-1]
    assert max(abs(current_a - base_a) for time_s, current_a in currents_a if time_s >= step_s) <= 5.02
    assert highest(outcome, "B", step_s, 2.3) < 0.2
    assert "stopped" not in alarms(outcome)


def test_the_duration_is_bounded():
    outcome = run(3.5, fault(400), settings={"duration_limit_s": 1.0})
    assert_stops(outcome, Stop.DURATION, SURVEYED_S + 1.05)
    assert outputs(outcome)["state"] == "stopped"


def test_tones_are_bounded_in_volts(monkeypatch):
    monkeypatch.setattr(grounding, "tone_plan", lambda *_: ((52.4, 1.0),))  # at resonance
    outcome = run(4, settings={"tones": "together", "cancel_standing_voltage": True})
    assert 0.01 < highest(outcome, "neutral", 3.5, 4) < 0.035


@pytest.mark.parametrize("kind", ["invalid", "missing"])
@pytest.mark.parametrize("channel", ["UA", "IINJ", "L3.3I0"])
def test_bad_samples_stop_it_at_once_and_it_resumes(kind, channel):
    failure = {"kind": kind, "channels": [channel], "at_s": TROUBLE_S, "until_s": TROUBLE_S + 0.1}
    outcome = run(3.6, fault(400), instruments={"failures": [failure]})
    assert_stops(outcome, Stop.SAMPLES, TROUBLE_S + 0.01)
    assert first_time(outcome, "inverter.enable", True, TROUBLE_S) > TROUBLE_S + 0.5
    assert verdict(outcome) == ("L2", "B", "permanent")


def test_nothing_is_tripped_on_bad_samples():
    failure = {"kind": "invalid", "channels": ["L2.3I0"], "at_s": 2.5}
    outcome = run(
        4, fault(400), instruments={"failures": [failure]}, settings={"trip_enabled": True, "trip_delay_s": 1.0}
    )
    assert verdict(outcome)[2] == "permanent"
    assert not outcome.truth["trips"]


@pytest.mark.parametrize("kind", ["silent", "unready"])
def test_a_silent_or_unready_inverter_stops_it(kind):
    outcome = run(2.5, fault(400), inverter_failures=[{"kind": kind, "at_s": TROUBLE_S}])
    assert_stops(outcome, Stop.INVERTER, TROUBLE_S + 0.02)
    assert outputs(outcome)["alarm.inverter"]


def test_an_inverter_wired_backwards_is_found_by_the_first_probe():
    outcome = run(2.0, fault(400, at_s=1.6), inverter_failures=[{"kind": "reversed"}], **ISOLATED)
    assert Stop.NOT_FOLLOWING.value in alarms(outcome)["inverter"]
    assert first_time(outcome, "alarm.inverter", True) < 1.6
    assert not [time_s for time_s, enabled in history(outcome, "inverter.enable") if enabled and time_s > 1.6]


def test_a_rising_phase_voltage_stops_it():
    outcome = run(2.5, fault(400), inverter_failures=[{"kind": "reversed", "at_s": 1.3}])
    assert_stops(outcome, Stop.RISING, SURVEYED_S + 0.07)
    assert not outputs(outcome)["inverter.enable"]


@pytest.mark.parametrize("network", [{}, ISOLATED])
@pytest.mark.parametrize(("ohms", "phase"), [(4000, "A"), (5000, "C")])
def test_a_second_fault_on_another_phase_stops_it(network, ohms, phase):
    outcome = run(3, fault(2000), fault(ohms, "L1", phase, TROUBLE_S), settings={"trip_enabled": True}, **network)
    assert_stops(outcome, Stop.SECOND_FAULT, TROUBLE_S + 0.06)
    assert not outputs(outcome)["inverter.enable"]


def test_a_cross_country_short_circuit_stops_it():
    outcome = run(2.2, fault(1), fault(1, "L1", "C", TROUBLE_S, position=0.05))
    assert stopped_s(outcome) < TROUBLE_S + 0.03
    assert not outputs(outcome)["inverter.enable"]


def test_a_blown_fuse_stops_it():
    outcome = run(2.2, fault(400), instruments={"failures": [{"kind": "dead", "channels": ["UA"], "at_s": TROUBLE_S}]})
    assert_stops(outcome, Stop.VOLTAGES, TROUBLE_S + 0.02)


@pytest.mark.parametrize("setting_a", [30.0, 100.0])
def test_a_saturated_inverter_is_reported_and_does_what_it_can(setting_a):
    outcome = run(2.8, fault(400), coil=None, inverter={"limit_a": 30}, settings={"current_limit_a": setting_a})
    assert set(alarms(outcome)) == {"saturated"}
    assert cycle_rms(outcome, "B", 2.8) == pytest.approx(1 - 30 / 78.8, abs=0.03)
    assert verdict(outcome) == ("L2", "B", "permanent")


@pytest.mark.parametrize(
    "action",
    [
        lambda device: device.set_mode("busbar", Mode.BLOCKED),
        lambda device: device.set_mode("busbar", Mode.OFF),
        lambda device: device.command("busbar", "injection_off"),
    ],
)
def test_an_operator_can_stop_it(action):
    outcome = run(2, fault(400), hook=at(TROUBLE_S, action))
    assert stopped_s(outcome) == pytest.approx(TROUBLE_S, abs=0.01)
    assert outputs(outcome)["inverter.current_a"] == 0


def test_it_does_not_compensate_without_a_survey():
    outcome = run(1.5, fault(400, at_s=0.15))
    assert verdict(outcome)[:2] == ("L2", "B")
    assert not history(outcome, "inverter.enable")


def test_the_probe_does_not_run_ahead_of_a_late_inverter():
    outcome = run(2, top={"goose_delay_s": 0.15})
    assert max(abs(current_a) for _, current_a in history(outcome, "inverter.current_a")) < 1.5
    assert not faults(outcome)
