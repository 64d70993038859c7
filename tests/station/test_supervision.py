from contextlib import closing
from dataclasses import replace
from urllib.request import urlopen

import pytest

from ied.core.events import Event
from ied.link.ends import Link, StationEnd
from ied.station import station
from ied.web.server import PageServer
from tests.support.mms import INVALID, name, quality, read
from tests.support.station import BUSBAR, Protection, fault, host_for
from tests.support.waiting import eventually

HEALTH = "EF1SYS/LPHD1$ST$PhyHealth$stVal"
OK, WARNING, ALARM = 1, 2, 3


@pytest.mark.parametrize(
    ("node", "state", "health"), [("LSVS1", "stream_state", ALARM), ("LGOS1", "goose_state", WARNING)]
)
def test_a_subscription_is_supervised(bench, node, state, health):
    client = bench.client()

    def status():
        return [read(client, f"EF1SYS/{node}$ST${each}$stVal") for each in ("St", "NdsCom", "SimSt")]

    assert (status(), read(client, HEALTH)) == ([True, False, False], OK)
    bench.protection.simulated = True
    eventually(lambda: status() == [True, False, True])
    setattr(bench.protection, state, "mismatched")
    eventually(lambda: status() == [False, True, True])
    assert read(client, HEALTH) == read(client, "EF1PROT/LLN0$ST$Health$stVal") == health


def test_a_function_that_needs_attention_makes_the_health_a_warning(bench):
    client = bench.client()
    for key in ("alarm.samples", "alarm.vt", "alarm.inverter", "alarm.stopped"):
        bench.protection.publish({key: True})
        eventually(lambda: read(client, "EF1PROT/LLN0$ST$Health$stVal") == WARNING)
        bench.protection.publish({key: False})
        eventually(lambda: read(client, HEALTH) == OK)


def test_results_are_invalid_while_the_protection_is_silent(bench, monkeypatch):
    monkeypatch.setattr(station, "SILENT_AFTER_S", 0.3)
    client = bench.client()
    bench.protection.publish({"feeder.1.faulted": True})
    eventually(lambda: read(client, "EF1PROT/PSDE1$ST$Op$general"))
    bench.protection.silent = True
    eventually(lambda: quality(client, "EF1PROT/PSDE1$ST$Op") == INVALID and read(client, HEALTH) == ALARM)
    assert quality(client, "EF1SYS/LSVS1$ST$St") == INVALID
    bench.protection.silent = False
    eventually(lambda: quality(client, "EF1PROT/PSDE1$ST$Op") == 0 and read(client, HEALTH) == OK)
    assert read(client, "EF1PROT/PSDE1$ST$Op$general")


def test_time_quality_shows_an_unsynchronised_or_stepped_clock(bench):
    client = bench.client()

    def stamped():
        flipped = not bench.protection.outputs["feeder.1.faulted"]
        bench.protection.publish({"feeder.1.faulted": flipped})
        eventually(lambda: read(client, "EF1PROT/PSDE1$ST$Op$general") == flipped)
        return client.read(name("EF1PROT/PSDE1$ST$Op$t")).quality

    assert stamped() == 0x0A
    bench.protection.time_quality, bench.protection.stepped = 0x7F, True
    assert stamped() == 0x7F
    eventually(lambda: read(client, HEALTH) == WARNING and not read(client, "EF1SYS/LTMS1$ST$TmChSt1$stVal"))


def test_a_new_protection_process_ends_the_events_that_the_old_one_left_open(bench):
    alarm = Event(BUSBAR, "alarm", "vt", 0, 0, "A fuse has blown.", {}, closed=False)
    bench.protection.publish(events=[alarm, replace(fault(0), closed=False)])
    eventually(lambda: len(bench.journal()) == 2)
    bench.protection.stop()
    bench.protection = Protection(bench.config, bench.link, run=2)
    eventually(lambda: all(each.event.closed and each.event.details["interrupted"] for each in bench.journal()))


def test_the_page_is_served_before_the_protection_has_spoken(tmp_path, config):
    link = Link(config.spec, 1.0)
    with closing(station.Station(host_for(tmp_path, config), config, StationEnd(link))) as started:
        page = PageServer(started.view, "127.0.0.1", 0)
        page.start()
        try:
            with urlopen(page.url) as answer:
                assert b"EF1" in answer.read()
        finally:
            page.stop()
