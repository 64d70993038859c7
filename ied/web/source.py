"""What the page needs of the station process."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, Protocol

from ied.core.events import Event
from ied.core.function import Mode
from ied.core.settings import Settings
from ied.core.signals import Value
from ied.core.spec import DeviceSpec
from ied.link.messages import Status

Health = Literal["ok", "warning", "alarm"]


@dataclass(frozen=True)
class FunctionState:
    outputs: Mapping[str, Value]
    settings: Settings  # those in force
    mode: Mode = Mode.ON


@dataclass(frozen=True)
class DeviceState:
    age_s: float | None  # since the protection process last spoke; None if it has not yet
    health: Health
    problems: Sequence[str]  # why the health is not "ok"
    functions: Mapping[str, FunctionState]
    status: Status | None  # the last that came
    setting_group: int = 1


@dataclass(frozen=True)
class StoredEvent:
    number: int  # unique in the journal
    time_s: float  # the Unix time of the sample at which the event opened
    event: Event
    record: Sequence[Path] = ()  # its COMTRADE files and their map, once they are whole
    record_first_sample: int = 0  # the number of the record's first sample, counted as the event counts


class Source(Protocol):
    """Called from the web server's threads. What it returns must not change afterwards."""

    @property
    def name(self) -> str:
        """The IED's name."""

    @property
    def spec(self) -> DeviceSpec: ...

    def state(self) -> DeviceState: ...

    def events(self, limit: int, before: int | None = None) -> Sequence[StoredEvent]:
        """The latest version of each event numbered below `before`, newest first. Evidence may be left out."""

    def event(self, number: int) -> StoredEvent | None:
        """One event, with its evidence."""
