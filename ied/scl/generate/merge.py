"""Adds a plan's IEDs to an SCD that another tool wrote."""

from collections.abc import Iterable, Sequence

from ied.scl.generate.builder import IedBuilder
from ied.scl.generate.communication import Addresses
from ied.scl.generate.elements import add
from ied.scl.generate.plan import StationPlan, Target
from ied.scl.generate.scd import PROCESS_BUS, STATION_BUS, addresses_for, as_text
from ied.scl.generate.splice import Span, Splicer
from ied.scl.generate.station import StationBuilder
from ied.scl.generate.templates import TYPE_TAGS, Templates
from ied.scl.names import SCL_NAMESPACE
from ied.scl.read.addresses import ip_addresses, stream_addresses
from ied.scl.read.document import Document
from ied.scl.read.xml import Element, children, descend, text_of

_SECTIONS = ("Communication", "IED", "DataTypeTemplates", "Line", "Process")  # in the schema's order


def add_to_scd(plan: StationPlan, document: Document, data: bytes) -> bytes:
    """`document` is `data`, parsed."""
    ieds = StationBuilder(plan, document.ieds).build()
    taken = (each.address for each in stream_addresses(document))
    merger = _Merger(document, data)
    merger.connect(plan, ieds, addresses_for(plan, taken, (each.address for each in ip_addresses(document))))
    templates = Templates()
    merger.add_sections([ied.finish(templates) for ied in ieds])
    merger.add_types(templates)
    return merger.splicer.result()


class _Merger:
    def __init__(self, document: Document, data: bytes) -> None:
        self._document = document
        self._networks = list(descend(document.root, "Communication", "SubNetwork"))
        self.splicer = Splicer(data)

    def _insert(self, parent: Span, elements: Iterable[Element], level: int, before: Sequence[str] = ()) -> None:
        for element in elements:
            text = "  " * level + as_text(element, level)
            if self._document.root.prefix is None:  # ours then follow the file's own namespace, right or wrong
                text = text.replace(f' xmlns="{SCL_NAMESPACE}"', "", 1)
            self.splicer.insert(parent, text, before)

    def add_sections(self, elements: Sequence[Element]) -> None:
        for element in elements:
            later = _SECTIONS[_SECTIONS.index(element.tag.rpartition("}")[2]) + 1 :]
            self._insert(self.splicer.root, [element], 1, later)

    def connect(self, plan: StationPlan, ieds: Sequence[IedBuilder], addresses: Addresses) -> None:
        communication = self.splicer.root.find("Communication")
        spans = [network for each in communication for network in each.find("SubNetwork")]
        process_bus = self._network_of(plan)
        new = []
        for network, name, connections in (
            (
                self._network_with_clients(),
                STATION_BUS,
                [addresses.station_access(e) for e in ieds if e.serves_clients],
            ),
            (process_bus, PROCESS_BUS, [addresses.process_access(each) for each in ieds]),
        ):
            if network is None:
                new.append(add(None, "SubNetwork", name=self._free_name(name), type="8-MMS"))
                new[-1].extend(connections)
            else:
                self._insert(spans[self._networks.index(network)], connections, 3)
        if communication:
            self._insert(communication[0], new, 2)
        else:
            section = add(None, "Communication")
            section.extend(new)
            self.add_sections([section])

    def _network_of(self, plan: StationPlan) -> Element | None:
        """That of the first stream that is bound."""
        functions = (function for device in plan.devices for function in device.functions)
        targets = (each for function in functions for each in function.channels.values() if isinstance(each, Target))
        connections = (each for target in targets for each in self._document.connections.get(target.ied, ()))
        return next((each.getparent() for each in connections if any(True for _ in children(each, "SMV"))), None)

    def _network_with_clients(self) -> Element | None:
        networks = (each.network for each in ip_addresses(self._document))
        return next((each for each in networks if text_of(each, "type", "8-MMS") == "8-MMS"), None)

    def _free_name(self, name: str) -> str:
        while any(text_of(network, "name") == name for network in self._networks):
            name += "_"
        return name

    def add_types(self, templates: Templates) -> None:
        new = {
            tag: [element for name, element in types.items() if (tag, name) not in self._document.types]
            for tag, types in templates.types.items()
        }
        if existing := self.splicer.root.find("DataTypeTemplates"):
            for index, tag in enumerate(TYPE_TAGS):
                self._insert(existing[0], new[tag], 2, TYPE_TAGS[index + 1 :])
        else:
            section = add(None, "DataTypeTemplates")
            section.extend(element for tag in TYPE_TAGS for element in new[tag])
            self.add_sections([section])
