"""Following the dead time, telling the recloser, and falling back."""

import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ied.core.errors import InputError
from ied.core.function import Mode
from tests.support.line import (
    PERMANENT,
    PHASE_V,
    TRANSIENT,
    Played,
    alarms,
    changes,
    dead_times,
    details,
    line_device,
    play,
    simulate_line,
    waveforms,
)


def truth(outcome):
    return outcome.truth["faults"][0]


def failing(kind, channels, at_s, until_s=None):
    return {"failures": [{"kind": kind, "channels": channels, "at_s": at_s, "until_s": until_s}]}


@pytest.mark.parametrize("reports_position", [True, False])
def test_the_block_comes_just_in_time_and_outlasts_the_three_pole_trip(reports_position):
    outcome = simulate_line(1.8, fault=PERMANENT, recloser={"reports_position": reports_position})
    ((blocked_s, blocked),) = changes(outcome, "blocked")
    assert blocked
    assert blocked_s == pytest.approx(truth(outcome)["opened_s"] + 0.7, abs=0.015)
    assert truth(outcome)["result"] == "blocked"
    assert [value for _, value in changes(outcome, "nature")] == ["permanent"]
    assert (outcome.device.outputs("line")["state"], alarms(outcome)) == ("locked_out", set())
    assert outcome.device.command("line", "reset")
    assert not outcome.device.outputs("line")["blocked"]


def test_a_recloser_that_locks_out_at_once_leaves_the_block_standing():
    outcome = simulate_line(fault=PERMANENT, settings={"dead_time_s": 1.0, "block_lead_s": 0.3})
    assert (details(outcome)["blocked"], details(outcome)["outcome"]) == (True, "three_pole")
    assert [value for _, value in changes(outcome, "blocked")] == [True]


def test_a_burning_arc_never_raises_the_block():
    outcome = simulate_line(fault=TRANSIENT)
    assert not changes(outcome, "blocked")
    assert (truth(outcome)["result"], outcome.device.outputs("line")["state"]) == ("reclosed", "closed")


def test_the_recloser_shortens_its_dead_time_on_arc_out():
    outcome = simulate_line(fault=TRANSIENT, recloser={"dead_time_s": 2.0, "after_arc_out_s": 0.15})
    happened = truth(outcome)
    assert happened["result"] == "reclosed"
    assert happened["reclosed_s"] - happened["opened_s"] < 0.7
    assert details(outcome)["arc_out_s"] == pytest.approx(happened["arc_out_s"], abs=0.02)
    assert (details(outcome)["outcome"], details(outcome)["nature"]) == ("reclosed", "transient")
    assert not outcome.device.outputs("line")["arc_out"]


def test_a_reclose_before_the_block_is_due_is_told_as_such():
    outcome = simulate_line(fault=PERMANENT, settings={"dead_time_s": 1.5})
    (event,) = dead_times(outcome)
    assert (event.details["blocked"], event.details["blocked_s"]) == (True, None)
    assert "reclosed onto its fault" in event.summary


def test_no_voltage_test_sees_an_insulator_that_holds_only_the_recovery_voltage():
    outcome = simulate_line(fault={**PERMANENT, "arc": {"out_after_s": 0.3, "strength_pct": 60}})
    assert (details(outcome)["nature"], truth(outcome)["result"]) == ("transient", "reclosed_onto_fault")


@pytest.mark.parametrize("reports_position", [True, False])
@pytest.mark.parametrize("compensation_pct", [0, 75, 95])
def test_a_three_pole_trip_is_no_dead_time_and_no_failed_vt(reports_position, compensation_pct):
    recloser = {"three_pole": True, "reports_position": reports_position}
    outcome = simulate_line(0.9, fault=TRANSIENT, recloser=recloser, reactors={"compensation_pct": compensation_pct})
    assert outcome.events == []
    assert outcome.device.outputs("line")["state"] == "open"


@pytest.mark.parametrize(
    ("instruments", "alarm"),
    [
        pytest.param(failing("invalid", ["UA"], 0.5), {"samples"}, id="invalid samples"),
        pytest.param(failing("missing", [], 0.9, 1.0), {"samples"}, id="a gap just before the reclose"),
        pytest.param(failing("invalid", ["IB"], 0.985), {"samples"}, id="invalid samples after the block"),
        pytest.param(failing("dead", ["UA"], 0.05), {"vt"}, id="the faulted phase's VT"),
        pytest.param(failing("dead", ["UA", "UB", "UC"], 0.05), {"vt"}, id="all VTs"),
        pytest.param(failing("dead", ["UB"], 0.5), set(), id="a sound phase's VT in the dead time"),
    ],
)
def test_what_cannot_be_judged_is_left_to_the_recloser(instruments, alarm):
    outcome = simulate_line(1.1, fault=PERMANENT, instruments=instruments)
    assert (details(outcome)["blocked"], details(outcome)["fallback"]) == (False, True)
    assert truth(outcome)["reclosed_s"]
    assert alarms(outcome) == alarm
    assert "ordinary reclosing" in dead_times(outcome)[0].summary


