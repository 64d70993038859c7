"""From a map's parts to the functions' roles and settings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ied.core.settings import Settings
from ied.core.signals import Signal, per_feeder
from ied.core.spec import FunctionKind
from ied.files.yaml_models import KeyProblem, Located
from ied.files.yaml_settings import settings_from
from ied.protection.registry import function_class
from ied.protection.section.signals import PEER, end_name
from ied.records.map_model import BusbarMap, ChannelMap, ChannelRef, EndMap, LineMap, Place, SectionMap

Keys = tuple[str | int, ...]

VOLTAGE_ROLES = ("ua", "ub", "uc")
CURRENT_ROLES = ("ia", "ib", "ic")
NEUTRAL_ROLES = ("residual_voltage", "coil_current", "injection_current")

# The settings that have keys of their own in a map. An impedance is two of them.
OWN_KEYS: dict[FunctionKind, dict[str, tuple[str, ...]]] = {
    "busbar": {"nominal_kv": ("nominal_kv",), "earthing": ("earthing",)},
    "line": {
        "nominal_kv": ("nominal_kv",),
        "dead_time_s": ("dead_time_s",),
        "length_km": ("length_km",),
        "z1_ohm_per_km": ("r1_ohm_per_km", "x1_ohm_per_km"),
        "z0_ohm_per_km": ("r0_ohm_per_km", "x0_ohm_per_km"),
    },
    "section": {
        "nominal_kv": ("nominal_kv",),
        "rated_a": ("rated_a",),
        "length_km": ("length_km",),
        "earthing": ("earthing",),
        "z1_ohm": ("r1_ohm", "x1_ohm"),
        "z0_ohm": ("r0_ohm", "x0_ohm"),
    },
}


@dataclass(frozen=True)
class Wiring:
    """One function as the map gives it."""

    kind: FunctionKind
    name: str
    settings: Settings
    place: Place
    keys: Keys  # where `place` stands in the map
    roles: Mapping[str, tuple[ChannelRef, Keys]]
    feeders: tuple[str, ...] = ()


def replayed_inputs(kind: FunctionKind, feeder_count: int) -> dict[str, Signal]:
    """Not the inverter's, since replay injects nothing, nor a peer's, which answer the live device's own messages."""
    signals = per_feeder(function_class(kind).INPUTS, feeder_count)
    return {key: signal for key, signal in signals.items() if not key.startswith(("inverter.", PEER))}


def busbar_wiring(located: Located[ChannelMap], busbar: BusbarMap) -> Wiring:
    keys = ("busbar",)
    roles = _phases(VOLTAGE_ROLES, busbar.voltages, (*keys, "voltages"))
    roles |= {role: (ref, (*keys, role)) for role in NEUTRAL_ROLES if (ref := getattr(busbar, role))}
    for number, (name, feeder) in enumerate(busbar.feeders.items(), 1):
        if feeder.residual:
            roles[f"feeder.{number}.residual"] = feeder.residual, (*keys, "feeders", name, "residual")
        if feeder.currents:
            phase_roles = [f"feeder.{number}.{role}" for role in CURRENT_ROLES]
            roles |= _phases(phase_roles, feeder.currents, (*keys, "feeders", name, "currents"))
    settings = _settings(located, "busbar", busbar, keys)
    return Wiring("busbar", "busbar", settings, busbar, keys, roles, tuple(busbar.feeders))


def line_wiring(located: Located[ChannelMap], line: LineMap) -> Wiring:
    keys = ("line",)
    return Wiring("line", "line", _settings(located, "line", line, keys), line, keys, _terminal(line, keys))


def end_wirings(located: Located[ChannelMap], name: str) -> list[Wiring]:
    """In the order of their recordings."""
    section = located.model.sections[name]
    settings = _settings(located, "section", section, ("sections", name))
    wirings = []
    for label, end in section.ends.items():
        keys = ("sections", name, "ends", label)
        roles = _terminal(end, keys)
        if end.residual_current:
            roles["residual_current"] = end.residual_current, (*keys, "residual_current")
        wirings.append(Wiring("section", end_name(name, label), settings, end, keys, roles))
    return sorted(wirings, key=lambda wiring: wiring.place.record)


def _phases(roles: Sequence[str], refs: Sequence[ChannelRef], keys: Keys) -> dict[str, tuple[ChannelRef, Keys]]:
    return {role: (refs[index], (*keys, index)) for index, role in enumerate(roles)}


def _terminal(place: LineMap | EndMap, keys: Keys) -> dict[str, tuple[ChannelRef, Keys]]:
    voltages = _phases(VOLTAGE_ROLES, place.voltages, (*keys, "voltages"))
    return voltages | _phases(CURRENT_ROLES, place.currents, (*keys, "currents"))


def _settings(
    located: Located[ChannelMap], kind: FunctionKind, part: BusbarMap | LineMap | SectionMap, keys: Keys
) -> Settings:
    values: dict[str, Any] = dict(part.settings)
    origins: dict[str | int, Keys] = {name: ("settings", name) for name in values}
    for key, names in OWN_KEYS[kind].items():
        if (given := getattr(part, key)) is None:
            continue
        for name, value in zip(names, given if isinstance(given, list) else [given], strict=True):
            if name in values:
                raise located.error(f"this is already given as {key}", *keys, "settings", name)
            values[name], origins[name] = value, (key,)
    try:
        return settings_from(function_class(kind).SETTINGS, values)
    except KeyProblem as problem:
        raise located.error(str(problem), *keys, *(origins[problem.path[0]] if problem.path else ())) from None
