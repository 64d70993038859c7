"""What the page may see of the station process, from its own threads."""

import sqlite3
import time
from dataclasses import replace
from pathlib import Path

from ied.core.spec import DeviceSpec
from ied.scl.config import IedConfig
from ied.station.journal_file import FILE_NAME, read_events
from ied.station.record_store import record_files
from ied.web.source import DeviceState, StoredEvent


class View:
    def __init__(self, config: IedConfig, folder: Path) -> None:
        self._config = config
        self._folder = folder
        self._shown: tuple[DeviceState, float | None] = (DeviceState(None, "alarm", (), {}, None), None)

    def show(self, state: DeviceState, heard_s: float | None) -> None:
        """`heard_s` is when the protection process last spoke, by the monotonic clock."""
        self._shown = (state, heard_s)

    @property
    def name(self) -> str:
        return self._config.name

    @property
    def spec(self) -> DeviceSpec:
        return self._config.spec

    def state(self) -> DeviceState:
        state, heard_s = self._shown
        return replace(state, age_s=None if heard_s is None else time.monotonic() - heard_s)

    def events(self, limit: int, before: int | None = None) -> list[StoredEvent]:
        return self._read(limit, before, with_evidence=False)

    def event(self, number: int) -> StoredEvent | None:
        return next((each for each in self._read(1, number + 1, with_evidence=True) if each.number == number), None)

    def _read(self, limit: int, before: int | None, with_evidence: bool) -> list[StoredEvent]:
        try:
            found = read_events(self._folder / FILE_NAME, limit, before=before, with_evidence=with_evidence)
        except (sqlite3.Error, OverflowError):
            return []  # the device's health says why
        return [
            StoredEvent(
                each.number,
                each.time_ns / 1e9,
                each.event,
                record_files(self._folder, each.record),
                each.record_first_sample or 0,
            )
            for each in found
        ]
