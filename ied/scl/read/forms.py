"""Which attributes can hold which signals."""

import re
from collections.abc import Collection

from ied.core.signals import Signal
from ied.scl.model import Attribute
from ied.scl.names import Tag
from ied.scl.points import FLOAT32_MAX, Form, Point
from ied.scl.read.ied import IedReader
from ied.scl.read.values import TEXT_TYPES

_NAMES = {bool: "a boolean or a position", int: "an integer", float: "a float", complex: "a vector", str: "an enum"}

_FORMS: dict[str, Form] = {"BOOLEAN": "boolean", "Dbpos": "position", "Enum": "choice", "FLOAT32": "real"}
_HOLDERS: dict[type, tuple[Form, ...]] = {
    bool: ("boolean", "position"),
    int: ("integer",),
    float: ("real", "integer"),
    complex: ("phasor",),
    str: ("choice", "text"),
}


def point_at(ied: IedReader, leaf: Attribute, function: str, tag: Tag, within: Collection[str] = ()) -> Point | None:
    """None if the leaf holds no value. Given the references `within` a data set, it uses no others."""

    def present(reference: str) -> str | None:
        return reference if (reference in within if within else ied.find(reference)) else None

    form = _form(leaf, tag)
    owner = ied.owner(leaf.reference)
    if form is None or owner is None:
        return None
    leaves: tuple[str, ...] = (leaf.reference,)
    vector = leaf.reference.removesuffix(".mag.f")
    if vector not in (leaf.reference, owner.reference) and (angle := present(f"{vector}.ang.f")):
        form, leaves = "phasor", (leaf.reference, angle)
    bits = re.match(r"INT(\d{1,2})", leaf.type)
    return Point(
        function,
        tag.key,
        form,
        leaves,
        quality=present(f"{owner.reference}.q"),
        time=present(f"{owner.reference}.t"),
        choices={name: ordinal for ordinal, name in (leaf.enum or {}).items()},
        match=tag.match,
        scale=tag.scale,
        limit=2 ** (int(bits[1]) - 1) - 1 if bits else FLOAT32_MAX,
    )


def _form(leaf: Attribute, tag: Tag) -> Form | None:
    if tag.match:
        return "match" if leaf.type == "BOOLEAN" else None
    if leaf.type.startswith("INT"):
        return "integer"
    return "text" if leaf.type.startswith(TEXT_TYPES) else _FORMS.get(leaf.type)


def holds(point: Point, signal: Signal) -> bool:
    if point.form == "match":
        return point.match in signal.choices or signal.type is int
    if point.form == "choice" and not set(signal.choices) <= set(point.choices):
        return False
    return point.form in _HOLDERS[signal.type]


def holder_of(signal: Signal) -> str:
    """In words, the attribute that the signal needs."""
    return " of ".join(filter(None, (_NAMES[signal.type], ", ".join(signal.choices))))
