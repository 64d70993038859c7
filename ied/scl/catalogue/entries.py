"""The words that the catalogue is written in."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

DIRECT, SELECT_BEFORE_OPERATE = 1, 4  # ctlModel; the second has enhanced security
SETTING_GROUPS = 4

# The common data classes that follow from a signal's or a setting's own type.
BY_SIGNAL, BY_SETTING = "signal", "setting"


@dataclass(frozen=True)
class Entry:
    """One data object. A key may end in "=A" (true while the value is A) or "*1000" (a scale)."""

    name: str
    cdc: str
    keys: Mapping[str, str] = field(default_factory=dict)  # an attribute's path: the key that it holds
    meaning: str = ""  # by default, that of the first key
    private: bool = False
    of_device: bool = False  # its keys are the device's, wherever it stands
    enum: str = ""  # the name of a standard enumeration
    unit: str = ""
    values: Mapping[str, str] = field(default_factory=dict)  # an attribute's path: its initial value
    control_model: int = 0
    literals: tuple[tuple[int, str], ...] = ()  # of a private enumeration
    limits: tuple[float, float] | None = None


@dataclass(frozen=True)
class Node:
    """It is there once for each function, or with `per_feeder` once for each feeder, and is numbered so."""

    device: str
    ln_class: str
    meaning: str
    entries: tuple[Entry, ...]
    prefix: str = ""
    per_feeder: bool = False
    status_set: str = "dsEvents"  # the data sets that report it; "" for none
    measurand_set: str = "dsValues"


@dataclass(frozen=True)
class Message:
    """A GOOSE. Its control block is "gcb" and its data set "ds" before the name."""

    name: str
    meaning: str
    keys: tuple[str, ...]


@dataclass(frozen=True)
class Catalogue:
    device: str
    mode_node: str  # the class of the node whose `Mod` is the function's
    nodes: tuple[Node, ...]
    messages: tuple[Message, ...]
    root_entries: tuple[Entry, ...] = ()  # in the logical device's LLN0


def standard(**keys: str) -> tuple[Entry, ...]:
    return tuple(Entry(name, BY_SIGNAL, {"": key}) for name, key in keys.items())


def private(**keys: str) -> tuple[Entry, ...]:
    return tuple(replace(entry, private=True) for entry in standard(**keys))


def settings(**keys: str) -> tuple[Entry, ...]:
    """A name that ends in "Tmms" holds whole milliseconds, as the standard's times do."""
    scaled = {name: f"{key}*1000" if name.endswith("Tmms") else key for name, key in keys.items()}
    return tuple(Entry(name, BY_SETTING, {"": key}, private=True) for name, key in scaled.items())


def command(name: str, action: str, meaning: str, model: int = DIRECT, *, private: bool = False) -> Entry:
    return Entry(name, "SPC", {"Oper.ctlVal": action}, meaning, private, values={"stVal": "false"}, control_model=model)


def phasors(name: str, unit: str, meaning: str, **keys: str) -> Entry:
    """Three phases and more in one WYE."""
    return Entry(name, "WYE", {f"{part}.cVal.mag.f": key for part, key in keys.items()}, meaning, unit=unit)


MODE = Entry(
    "Mod",
    "ENC",
    {"Oper.ctlVal": "mode"},
    "The mode",
    enum="BehaviourModeKind",
    values={"stVal": "on"},
    control_model=SELECT_BEFORE_OPERATE,
)
FIXED_MODE = replace(MODE, keys={}, control_model=0)
BEHAVIOUR = Entry("Beh", "ENS", meaning="The mode in force", enum="BehaviourModeKind", values={"stVal": "on"})
