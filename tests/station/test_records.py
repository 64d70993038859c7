import errno

import comtrade
import numpy as np
import pytest
from open61850.mms import ControlError, ServiceError, operate

from ied.station import record_store
from ied.station.record_store import SUFFIXES, RecordStore
from tests.support.mms import delete_file, fetch_file, list_files, read
from tests.support.station import RATE_HZ, Bench, fault
from tests.support.waiting import eventually

SECOND = round(RATE_HZ)


def recorded(bench, count=1):
    eventually(lambda: sum(bool(each.record) for each in bench.journal()) >= count)
    return [each for each in bench.journal() if each.record]


def sample_numbers(stored):
    values = np.round(comtrade.load(str(stored.record[0])).analog[0])
    assert (np.diff(values) == 1).all()
    assert values[0] == stored.record_first_sample
    return range(int(values[0]), int(values[-1]) + 1)


def make_record(bench):
    bench.protection.advance(2 * SECOND)
    bench.protection.publish({"fault": True}, [fault(2 * SECOND)])
    bench.protection.advance(SECOND)


def test_a_record_is_fetched_with_its_pre_fault_samples_flags_and_map(bench, tmp_path):
    make_record(bench)
    (stored,) = recorded(bench)
    assert sample_numbers(stored) == range(SECOND, round(2.5 * SECOND))
    client = bench.client()
    names = list_files(client)
    assert (
        names
        == list_files(client, "*")
        == list_files(client, "COMTRADE")
        == sorted(f"COMTRADE/{path.name}" for path in stored.record)
    )
    for name in names:
        (tmp_path / name.removeprefix("COMTRADE/")).write_bytes(fetch_file(client, name))
    record = comtrade.load(str(tmp_path / stored.record[0].name))
    assert record.rev_year == "2013"
    assert record.trigger_time == pytest.approx(1.0)
    assert list(record.status[record.status_channel_ids.index("busbar fault")]).index(1) == SECOND
    eventually(lambda: read(client, "EF1PROT/RDRE1$ST$RcdMade$stVal"))
    assert read(client, "EF1PROT/RDRE1$ST$FltNum$stVal") == stored.number


def test_a_record_runs_until_the_nature_is_known_and_is_made_once(bench):
    bench.protection.advance(2 * SECOND)
    for nature, closed in ((None, False), ("permanent", False), ("permanent", True)):
        bench.protection.publish(events=[fault(2 * SECOND, bench.protection.sample, closed, nature)])
        eventually(lambda: [each for each in bench.journal() if each.event.sample == bench.protection.sample])
        bench.protection.advance(2 * SECOND)
    bench.stop()
    assert [sample_numbers(each) for each in recorded(bench)] == [range(SECOND, round(4.5 * SECOND))]


def test_a_record_shows_a_permanent_fault_lasting_even_if_the_device_knew_at_once(bench):
    bench.protection.advance(2 * SECOND)
    bench.protection.publish(events=[fault(2 * SECOND, closed=False, nature="permanent")])
    bench.protection.advance(4 * SECOND)
    assert sample_numbers(recorded(bench)[0]) == range(SECOND, round(4.5 * SECOND))


def test_an_event_that_never_ends_has_a_record_of_bounded_length(tmp_path, config):
    with Bench(tmp_path, config, records={"max_s": 3}) as bench:
        bench.protection.advance(2 * SECOND)
        bench.protection.publish(events=[fault(2 * SECOND, closed=False, nature=None)])
        bench.protection.advance(4 * SECOND)
        assert sample_numbers(recorded(bench)[0]) == range(SECOND, 4 * SECOND)


def test_an_operator_triggers_a_record(operated):
    client = operated.client()
    operated.protection.advance(2 * SECOND)
    operate(client, "EF1PROT/RDRE1.RcdTrg", True)
    with pytest.raises(ControlError, match="already-in-execution"):
        operate(client, "EF1PROT/RDRE1.RcdTrg", True, error_grace=10)
    operated.protection.advance(SECOND)
    assert len(sample_numbers(recorded(operated)[0])) == 1.5 * SECOND


def test_file_services_only_read_and_reach_only_the_records(bench):
    make_record(bench)
    (stored,) = recorded(bench)
    (bench.host.state_folder / "records" / "notes.txt").write_text("not a record")
    client = bench.client()
    for path in ("notes.txt", "../journal.sqlite", "COMTRADE/../../journal.sqlite", str(bench.config.path), "COMTRADE"):
        with pytest.raises(ServiceError):
            fetch_file(client, path)
    with pytest.raises(ServiceError):
        list_files(client, "..")
    with pytest.raises(ServiceError):
        delete_file(client, f"COMTRADE/{stored.record[0].name}")
    assert stored.record[0].exists()
    eventually(lambda: bench.attempts(1)[-1]["action"] == "delete file")


def test_a_full_disk_costs_the_record_but_not_the_event(bench, monkeypatch):
    def refuse_the_last(path, content, write=record_store.write_atomically):
        if path.suffix == ".cfg":
            raise OSError(errno.ENOSPC, "No space left on device")
        write(path, content)

    monkeypatch.setattr(record_store, "write_atomically", refuse_the_last)
    make_record(bench)
    eventually(lambda: "No space" in "".join(bench.station.view.state().problems))
    assert [each.record for each in bench.journal()] == [[]]
    assert not list(bench.host.state_folder.rglob("*.dat"))


def test_the_oldest_records_make_room_and_halves_are_cleared(tmp_path):
    folder = tmp_path / "records" / "COMTRADE"
    folder.mkdir(parents=True)
    (folder / "half.dat").write_text("left by a kill")
    store = RecordStore(tmp_path, 700)
    for stem in "abc":
        store.add(stem, dict.fromkeys(SUFFIXES, b"x" * 100))
    assert {path.name for path in folder.iterdir()} == {stem + suffix for stem in "bc" for suffix in SUFFIXES}
    assert store.used_bytes == 600
