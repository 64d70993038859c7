"""Follows an `ExtRef` to the control block that sends what it names."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from ied.files.suggest import suggestion
from ied.scl.model import Attribute, GooseControl, SvControl
from ied.scl.read.blocks import goose_control, sv_control
from ied.scl.read.ied import IedReader, node_name
from ied.scl.read.layout import Unusable
from ied.scl.read.xml import Element, text_of

Block = TypeVar("Block", GooseControl, SvControl)

_BESIDE_THE_VALUE = {"q", "t", "origin", "ctlNum", "stSeld", "transInd"}


@dataclass(frozen=True)
class Source(Generic[Block]):
    ied: IedReader
    element: Element
    control: Block
    values: tuple[Attribute, ...]  # the leaves of the data set that may be the value


class Publishers:
    def __init__(self, own: IedReader) -> None:
        self._own = own
        self._readers = {own.name: own, "@": own}

    def reader(self, name: str) -> IedReader:
        document = self._own.document
        if name not in self._readers:
            if name not in document.ieds:
                remedy = suggestion(name, document.ieds)[2:] if len(document.ieds) > 1 else "use the station's SCD"
                raise Unusable(f"the IED {name} is not in this file", remedy or "correct iedName")
            self._readers[name] = IedReader(document, name, strict=False)
        return self._readers[name]

    def sampled(self, ext_ref: Element) -> Source[SvControl]:
        return self._source(ext_ref, "SampledValueControl", "SMV", sv_control)

    def goose(self, ext_ref: Element) -> Source[GooseControl]:
        return self._source(ext_ref, "GSEControl", "GOOSE", goose_control)

    def _source(
        self, ext_ref: Element, tag: str, service: str, build: Callable[[IedReader, str, Element], Block]
    ) -> Source[Block]:
        if (given := text_of(ext_ref, "serviceType", service)) != service:
            raise Unusable(f"it is bound by {given}", f"bind it by {service}")
        ied = self.reader(text_of(ext_ref, "iedName"))
        wanted = _wanted(ied, ext_ref)
        block_name = text_of(ext_ref, "srcCBName")
        block_node = ied.device_name(text_of(ext_ref, "srcLDInst", text_of(ext_ref, "ldInst"))) + "/LLN0"
        for node, element in ied.blocks(tag):
            if block_name and (node, text_of(element, "name")) != (block_node, block_name):
                continue
            data_set = ied.data_set(node, text_of(element, "datSet"))
            if values := tuple(leaf for leaf in (data_set.leaves() if data_set else ()) if _is_value(leaf, wanted)):
                return Source(ied, element, build(ied, node, element), values)
            if block_name:
                flaw = f"does not hold {wanted}" if data_set else "is missing or names what is not in the model"
                raise Unusable(f"the data set of {node}.{block_name} {flaw}", "correct the data set, or srcCBName")
        if block_name:
            raise Unusable(f"{ied.name} has no {tag} {block_node}.{block_name}", "correct srcLDInst and srcCBName")
        raise Unusable(f"no {tag} of {ied.name} sends {wanted}", "add it to the data set of one")


def _wanted(ied: IedReader, ext_ref: Element) -> str:
    """Tools bind a value and its quality one by one; both stand for the same input."""
    attribute = text_of(ext_ref, "daName")
    names = (node_name(ext_ref), text_of(ext_ref, "doName"), "" if attribute in ("q", "t") else attribute)
    wanted = f"{ied.device_name(text_of(ext_ref, 'ldInst'))}/{'.'.join(filter(None, names))}"
    if ied.find(wanted) is None:
        raise Unusable(f"{wanted} is not a data object or attribute of {ied.name}", "correct the ExtRef")
    return wanted


def _is_value(leaf: Attribute, wanted: str) -> bool:
    below = leaf.reference.removeprefix(wanted).split(".")
    return not below[0] and not leaf.count and _BESIDE_THE_VALUE.isdisjoint(below)