def test_a_vt_that_fails_after_the_arc_is_out_does_not_block():
    outcome = simulate_line(fault=TRANSIENT, instruments=failing("dead", ["UA"], 0.75))
    assert (truth(outcome)["result"], details(outcome)["fallback"], alarms(outcome)) == ("reclosed", True, {"vt"})


def test_judging_resumes_after_a_gap():
    outcome = simulate_line(fault=PERMANENT, instruments=failing("missing", [], 0.5, 0.6))
    assert truth(outcome)["result"] == "blocked"
    assert [value for _, value in changes(outcome, "fallback")] == [True, False]


@pytest.mark.parametrize("load_angle_deg", [0, 30])
@pytest.mark.parametrize(("channel", "alarm"), [("UA", {"vt"}), ("IA", set())])
def test_a_dead_channel_on_a_sound_line_is_no_dead_time(load_angle_deg, channel, alarm):
    outcome = simulate_line(
        0.9,
        load_angle_deg=load_angle_deg,
        reactors={"compensation_pct": 99},
        recloser={"reports_position": False},
        instruments=failing("dead", [channel], 0.2, 0.6),
    )
    assert (dead_times(outcome), alarms(outcome)) == ([], alarm)
    assert not outcome.device.outputs("line")["fallback"]


def test_current_noise_above_the_setting_does_not_close_the_pole():
    samples = waveforms(0.04j, load_a=150, rate_hz=1000)
    samples[:, 3:] += np.random.default_rng(1).normal(0, 30, (len(samples), 3))
    assert details(play(samples, rate_hz=1000))["outcome"] == "elapsed"


def play_with_position(samples, closed):
    device = line_device(positions=True)
    for phase in "abc":
        device.set_input("line", f"breaker.{phase}.closed", True)
    updates = device.process(samples[:600])
    device.set_input("line", "breaker.a.closed", closed)
    return Played(device, updates + device.process(samples[600:]))


@pytest.mark.parametrize("closed", [True, None], ids=["stuck", "silent"])
def test_the_currents_stand_in_for_a_bad_position(closed):
    played = play_with_position(waveforms(0.04j, duration_s=2.3), closed)
    assert (details(played)["blocked"], alarms(played)) == (True, {"position"})
    assert details(played)["start_s"] == pytest.approx(0.26, abs=0.01)


def test_a_pole_on_its_way_raises_no_alarm():
    samples = waveforms(0.04j)
    played = play_with_position(np.tile(samples[:800], (15, 1)), closed=True)
    device = played.device
    for closed, rows in ((True, slice(960)), (None, slice(960, 1120)), (False, slice(1120, 5000))):
        device.set_input("line", "breaker.a.closed", closed)
        played.updates += device.process(samples[rows])
    assert (details(played)["blocked"], alarms(played)) == (True, set())


def test_a_pole_that_is_reported_open_but_carries_current_is_not_blocked():
    played = play_with_position(np.tile(waveforms(0, duration_s=0.2), (6, 1)), closed=False)
    assert not changes(played, "blocked")
    assert alarms(played) == {"position"}


def test_the_block_lifts_when_the_line_is_back_and_the_next_fault_is_counted():
    played = play(np.vstack([waveforms(0.04j), waveforms(0.12)]))
    assert [event.details["blocked"] for event in dead_times(played)] == [True, False]
    assert [value for _, value in changes(played, "blocked")] == [True, False]
    outputs = played.device.outputs("line")
    assert (outputs["dead_time.count"], outputs["blocked.count"]) == (2, 1)


def test_a_record_that_ends_early_has_the_verdict_so_far_with_its_evidence():
    played = play(waveforms(0.04j, duration_s=0.8))
    (event,) = dead_times(played)
    assert (event.closed, event.details["blocked"], event.details["outcome"]) == (False, True, "running")
    assert json.loads(json.dumps(event.details))["phase"] == "A"
    times_s, angles_deg = event.evidence[0].series["Angle"]
    assert (times_s[-1] > 0.55, angles_deg[-1]) == (True, pytest.approx(90, abs=0.1))
    assert not played.device.command("line", "reset")


def test_in_blocked_mode_it_judges_but_does_not_act():
    device = line_device()
    device.set_mode("line", Mode.BLOCKED)
    played = Played(device, device.process(waveforms(0.04j)))
    assert (details(played)["nature"], changes(played, "blocked")) == ("permanent", [])


def test_it_measures_the_line():
    outputs = simulate_line(0.6, frequency_offset_hz=-0.5, load_angle_deg=0).device.outputs("line")
    assert outputs["frequency_hz"] == pytest.approx(49.5, abs=0.005)
    assert outputs["voltage.b"] == pytest.approx(PHASE_V * np.exp(-2j * np.pi / 3), rel=0.02)


@settings(max_examples=10)
@given(st.lists(st.integers(1, 5199), max_size=40))
def test_the_blocks_do_not_matter(cuts):
    samples = waveforms(lambda t: 0.1 - 0.1 * np.exp(-40j * np.maximum(t - 0.3, 0)))
    device = line_device()
    updates = [update for block in np.split(samples, sorted(cuts)) for update in device.process(block)]
    assert updates == play(samples).updates


def test_too_few_samples_a_cycle_are_refused():
    with pytest.raises(InputError, match="needs 400 samples a second"):
        line_device(rate_hz=200)
