"""The base of every protection function."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from enum import IntEnum
from typing import Any, ClassVar, Generic, TypeVar, cast

from ied.core.arrays import Flags, Floats
from ied.core.events import Event, EventKind, Evidence, Update
from ied.core.settings import Settings
from ied.core.signals import Signal, Value, per_feeder
from ied.core.spec import FunctionSpec

S = TypeVar("S", bound=Settings)


class Mode(IntEnum):
    """Numbered as `Beh` in IEC 61850-7-4."""

    ON = 1
    BLOCKED = 2
    TEST = 3
    TEST_BLOCKED = 4
    OFF = 5


class Function(ABC, Generic[S]):
    """A function sees its samples `hop` at a time, so its decisions cannot depend on how they arrive."""

    SETTINGS: ClassVar[type[Settings]]
    CHANNELS: ClassVar[tuple[Signal, ...]]
    INPUTS: ClassVar[tuple[Signal, ...]]
    OUTPUTS: ClassVar[tuple[Signal, ...]]

    hop: int

    def __init__(self, spec: FunctionSpec, sample_rate_hz: float, frequency_hz: float) -> None:
        self.spec = spec
        self.settings = cast(S, spec.settings)  # replaced while running, so read it afresh in each step
        self.sample_rate_hz = sample_rate_hz
        self.frequency_hz = frequency_hz
        self.sample = 0  # the last sample of the current step
        self.mode = Mode.ON
        self.inputs: dict[str, Value] = dict.fromkeys(spec.inputs)
        self._signals = per_feeder(self.OUTPUTS, len(spec.feeders))
        self.outputs: dict[str, Value] = {key: signal.rest for key, signal in self._signals.items()}
        self._wanted: dict[str, Value] = {}
        self._changed: dict[str, Value] = {}
        self._events: list[Event] = []
        self._alarms: dict[str, tuple[int, str]] = {}

    @abstractmethod
    def step(self, samples: Floats, valid: Flags | None) -> None:
        """Take `hop` rows, a column for each of `spec.channels` in its order. `valid` is None when all are.

        The arrays are used again after the call.
        """

    def reflect(self) -> None:
        """Slow work that need not delay the step's GOOSE. It runs once after each step, and publishes with the next."""

    @abstractmethod
    def command(self, name: str) -> bool:
        """Carry out an operator's command, such as "reset". False refuses it."""

    @property
    def may_act(self) -> bool:
        return self.mode in (Mode.ON, Mode.TEST)

    @property
    def time_s(self) -> float:
        return self.sample / self.sample_rate_hz

    def set_mode(self, mode: Mode) -> None:
        self.mode = mode
        if mode is Mode.OFF:
            self._wanted = {key: signal.rest for key, signal in self._signals.items()}
        for key, value in tuple(self._wanted.items()):
            self.publish(key, value)

    def publish(self, key: str, value: Value) -> None:
        signal = self._signals[key]
        if signal.acts:
            self._wanted[key] = value
            if not self.may_act:
                value = signal.rest
        if self.outputs[key] != value:
            self.outputs[key] = self._changed[key] = value

    def emit(
        self,
        kind: EventKind,
        summary: str,
        details: Mapping[str, Any],
        *,
        name: str = "",
        opened: int | None = None,
        closed: bool = True,
        evidence: tuple[Evidence, ...] = (),
    ) -> None:
        """Give an event. To give a later version of one, pass the sample at which it `opened`."""
        opened = self.sample if opened is None else opened
        self._events.append(Event(self.spec.name, kind, name, opened, self.sample, summary, details, closed, evidence))

    def alarm(self, name: str, summary: str | None) -> None:
        """Raise the named alarm, or clear it with None. Repeating its state costs little and tells nothing."""
        if (summary is not None) == (name in self._alarms):
            return
        if summary is not None:
            self._alarms[name] = (self.sample, summary)
        opened, text = self._alarms[name] if summary is not None else self._alarms.pop(name)
        end_s = self.time_s if summary is None else None
        details = {"alarm": name, "start_s": opened / self.sample_rate_hz, "end_s": end_s}
        self.emit("alarm", text, details, name=name, opened=opened, closed=summary is None)

    def flag(self, name: str, summary: str | None) -> None:
        """An `alarm` that also drives the output "alarm.<name>"."""
        if (summary is not None) != (name in self._alarms):
            self.alarm(name, summary)
            self.publish(f"alarm.{name}", summary is not None)

    def take_update(self) -> Update | None:
        if not (self._changed or self._events):
            return None
        update = Update(self.spec.name, self.sample, self._changed, self._events)
        self._changed, self._events = {}, []
        return update
