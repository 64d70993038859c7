"""Stations with no inverter."""

import pytest

from tests.support.busbar import (
    LOSSY_COIL,
    PASSIVE,
    REAL_INSTRUMENTS,
    alarms,
    at,
    fault,
    faults,
    history,
    outputs,
    run,
    verdict,
)

EARTHINGS = {"coil": LOSSY_COIL, "isolated": {"coil": None}}
TAPPED = {"detuning_pct": -10, "loss_pct": 2, "taps": {"count": 15, "position": 8, "step_a": 3}}
both_earthings = pytest.mark.parametrize("earthing", EARTHINGS)


def passive(duration_s, *faults, earthing="coil", failures=(), instruments=None, **keys):
    instruments = REAL_INSTRUMENTS | {"failures": failures} | (instruments or {})
    return run(duration_s, *faults, **PASSIVE | EARTHINGS[earthing] | {"instruments": instruments} | keys)


def feeders(*cts):
    return [{"name": f"L{n}", "capacitance_uf": [n + 2.05, n + 2, n + 1.98], "ct": ct} for n, ct in enumerate(cts, 1)]


@both_earthings
@pytest.mark.parametrize(("ohms", "within_s"), [(5, 0.04), (1000, 0.04), (5000, 0.1)])
@pytest.mark.parametrize("known", [True, False])
def test_a_steady_fault_is_found_in_time(earthing, ohms, within_s, known):
    keys = {} if known else {"settings": {"earthing": "unknown"}, "instruments": {"coil_current": False}}
    outcome = passive(2.7, fault(ohms, at_s=0.5), earthing=earthing, **keys)
    assert verdict(outcome) == ("L2", "B", "permanent")
    assert faults(outcome)[0]["decided_s"] - 0.5 <= within_s
    assert [outputs(outcome)[f"feeder.{n}.direction"] for n in (1, 2, 3)] == ["backward", "forward", "backward"]


def test_the_resistance_is_measured_with_a_coil_and_unknown_without():
    with_coil, isolated = (passive(1.2, fault(2000, at_s=0.5), earthing=each) for each in EARTHINGS)
    assert outputs(with_coil)["fault.resistance_ohm"] == pytest.approx(2000, rel=0.03)
    assert outputs(isolated)["fault.resistance_ohm"] is None


@both_earthings
@pytest.mark.parametrize(
    ("cts", "named"),
    [
        (("none", "core_balance", "none"), "L2"),
        (("core_balance", "none", "none"), "busbar"),
        (("phases",) * 3, "L2"),
        (("none",) * 3, None),
    ],
)
def test_it_says_what_its_instruments_allow(earthing, cts, named):
    outcome = passive(1.2, fault(300, at_s=0.5), earthing=earthing, feeders=feeders(*cts))
    assert verdict(outcome)[:2] == (named, "B")


@both_earthings
def test_a_restriking_fault_is_one_event_with_its_strikes_counted(earthing):
    outcome = passive(3, fault(20, at_s=0.5, arc={"strength_pct": 85}), earthing=earthing)
    assert verdict(outcome) == ("L2", "B", "permanent")
    true_strikes_s = outcome.truth["faults"][0]["strikes_s"]
    apart = 1 + sum(b - a > 0.008 for a, b in zip(true_strikes_s, true_strikes_s[1:], strict=False))  # noqa: RUF007
    assert outputs(outcome)["fault.strikes"] == pytest.approx(apart, rel=0.15)
    assert outputs(outcome)["transient.feeder"] == 2


@both_earthings
def test_self_clearing_faults_are_counted_and_warn(earthing):
    strikes = [
        fault(20, "L3", "C", at_s, angle_deg=90, arc={"heal_s": 0, "extinction_a": 5000}) for at_s in (0.5, 2, 3.5)
    ]
    outcome = passive(
        5, *strikes, earthing=earthing, hook=at(4.9, lambda device: device.command("busbar", "reset_counters"))
    )
    assert [(each["feeder"], each["nature"]) for each in faults(outcome)] == [("L3", "transient")] * 3
    assert [count for _, count in history(outcome, "feeder.3.self_clearing")] == [1, 2, 3, 0]
    assert "failing cable" in alarms(outcome)["failing.3"]


@pytest.mark.parametrize("ohms", [5, 40])
def test_a_tap_change_finds_the_feeder_of_a_fault_that_was_there_at_start(ohms):
    coil = TAPPED | {"loss_pct": 0.5}
    outcome = passive(3, fault(ohms, at_s=0), coil=coil, settings={"tap_control": "test"})
    (found,) = faults(outcome)
    assert (found["feeder"], found["phase"], found["methods"]["tap_change"]) == ("L2", "B", "L2")
    assert outcome.truth["tap"] == 9


