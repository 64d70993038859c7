"""What happens in a live run, in sentences: the plant's side from its truth, the device's as read over MMS."""

from collections.abc import Iterator, Mapping
from typing import Any

from ied.core.signals import Value
from ied.core.spec import FunctionSpec
from ied.protection.registry import function_class
from ied.station_bus.client import ResultReader

_STATES = {
    "starting": "Getting to know the healthy network.",
    "surveying": "Probing the healthy network through the inverter.",
    "healthy": "The network is healthy.",
    "compensating": "Compensating: the inverter drives the faulted phase to zero.",
    "stepping": "Stepping the injection, to see whether the fault is still there.",
    "withdrawing": "Withdrawing the injection.",
    "stopped": "The injection has stopped.",
}
_BUSBAR_SENTENCES = {
    "fault.phase": "Phase {} is faulted.",
    "fault.feeder": "The fault is on {}.",
    "fault.resistance_ohm": "Its resistance is {:.0f} Ω.",
    "network.capacitive_current_a": "The network's capacitive current is {:.1f} A.",
    "network.detuning_pct": "Its detuning is {:.1f} %.",
    "state": "",  # one of `_STATES`
    "fault.nature": "The fault is {}.",
}
_FLAGS = ("fault", "trip", "blocked", "arc_out", "fallback", "tie.release")
_NEWS_PCT = 5  # a figure that moves by less is not told again
_MOMENTS = {
    "end_s": "The fault has gone.",
    "opened_s": "The breaker opens.",
    "arc_out_s": "The secondary arc goes out.",
    "reclosed_s": "The breaker recloses.",
}


def feeder_name(function: FunctionSpec, number: Value) -> str | None:
    return ("busbar", *function.feeders)[number] if isinstance(number, int) else None


class PlantStory:
    def __init__(self) -> None:
        self._told: set[tuple[float, str]] = set()

    def news(self, truth: Mapping[str, Any]) -> list[tuple[float, str]]:
        """What has not been told yet, with its time."""
        fresh = set(_happenings(truth)) - self._told
        self._told |= fresh
        return sorted(fresh)


def _happenings(truth: Mapping[str, Any]) -> Iterator[tuple[float, str]]:
    for fault in truth.get("faults", ()):
        place = fault.get("feeder") or fault.get("section") or fault.get("bus") or "the line"
        phases = fault.get("type") or f"phase {fault['phase']}"
        through = f", through {fault['resistance_ohm']:g} Ω" if "resistance_ohm" in fault else ""
        yield fault["start_s"], f"A fault strikes on {place}, {phases}{through}."
        yield from ((fault[key], sentence) for key, sentence in _MOMENTS.items() if fault.get(key) is not None)
    for trip in truth.get("trips", ()):
        if "opened_s" in trip:
            yield trip["opened_s"], f"The breaker of {trip['feeder']} opens."
    if truth.get("tie_closed_s") is not None:
        yield truth["tie_closed_s"], "The tie switch closes."


class DeviceStory:
    def __init__(self, function: FunctionSpec) -> None:
        self._function = function
        self._meanings = {
            signal.key: f"{signal.meaning}."
            for signal in function_class(function.kind).OUTPUTS
            if signal.key in _FLAGS or signal.key.startswith("alarm.")
        }
        self._keys = [*self._meanings, *(_BUSBAR_SENTENCES if function.kind == "busbar" else ["state"])]
        self._told: dict[str, Value] = {}

    def news(self, reader: ResultReader) -> Iterator[str]:
        # Effects are read before their causes, so that none is told first.
        values = reader.outputs(self._function.name, reversed(self._keys))
        starting = values["state"] == "starting"  # its alarms are not news yet
        for key, value in reversed(values.items()):
            if (starting and key != "state") or _is_same(value, self._told.get(key)):
                continue
            self._told[key] = value
            if value is not None and (sentence := self._sentence(key, value)):
                yield sentence

    def _sentence(self, key: str, value: Value) -> str | None:
        if key == "state":
            return _STATES.get(str(value)) if self._function.kind == "busbar" else None
        if key in self._meanings:
            return self._meanings[key] if value else None
        return _BUSBAR_SENTENCES[key].format(feeder_name(self._function, value) if key == "fault.feeder" else value)


def _is_same(value: Value, told: Value) -> bool:
    if isinstance(value, float) and isinstance(told, float):
        return abs(value - told) <= _NEWS_PCT / 100 * abs(told)
    return value == told
