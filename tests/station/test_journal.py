import asyncio
import json
import resource
import signal
import sqlite3
from contextlib import closing, contextmanager
from dataclasses import replace
from itertools import dropwhile

import iec61850
import numpy as np
import pytest
from open61850.data import BoolData
from structlog.testing import capture_logs

from ied.cli.main import main
from ied.core.errors import InputError
from ied.core.events import Event, Evidence, Update
from ied.link.messages import Change, Stamp
from ied.station import journal as journal_module
from ied.station.journal import Journal
from ied.station.journal_file import read_events
from tests.support.mms import name, read
from tests.support.station import BUSBAR, EPOCH_NS, RATE_HZ, fault
from tests.support.waiting import eventually

LOG = "EF1PROT/LLN0$Journal"
END_MS = 4_000_000_000_000


def change(sequence, *events):
    sample = events[-1].sample
    stamp = Stamp(1, sample, EPOCH_NS + round(sample * 1e9 / RATE_HZ), RATE_HZ, True)
    return Change(sequence, stamp, Update(BUSBAR, sample, {}, events))


def notice(text):
    return Event("device", "notice", "access", 0, 0, text, {}, closed=True)


@pytest.fixture
def journal(tmp_path, monkeypatch):
    monkeypatch.setattr(journal_module, "_RETRY_S", 0)
    with closing(Journal(tmp_path, 200_000, lambda _: LOG)) as journal:
        yield journal


def query_log(bench, query):
    async def run():
        connection = await iec61850.IedConnection.connect(f"127.0.0.1:{bench.host.mms.port}")
        try:
            return await query(connection)
        finally:
            await connection.disconnect()

    return asyncio.run(run())


