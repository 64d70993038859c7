"""What a tool or an editor may have taken from our IED, or added to it, that would otherwise go unnoticed."""

import re
from collections.abc import Iterator

from ied.scl.config import IedConfig
from ied.scl.model import Attribute, DataObject
from ied.scl.read.declarations import Declarations, Declared
from ied.scl.read.ied import IedReader
from ied.scl.read.xml import Element, children, text_of

_CONSTRAINTS = {"ST", "MX", "SP", "SV", "CF", "DC", "SG", "SE", "SR", "OR", "BL", "EX", "CO"}
_MMS_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,63}")
_BLOCKS = ("ReportControl", "LogControl", "GSEControl")


def check_soundness(ied: IedReader, declarations: Declarations, config: IedConfig) -> None:
    _check_names(ied, config)
    _check_settings(ied, config)
    for function in declarations.functions.values():
        _check_commands(ied, function, config)


def _check_names(ied: IedReader, config: IedConfig) -> None:
    for inst, device in ied.devices.items():
        _check_name(ied, device, ied.device_name(inst))
    for node in config.model.nodes():
        element = ied.nodes[node.reference]
        _check_name(ied, element, node.name)
        for tags in (("DataSet",), _BLOCKS):
            seen = set()
            for each in children(element, *tags):
                _check_name(ied, each, name := text_of(each, "name"))
                if name in seen:
                    ied.report(each, f"{node.reference} has two of the name {name}", "rename one")
                seen.add(name)
        for data_set in children(element, "DataSet"):
            if not any(True for _ in children(data_set, "FCDA")):
                ied.report(data_set, f"the data set {text_of(data_set, 'name')} is empty", "add a member, or remove it")
        for flaw in (each for data_object in node.objects for each in _unservable(data_object)):
            ied.report(element, flaw, "correct its type, or remove it")


def _check_name(ied: IedReader, element: Element, name: str) -> None:
    if not _MMS_NAME.fullmatch(name):
        ied.report(element, f"{name!r:.80} cannot be a name in MMS", "use a letter and up to 63 letters, digits or _")


def _unservable(item: DataObject | Attribute) -> Iterator[str]:
    if item.count:
        yield f"{item.reference} is an array, which is not served"
    if isinstance(item, Attribute) and item.fc not in _CONSTRAINTS:
        yield f"{item.reference} has the unknown constraint {item.fc!r:.20}"
        return
    for part in item.children:
        yield from _unservable(part)


def _check_settings(ied: IedReader, config: IedConfig) -> None:
    """A value that is in the file but not in force would be a trap."""
    tied = {point.leaves[0] for groups in config.settings for point in groups.points}
    for leaf in config.model.leaves():
        if leaf.fc == "SG" and leaf.reference not in tied:
            element = ied.builder.instances.get(leaf.reference, ied.nodes[leaf.reference.partition(".")[0]])
            if not text_of(element, "sAddr"):
                cause = f"the setting {leaf.reference} has lost its sAddr, and so has no effect"
                ied.report(element, cause, "have the system configurator keep sAddr")


def _check_commands(ied: IedReader, function: Declared, config: IedConfig) -> None:
    published = (point for stream in config.goose_publications for point in stream.points)
    sent = {point.key for point in published if point.function == function.name}
    unsent = [key for key, signal in function.gives.items() if signal.acts and key not in sent]
    if unsent:
        inputs = next(each.inputs for each in config.spec.functions if each.name == function.name)
        is_needed = "inverter.ready" in inputs and not {"inverter.enable", "inverter.current_a"} <= sent
        cause = f"no GOOSE carries {', '.join(unsent):.200} of {function.name}"
        ied.document.report(function.element, cause, "add that to a data set that is sent", is_error=is_needed)
