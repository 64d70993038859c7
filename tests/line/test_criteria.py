"""The verdict on open-phase voltages that are written in closed form, so that they owe nothing to the simulator."""

import numpy as np
import pytest

from tests.support.line import OPENED_S, alarms, changes, details, play, waveforms

LINE = {"length_km": 300, "r1_ohm_per_km": 0.02, "x1_ohm_per_km": 0.29, "r0_ohm_per_km": 0.17, "x0_ohm_per_km": 0.85}
OUT_S = 0.3


def polar(size, angle_deg):
    return size * np.exp(1j * np.radians(angle_deg))


def going_out(faulted, sound, beat_hz, decay_s=1.0):
    """The voltage is continuous when the arc goes out, and the difference rings at the free frequency."""

    def ratio(t):
        ringing = np.exp(-np.maximum(t - OUT_S, 0) * (2j * np.pi * beat_hz + 1 / decay_s))
        return sound + (faulted - sound) * ringing

    return ratio


def judge(ratio, settings=LINE, **wave):
    return play(waveforms(ratio, **wave), **settings)


@pytest.mark.parametrize("beat_hz", [1, 2.5, 7, 20, 35, -3])
def test_a_beat_clears_the_fault_and_dates_the_arcs_end(beat_hz):
    found = details(judge(going_out(polar(0.03, 80), 0.1, beat_hz)))
    assert (found["blocked"], found["nature"]) == (False, "transient")
    assert found["arc_out_s"] == pytest.approx(OPENED_S + OUT_S, abs=0.02)


def test_a_beat_too_small_to_swing_the_angle_misleads_only_the_printed_rule():
    found = details(judge(going_out(polar(0.11, 75), polar(0.1, 75), 5), load_a=1200))
    assert (found["blocked"], found["printed_blocked"]) == (False, True)


def test_a_recovery_voltage_with_no_beat_misleads_only_the_printed_rule():
    found = details(judge(lambda t: np.where(t < OUT_S, polar(0.05, 80), 0.08 + polar(0.1, 75)), load_a=1000))
    assert (found["blocked"], found["printed_blocked"]) == (False, True)
    assert found["arc_out_s"] == pytest.approx(OPENED_S + OUT_S, abs=0.015)


def test_the_printed_rule_decides_where_it_is_chosen():
    ratio = polar(0.04, 85)
    assert details(judge(ratio, load_a=50))["blocked"]
    assert not details(judge(ratio, {**LINE, "criterion": "printed"}, load_a=50))["blocked"]


@pytest.mark.parametrize("angle_deg", [-40, 0, 40])
@pytest.mark.parametrize("settings", [LINE, {}], ids=["with line data", "without"])
def test_the_outer_phases_of_an_untransposed_line_recover_too(angle_deg, settings):
    played = judge(lambda t: np.where(t < OUT_S, 0.005j, polar(0.11, angle_deg)), settings, load_a=100)
    assert details(played)["nature"] == "transient"


def test_an_angle_at_180_degrees_is_steady():
    found = details(judge(lambda t: polar(0.05, 180 + 2 * np.sin(40 * t)), load_a=800j))
    assert (found["blocked"], found["printed_blocked"]) == (True, True)


def test_a_beat_that_dies_away_on_a_tuned_line_is_remembered():
    ratio = going_out(polar(0.05, 80), 0.005, 4, decay_s=0.4)
    found = details(judge(ratio, {**LINE, "dead_time_s": 3.0}, duration_s=3.4))
    assert (found["blocked"], found["printed_blocked"]) == (False, True)


@pytest.mark.parametrize("beat_hz", [0.0, 7.0])
def test_a_restrike_withdraws_arc_out_and_blocks(beat_hz):
    faulted = polar(0.04, 80)
    sound = going_out(faulted, 0.1, beat_hz, decay_s=1.0 if beat_hz else 0.002)
    played = judge(lambda t: np.where(t < 0.55, sound(t), faulted), load_a=100)
    assert [value for _, value in changes(played, "arc_out")] == [True, False]
    assert (details(played)["blocked"], details(played)["arc_out_s"]) == (True, None)


def test_an_arc_that_still_burns_at_the_end_blocks():
    played = judge(lambda t: polar(0.02 + 0.15 * t, 95 - 50 * t), third=lambda t: 0.007 + 0.05 * t, load_a=100)
    assert details(played)["blocked"]
    assert not changes(played, "arc_out")


def test_a_block_is_withdrawn_if_the_arc_goes_out_in_its_lead():
    ratio = going_out(polar(0.03, 80), 0.1, 7)
    played = judge(lambda t: ratio(t - 0.42))
    assert [value for _, value in changes(played, "blocked")] == [True, False]
    assert not details(played)["blocked"]


@pytest.mark.parametrize(
    ("ratio", "load_a"),
    [
        pytest.param(lambda t: 0.004j + 0.1 * np.exp(-t / 0.06 - 2j * np.pi * 30 * t), 500, id="a CVT's transient"),
        pytest.param(lambda t: polar(0.05 + 0.02 * np.sin(9 * t), 80), 100, id="a tree that sways"),
        pytest.param(
            lambda t: polar(0.1, 75) * (1 + 0.4 * np.exp(-8j * t)) / 1.4,
            lambda t: 700 * (1 + 0.4 * np.exp(-8j * t)),
            id="a power swing",
        ),
        pytest.param(lambda t: np.where(t < 0.35, -0.9, polar(0.04, 85)), 500, id="a far end that opens late"),
    ],
)
def test_other_movements_are_no_sign_that_the_arc_is_out(ratio, load_a):
    played = judge(ratio, load_a=load_a)
    assert details(played)["blocked"]
    assert not changes(played, "arc_out")


def test_a_vt_on_the_busbars_side_falls_back():
    found = details(judge(-1.0))
    assert (found["blocked"], found["fallback"]) == (False, True)
    assert "busbar" in found["reason"]


@pytest.mark.parametrize("rate_hz", [800, 1000, 1920, 4800, 14400])
@pytest.mark.parametrize(("nominal_hz", "actual_hz"), [(50, 50), (50, 47), (60, 60.5)])
def test_any_rate_and_frequency_give_the_same_verdicts(rate_hz, nominal_hz, actual_hz):
    for ratio, blocked in ((polar(0.04, 80), True), (going_out(polar(0.04, 80), 0.1, 7), False)):
        samples = waveforms(ratio, rate_hz=rate_hz, frequency_hz=actual_hz)
        played = play(samples, rate_hz=rate_hz, frequency_hz=nominal_hz, **LINE)
        assert (details(played)["blocked"], alarms(played)) == (blocked, set())
        assert details(played)["start_s"] == pytest.approx(OPENED_S, abs=0.01)
