"""A function's settings in each group."""

from collections.abc import Sequence
from typing import Any

from ied.core.errors import InputError
from ied.core.settings import Settings
from ied.scl.config import SettingGroups, setting_value
from ied.scl.kinds import KINDS
from ied.scl.model import Attribute, SettingControl
from ied.scl.points import Point
from ied.scl.read.blocks import setting_control
from ied.scl.read.declarations import Declared
from ied.scl.read.ied import IedReader
from ied.scl.read.xml import Element, child, children, text_of


def read_settings(ied: IedReader, function: Declared, tagged: Sequence[tuple[Point, Attribute]]) -> SettingGroups:
    """A setting that the file lacks has its default, so that a file outlives the release that wrote it."""
    own = [(point, leaf) for point, leaf in tagged if point.function == function.name]
    device = function.node.partition("/")[0]
    block = child(ied.nodes.get(f"{device}/LLN0"), "SettingControl")
    control = SettingControl(1, 1) if block is None else setting_control(ied, block)
    groups = tuple(_group(ied, function, own, number) for number in range(1, control.groups + 1))
    return SettingGroups(function.name, device, tuple(point for point, _ in own), groups, control.active)


def _group(ied: IedReader, function: Declared, own: Sequence[tuple[Point, Attribute]], number: int) -> Settings:
    settings = KINDS[function.kind].settings
    described = settings.describe()
    values: dict[str, Any] = {}
    for point, leaf in own:
        by_group = leaf.group_values or {}
        # A group without a value of its own follows the first: a default could be for another voltage altogether.
        given = by_group.get(number, by_group.get(0, by_group.get(1, leaf.value)))
        if given is None:
            if leaf.reference not in ied.builder.unreadable:
                cause = f"the setting {leaf.reference} has no value, so it is {described[point.key].default!r}"
                ied.document.warn(ied.builder.instances[leaf.reference], cause, "give it one")
            continue
        value = setting_value(point, {leaf.reference: given})
        if problem := described[point.key].problem(value):
            cause = f"the setting {leaf.reference} ({point.key}) is {value!r}"
            ied.report(_value_element(ied, leaf, number), cause, f"it {problem}")
        else:
            values[point.key] = type(described[point.key].default)(value)
    try:
        return settings(**values)
    except InputError as error:
        ied.report(function.element, f"in group {number} of {function.name}, {error.cause}", "")
        return settings()


def _value_element(ied: IedReader, leaf: Attribute, group: int) -> Element:
    instance = ied.builder.instances[leaf.reference]
    by_group = {text_of(each, "sGroup"): each for each in children(instance, "Val")}
    return next((by_group[key] for key in (str(group), "", "1") if key in by_group), instance)
