"""Writes the journal. What the disk will not take waits in memory, and nothing is stored twice."""

import json
import sqlite3
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

import structlog

from ied.core.events import Event
from ied.link.messages import Change
from ied.station.journal_file import FILE_NAME, JournalEvent, open_for_writing, select_events

log = structlog.get_logger()

RECORDED_KINDS = ("earth_fault", "reclose", "section_trip")

# One value of a log entry: its reference, its BER in hexadecimal or else a text, and the reason for its entry.
LogValue = Mapping[str, str | int]

_MOST_WAITING = 10000
_RETRY_S = 1.0
_IDENTITY = "run = ? AND function = ? AND kind = ? AND name = ? AND opened = ?"
_APPLICATION_TRIGGER = 1 << 6

# The largest of these gives way at the size limit, so that a flood of refused writes cannot push the faults out.
_EVENT_BYTES = "length(summary) + length(details) + length(evidence)"
_SHARES = (
    (f"events WHERE kind IN {RECORDED_KINDS}", _EVENT_BYTES),
    (f"events WHERE kind NOT IN {RECORDED_KINDS}", _EVENT_BYTES),
    ("log WHERE true", "length(content)"),
)

_Step = Callable[[sqlite3.Connection], None]


class Journal:
    def __init__(self, folder: Path, max_bytes: int, log_of: Callable[[str], str | None]) -> None:
        """`log_of` names the IEC 61850 log that takes a function's events."""
        self.path = folder / FILE_NAME
        self.problem: str | None = None
        self._max_bytes = max_bytes
        self._log_of = log_of
        self._database: sqlite3.Connection | None = None
        self._waiting: list[_Step] = [lambda _: None]
        self._retry_s = 0.0
        self.commit()

    def add_change(self, change: Change, logged: Mapping[str, Sequence[LogValue]]) -> None:
        """`logged` is what the change gave to each log."""
        if change.update.events or logged:
            urgent = any(event.kind in RECORDED_KINDS for event in change.update.events)
            self._add(partial(self._store_change, change, logged), urgent)

    def add_event(self, run: int | None, time_ns: int, event: Event) -> None:
        """One that the station process has to tell itself."""
        self._add(partial(self._store_event, run, time_ns, time_ns, event))

    def add_logged(self, time_ns: int, logged: Mapping[str, Sequence[LogValue]]) -> None:
        if logged:
            self._add(partial(_store_logged, time_ns, logged))

    def attach_record(self, run: int, event: Event, record: str, first_sample: int) -> None:
        statement = f"UPDATE events SET record = ?, record_first_sample = ? WHERE {_IDENTITY}"
        self._add(partial(_execute, statement, (record, int(first_sample), *_identity(run, event))), urgent=True)

    def end_other_runs(self, run: int) -> None:
        """What an earlier protection process left open can never be closed by it."""
        closing = "closed = true, details = json_set(details, '$.interrupted', json('true'))"
        self._add(partial(_execute, f"UPDATE events SET {closing} WHERE run != ? AND NOT closed", (run,)))
        self._add(partial(_execute, "DELETE FROM progress WHERE run != ?", (run,)))

    def unrecorded(self, run: int) -> list[JournalEvent]:
        return self._select(f"run = ? AND record IS NULL AND kind IN {RECORDED_KINDS}", (run,))

    def find(self, run: int, event: Event) -> JournalEvent | None:
        return next(iter(self._select(_IDENTITY, _identity(run, event))), None)

    def newest_recorded(self) -> JournalEvent | None:
        return next(iter(self._select("record IS NOT NULL ORDER BY number DESC LIMIT 1", ())), None)

    def rows(self, statement: str, parameters: tuple[object, ...]) -> list[Any]:
        """Empty, while the journal cannot be read."""
        with suppress(sqlite3.Error):
            if self._database:
                return self._database.execute(statement, parameters).fetchall()
        return []

    def commit(self) -> bool:
        """True if all that was added is on the disk."""
        if self._waiting and time.monotonic() >= self._retry_s:
            try:
                self._write_waiting()
                self.problem = None
            except sqlite3.Error as error:
                self._fail(error)
        return not self._waiting

    def close(self) -> None:
        if self._database:
            self._database.close()
        self._database = None

    def _select(self, condition: str, parameters: tuple[object, ...]) -> list[JournalEvent]:
        with suppress(sqlite3.Error):
            if self._database:
                return select_events(self._database, condition, parameters)
        return []

    def _add(self, step: _Step, urgent: bool = False) -> None:
        if len(self._waiting) < _MOST_WAITING * (2 if urgent else 1):
            self._waiting.append(step)

    def _write_waiting(self) -> None:
        self._database = database = self._database or open_for_writing(self.path)
        with database:
            for step in self._waiting:
                step(database)
            trimmed = _trim(database, self._max_bytes)
        self._waiting.clear()
        if trimmed:
            database.executescript("PRAGMA incremental_vacuum")

    def _fail(self, error: sqlite3.Error) -> None:
        if self.problem is None:
            log.error("the journal cannot be written", cause=str(error))
        self.problem = f"The journal cannot be written: {error}."
        self._retry_s = time.monotonic() + _RETRY_S
        if getattr(error, "sqlite_errorcode", 0) & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            self.close()
            kept = self.path.with_name(f"journal-damaged-{time.time_ns()}.sqlite")
            for suffix in ("", "-wal", "-shm"):
                with suppress(OSError):
                    Path(f"{self.path}{suffix}").rename(f"{kept}{suffix}")
            log.error("the damaged journal was set aside", file=str(kept))

    def _store_change(
        self, change: Change, logged: Mapping[str, Sequence[LogValue]], database: sqlite3.Connection
    ) -> None:
        stamp = change.stamp
        # A station process that was killed may have stored it without saying so.
        if not database.execute(
            "INSERT INTO progress VALUES (?1, ?2) ON CONFLICT DO UPDATE SET sequence = ?2 WHERE sequence < ?2",
            (stamp.run, change.sequence),
        ).rowcount:
            return
        _store_logged(stamp.time_ns, logged, database)
        for event in change.update.events:
            self._store_event(stamp.run, stamp.time_of(event.opened), stamp.time_ns, event, database)

    def _store_event(
        self, run: int | None, opened_ns: int, time_ns: int, event: Event, database: sqlite3.Connection
    ) -> None:
        identity = _identity(run, event)
        evidence = [asdict(chart) for chart in event.evidence]
        version = (
            int(event.sample),
            bool(event.closed),
            event.summary,
            _strict_json(event.details),
            _to_json(evidence),
        )
        earlier = database.execute(f"SELECT summary FROM events WHERE {_IDENTITY}", identity).fetchone()
        if earlier:
            changes = "sample = ?, closed = ?, summary = ?, details = ?, evidence = ?"
            database.execute(f"UPDATE events SET {changes} WHERE {_IDENTITY}", (*version, *identity))
        else:
            marks = ", ".join("?" * 11)
            database.execute(f"INSERT INTO events VALUES (NULL, {marks}, NULL, NULL)", (*identity, opened_ns, *version))
        line = f"Cleared: {event.summary}" if event.kind == "alarm" and event.closed else event.summary
        if (name := self._log_of(event.function)) and earlier != (line,):
            value: LogValue = {"reference": f"{name}${event.kind}", "text": line, "reason": _APPLICATION_TRIGGER}
            _store_logged(time_ns, {name: [value]}, database)


