import cmath
import json

import pytest
from lxml import html

from ied.core.function import Mode
from ied.web.panels import Panels
from ied.web.phasors import RADIUS, arrows
from ied.web.source import FunctionState
from tests.support.page import Station, device_spec

FAULT = {"fault": True, "fault.active": True, "fault.phase": "B", "state": "compensating"}


def page(station):
    return html.fromstring(Panels(station).page())


def text(document, element_id):
    return " ".join(document.get_element_by_id(element_id).text_content().split())


@pytest.mark.parametrize("count", [1, 3, 13, 48])
def test_only_the_faulted_feeder_is_marked_and_each_has_its_own_place(count):
    station = Station(device_spec(feeders=[f"F{number}" for number in range(1, count + 1)]))
    station.publish("busbar", FAULT | {"fault.feeder": count, f"feeder.{count}.faulted": True})
    document = page(station)
    feeders = document.find_class("feeder")
    assert len({feeder.get("transform") for feeder in feeders}) == count
    assert [each.findtext("title") for each in feeders if "FAULT" in each.text_content()] == [f"F{count}"]
    assert f"Earth fault on F{count}" in text(document, "verdict-0")


@pytest.mark.parametrize(("number", "place"), [(0, "the busbar"), (None, "an unknown feeder")])
def test_a_fault_on_no_feeder_marks_none(number, place):
    station = Station(device_spec())
    station.publish("busbar", FAULT | {"fault.feeder": number})
    document = page(station)
    assert f"Earth fault on {place}" in text(document, "verdict-0")
    assert ("FAULT on the busbar" in text(document, "diagram-0")) == (number == 0)
    assert not document.xpath("//g[contains(@class, 'feeder faulted')]")


def test_a_station_with_voltages_alone_has_a_page():
    assert "Not protecting" in text(page(Station(device_spec(feeders=()))), "verdict-0")


@pytest.mark.parametrize(("kind", "healthy"), [("busbar", "healthy"), ("line", "closed"), ("section", "healthy")])
def test_only_a_function_that_can_see_says_there_is_no_fault(kind, healthy):
    station = Station(device_spec([kind]))
    assert "Not protecting" in text(page(station), "verdict-0")
    station.publish(kind, {"state": healthy} | ({"blocked": False} if kind == "section" else {}))
    assert text(page(station), "verdict-0").startswith("✓ No ")


def test_a_blocked_line_and_a_faulted_section_are_marked():
    station = Station(device_spec(["line", "section"]))
    station.publish("line", {"state": "dead_time", "phase": "C", "blocked": True})
    station.publish("section", {"state": "isolated", "fault": True, "fault.a": True, "fault.c": True})
    document = page(station)
    assert "Reclosing is blocked" in text(document, "verdict-0")
    assert [pole.findtext("text") for pole in document.xpath("//*[@id='diagram-0']//g[@class='faulted']")] == ["C"]
    assert "isolated phasesAC" in text(document, "verdict-1")
    assert "FAULT, place unknown" in text(document, "diagram-1")


def test_the_page_shows_the_setpoint_alarms_streams_and_timing():
    station = Station(device_spec())
    station.publish("busbar", {"inverter.enable": True, "inverter.current_a": 12j, "alarm.vt": True})
    station.publish("busbar", {"inverter.tone.2.frequency_hz": 75.0, "inverter.tone.2.current_a": 0.25})
    document = page(station)
    assert "setpoint12.00 A ∠ 90°" in text(document, "inverter-0")
    assert "Tone at 75.00 Hz0.250 A" in text(document, "inverter-0")
    assert "voltage transformer" in text(document, "state-0")
    assert text(document, "streams").index("MU02✖ missing") < text(document, "streams").index("MU01✓ good")
    assert "110 · 240 · 300 µs" in text(document, "loop")


def test_the_settings_shown_are_those_in_force():
    spec = device_spec()
    station = Station(spec)
    settings = type(spec.functions[0].settings)(reach_ohm=12345.0)
    now = FunctionState(station.state().functions["busbar"].outputs, settings, Mode.TEST)
    station.change(functions={"busbar": now}, setting_group=2)
    document = page(station)
    assert "Setting group 2" in text(document, "settings-0")
    assert [bold.text for bold in document.get_element_by_id("settings-0").iter("b")] == ["12345 Ω"]
    assert "mode: test" in text(document, "state-0")


@pytest.mark.parametrize(("age_s", "reason"), [(0.4, None), (9.0, "silent for 9 s"), (None, "not reported yet")])
def test_stale_values_are_called_so(age_s, reason):
    station = Station(device_spec())
    station.change(age_s=age_s, status=None)
    stale = json.loads(Panels(station).live())["stale"]
    assert stale is None if reason is None else reason in stale


def test_many_browsers_share_one_rendering(monkeypatch):
    monkeypatch.setattr("ied.web.panels.time.monotonic", lambda: 100.0)
    panels = Panels(Station(device_spec()))
    assert panels.live() is panels.live()


def test_a_leading_phasor_points_up_and_noise_is_not_drawn():
    leading, noise, unknown = arrows({"a": cmath.rect(100, cmath.pi / 2), "b": 0.1 + 0j, "c": None}, least_scale=200)
    assert leading.tip == pytest.approx(-0.5j * RADIUS)
    assert noise.tip is None
    assert unknown.tip is None
