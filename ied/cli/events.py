"""`ied events`: the journal of a device, running or not."""

import argparse
import sqlite3
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, get_args

from ied.cli.output import add_json_option, print_json, print_line, print_table
from ied.core.errors import InputError
from ied.core.events import EventKind
from ied.files.yaml_models import load_yaml
from ied.host.model import Host
from ied.station.journal_file import FILE_NAME, JournalEvent, read_events
from ied.station.record_store import record_files

EXAMPLES = """\
  ied events host.yaml
  ied events host.yaml --kind earth_fault --since 2026-03-01
  ied events /var/lib/flexground/EF1 --limit 1000 --json"""

_LARGEST = 2**63 - 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="HOST.yaml", help="the host file, its state folder, or a journal")
    parser.add_argument("--kind", action="append", choices=get_args(EventKind), default=[], help="may be repeated")
    parser.add_argument("--since", metavar="TIME", help="an ISO 8601 date or time; in UTC unless it gives an offset")
    parser.add_argument("--limit", type=int, default=50, metavar="N", help="show the newest N (default: 50)")
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.limit < 1:
        raise InputError("--limit must be 1 or more")
    since_ns = _time_ns(arguments.since) if arguments.since else None
    path = _journal_path(arguments.source)
    try:
        found = read_events(path, min(arguments.limit, _LARGEST), kinds=arguments.kind, since_ns=since_ns)
    except sqlite3.Error as error:
        raise InputError(f"cannot be read as a journal: {error}", path) from None
    events = [_described(each, path.parent) for each in reversed(found)]
    if arguments.json:
        print_json({"events": events})
    elif events:
        print_table(None, ("No.", "Time (UTC)", "Kind", "Event", "Record"), map(_row, events))
    else:
        print_line("No events.")
    return 0


def _journal_path(source: Path) -> Path:
    if source.is_dir():
        path = source / FILE_NAME
    elif source.suffix.lower() == ".sqlite":
        path = source
    else:
        path = load_yaml(source, Host).state_folder / FILE_NAME
    try:
        path.open("rb").close()
    except FileNotFoundError:
        raise InputError("there is no journal here; the device makes it when it first runs", path) from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", path) from None
    return path


def _time_ns(text: str) -> int:
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        raise InputError(f"--since is {text!r}, but must be like 2026-03-01 or 2026-03-01T14:30") from None
    seconds = time.replace(tzinfo=time.tzinfo or UTC).timestamp()
    return max(0, min(round(seconds * 1e6) * 1000, _LARGEST))


def _described(stored: JournalEvent, folder: Path) -> dict[str, Any]:
    event = stored.event
    return {
        "number": stored.number,
        "time": datetime.fromtimestamp(stored.time_ns / 1e9, UTC).isoformat(timespec="milliseconds"),
        "function": event.function,
        "kind": event.kind,
        "name": event.name,
        "closed": event.closed,
        "summary": event.summary,
        "details": event.details,
        "record": record_files(folder, stored.record),
    }


def _row(event: dict[str, Any]) -> tuple[object, ...]:
    state = " (open)" if not event["closed"] else " (cleared)" if event["kind"] == "alarm" else ""
    time = event["time"].removesuffix("+00:00").replace("T", " ")
    record = event["record"][0].name if event["record"] else None
    return event["number"], time, event["kind"].replace("_", " ") + state, event["summary"], record
