import json
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import replace
from datetime import UTC, datetime
from http.client import HTTPConnection

import numpy as np
import pytest
from lxml import html
from prometheus_client.parser import text_string_to_metric_families

from ied.core.errors import InputError
from ied.core.events import Event
from ied.records.comtrade.writer import Heading
from ied.records.device_record import encode_record
from ied.web.recorded import case_of
from ied.web.resonance import Resonance
from ied.web.server import PageServer
from ied.web.source import StoredEvent
from ied.web.studio import ReportJob, Studio
from tests.support.page import Station, device_spec

SURVEY = {"network.detuning_pct": -10.1, "network.damping_pct": 1.68, "network.unbalance_pct": 1.71}


@pytest.fixture
def station():
    return Station(device_spec())


@pytest.fixture
def ask(station, serve):
    port = serve(station).port

    def ask(path, method="GET", **headers):
        connection = HTTPConnection("127.0.0.1", port, timeout=120)
        connection.request(method, path, headers=headers)
        with connection.getresponse() as response:
            answer = response.status, response.read().decode()
        connection.close()
        return answer

    return ask


def alarm(number, record=()):
    event = Event("device", "alarm", "stream", 4000 * number, 4000 * number, f"Alarm {number}.", {}, True)
    return StoredEvent(number, 1.8e9 + number, event, record)


def metrics(ask):
    families = text_string_to_metric_families(ask("/metrics")[1])
    return {(each.name, *each.labels.values()): each.value for family in families for each in family.samples}


def test_metrics_are_in_base_units_and_leave_out_what_is_unknown(station, ask):
    station.publish("busbar", {"voltage.a": 3000 + 4000j})
    found = metrics(ask)
    assert found["flexground_sv_lost_total", "MU02"] == 4000
    assert found["flexground_sv_good", "MU02"] == 0
    assert found["flexground_loop_seconds", "p99"] == pytest.approx(240e-6)
    assert found["flexground_output", "busbar", "voltage.a"] == 5000
    assert ("flexground_output", "busbar", "voltage.b") not in found


def test_stale_metrics_are_withheld(station, ask):
    station.change(age_s=10.0)
    assert metrics(ask) == {("flexground_health",): 3, ("flexground_stale",): 1}


@pytest.mark.parametrize(
    ("health", "age_s", "status", "told"),
    [("ok", 0.1, 200, "ok"), ("warning", 0.1, 200, "warning"), ("alarm", 0.1, 503, "alarm"), ("ok", 9, 503, "alarm")],
)
def test_health(station, ask, health, age_s, status, told):
    station.change(health=health, age_s=age_s)
    answer = ask("/healthz")
    assert (answer[0], json.loads(answer[1])["health"]) == (status, told)


@pytest.mark.parametrize("method", ["POST", "PUT", "PATCH", "DELETE"])
def test_nothing_can_be_written(ask, method):
    assert {ask(path, method)[0] for path in ("/", "/live", "/events/1/report")} == {405}


def test_on_loopback_only_local_names_are_answered(ask):
    assert ask("/healthz", Host="localhost:9000")[0] == 200
    assert ask("/healthz", Host="elsewhere.example")[0] == 400


def test_only_an_events_own_files_are_served(station, ask, tmp_path):
    for name in ("1 a.cfg", "other.cfg"):
        (tmp_path / name).write_text(name)
    station.stored = [alarm(1, [tmp_path / "1 a.cfg", tmp_path / "gone.dat"])]
    links = html.fromstring(ask("/")[1]).xpath("//a[contains(@href, 'files')]/@href")
    assert ask(f"/{links[0]}") == (200, "1 a.cfg")
    for path in (links[1], "events/1/files/other.cfg", "events/1/files/..%2Fother.cfg", "events/2/files/1%20a.cfg"):
        assert ask(f"/{path}")[0] == 404


