"""The IED's own attributes that an `sAddr` ties to an output, a setting or a command."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from ied.core.signals import Signal
from ied.files.suggest import suggestion
from ied.scl.config import DEVICE, Control
from ied.scl.kinds import KINDS
from ied.scl.model import Attribute
from ied.scl.names import Tag
from ied.scl.points import Point
from ied.scl.read.declarations import Declarations, Declared
from ied.scl.read.forms import holder_of, holds, point_at
from ied.scl.read.ied import IedReader
from ied.scl.read.xml import Element, text_of

_RESTORE = "restore the sAddr that `ied init` writes"


@dataclass
class Tagged:
    outputs: list[Point] = field(default_factory=list)
    settings: list[tuple[Point, Attribute]] = field(default_factory=list)
    controls: list[Control] = field(default_factory=list)


def read_tags(ied: IedReader, declarations: Declarations) -> Tagged:
    tagged = Tagged()
    for element, leaf, tag in _tags(ied, declarations):
        function = declarations.functions.get(tag.owner)
        name = function.name if function else DEVICE
        if leaf.fc == "CO":
            tagged.controls.extend(_control(ied, leaf, name, tag))
            continue
        point = point_at(ied, leaf, name, tag)
        if point is None:
            ied.report(element, f"{leaf.reference}, a {leaf.type}, cannot hold {tag.key}", _RESTORE)
        elif function is None:
            tagged.outputs.append(point)
        elif leaf.fc in ("SG", "SE", "SP"):
            if _fits(ied, element, point, _settings_of(function)):
                tagged.settings.append((point, leaf))
        elif _fits(ied, element, point, function.gives):
            tagged.outputs.append(point)
    tagged.outputs = _one_voice_for_each_quality(tagged.outputs)
    return tagged


def _tags(ied: IedReader, declarations: Declarations) -> Iterator[tuple[Element, Attribute, Tag]]:
    if not declarations.functions:  # another maker's sAddr is that maker's business
        return
    for node in ied.nodes:
        ied.objects(node)
    for reference, element in list(ied.builder.instances.items()):
        if (text := text_of(element, "sAddr")) and isinstance(leaf := ied.find(reference), Attribute):
            tag = Tag.parse(text)
            if tag is None or tag.owner not in (DEVICE, *declarations.functions):
                ied.report(element, f"the sAddr {text!r:.80} names none of this IED's functions", _RESTORE)
            else:
                yield element, leaf, tag


def _settings_of(function: Declared) -> dict[str, Signal]:
    described = KINDS[function.kind].settings.describe()
    return {key: Signal(key, type(each.default), "", choices=each.choices) for key, each in described.items()}


def _fits(ied: IedReader, element: Element, point: Point, signals: Mapping[str, Signal]) -> bool:
    if point.key not in signals:
        ied.report(element, f"{point.function} has no {point.key}", suggestion(point.key, signals)[2:] or _RESTORE)
        return False
    if not holds(point, signal := signals[point.key]):
        ied.report(element, f"{point.leaves[0]} cannot hold {point.key}", f"make it {holder_of(signal)}")
        return False
    return True


def _control(ied: IedReader, leaf: Attribute, function: str, tag: Tag) -> Iterator[Control]:
    owner = ied.owner(leaf.reference)
    model = ied.find(f"{owner.reference}.ctlModel") if owner else None
    if owner and isinstance(model, Attribute) and isinstance(model.value, int) and model.value:  # 0 is status only
        yield Control(owner.reference, function, tag.key, model.value)


def _one_voice_for_each_quality(points: list[Point]) -> list[Point]:
    """A start is valid though its phase is not known, so the first plain value of an object decides its quality."""
    voices: dict[str | None, Point] = {}
    for point in sorted(points, key=lambda each: each.form == "match"):
        voices.setdefault(point.quality, point)
    return [point if voices[point.quality] is point else replace(point, quality=None) for point in points]
