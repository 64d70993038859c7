"""The device's results, read over MMS, beside what was injected."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ied.core.signals import Value
from ied.core.spec import FunctionKind, FunctionSpec
from ied.protection.section.signals import section_name
from ied.rig.story import feeder_name
from ied.scl.config import IedConfig
from ied.station_bus.client import ResultReader

_RESISTANCE_TOLERANCE = 0.1
_LEAST_TOLERANCE_OHM = 5.0  # about a feeder's own impedance, which the device does not know


@dataclass(frozen=True)
class Row:
    quantity: str
    injected: Value
    found: Value
    agrees: bool | None  # None: the device may leave it unknown, and has
    reference: str  # where a client reads it


class _Results:
    def __init__(self, config: IedConfig, function: FunctionSpec, reader: ResultReader) -> None:
        self.function = function
        self._config, self._reader = config, reader

    def read(self, key: str) -> Value:
        return self._reader.output(self.function.name, key)

    def reference(self, key: str, value: Value = None) -> str:
        points = self._config.outputs.get((self.function.name, key), ())
        return next((point.leaves[0] for point in points if point.form != "match" or point.match == value), "")

    def row(self, quantity: str, injected: Value, key: str) -> Row:
        found = self.read(key)
        return Row(quantity, injected, found, found == injected, self.reference(key, found))


def earth_faults(truth: Mapping[str, Any]) -> list[Mapping[str, Any]]:
    return [fault for fault in truth["faults"] if not fault["to_phase"]]


def _busbar_rows(results: _Results, truth: Mapping[str, Any]) -> list[Row]:
    faults = earth_faults(truth)
    # Faults that overlap are one event, so there may be fewer events, but never more.
    count = results.read("fault.count")
    possible = isinstance(count, int) and bool(faults) <= count <= len(faults)
    rows = [Row("Earth faults", len(faults), count, possible, results.reference("fault.count"))]
    if not faults:
        return rows
    fault = max(faults, key=lambda each: each["start_s"])
    feeders = results.function.feeders
    # A feeder without a CT lies on the busbar's side of every measured one.
    place = fault["feeder"] if fault["feeder"] in feeders else "busbar" if feeders else None
    number = results.read("fault.feeder")
    found = feeder_name(results.function, number)
    reference = results.reference(f"feeder.{number}.faulted") or results.reference("fault.feeder")
    ohms, loop_ohms = results.read("fault.resistance_ohm"), fault["resistance_ohm"] + fault["line_resistance_ohm"]
    near = None
    if isinstance(ohms, float):
        near = abs(ohms - loop_ohms) <= max(_RESISTANCE_TOLERANCE * loop_ohms, _LEAST_TOLERANCE_OHM)
    return [
        *rows,
        Row("Feeder", fault["feeder"], found, found == place, reference),
        results.row("Phase", fault["phase"], "fault.phase"),
        Row("Resistance (Ω)", fault["resistance_ohm"], ohms, near, results.reference("fault.resistance_ohm")),
        results.row("Nature", fault["nature"], "fault.nature"),
    ]


def _line_rows(results: _Results, truth: Mapping[str, Any]) -> list[Row]:
    faults = truth["faults"]
    rows = [results.row("Dead times", len(faults), "dead_time.count")]
    for fault in faults:
        rows.append(results.row("Open phase", fault["phase"], "phase"))
        rows.append(results.row("Nature", "permanent" if fault["arc_out_s"] is None else "transient", "nature"))
    return rows


def _section_rows(results: _Results, truth: Mapping[str, Any]) -> list[Row]:
    end = results.function.name
    inside = any(fault["section"] == section_name(end) for fault in truth["faults"])
    return [results.row(f"Fault inside, at {end}", inside, "fault")]


_ROWS: dict[FunctionKind, Callable[[_Results, Mapping[str, Any]], list[Row]]] = {
    "busbar": _busbar_rows,
    "line": _line_rows,
    "section": _section_rows,
}


def compare(config: IedConfig, reader: ResultReader, truth: Mapping[str, Any]) -> list[Row]:
    """Of several faults on a busbar, the last is the one whose verdict stays."""
    return [
        row
        for function in config.spec.functions
        for row in _ROWS[function.kind](_Results(config, function, reader), truth)
    ]
