"""Chooses the channels that tell an event's story, and the instants to mark on them."""

from collections.abc import Mapping
from dataclasses import dataclass

from ied.core.events import Event
from ied.core.spec import DeviceSpec, FunctionSpec
from ied.protection.section.signals import section_name
from ied.report.wording import label_and_unit

_PHASES = "abc"
NEUTRAL = "U0"


@dataclass(frozen=True)
class Panel:
    """Traces that share one axis. Each is a weighted sum of columns."""

    title: str
    unit: str
    traces: Mapping[str, Mapping[int, float]]
    highlight: str | None = None


def panels(spec: DeviceSpec, function: FunctionSpec, event: Event | None) -> list[Panel]:
    details = event.details if event else {}
    phase = details.get("phase", details.get("phases"))
    voltages, currents = _phases(function, "u"), _phases(function, "i")
    found = [Panel("Phase voltages", "V", voltages, phase), Panel("Phase currents", "A", currents, phase)]
    if function.kind == "busbar":
        neutral = _measured(function, {NEUTRAL: "residual_voltage"}, 1 / 3) or {NEUTRAL: _sum(voltages, 1 / 3)}
        at_neutral = _measured(function, {"inverter": "injection_current", "coil": "coil_current"})
        found += [
            Panel("Neutral voltage", "V", neutral),
            Panel("Residual currents", "A", _residuals(function), details.get("feeder")),
            Panel("At the neutral", "A", at_neutral),
        ]
    if function.kind == "section":
        residual = _measured(function, {"3I0": "residual_current"}) or {"3I0": _sum(currents)}
        peers = [each for each in spec.functions if each is not function and _section(each) == _section(function)]
        found += [Panel("Residual current", "A", residual)]
        found += [Panel("Other end's currents", "A", _phases(peer, "i"), phase) for peer in peers]
    return [panel for panel in found if any(panel.traces.values())]


def marks(event: Event, sample_rate_hz: float) -> dict[str, float]:
    """The event's instants by label, in order."""
    instants = {
        label_and_unit(key)[0]: float(value)
        for key, value in event.details.items()
        if key.endswith("_s") and isinstance(value, int | float)
    }
    return dict(sorted(instants.items(), key=lambda mark: mark[1])) or {"given": event.opened / sample_rate_hz}


def _section(function: FunctionSpec) -> str | None:
    return section_name(function.name) if function.kind == "section" else None


def _measured(function: FunctionSpec, roles: Mapping[str, str], weight: float = 1.0) -> dict[str, dict[int, float]]:
    return {name: {function.channels[role]: weight} for name, role in roles.items() if role in function.channels}


def _phases(function: FunctionSpec, prefix: str) -> dict[str, dict[int, float]]:
    return _measured(function, {phase.upper(): prefix + phase for phase in _PHASES})


def _sum(traces: Mapping[str, Mapping[int, float]], weight: float = 1.0) -> dict[int, float]:
    return {column: weight for trace in traces.values() for column in trace}


def _residuals(function: FunctionSpec) -> dict[str, dict[int, float]]:
    residuals = {}
    for number, name in enumerate(function.feeders, 1):
        measured = _measured(function, {name: f"feeder.{number}.residual"})
        if columns := _sum(measured or _phases(function, f"feeder.{number}.i")):
            residuals[name] = columns
    return residuals
