"""Builds a logical node's data objects from the type templates and the node's own values."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from ied.core.errors import InputError
from ied.scl.model import Attribute, DataObject, Leaf, Trigger
from ied.scl.read.document import Document
from ied.scl.read.values import parse_value
from ied.scl.read.xml import Element, children, flag_of, line_of, tag_of, text_of

MAX_TYPE_DEPTH = 16
MAX_ATTRIBUTES = 1_000_000  # in one IED
MAX_ARRAY = 65536

Report = Callable[[Element | None, str, str], None]
_TRIGGERS = {"dchg": Trigger.DATA_CHANGE, "qchg": Trigger.QUALITY_CHANGE, "dupd": Trigger.DATA_UPDATE}


def triggers_of(element: Element | None) -> Trigger:
    return Trigger(sum(trigger for name, trigger in _TRIGGERS.items() if flag_of(element, name)))


class ObjectBuilder:
    def __init__(self, document: Document, report: Report, strict: bool) -> None:
        self._document = document
        self._report = report
        self._strict = strict
        self._active_group = 1
        self._enums: dict[str, dict[int, str]] = {}
        self._built = 0
        self.instances: dict[str, Element] = {}  # the DAI, by reference
        self.unreadable: set[str] = set()  # the references whose value makes no sense

    def objects(self, node: Element, reference: str, active_group: int) -> tuple[DataObject, ...]:
        self._active_group = active_group
        node_type = self._type("LNodeType", node, "lnType")
        # An object that a publisher's type lacks is in no data set, and so is of no concern to a subscriber.
        given = self._given(node, node_type if self._strict else None, reference)
        built = (self._object(each, reference, given, 0) for each in children(node_type, "DO"))
        return tuple(each for each in built if each is not None)

    def _type(self, tag: str, user: Element, attribute: str = "type") -> Element | None:
        found = self._document.types.get((tag, text_of(user, attribute)))
        if found is None:
            self._report(user, f"the {tag} {text_of(user, attribute)!r} is not defined", "add it to DataTypeTemplates")
        return found

    def _given(self, instance: Element | None, its_type: Element | None, reference: str) -> dict[str, Element]:
        given = {text_of(each, "name"): each for each in children(instance, "DOI", "SDI", "DAI")}
        if given and its_type is not None:
            for name in given.keys() - {text_of(each, "name") for each in children(its_type, "*")}:
                self._report(given[name], f"{reference} has no {name!r} in its type", "correct the name, or remove it")
        return given

    def _step(self, element: Element, depth: int) -> None:
        self._built += 1
        if depth > MAX_TYPE_DEPTH:
            cause = f"types are nested deeper than the limit of {MAX_TYPE_DEPTH}, or one contains itself"
        elif self._built > MAX_ATTRIBUTES:
            cause = f"an IED has more than the limit of {MAX_ATTRIBUTES} data attributes"
        else:
            return
        raise InputError(cause, self._document.path, line_of(element))

    def _object(self, element: Element, parent: str, given: Mapping[str, Element], depth: int) -> DataObject | None:
        self._step(element, depth)
        its_type = self._type("DOType", element)
        if its_type is None:
            return None
        name = text_of(element, "name")
        reference = f"{parent}.{name}"
        inner = self._given(given.get(name), its_type, reference)
        parts = tuple(self._parts(its_type, reference, inner, depth + 1))
        description = text_of(given.get(name), "desc") or text_of(element, "desc")
        cdc, count = text_of(its_type, "cdc"), _count(element)
        return DataObject(name, reference, cdc, parts, count, description)

    def _parts(
        self, its_type: Element, reference: str, given: Mapping[str, Element], depth: int
    ) -> Iterator[DataObject | Attribute]:
        seen = set()
        for element in children(its_type, "SDO", "DA"):
            if tag_of(element) == "SDO":
                if built := self._object(element, reference, given, depth):
                    yield built
                continue
            name, fc = text_of(element, "name"), text_of(element, "fc")
            for each in ("SG", "SE") if fc == "SE" else (fc,):  # what can be edited also has an active value
                if (name, each) not in seen:
                    seen.add((name, each))
                    yield self._attribute(element, reference, given, each, triggers_of(element), depth)

    def _attribute(
        self, element: Element, parent: str, given: Mapping[str, Element], fc: str, triggers: Trigger, depth: int
    ) -> Attribute:
        self._step(element, depth)
        name, basic_type = text_of(element, "name"), text_of(element, "bType")
        reference, instance = f"{parent}.{name}", given.get(name)
        if basic_type == "Struct":
            its_type = self._type("DAType", element)
            inner = self._given(instance, its_type, reference)
            parts = (self._attribute(e, reference, inner, fc, triggers, depth + 1) for e in children(its_type, "BDA"))
            return Attribute(name, reference, fc, basic_type, tuple(parts), triggers, count=_count(element))
        if instance is not None:
            self.instances[reference] = instance
        enum = self._enum(element) if basic_type == "Enum" else None
        leaf = Attribute(name, reference, fc, basic_type, (), triggers, enum, _count(element))
        values = self._values(instance, leaf) or self._values(element, leaf)
        if not values:
            return leaf
        if fc not in ("SG", "SE"):
            return replace(leaf, value=next(iter(values.values())))
        for_all = values.pop(0, None)
        if for_all is None:
            return replace(leaf, value=values.get(self._active_group), group_values=values)
        return replace(leaf, value=values.get(self._active_group, for_all), group_values={0: for_all, **values})

    def _values(self, holder: Element | None, leaf: Attribute) -> dict[int, Leaf]:
        """By setting group; 0 stands for all."""
        values = {}
        for element in children(holder, "Val"):
            text = "".join(element.itertext())
            try:
                value = parse_value(text, leaf.type, leaf.enum)
            except ValueError as needed:
                self.unreadable.add(leaf.reference)
                self._report(element, f"{leaf.reference} cannot be {text.strip()!r:.60}", f"write {needed}")
                continue
            if value is not None:
                values[whole_number(text_of(element, "sGroup")) or 0] = value
        return values

    def _enum(self, user: Element) -> dict[int, str]:
        name = text_of(user, "type")
        if name not in self._enums:
            literals = children(self._type("EnumType", user), "EnumVal")
            numbered = ((whole_number(text_of(each, "ord")), (each.text or "").strip()) for each in literals)
            self._enums[name] = {ordinal: text for ordinal, text in numbered if ordinal is not None}
        return self._enums[name]


def whole_number(text: str) -> int | None:
    try:
        return int(text) if len(text) < 20 else None
    except ValueError:
        return None


def _count(element: Element) -> int:
    """A count may also name the sibling that holds it."""
    text = element.get("count")
    if not text:
        return 0
    for sibling in children(element.getparent(), "DA"):
        if sibling.get("name") == text:
            text = next((value.text or "" for value in children(sibling, "Val")), "1")
            break
    return min(max(whole_number(text) or 0, 0), MAX_ARRAY)
