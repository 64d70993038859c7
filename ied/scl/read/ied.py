"""One IED of a document. Its nodes are built only when asked for, since a publisher needs few of them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ied.scl.model import Attribute, DataObject, DataSet
from ied.scl.read.document import Document
from ied.scl.read.objects import ObjectBuilder, whole_number
from ied.scl.read.xml import Element, child, children, descend, tag_of, text_of


def node_name(element: Element, prefix: str = "prefix", ln_class: str = "lnClass", inst: str = "lnInst") -> str:
    if tag_of(element) == "LN0" or text_of(element, ln_class) == "LLN0":
        return "LLN0"
    return text_of(element, prefix) + text_of(element, ln_class) + text_of(element, inst)


class IedReader:
    def __init__(self, document: Document, name: str, strict: bool) -> None:
        """In a `strict` IED, one that we are to run, every flaw is an error."""
        self.document = document
        self.name = name
        self.strict = strict
        self.element = document.ieds[name]
        self.builder = ObjectBuilder(document, self.report, strict)
        self.devices: dict[str, Element] = {}
        for device in descend(self.element, "AccessPoint", "Server", "LDevice"):
            self.devices.setdefault(text_of(device, "inst"), device)
        self._objects: dict[str, tuple[DataObject, ...]] = {}
        self._data_sets: dict[tuple[str, str], DataSet | None] = {}

    def report(self, element: Element | None, cause: str, remedy: str) -> None:
        self.document.report(element, cause, remedy, self.strict)

    def device_name(self, inst: str) -> str:
        return text_of(self.devices.get(inst), "ldName", self.name + inst)

    @cached_property
    def nodes(self) -> dict[str, Element]:
        """By reference, LLN0 first in each logical device."""
        nodes: dict[str, Element] = {}
        for inst, device in self.devices.items():
            for node in (*children(device, "LN0"), *children(device, "LN")):
                reference = f"{self.device_name(inst)}/{node_name(node, inst='inst')}"
                if "." in reference or reference.count("/") > 1:
                    self.report(node, f"the name {reference!r:.80} holds a dot or a second slash", "rename it")
                elif nodes.setdefault(reference, node) is not node:
                    self.report(node, f"there are two nodes {reference}", "give one another instance number")
        return nodes

    def blocks(self, tag: str) -> Iterator[tuple[str, Element]]:
        """The control blocks of one kind, each with its node's reference."""
        for inst, device in self.devices.items():
            for block in descend(device, "LN0", tag):
                yield f"{self.device_name(inst)}/LLN0", block

    def objects(self, node: str) -> tuple[DataObject, ...]:
        if node not in self._objects and node in self.nodes:
            element = self.nodes[node]
            groups = child(child(element.getparent(), "LN0"), "SettingControl")
            self._objects[node] = self.builder.objects(element, node, whole_number(text_of(groups, "actSG")) or 1)
        return self._objects.get(node, ())

    def find(self, reference: str) -> DataObject | Attribute | None:
        device, _, path = reference.partition("/")
        node, *names = path.split(".")
        found: DataObject | Attribute | None = None
        parts: Sequence[DataObject | Attribute] = self.objects(f"{device}/{node}")
        for name in names:
            found = next((part for part in parts if part.name == name), None)
            parts = found.children if found else ()
        return found

    def owner(self, reference: str) -> DataObject | None:
        """The innermost data object that holds this attribute."""
        while "." in reference and not isinstance(found := self.find(reference), DataObject):
            reference = reference.rpartition(".")[0]
        return found if "." in reference and isinstance(found, DataObject) else None

    def data_set(self, node: str, name: str) -> DataSet | None:
        """None if it is missing, or if any member is: the place of the others would then be a guess."""
        if (node, name) not in self._data_sets:
            self._data_sets[node, name] = None
            for element in children(self.nodes.get(node), "DataSet"):
                if text_of(element, "name") == name:
                    members = [self._member(each, element) for each in children(element, "FCDA")]
                    if all(members):
                        self._data_sets[node, name] = DataSet(name, f"{node}.{name}", tuple(filter(None, members)))
                    break
        return self._data_sets[node, name]

    def _member(self, fcda: Element, data_set: Element) -> Attribute | None:
        inst = text_of(fcda, "ldInst", text_of(data_set.getparent().getparent(), "inst"))
        node, fc = f"{self.device_name(inst)}/{node_name(fcda)}", text_of(fcda, "fc")
        path = ".".join(filter(None, (text_of(fcda, "doName"), text_of(fcda, "daName"))))
        member = _under(DataObject(node_name(fcda), node, "", self.objects(node)), fc)
        for name in path.split(".") if path else ():
            member = _part(member, name)
        if member is None:
            cause = f"the data set {text_of(data_set, 'name')} names {node}{'.' * bool(path)}{path} [{fc}]"
            self.report(fcda, f"{cause}, which is not in the model", "correct or remove the FCDA")
        elif text_of(fcda, "ix") and "(" not in path:
            return replace(member, count=0)
        return member


def _part(whole: Attribute | None, name: str) -> Attribute | None:
    """A name such as "har(2)" is one element of an array."""
    bare = re.sub(r"\(\d+\)$", "", name)
    found = next((part for part in whole.children if part.name == bare), None) if whole else None
    return found if found is None or bare == name else replace(found, count=0)


def _under(item: DataObject | Attribute, fc: str) -> Attribute | None:
    if isinstance(item, Attribute):
        return item if item.fc == fc else None
    parts = tuple(filter(None, (_under(part, fc) for part in item.children)))
    return Attribute(item.name, item.reference, fc, "Struct", parts, count=item.count) if parts else None