def _identity(run: int | None, event: Event) -> tuple[object, ...]:
    """SQLite would store one of numpy's integers as bytes."""
    return run, event.function, event.kind, event.name, int(event.opened)


def _execute(statement: str, parameters: tuple[object, ...], database: sqlite3.Connection) -> None:
    database.execute(statement, parameters)


def _store_logged(time_ns: int, logged: Mapping[str, Sequence[LogValue]], database: sqlite3.Connection) -> None:
    for name, values in logged.items():
        database.execute("INSERT INTO log VALUES (NULL, ?, ?, ?)", (name, time_ns // 1_000_000, json.dumps(values)))


def _to_json(content: object) -> str:
    """Takes numpy's values too."""
    return json.dumps(content, default=lambda value: value.tolist() if hasattr(value, "tolist") else str(value))


def _strict_json(content: object) -> str:
    """SQLite's JSON has no NaN, so a number that is not finite becomes null."""
    return json.dumps(json.loads(_to_json(content), parse_constant=lambda _: None))


def _trim(database: sqlite3.Connection, max_bytes: int) -> bool:
    """Delete the oldest tenth of the largest share until the rest fits. True if anything went."""
    used = (
        "SELECT (page_count - freelist_count) * page_size"
        " FROM pragma_page_count, pragma_freelist_count, pragma_page_size"
    )
    trimmed = False
    while database.execute(used).fetchone()[0] > max_bytes:
        sizes = {
            share: database.execute(f"SELECT total({size}), count(*) FROM {share}").fetchone()
            for share, size in _SHARES
        }
        share = max(sizes, key=sizes.__getitem__)
        count = sizes[share][1]
        if count <= 1:
            break
        oldest = f"SELECT number FROM {share} ORDER BY number LIMIT {count // 10 + 1}"
        database.execute(f"DELETE FROM {share} AND number IN ({oldest})")
        trimmed = True
    return trimmed
