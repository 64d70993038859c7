"""The journal's SQLite file: its tables, and reading its events from any thread or process."""

import json
import os
import sqlite3
from collections.abc import Collection
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from ied.core.errors import InputError
from ied.core.events import Event, Evidence

FILE_NAME = "journal.sqlite"
VERSION = 1

# `run` names one life of the protection process. It is NULL in what the station process has to tell itself.
_TABLES = f"""
BEGIN;
CREATE TABLE events (
    number INTEGER PRIMARY KEY AUTOINCREMENT, run INTEGER, function TEXT, kind TEXT, name TEXT, opened INTEGER,
    time_ns INTEGER, sample INTEGER, closed INTEGER, summary TEXT, details TEXT, evidence TEXT,
    record TEXT, record_first_sample INTEGER,
    UNIQUE (run, function, kind, name, opened)
);
CREATE TABLE log (number INTEGER PRIMARY KEY AUTOINCREMENT, log TEXT, time_ms INTEGER, content TEXT);
CREATE INDEX log_by_name ON log (log);
CREATE TABLE progress (run INTEGER PRIMARY KEY, sequence INTEGER);
PRAGMA user_version = {VERSION};
COMMIT;
"""
_WAL_PAGES = 64


@dataclass(frozen=True)
class JournalEvent:
    number: int
    time_ns: int  # when it opened
    event: Event
    record: str | None  # the stem of its files' names
    record_first_sample: int | None


def open_for_writing(path: Path) -> sqlite3.Connection:
    database = sqlite3.connect(path, timeout=0.2)
    try:
        is_new = _version(database, path) == 0
        database.execute("PRAGMA auto_vacuum = INCREMENTAL")
        database.execute("PRAGMA journal_mode = WAL")  # readers then never hold up the writer
        database.execute("PRAGMA synchronous = FULL")
        database.execute(f"PRAGMA wal_autocheckpoint = {_WAL_PAGES}")
        database.execute(f"PRAGMA journal_size_limit = {_WAL_PAGES * 4096}")
        if is_new:
            database.executescript(_TABLES)
    except (sqlite3.Error, InputError):
        database.close()
        raise
    return database


def read_events(
    path: Path,
    limit: int,
    *,
    before: int | None = None,
    kinds: Collection[str] = (),
    since_ns: int | None = None,
    with_evidence: bool = False,
) -> list[JournalEvent]:
    """The newest first. Raises `sqlite3.Error`."""
    # To open a stopped device's journal as a live one, SQLite would have to make files beside it.
    access = "mode=ro" if os.access(path.parent, os.W_OK) or Path(f"{path}-wal").exists() else "immutable=1"
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?{access}", uri=True)) as database:
        if _version(database, path) == 0:
            return []
        return select_events(
            database,
            "(?1 IS NULL OR number < ?1) AND (?2 IS NULL OR time_ns >= ?2)"
            " AND (?3 = '[]' OR kind IN (SELECT value FROM json_each(?3))) ORDER BY number DESC LIMIT ?4",
            (before, since_ns, json.dumps(list(kinds)), limit),
            with_evidence,
        )


def select_events(
    database: sqlite3.Connection, condition: str, parameters: tuple[object, ...], with_evidence: bool = False
) -> list[JournalEvent]:
    charts_column = "evidence" if with_evidence else "'[]'"
    rows = database.execute(
        "SELECT number, time_ns, record, record_first_sample, details, closed,"
        f" {charts_column}, function, kind, name, opened, sample, summary FROM events WHERE {condition}",
        parameters,
    )
    found = []
    for number, time_ns, record, first, details, closed, charts, function, kind, name, opened, sample, summary in rows:
        evidence = tuple(Evidence(**chart) for chart in json.loads(charts))
        event = Event(function, kind, name, opened, sample, summary, json.loads(details), bool(closed), evidence)
        found.append(JournalEvent(number, time_ns, event, record, first))
    return found


def _version(database: sqlite3.Connection, path: Path) -> int:
    version: int = database.execute("PRAGMA user_version").fetchone()[0]
    if version > VERSION:
        raise InputError(f"its version, {version}, is of a newer Flexground", path)
    return version
