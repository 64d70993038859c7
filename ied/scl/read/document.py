"""An SCL file of any edition, indexed, with the problems found in it so far."""

from collections.abc import Collection
from pathlib import Path

from lxml import etree

from ied.core.errors import InputError
from ied.files.reading import MEGABYTE, read_bytes
from ied.files.suggest import suggestion
from ied.scl.names import PRIVATE_TYPE, SCL_NAMESPACE
from ied.scl.problems import Problem
from ied.scl.read.xml import Element, child, children, descend, line_of, parse_xml, tag_of, text_of, xml_text

MAX_SCL_BYTES = 1000 * MEGABYTE


def own_private(ied: Element, tag: str) -> Element | None:
    """Our declaration in an IED: "Device" if Flexground runs it, "Equipment" if it works for one."""
    ours = (each for each in children(ied, "Private") if text_of(each, "type") == PRIVATE_TYPE)
    return next((found for each in ours for found in children(each, tag)), None)


def _sampled_objects(ied: Element) -> set[str]:
    """The names of the data objects that the IED streams. Their instance values hold the scaling."""
    return {
        text_of(member, "doName").partition(".")[0]
        for block in descend(ied, "AccessPoint", "Server", "LDevice", "LN0", "SampledValueControl")
        for data_set in children(block.getparent(), "DataSet")
        if text_of(data_set, "name") == text_of(block, "datSet")
        for member in children(data_set, "FCDA")
    }


class Document:
    def __init__(self, text: str, path: Path, whole: Collection[str] = ()) -> None:
        """Only the IEDs named in `whole`, or else our own, keep all their instance values: the bulk of a large file."""
        self.path = path
        self.problems: dict[Problem, None] = {}  # in order, each once
        self._whole = whole
        self.root = parse_xml(text, path, "IED", self._thin_out)
        if tag_of(self.root) != "SCL":
            cause = f"this is not an SCL file: it begins with <{tag_of(self.root):.60}>"
            raise InputError(cause, path, line_of(self.root))
        if self.root.tag != f"{{{SCL_NAMESPACE}}}SCL":
            self.warn(self.root, "the XML namespace is not SCL's, but is read as such", f"write {SCL_NAMESPACE}")
        self.ieds = self._index_ieds()
        self.types = {
            (tag_of(each), text_of(each, "id")): each
            for templates in children(self.root, "DataTypeTemplates")
            for each in reversed(list(children(templates, "LNodeType", "DOType", "DAType", "EnumType")))
        }
        self.connections: dict[str, list[Element]] = {}
        for connection in descend(self.root, "Communication", "SubNetwork", "ConnectedAP"):
            self.connections.setdefault(text_of(connection, "iedName"), []).append(connection)

    @classmethod
    def read(cls, path: Path, whole: Collection[str] = ()) -> "Document":
        return cls(xml_text(read_bytes(path, MAX_SCL_BYTES), path), path, whole)

    def _thin_out(self, ied: Element) -> None:
        if text_of(ied, "name") in self._whole or (not self._whole and own_private(ied, "Device") is not None):
            return
        sampled = _sampled_objects(ied)
        if not sampled:
            etree.strip_elements(ied, "{*}DOI")
        elif "" not in sampled:  # a member without a name is a whole node
            for instance in [each for each in ied.iter("{*}DOI") if text_of(each, "name") not in sampled]:
                instance.getparent().remove(instance)

    def _index_ieds(self) -> dict[str, Element]:
        ieds: dict[str, Element] = {}
        for ied in children(self.root, "IED"):
            name = text_of(ied, "name")
            if name in ieds:
                self.warn(ied, f"the IED {name} is also on line {line_of(ieds[name])}, which holds", "rename one")
            ieds.setdefault(name, ied)
        return ieds

    @property
    def edition(self) -> str:
        if not text_of(self.root, "version").startswith("2007"):
            return "1"
        return "2.1" if text_of(self.root, "release") not in ("", "1") else "2"

    @property
    def title(self) -> str:
        return text_of(child(self.root, "Header"), "id")

    @property
    def own_ieds(self) -> list[str]:
        return [name for name, ied in self.ieds.items() if own_private(ied, "Device") is not None]

    def choose(self, name: str | None) -> str:
        """The named IED, or else the only one that Flexground can run."""
        if name is not None:
            if name not in self.ieds:
                raise InputError(f"there is no IED named {name!r}{suggestion(name, self.ieds)}", self.path)
            return name
        own = self.own_ieds
        if not own:
            raise InputError("none of its IEDs is a Flexground device; add one with `ied init --into`", self.path)
        if len(own) > 1:
            raise InputError(f"it holds the Flexground devices {', '.join(own)}; name the one that is meant", self.path)
        return own[0]

    def report(self, element: Element | None, cause: str, remedy: str, is_error: bool = True) -> None:
        self.problems[Problem(self.path, line_of(element), cause, remedy, is_error)] = None

    def warn(self, element: Element | None, cause: str, remedy: str) -> None:
        self.report(element, cause, remedy, is_error=False)
