"""Serves the journal as the IEC 61850 logs of the data model."""

import json
from collections.abc import Iterator

from ied.link.messages import DEVICE
from ied.native.log_storage import LogEntry, LoggedValue, LogStorage
from ied.native.server import Server
from ied.native.values import encode
from ied.scl.config import IedConfig
from ied.scl.model import mms_name
from ied.station.journal import Journal, LogValue

_PAGE = 256
_LATEST = 2**63 - 1
_LONGEST_TEXT = 255


def log_names(config: IedConfig) -> list[str]:
    """Such as "EF1PROT/LLN0$Journal"."""
    return [mms_name(f"{node.reference}.{log}") for node in config.model.nodes() for log in node.logs]


def event_logs(config: IedConfig) -> dict[str, str]:
    """The log for each function's events: its own logical device's, else that of the one with the physical device."""
    by_device = {name.partition("/")[0]: name for name in reversed(log_names(config))}
    homes = {**config.mode_nodes}
    homes[DEVICE] = next((node.reference for node in config.model.nodes() if node.ln_class == "LPHD"), "")
    fallback = by_device.get(homes[DEVICE].partition("/")[0]) or next(iter(by_device.values()), None)
    return {name: log for name, node in homes.items() if (log := by_device.get(node.partition("/")[0], fallback))}


class Logs:
    def __init__(self, server: Server, config: IedConfig, journal: Journal) -> None:
        self._journal = journal
        self._logged: dict[str, dict[str, LoggedValue]] = {}
        self._storages = [LogStorage(server, name, self, self._keep) for name in log_names(config)]

    def take(self) -> dict[str, list[LogValue]]:
        """What the log control blocks have logged since the last call. It makes one entry in each log."""
        logged, self._logged = self._logged, {}
        return {
            log: [
                {"reference": each.reference, "data": each.data.hex(), "reason": each.reason} for each in kept.values()
            ]
            for log, kept in logged.items()
        }

    def between(self, log: str, start_ms: int, end_ms: int) -> Iterator[LogEntry]:
        return self._entries(log, 0, start_ms, end_ms)

    def after(self, log: str, start_ms: int, number: int) -> Iterator[LogEntry]:
        # The number alone decides where it is known, since a clock that was set back must not hide later entries.
        if self._journal.rows("SELECT 1 FROM log WHERE log = ? AND number = ?", (log, min(number, _LATEST))):
            return self._entries(log, number, 0, _LATEST)
        return self._entries(log, 0, start_ms, _LATEST)

    def ends(self, log: str) -> tuple[LogEntry, LogEntry] | None:
        ends = [
            LogEntry(number, time_ms, ())
            for order in ("ASC", "DESC")
            for number, time_ms in self._journal.rows(
                f"SELECT number, time_ms FROM log WHERE log = ? ORDER BY number {order} LIMIT 1", (log,)
            )
        ]
        return (ends[0], ends[-1]) if ends else None

    def _keep(self, log: str, value: LoggedValue) -> None:
        kept = self._logged.setdefault(log, {})
        earlier_reason = kept[value.reference].reason if value.reference in kept else 0
        kept[value.reference] = LoggedValue(value.reference, value.data, value.reason | earlier_reason)

    def _entries(self, log: str, after: int, start_ms: int, end_ms: int) -> Iterator[LogEntry]:
        while rows := self._journal.rows(
            "SELECT number, time_ms, content FROM log WHERE log = ? AND number > ? AND time_ms BETWEEN ? AND ?"
            f" ORDER BY number LIMIT {_PAGE}",
            (log, after, start_ms, end_ms),
        ):
            for number, time_ms, content in rows:
                yield LogEntry(number, time_ms, [_stored(value) for value in json.loads(content)])
            after = rows[-1][0]


def _stored(value: LogValue) -> LoggedValue:
    if "text" in value:
        data = encode("Unicode255", str(value["text"])[:_LONGEST_TEXT])
    else:
        data = bytes.fromhex(str(value["data"]))
    return LoggedValue(str(value["reference"]), data, int(value["reason"]))
