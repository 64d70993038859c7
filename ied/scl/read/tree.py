"""A whole IED as an `IedModel`."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from ied.scl.model import Attribute, DataObject, IedModel, Leaf, LogicalDevice, LogicalNode
from ied.scl.read import blocks
from ied.scl.read.ied import IedReader
from ied.scl.read.xml import Element, child, children, text_of

Item = TypeVar("Item", bound=DataObject | Attribute)


def read_model(ied: IedReader, presets: Mapping[str, Leaf]) -> IedModel:
    """`presets` are initial values, by reference, that take the place of the file's."""
    nodes: dict[str, list[LogicalNode]] = {}
    for reference, element in ied.nodes.items():
        nodes.setdefault(text_of(element.getparent(), "inst"), []).append(_node(ied, reference, element, presets))
    devices = tuple(LogicalDevice(inst, ied.device_name(inst), tuple(found)) for inst, found in nodes.items())
    return IedModel(ied.name, devices, text_of(ied.element, "desc"))


def _node(ied: IedReader, reference: str, element: Element, presets: Mapping[str, Leaf]) -> LogicalNode:
    own_presets = {key: value for key, value in presets.items() if key.startswith(f"{reference}.")}
    data_sets = (ied.data_set(reference, text_of(each, "name")) for each in children(element, "DataSet"))
    goose = (each for each in children(element, "GSEControl") if text_of(each, "type") != "GSSE")
    groups = child(element, "SettingControl")
    return LogicalNode(
        name=reference.partition("/")[2],
        reference=reference,
        ln_class=text_of(element, "lnClass", "LLN0"),
        objects=tuple(_preset(each, own_presets) if own_presets else each for each in ied.objects(reference)),
        description=text_of(element, "desc"),
        data_sets=tuple(filter(None, data_sets)),
        reports=tuple(blocks.report_control(ied, reference, each) for each in children(element, "ReportControl")),
        log_controls=tuple(blocks.log_control(ied, reference, each) for each in children(element, "LogControl")),
        logs=tuple(text_of(each, "name", "GeneralLog") for each in children(element, "Log")),
        goose_controls=tuple(blocks.goose_control(ied, reference, each) for each in goose),
        sv_controls=tuple(blocks.sv_control(ied, reference, e) for e in children(element, "SampledValueControl")),
        setting_control=None if groups is None else blocks.setting_control(ied, groups),
    )


def _preset(item: Item, presets: Mapping[str, Leaf]) -> Item:
    if item.reference in presets and isinstance(item, Attribute):
        return replace(item, value=presets[item.reference])
    parts: Any = tuple(_preset(part, presets) for part in item.children)
    return replace(item, children=parts)
