"""The data type templates. An id holds a digest of the type, so that equal types are one and no other clashes."""

import hashlib
from collections.abc import Sequence

from ied.scl.catalogue.classes import Literals, Part, class_of
from ied.scl.catalogue.entries import Entry
from ied.scl.generate.elements import add
from ied.scl.read.xml import Element

TYPE_TAGS = ("LNodeType", "DOType", "DAType", "EnumType")  # in the schema's order

Child = tuple[str, dict[str, object], str | None]  # tag, attributes, value


class Templates:
    def __init__(self) -> None:
        self.types: dict[str, dict[str, Element]] = {tag: {} for tag in TYPE_TAGS}
        self._object_types: dict[tuple[str, tuple[Part, ...]], str] = {}

    def node_type(self, ln_class: str, entries: Sequence[Entry]) -> str:
        objects: list[Child] = [
            ("DO", {"name": each.name, "type": self._object_type(class_of(each)), "desc": each.meaning or None}, None)
            for each in entries
        ]
        return self._define("LNodeType", ln_class, {"lnClass": ln_class}, objects)

    def _object_type(self, whole: Part) -> str:
        if (whole.cdc, whole.parts) not in self._object_types:
            parts = [self._child("SDO" if part.cdc else "DA", part) for part in whole.parts]
            self._object_types[whole.cdc, whole.parts] = self._define("DOType", whole.cdc, {"cdc": whole.cdc}, parts)
        return self._object_types[whole.cdc, whole.parts]

    def _child(self, tag: str, part: Part) -> Child:
        if part.cdc:
            return tag, {"name": part.name, "type": self._object_type(part)}, None
        attributes: dict[str, object] = {"name": part.name, "fc": part.fc or None, "bType": part.type}
        if part.parts:
            attributes["type"] = self._define("DAType", part.name, {}, [self._child("BDA", e) for e in part.parts])
        if part.enum:
            attributes["type"] = self._enum_type(*part.enum)
        if part.value is not None or part.fc == "SP":
            attributes["valKind"] = "RO"
        return tag, attributes | dict.fromkeys(part.triggers, True), part.value

    def _enum_type(self, name: str, literals: Literals) -> str:
        return self._define("EnumType", name, {}, [("EnumVal", {"ord": ordinal}, text) for ordinal, text in literals])

    def _define(self, tag: str, name: str, attributes: dict[str, object], content: list[Child]) -> str:
        identifier = f"FG_{name}_{hashlib.sha256(repr((attributes, content)).encode()).hexdigest()[:8]}"
        if identifier not in self.types[tag]:
            element = self.types[tag][identifier] = add(None, tag, id=identifier, **attributes)
            for child_tag, child_attributes, value in content:
                child = add(element, child_tag, value if child_tag == "EnumVal" else None, **child_attributes)
                if value is not None and child_tag != "EnumVal":
                    add(child, "Val", value)
            if any(each[1].get("name") == "ctlVal" for each in content):
                add(element, "ProtNs", "IEC 61850-8-1:2003", type="8-MMS")
        return identifier
