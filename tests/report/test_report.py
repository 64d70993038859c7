from dataclasses import replace

import numpy as np
import pytest
from lxml import html

from ied.core.events import Event, Evidence
from ied.report.case import Case
from ied.report.compensation import compensation
from ied.report.document import MOST_CHAPTERS, render_report
from ied.report.evidence import evidence_chart
from ied.report.traces import marks, panels
from ied.report.waveforms import thinned
from ied.report.wording import fact_groups, facts, quantity
from ied.sim.scenario import Scenario, simulate
from tests.support.page import device_spec

ODD_NAME = "<script>_$x^$ 馈线&"
START_S = 0.4
DETAILS = {"start_s": START_S, "decided_s": 0.43, "end_s": None, "feeder": ODD_NAME, "phase": "B"}
PLANE = Evidence("Plane", "G", "B", "points", {"L1": ([1], [5]), ODD_NAME: ([-9], [4])}, {"Limit": 2.0}, ODD_NAME)
FAULT = Event("busbar", "earth_fault", "", 1700, 1700, f"Earth fault on {ODD_NAME}.", DETAILS, False, (PLANE,))
ALARM = Event("device", "alarm", "stream", 2000, 2000, "A stream is lost.", {}, False)


def fault_case(remaining, source=lambda times_s: 1.0):
    """A second in which phase B falls to the share `remaining(time since the fault)`, with 10 A injected."""
    spec = device_spec(feeders=("L1", ODD_NAME))
    columns = spec.functions[0].channels
    times_s = np.arange(4000) / 4000
    turning = np.sqrt(2) * np.exp(2j * np.pi * 50 * times_s)
    emf = 5773 * np.exp(-2j * np.pi / 3 * np.arange(3))[:, None] * turning * source(times_s)
    neutral = np.where(times_s < START_S, 0, (remaining(times_s - START_S) - 1) * emf[1])
    samples = np.zeros((len(times_s), len(spec.channels)))
    samples[:, [columns[role] for role in ("ua", "ub", "uc")]] = (emf + neutral).real.T
    samples[:, columns["injection_current"]] = 10 * turning.real * (times_s >= START_S)
    return Case(ODD_NAME, spec, samples, [ALARM, FAULT])


def told(case):
    return compensation(case, case.spec.functions[0], FAULT, case.span_s)


@pytest.fixture(scope="module")
def case():
    return fault_case(lambda since_s: np.exp(-since_s / 0.03))


@pytest.fixture(scope="module")
def report(case):
    return html.fromstring(render_report(replace(case, truth={"faults": [{"feeder": ODD_NAME}]})))


def test_the_verdict_comes_first(report):
    assert report.body[0].text == FAULT.summary


def test_the_decisions_and_the_thresholds_are_drawn(report):
    drawn = {text.text for text in report.iter("text")}
    assert {"▼ start", "▼ decided", "▼ alarm 1", "Limit", "10 %", "2 %"} <= drawn


def test_names_stay_text(report):
    assert not report.xpath("//script")
    assert ODD_NAME in {text.text for text in report.iter("text")}


def test_nothing_outside_the_file_is_needed(report):
    links = [value for each in report.iter("*") for key, value in each.items() if key.endswith(("href", "src"))]
    assert links
    assert all(link.startswith(("#", "data:")) for link in links)
    assert "@import" not in report.text_content()


def test_compensation_is_timed_from_the_samples(case):
    found = told(case)
    # An exponential passes a tenth after 69 ms, and a window of one cycle sees that half a cycle later.
    assert found.times_s[found.voltage_pct < 10][0] - START_S == pytest.approx(0.079, abs=0.003)
    assert found.sentence().startswith("Phase B came down: under 10 % after ")
    assert "under 2 %" in found.sentence()


def test_compensation_that_fails_is_called_so():
    sentence = told(fault_case(lambda _: 0.6)).sentence()
    assert sentence == "Phase B was not brought down: its median was 60 % of normal. The inverter gave up to 10.00 A."


@pytest.mark.parametrize(
    ("remaining", "outcome"),
    [
        (lambda since_s: np.maximum(1 - 20 * since_s, -0.5), "was not brought down"),  # it swings through zero
        (lambda since_s: np.where(since_s < 0.1, 0, 0.5), "did not stay down"),
    ],
)
def test_a_passing_dip_is_no_compensation(remaining, outcome):
    assert outcome in told(fault_case(remaining)).sentence()