def test_every_event_can_be_reached(station, ask):
    station.stored = [alarm(number) for number in range(1, 202)]
    seen, links = [], ["events"]
    while links:
        document = html.fromstring(ask(f"/{links[0]}")[1])
        seen += [link.get("href") for link in document.find_class("report")]
        links = document.xpath("//a[.='Older events']/@href")
    assert seen == [f"events/{number}/report" for number in range(201, 0, -1)]


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/events?before=x", 400),
        (f"/events?before={2**70}", 400),
        (f"/events/{2**70}/report", 404),
        ("/functions/1/resonance.svg", 404),
        ("/functions/0/resonance.svg", 404),
    ],
)
def test_a_request_for_nothing_is_refused(ask, path, status):
    assert ask(path)[0] == status


def test_an_event_whose_record_has_gone_still_has_a_report(station, ask, tmp_path):
    station.stored = [alarm(1, [tmp_path / "gone.cfg", tmp_path / "gone.map.yaml"])]
    report = html.fromstring(ask("/events/1/report")[1])
    assert report.findtext(".//h1") == "Alarm 1."
    assert "no samples" in report.text_content()


def test_the_resonance_curve_is_drawn(station, ask):
    station.publish("busbar", SURVEY)
    source = html.fromstring(ask("/")[1]).find(".//img").get("src")
    assert "Working point" in ask(f"/{source}")[1]


def test_the_resonance_curve_is_the_circuits():
    capacitive_s, leakage_s, unbalance_s = 13.65e-3, 0.232e-3, 0.232e-3
    coil_s = np.array([0.8, 1.0, 1.1]) * capacitive_s
    solved_pct = 100 * unbalance_s / np.abs(leakage_s + 1j * (capacitive_s - coil_s))
    curve_pct = Resonance.surveyed(SURVEY).neutral_voltage_pct(np.array([20.0, 0.0, -10.0]))
    assert curve_pct == pytest.approx(solved_pct, rel=0.005)


def test_a_rush_of_reports_is_turned_away_and_leaves_health_answered(station, ask, monkeypatch):
    finish = threading.Event()
    monkeypatch.setattr(Studio, "_draw", lambda *_: finish.wait(60) and b"report")
    station.stored = [alarm(number) for number in range(1, 9)]
    with ThreadPoolExecutor(8) as pool:
        answers = as_completed([pool.submit(ask, f"/events/{number}/report") for number in range(1, 9)])
        assert [next(answers).result()[0] for _ in range(3)] == [503] * 3
        assert ask("/healthz")[0] == 200
        finish.set()
        assert [answer.result() for answer in answers] == [(200, "report")] * 5


def test_a_port_in_use_is_named(station, serve):
    port = serve(station).port
    with pytest.raises(InputError, match=f"port {port}.*in use"):
        PageServer(station, "127.0.0.1", port)


def test_the_server_does_not_load_the_plotting_library():
    check = "import sys, ied.web.server; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check]).returncode == 0


def test_a_report_shows_its_record_in_the_events_time_with_the_alarms_raised_meanwhile(station, tmp_path):
    samples = np.arange(8000.0)[:, None] * np.ones(len(station.spec.channels))
    started = datetime.fromtimestamp(1.8e9 + 4.5, UTC)
    files = encode_record(Heading("Station", "EF1", started, started, True), station.spec, samples)
    record = {tmp_path / "5.cfg": files.cfg, tmp_path / "5.dat": files.dat, tmp_path / "5.map.yaml": files.map}
    for path, content in record.items():
        path.write_bytes(content)
    stored = replace(alarm(5, list(record)), record_first_sample=18000)
    case = case_of(ReportJob("EF1", station.spec, stored, (alarm(7), alarm(6), stored, alarm(4))))
    assert [event.summary for event in case.events] == ["Alarm 5.", "Alarm 6."]
    assert case.started == started
    assert case.excerpt(0, (5.0, 5.1))[1][0] == pytest.approx(2000, rel=1e-3)