def test_the_tap_returns_after_the_fault():
    outcome = passive(5, fault(500, at_s=0.5, until_s=2.5), coil=TAPPED, settings={"tap_control": "test"})
    assert [tap for _, tap in history(outcome, "coil.tap")] == [8, 9, 8]
    assert faults(outcome)[0]["methods"]["tap_change"] == "L2"


@pytest.mark.parametrize(("control", "final"), [("off", 8), ("tune", 11)])
def test_the_tap_for_the_set_detuning_is_advised_and_reached(control, final):
    outcome = run(6.5, coil=TAPPED, settings={"tap_control": control, "detuning_set_pct": -21.0})
    assert (outputs(outcome)["coil.advised_tap"], outcome.truth["tap"]) == (11, final)
    assert not faults(outcome)


@both_earthings
def test_a_fault_there_at_start_is_reported(earthing):
    assert verdict(passive(0.5, fault(10, at_s=0), earthing=earthing))[:2] in (("L2", "B"), (None, "B"))


def test_a_resonance_is_unbalance_and_no_fault():
    outcome = passive(2.5, coil=TAPPED, tap_changes=[{"at_s": 0.5, "position": 5}])
    assert not faults(outcome)
    assert outputs(outcome)["alarm.unbalance"]


@both_earthings
@pytest.mark.parametrize("residual", [True, False])
@pytest.mark.parametrize(("channels", "remaining_pct"), [(["UB"], 0), (["UA"], 50), (["UA", "UC"], 0)])
def test_a_blown_fuse_is_named(earthing, residual, channels, remaining_pct):
    failure = {"kind": "dead", "channels": channels, "at_s": 0.505, "until_s": 1.0, "remaining_pct": remaining_pct}
    outcome = passive(1.5, earthing=earthing, failures=[failure], instruments={"residual_voltage": residual})
    assert not faults(outcome)
    assert set(alarms(outcome)) == {"vt"}
    assert outputs(outcome)["state"] == "healthy"


@both_earthings
def test_a_phase_to_phase_fault_is_named(earthing):
    short = fault(0.5, at_s=0.5, until_s=0.7, to_phase="C", position=0.3)
    outcome = passive(1.5, short, earthing=earthing, feeders=feeders("phases", "phases", "phases"))
    assert not faults(outcome)
    assert set(alarms(outcome)) == {"phase_fault"}


@both_earthings
@pytest.mark.parametrize("kind", ["dead", "reversed"])
def test_a_failed_residual_voltage_gives_way_to_the_phases(earthing, kind):
    outcome = passive(1.2, fault(200, at_s=0.5), earthing=earthing, failures=[{"kind": kind, "channels": ["3U0"]}])
    assert verdict(outcome)[:2] == ("L2", "B")
    assert "residual_voltage" in alarms(outcome)


@both_earthings
@pytest.mark.parametrize("kind", ["reversed", "dead"])
def test_a_bad_ct_on_a_healthy_feeder_is_named_and_not_blamed(earthing, kind):
    failure = {"kind": kind, "channels": ["L3.3I0"]}
    outcome = passive(1.2, fault(200, "L1", at_s=0.5), earthing=earthing, failures=[failure])
    assert verdict(outcome)[:2] == ("L1", "B")
    assert outputs(outcome)["feeder.3.ct"] == kind


@both_earthings
@pytest.mark.parametrize("kind", ["reversed", "dead"])
@pytest.mark.parametrize("place", ["L2", "busbar"])
def test_a_bad_ct_never_gives_a_wrong_feeder(earthing, kind, place):
    failure = {"kind": kind, "channels": ["L2.3I0"]}
    outcome = passive(1.2, fault(200, place, at_s=0.5), earthing=earthing, failures=[failure])
    assert verdict(outcome)[0] in (place, None)


@pytest.mark.parametrize("kind", ["reversed", "dead"])
def test_a_survey_names_a_bad_ct_before_any_fault(kind):
    outcome = run(3, fault(1000, at_s=1.8), instruments={"failures": [{"kind": kind, "channels": ["L2.3I0"]}]})
    assert history(outcome, "feeder.2.ct")[0][0] < 1.8
    assert outputs(outcome)["feeder.2.ct"] == kind
    assert verdict(outcome) == ("L2" if kind == "reversed" else None, "B", "permanent")


@both_earthings
@pytest.mark.parametrize("phase", "BC")
def test_a_new_fault_just_after_another_has_gone_is_its_own_event(earthing, phase):
    outcome = passive(2, fault(500, at_s=0.5, until_s=0.7), fault(500, "L3", phase, 1.05), earthing=earthing)
    assert [(each["feeder"], each["phase"]) for each in faults(outcome)] == [("L2", "B"), ("L3", phase)]
