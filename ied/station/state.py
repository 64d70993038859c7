"""What clients have changed, kept through a restart or a power cut.

Each edit is stored beside the value that the SCL file then gave. It holds for as long as the file still gives that
value: a new file wins for the settings that it changes, and leaves the other edits alone.
"""

import json
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from ied.core.errors import InputError
from ied.core.function import Mode
from ied.core.settings import Settings
from ied.files.atomic import write_atomically
from ied.files.reading import MEGABYTE
from ied.files.text import read_text
from ied.link.messages import Command, EnableGoose, Order, SetMode, SetSettings
from ied.scl.config import IedConfig, SettingGroups
from ied.scl.model import mms_name

FILE_NAME = "settings.json"
VERSION = 1


@dataclass(frozen=True)
class State:
    config: IedConfig
    groups: dict[str, tuple[Settings, ...]]  # by function
    active: dict[str, int]  # by logical device, from 1
    modes: dict[str, Mode] = field(default_factory=dict)  # `Mod`, by logical node
    injection_off: frozenset[str] = frozenset()  # functions
    goose_off: frozenset[str] = frozenset()  # control blocks
    overruled: tuple[str, ...] = ()  # the stored edits that the SCL file has replaced, in words

    @classmethod
    def of_file(cls, config: IedConfig) -> Self:
        groups = {each.function: each.groups for each in config.settings}
        return cls(config, groups, {each.device: each.active for each in config.settings})

    @cached_property
    def settings(self) -> dict[str, Settings]:
        """Those in force, by function."""
        return {
            each.function: self.groups[each.function][self.active[each.device] - 1] for each in self.config.settings
        }

    @cached_property
    def function_modes(self) -> dict[str, Mode]:
        behaviours = self.config.behaviours(self.modes)
        return {function: behaviours[node] for function, node in self.config.mode_nodes.items()}

    def orders(self) -> list[Order]:
        """What brings a protection process that has just read the SCL file to this state."""
        return [
            SetSettings(self.settings),
            *(SetMode(function, mode) for function, mode in self.function_modes.items() if mode is not Mode.ON),
            *(Command(function, "injection_off") for function in sorted(self.injection_off)),
            *(EnableGoose(reference, False) for reference in sorted(self.goose_off)),
        ]


def startup_orders(folder: Path, config: IedConfig) -> list[Order]:
    return load_state(folder, config).orders()


def load_state(folder: Path, config: IedConfig) -> State:
    path = folder / FILE_NAME
    if not path.exists():
        return State.of_file(config)
    try:
        stored = json.loads(read_text(path, 16 * MEGABYTE))
        if stored["version"] > VERSION:
            raise InputError(f"its version, {stored['version']}, is of a newer Flexground", path)
        return _restore(stored, config)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError("is damaged; restore it, or remove it to go back to the SCL file's settings", path) from None


def save_state(folder: Path, state: State) -> None:
    """Raises `OSError`, and then the stored state is as it was."""
    settings = state.config.settings
    stored = {
        "version": VERSION,
        "edits": [edit for each in settings for edit in _edits(each, state.groups[each.function])],
        "active_groups": {
            each.device: {"value": state.active[each.device], "scl": each.active}
            for each in settings
            if state.active[each.device] != each.active
        },
        "modes": {node: mode.name.lower() for node, mode in state.modes.items()},
        "injection_off": sorted(state.injection_off),
        "goose_off": sorted(state.goose_off),
    }
    write_atomically(folder / FILE_NAME, json.dumps(stored, indent=2) + "\n")


def _edits(given: SettingGroups, groups: tuple[Settings, ...]) -> list[dict[str, Any]]:
    return [
        {"function": given.function, "group": number, "setting": key, "value": value, "scl": getattr(original, key)}
        for number, (original, edited) in enumerate(zip(given.groups, groups, strict=True), start=1)
        for key in edited.describe()
        if (value := getattr(edited, key)) != getattr(original, key)
    ]


def _restore(stored: dict[str, Any], config: IedConfig) -> State:
    state = State.of_file(config)
    overruled = []
    by_group: dict[tuple[str, int], dict[str, Any]] = {}
    for edit in stored["edits"]:
        groups = state.groups.get(edit["function"], ())
        number, key = edit["group"], edit["setting"]
        if 1 <= number <= len(groups) and getattr(groups[number - 1], key, None) == edit["scl"]:
            by_group.setdefault((edit["function"], number), {})[key] = edit["value"]
        else:
            overruled.append(f"{key} = {edit['value']} in group {number} of {edit['function']}")
    for (function, number), values in by_group.items():
        edited = list(state.groups[function])
        try:
            edited[number - 1] = replace(edited[number - 1], **values)
        except InputError as error:
            overruled.append(f"group {number} of {function}, where {error}")
        state.groups[function] = tuple(edited)
    counts = {each.device: len(each.groups) for each in config.settings}
    for device, choice in stored["active_groups"].items():
        if state.active.get(device) == choice["scl"] and choice["value"] in range(1, counts[device] + 1):
            state.active[device] = int(choice["value"])
        else:
            overruled.append(f"active group {choice['value']} of {device}")
    with_mode = {each.reference.rpartition(".")[0] for each in config.controls if each.action == "mode"}
    blocks = {mms_name(each.control.reference, "GO") for each in config.goose_publications}
    return replace(
        state,
        modes={node: Mode[name.upper()] for node, name in stored["modes"].items() if node in with_mode},
        injection_off=frozenset(stored["injection_off"]) & state.groups.keys(),
        goose_off=frozenset(stored["goose_off"]) & blocks,
        overruled=tuple(overruled),
    )
