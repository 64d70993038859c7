import threading

import numpy as np
import pytest

from ied.core.events import Event, Update
from ied.link import ends
from ied.link.channel import Channel, socket_pair
from ied.link.ends import Link, ProtectionEnd, StationEnd
from ied.link.messages import Change, Command, Snapshot, Stamp
from ied.link.samples import SampleRing
from tests.support.bus import busbar_spec


@pytest.fixture
def link():
    return Link(busbar_spec(), 2)


def stamp(run):
    return Stamp(run, 0, 0, 4000, synchronised=False)


def protection_end(link, run=1):
    return ProtectionEnd(link, run, lambda: Snapshot(stamp(run), {}, {}, {}, False, {}))


def tell(protection, number, padding=0):
    event = Event("busbar", "notice", "", number, number, "x" * padding, {}, closed=True)
    protection.publish(stamp(protection.run), Update("busbar", number, {}, [event]))


def measure(protection):
    protection.publish(stamp(protection.run), Update("busbar", -1, {"frequency_hz": 50.0}, []))


def drain(protection, station):
    news, quiet = [], 0
    while quiet < 5:
        protection.serve(lambda _: True)
        found = station.receive(0)
        news, quiet = news + found, 0 if found else quiet + 1
    return news


def numbers(news):
    return [each.update.sample for each in news if isinstance(each, Change) and each.update.events]


def test_a_new_station_process_gets_what_was_not_confirmed_in_order_and_then_the_whole_state(link):
    protection, first = protection_end(link), StationEnd(link)
    drain(protection, first)
    for number in range(3):
        tell(protection, number)
    first.confirm(drain(protection, first)[0])
    tell(protection, 3)
    measure(protection)
    news = drain(protection, StationEnd(link))
    assert [each.update.sample for each in news[:-1]] == [1, 2, 3]
    assert isinstance(news[-1], Snapshot)


def test_a_stopped_station_process_blocks_nothing_and_misses_no_event(link):
    protection, station = protection_end(link), StationEnd(link)
    drain(protection, station)
    for number in range(300):
        tell(protection, number, padding=50000)
        measure(protection)
        protection.serve(lambda _: True)
    assert not protection.caught_up
    news = drain(protection, station)
    assert numbers(news) == list(range(300))
    assert isinstance(news[-1], Snapshot)


def test_what_a_dead_protection_process_sent_reaches_a_later_station_process(link):
    old = protection_end(link)
    drain(old, StationEnd(link))
    tell(old, 1)
    new = protection_end(link, run=2)
    tell(new, 2)
    assert numbers(drain(new, StationEnd(link))) == [1, 2]


def test_the_backlog_is_bounded_and_its_loss_is_counted(link, monkeypatch):
    monkeypatch.setattr(ends, "MOST_KEPT", 5)
    protection = protection_end(link)
    for number in range(8):
        tell(protection, number)
    assert (numbers(drain(protection, StationEnd(link))), protection.overflowed) == ([3, 4, 5, 6, 7], 3)


def test_a_stream_of_states_pushes_no_event_out(link, monkeypatch):
    monkeypatch.setattr(ends, "MOST_KEPT", 2500)
    protection = protection_end(link)
    tell(protection, 1)
    for tick in range(3000):
        protection.publish(stamp(1), Update("section", tick, {"link.tick": tick}, []))
    tell(protection, 2)
    assert numbers(drain(protection, StationEnd(link))) == [1, 2]


@pytest.mark.parametrize("done", [True, False])
def test_an_order_is_answered(link, done):
    protection, station, answers = protection_end(link), StationEnd(link), []
    asking = threading.Thread(target=lambda: answers.append(station.order(Command("busbar", "reset"), 30)))
    asking.start()
    while asking.is_alive():
        protection.serve(lambda order: done and order == Command("busbar", "reset"))
    assert answers == [done]


def test_an_order_that_timed_out_is_never_carried_out(link):
    assert StationEnd(link).order(Command("busbar", "injection_on"), 0.01) is None
    obeyed = []
    protection_end(link).serve(obeyed.append)
    assert obeyed == []


def test_a_message_that_another_process_read_in_part_is_dropped_whole():
    near, far = socket_pair()
    Channel(near).send(bytes(100000))
    Channel(near).send("next")
    far.recv(1)
    assert list(Channel(far).receive()) == ["next"]


def test_the_ring_gives_nan_for_what_is_invalid_overwritten_not_yet_there_or_of_another_run():
    ring = SampleRing(10, 1)
    ring.begin(7)
    rows = np.arange(14.0)[:, None]
    ring.write(rows[:8], None)
    ring.write(rows[8:], rows[8:] != 12)
    expected = [np.nan, 4, 5, 6, 7, 8, 9, 10, 11, np.nan, 13, np.nan]
    np.testing.assert_array_equal(ring.read(7, 3, 15)[:, 0], expected)
    assert (ring.held(7), ring.held(6)) == (range(4, 14), range(0))
    assert np.isnan(ring.read(6, 4, 8)).all()
