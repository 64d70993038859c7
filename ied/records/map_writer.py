"""The map that gives a device's functions back."""

from collections.abc import Mapping, Sequence
from typing import Any

from ied.core.spec import DeviceSpec, FunctionSpec
from ied.files.yaml_models import dump_yaml
from ied.protection.section.signals import section_name
from ied.records.map_model import ChannelMap
from ied.records.wiring import CURRENT_ROLES, NEUTRAL_ROLES, OWN_KEYS, VOLTAGE_ROLES

InputChannels = Mapping[tuple[str, str], str]  # (function, key): the channel's name


def map_text(spec: DeviceSpec, names: Sequence[str], inputs: InputChannels) -> str:
    """`names` are those of the columns. A map holds one busbar and one line: the first of each.

    Every setting is written, so that a later change of a default cannot change the replay.
    """
    content: dict[str, Any] = {"version": ChannelMap.VERSION}
    for function in spec.functions:
        place = _place(function, {role: names[column] for role, column in function.channels.items()})
        if bound := {key: channel for (owner, key), channel in inputs.items() if owner == function.name}:
            place["inputs"] = bound
        own, others = _settings(function)
        if function.kind == "section":
            name = section_name(function.name)
            section = content.setdefault("sections", {}).setdefault(name, {**own, "ends": {}, "settings": others})
            section["ends"][function.name.removeprefix(f"{name}.")] = place
        else:
            content.setdefault(function.kind, {**own, **place, "settings": others})
    return dump_yaml(content)


def _place(function: FunctionSpec, named: Mapping[str, str]) -> dict[str, Any]:
    def currents(prefix: str) -> dict[str, Any]:
        roles = [prefix + role for role in CURRENT_ROLES]
        return {"currents": [named[role] for role in roles]} if named.keys() >= set(roles) else {}

    place = {"voltages": [named[role] for role in VOLTAGE_ROLES], **currents("")}
    place |= {role: named[role] for role in (*NEUTRAL_ROLES, "residual_current") if role in named}
    for number, name in enumerate(function.feeders, 1):
        residual = named.get(f"feeder.{number}.residual")
        feeder = ({"residual": residual} if residual else {}) | currents(f"feeder.{number}.")
        place.setdefault("feeders", {})[name] = feeder
    return place


def _settings(function: FunctionSpec) -> tuple[dict[str, Any], dict[str, Any]]:
    """Those with keys of their own, and the others."""
    settings = function.settings
    others = {name: type(each.default)(getattr(settings, name)) for name, each in settings.describe().items()}
    own = {}
    for key, names in OWN_KEYS[function.kind].items():
        values = [others.pop(name) for name in names]
        own[key] = values if len(values) > 1 else values[0]
    return own, others