def test_a_dead_busbar_or_invalid_samples_are_no_compensation():
    assert "not brought down" in told(fault_case(lambda _: 0.6, source=lambda times_s: times_s < 0.7)).sentence()
    case = fault_case(lambda _: 0.6)
    valid = np.ones(case.samples.shape, dtype=bool)
    valid[3000:, case.spec.functions[0].channels["ub"]] = False
    assert "not brought down" in told(replace(case, samples=case.samples * valid, valid=valid)).sentence()


def test_a_record_that_starts_late_keeps_the_events_time(case):
    assert told(replace(case, samples=case.samples[1000:], first_sample=1000)).sentence() == told(case).sentence()


def test_no_fault_does_not_hide_an_alarm(case):
    nothing_valid = np.zeros(case.samples.shape, dtype=bool)
    verdict = html.fromstring(render_report(replace(case, events=[ALARM], valid=nothing_valid))).findtext(".//h1")
    assert verdict == "No fault was found in 1 s of samples, but an alarm was raised."


def test_many_faults_are_all_listed_but_not_all_drawn(case):
    bare = replace(case, samples=case.samples[:0], events=[replace(FAULT, evidence=())] * 10)
    report = html.fromstring(render_report(bare, bare))
    assert len(report.findall(".//section")) == MOST_CHAPTERS
    assert len(report.xpath("//td[.='earth fault']")) == 20


def test_missing_residuals_are_summed_from_the_phases():
    spec = device_spec(feeders=["L1"])
    function = spec.functions[0]
    columns = {role: column for role, column in function.channels.items() if "residual" not in role}
    found = {panel.title: panel.traces for panel in panels(spec, replace(function, channels=columns), None)}
    assert found["Residual currents"]["L1"] == {columns[f"feeder.1.i{phase}"]: 1 for phase in "abc"}
    assert found["Neutral voltage"]["U0"] == {columns[f"u{phase}"]: 1 / 3 for phase in "abc"}


def test_an_event_without_instants_is_marked_where_it_was_given():
    assert marks(ALARM, 4000) == {"given": 0.5}


def test_thinning_keeps_a_spike_and_a_gap():
    values = np.zeros(100_000)
    values[12_345], values[70_000] = 9, np.nan
    _, few = thinned(np.arange(len(values), dtype=float), values)
    assert len(few) <= 1200
    assert np.nanmax(few) == 9
    assert np.isnan(few).any()


@pytest.mark.parametrize("style", ["lines", "points", "bars"])
@pytest.mark.parametrize("count", [0, 48])
def test_evidence_of_any_size_names_its_choice_and_threshold(style, count):
    series = {f"F{number}": ([number], [1e4 * number if number % 7 else np.nan]) for number in range(count)}
    chart = html.fromstring(evidence_chart(Evidence("T", "x", "y", style, series, {"Set": 1.0}, "F30")))
    drawn = {text.text for text in chart.iter("text")}
    assert "Set" in drawn
    assert ("F30" in drawn, "F31" in drawn) == (count > 0, False)


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (None, "A", "unknown"),
        (float("nan"), "A", "unknown"),
        (25400.0, "Ω", "25.40 kΩ"),
        (-0.0001, "A", "0.000 A"),
        (-10.04, "%", "−10.04 %"),
        (1234.5678, "s", "1234.568 s"),
        (-2j, "A", "2.000 A ∠ −90°"),
        (False, "", "no"),
    ],
)
def test_quantities(value, unit, text):
    assert quantity(value, unit) == text


def test_details_become_facts():
    details = {"resistance_ohm": None, "start_s": 1.0, "end_s": None, "methods": {"step": {"feeder": "L2"}}}
    assert facts(details) == [("resistance", "unknown"), ("start at", "1.000 s")]
    assert facts({"distance_pct": 20.0, "distance_km": None}) == [("distance", "20.00 %")]
    assert list(fact_groups(details)) == [("methods › step", [("feeder", "L2")])]


def test_an_arc_that_goes_out_early_counts_as_compensated():
    arc = {"strength_pct": 20, "heal_s": 0.2}
    fault = {"feeder": "L3", "phase": "A", "resistance_ohm": 200, "at_s": 4, "angle_deg": 90, "arc": arc}
    run = simulate(Scenario.model_validate({"duration_s": 7, "busbar": {"preset": "paper", "faults": [fault]}}))
    report = html.fromstring(render_report(Case("", run.spec, run.samples, run.events, run.valid, truth=run.truth)))
    assert report.findtext(".//h1").startswith("Transient earth fault on feeder L3")
    assert report.find_class("outcome")[0].text.startswith("Phase A came down")