def whole_log(bench):
    async def follow(connection):
        entries, more = await connection.query_journal_by_time(LOG, EPOCH_NS // 10**6, END_MS)
        while more:
            page, more = await connection.query_journal_after_entry(LOG, entries[-1].time_ms, entries[-1].entry_id)
            entries += page
        return entries

    return query_log(bench, follow)


def texts(entries, kind="earth_fault"):
    return [each.value for entry in entries for each in entry.variables if each.data_ref == f"{LOG}${kind}"]


@contextmanager
def files_limited_to(size):
    """The kernel then refuses to write beyond that size, as it does on a full disk."""
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def test_the_log_holds_an_updates_values_in_one_entry_and_its_event_in_words(bench):
    bench.protection.advance(4000)
    bench.protection.publish({"feeder.2.faulted": True, "fault.resistance_ohm": 700.0}, [fault(4000, summary="700 Ω")])
    eventually(bench.journal)
    values, words, *_ = dropwhile(
        lambda entry: entry.time_ms < bench.protection.time_ns(4000) // 10**6, whole_log(bench)
    )
    assert values.time_ms == words.time_ms == bench.protection.time_ns(4000) // 10**6
    logged = {each.data_ref: each.value for each in values.variables}
    assert logged["EF1PROT/PSDE2$ST$Op"][0] is True
    assert logged["EF1PROT/RFLO1$MX$FltR"][0] == [700.0]
    assert texts([words]) == ["700 Ω"]
    assert read(bench.client(), "EF1PROT/LLN0$LG$lcbEvents$NewEntr") >= words.entry_id
    later, _ = query_log(bench, lambda each: each.query_journal_by_time(LOG, END_MS - 1, END_MS))
    assert later == []


def test_a_disabled_log_control_logs_no_values_but_events_go_on(operated):
    operated.client().write(name("EF1PROT/LLN0$LG$lcbEvents$LogEna"), BoolData(False))
    operated.protection.publish({"feeder.2.faulted": True}, [fault(0, summary="Told.")])
    eventually(lambda: operated.journal(""))
    entries = whole_log(operated)
    assert texts(entries) == ["Told."]
    assert "EF1PROT/PSDE2$ST$Op" not in [each.data_ref for entry in entries for each in entry.variables]


def test_a_log_longer_than_one_answer_is_read_in_pages(bench):
    lines = [f"{number} {'x' * 200}" for number in range(600)]
    bench.protection.publish(events=[replace(notice(line), function=BUSBAR, name=line) for line in lines])
    eventually(lambda: len(bench.journal()) == 600)
    assert texts(whole_log(bench), "notice") == lines


def test_a_station_that_comes_back_has_the_events_it_missed_once_each(bench):
    bench.protection.publish({"feeder.1.faulted": True}, [fault(0, summary="first")])
    eventually(bench.journal)
    bench.stop()
    bench.protection.advance(8000)
    bench.protection.publish({"feeder.2.faulted": True}, [fault(8000, summary="second")])
    bench.protection.advance(4000)
    bench.start()
    eventually(lambda: len(bench.journal()) == 2 and bench.journal()[1].record)
    entries = whole_log(bench)
    assert texts(entries) == ["first", "second"]
    assert [each.data_ref for entry in entries for each in entry.variables].count("EF1PROT/PSDE1$ST$Op") == 1


def test_a_change_that_comes_again_is_stored_once_and_the_latest_version_holds(journal):
    chart = Evidence("t", "x", "y", "lines", {"L2": (np.arange(2.0), np.array([1.0, np.nan]))})
    changes = [
        change(1, fault(10, closed=False, summary="Started.")),
        change(2, replace(fault(np.int64(10), 99, summary="Gone."), evidence=(chart,))),
    ]
    for each in changes + changes[:1]:
        journal.add_change(each, {})
    assert journal.commit()
    (stored,) = read_events(journal.path, 10, with_evidence=True)
    assert (stored.event.summary, stored.event.closed, stored.time_ns) == ("Gone.", True, EPOCH_NS + 2_500_000)
    np.testing.assert_equal(stored.event.evidence[0].series["L2"], [[0, 1], [1, np.nan]])
    assert len(journal.rows("SELECT * FROM log", ())) == 2


def test_a_flood_of_notices_stays_within_the_limit_and_leaves_the_faults(journal):
    journal.add_change(change(1, fault(10)), {})
    for number in range(3000):
        journal.add_event(None, EPOCH_NS, notice(f"{number} {'x' * 200}"))
        if number % 100 == 99:
            assert journal.commit()
    journal.close()
    assert journal.path.stat().st_size <= 200_000
    events = read_events(journal.path, 10000)
    assert events[0].event.summary.startswith("2999 ")
    assert events[-1].event.kind == "earth_fault"


def test_what_a_full_disk_refuses_is_written_once_there_is_room(journal):
    journal.add_change(change(1, fault(10)), {})
    with capture_logs() as logs, files_limited_to(1):
        stored = journal.commit()
    assert [each["log_level"] for each in logs] == ["error"]
    assert not stored and "cannot be written" in journal.problem
    assert journal.commit() and journal.problem is None
    assert len(read_events(journal.path, 10)) == 1


def test_a_damaged_journal_is_set_aside(tmp_path, monkeypatch):
    monkeypatch.setattr(journal_module, "_RETRY_S", 0)
    (tmp_path / "journal.sqlite").write_bytes(b"damaged" * 1000)
    with closing(Journal(tmp_path, 200_000, lambda _: LOG)) as journal:
        journal.add_change(change(1, fault(10)), {})
        assert journal.commit()
    assert [path.read_bytes()[:7] for path in tmp_path.glob("journal-damaged-*.sqlite")] == [b"damaged"]


def test_a_newer_journal_is_refused(tmp_path):
    with closing(sqlite3.connect(tmp_path / "journal.sqlite")) as database:
        database.execute("PRAGMA user_version = 2")
    with pytest.raises(InputError, match="newer"):
        Journal(tmp_path, 200_000, lambda _: LOG)


def test_the_events_command_lists_and_filters(journal, tmp_path, capsys):
    journal.add_change(change(1, fault(4000, summary="Fault on [bold]L2.")), {})
    journal.add_event(None, EPOCH_NS + 86400 * 10**9, notice("A day later."))
    journal.commit()
    (tmp_path / "host.yaml").write_text("scl: a.scd\nstate_folder: .\nprocess_bus: {interfaces: [a]}\n")

    def listed(*options):
        assert main(["events", str(tmp_path / "host.yaml"), "--json", *options]) == 0
        return [(each["time"], each["kind"]) for each in json.loads(capsys.readouterr().out)["events"]]

    first, second = listed()
    assert first == ("2023-11-14T22:13:21.000+00:00", "earth_fault")
    assert listed("--kind", "earth_fault") == [first]
    assert listed("--since", "2023-11-15") == listed("--limit", "1") == [second]
    assert main(["events", str(tmp_path)]) == 0
    assert "Fault on [bold]L2." in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["."], "no journal"), (["bad.sqlite"], "cannot be read as a journal"), ([".", "--since", "1/2/24"], "--since")],
)
def test_the_events_command_names_bad_input(tmp_path, monkeypatch, capsys, arguments, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bad.sqlite").write_text("text " * 100)
    assert main(["events", *arguments]) == 2
    assert cause in capsys.readouterr().err
