"""Collects one IED's nodes, data sets, control blocks and inputs, and writes them in the schema's order."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from lxml import etree

from ied.scl.catalogue.entries import BEHAVIOUR, FIXED_MODE, Entry
from ied.scl.catalogue.system import HEALTH
from ied.scl.generate.elements import add
from ied.scl.generate.plan import FunctionPlan, Target
from ied.scl.generate.templates import Templates
from ied.scl.model import Address
from ied.scl.names import PRIVATE_NAMESPACE, PRIVATE_TYPE, PRIVATE_VERSION, tag_text
from ied.scl.read.xml import Element, children

STATION_ACCESS, PROCESS_ACCESS = "S1", "P1"
MEASURANDS = ("MV", "CMV", "WYE", "SEQ", "SAV")
_ROOT_ORDER = (
    *("DataSet", "ReportControl", "LogControl", "DOI", "Inputs", "Log"),
    *("GSEControl", "SampledValueControl", "SettingControl"),
)
PLAIN_ROOT = (Entry("NamPlt", "LPL_ROOT", meaning="The name plate"), FIXED_MODE, replace(HEALTH, keys={}))


@dataclass
class NodeDraft:
    ld: str
    prefix: str
    ln_class: str
    inst: str
    description: str
    entries: list[Entry]  # each key with its owner before it
    group_values: dict[str, Sequence[str]] = field(default_factory=dict)  # by the name of a setting's object


@dataclass(frozen=True)
class Member:
    node: NodeDraft
    data_object: str
    fc: str
    attribute: str = ""


@dataclass(frozen=True)
class Publication:
    tag: str  # of its element in the Communication section
    ld: str
    block: str
    address: Address | None = None


class IedBuilder:
    def __init__(self, name: str, kind: str, description: str) -> None:
        self.name = name
        self.element = add(None, "IED", name=name, desc=description or None, type=kind, manufacturer=PRIVATE_TYPE)
        self.element.attrib.update({"configVersion": "1", "originalSclVersion": "2007"})
        self.element.attrib.update({"originalSclRevision": "B", "originalSclRelease": "4"})
        self.nodes: dict[tuple[str, str, str, str], NodeDraft] = {}
        self.publications: list[Publication] = []
        self.sent: dict[str, Target] = {}  # by tag: where a subscriber finds it
        self.ip_address: str | None = None
        self.serves_clients = False
        self._root_parts: dict[str, list[Element]] = {}
        self._members: dict[str, list[Member]] = {}  # by tag: its value, and then its quality

    def declare(
        self, role: str, frequency_hz: float, functions: Iterable[tuple[str, FunctionPlan, str | None]]
    ) -> None:
        """Each function comes with its id and the node that holds its mode."""
        private = add(self.element, "Private", type=PRIVATE_TYPE)
        header = {"version": str(PRIVATE_VERSION), "frequency": f"{frequency_hz:g}"}
        whole = etree.SubElement(private, f"{{{PRIVATE_NAMESPACE}}}{role}", header, {"fg": PRIVATE_NAMESPACE})
        for owner, function, node in functions:
            names = {"id": owner, "kind": function.kind, "name": function.name} | ({"node": node} if node else {})
            element = etree.SubElement(whole, f"{{{PRIVATE_NAMESPACE}}}Function", names)
            for name, text in function.feeders.items():
                given = {"name": name} | ({"desc": text} if text else {})
                etree.SubElement(element, f"{{{PRIVATE_NAMESPACE}}}Feeder", given)

    def node(self, ld: str, ln_class: str, inst: int | str = "", prefix: str = "", description: str = "") -> NodeDraft:
        draft = NodeDraft(ld, prefix, ln_class, str(inst), description, [] if ln_class == "LPHD" else [BEHAVIOUR])
        return self.nodes.setdefault((ld, prefix, ln_class, str(inst)), draft)

    def place(self, node: NodeDraft, entry: Entry, owner: str, number: int = 0) -> None:
        keys = {
            path: tag_text("" if entry.of_device else owner, key.format(n=number)) for path, key in entry.keys.items()
        }
        node.entries.append(replace(entry, keys=keys))
        fc = "MX" if entry.cdc in MEASURANDS else "ST"
        for path, tag in keys.items():
            paths = [path, path.replace(".mag.", ".ang."), "q"] if entry.cdc == "CMV" else [path, "q"]
            self._members.setdefault(tag, [Member(node, entry.name, fc, each) for each in paths])

    def root_part(self, ld: str, tag: str, **attributes: object) -> Element:
        element = add(None, tag, **attributes)
        self._root_parts.setdefault(ld, []).append(element)
        return element

    def data_set(self, ld: str, name: str, members: Iterable[Member], description: str | None = None) -> None:
        element, seen = self.root_part(ld, "DataSet", name=name, desc=description), set()
        for member in members:
            node = member.node
            place = {"ldInst": node.ld, "prefix": node.prefix or None, "lnClass": node.ln_class}
            place |= {"lnInst": node.inst or None, "doName": member.data_object, "daName": member.attribute or None}
            if (identity := (*place.values(), member.fc)) not in seen:
                seen.add(identity)
                add(element, "FCDA", **place, fc=member.fc)

    def goose(self, ld: str, name: str, description: str, tags: Sequence[str]) -> None:
        self.data_set(ld, f"ds{name}", (member for tag in tags for member in self._members[tag]), description)
        block = f"gcb{name}"
        self.root_part(ld, "GSEControl", name=block, datSet=f"ds{name}", confRev=1, appID=f"{self.name}_{name}")
        self.publications.append(Publication("GSE", ld, block))
        for tag in tags:
            value = self._members[tag][0]
            self.sent[tag] = self.target(value, ld, block, value.attribute.removesuffix(".mag.f"))

    def target(self, member: Member, ld: str, block: str, attribute: str) -> Target:
        node = member.node
        place = self.name, node.ld, node.prefix, node.ln_class, node.inst, member.data_object, attribute
        return Target(*place, ld, block, f"{self.name}{ld}/LLN0.{block}")

    def listen(self, ld: str, tag: str, description: str, service: str, target: Target | None) -> None:
        inputs = next((each for each in self._root_parts.get(ld, ()) if each.tag.endswith("}Inputs")), None)
        inputs = self.root_part(ld, "Inputs") if inputs is None else inputs
        scale = f"*{target.scale:.9f}".rstrip("0").rstrip(".") if target and target.scale != 1 else ""
        ext_ref = add(inputs, "ExtRef", intAddr=tag + scale, desc=description, pServT=service)
        if target:
            source = {
                "iedName": target.ied,
                "ldInst": target.ld,
                "prefix": target.prefix,
                "lnClass": target.ln_class,
                "lnInst": target.inst,
                "doName": target.data_object,
                "daName": target.attribute,
                "serviceType": service,
                "srcLDInst": target.block_ld,
                "srcLNClass": "LLN0",
                "srcCBName": target.block,
            }
            ext_ref.attrib.update({name: value for name, value in source.items() if value})

    def finish(self, templates: Templates) -> Element:
        access_point = add(self.element, "AccessPoint", name=STATION_ACCESS if self.serves_clients else PROCESS_ACCESS)
        server = add(access_point, "Server")
        add(server, "Authentication")
        for ld in dict.fromkeys(node.ld for node in self.nodes.values()):
            device = add(server, "LDevice", inst=ld)
            for node in sorted((each for each in self.nodes.values() if each.ld == ld), key=lambda e: bool(e.inst)):
                element = _node_element(device, node, templates)
                if node.ln_class == "LLN0":
                    element.extend(self._root_parts.get(ld, ()))
                    element[:] = [each for tag in _ROOT_ORDER for each in children(element, tag)]
        if self.serves_clients:
            add(add(self.element, "AccessPoint", name=PROCESS_ACCESS), "ServerAt", apName=STATION_ACCESS)
        return self.element


def _node_element(device: Element, node: NodeDraft, templates: Templates) -> Element:
    element = add(
        device,
        "LN0" if node.ln_class == "LLN0" else "LN",
        prefix=node.prefix or None,
        lnClass=node.ln_class,
        inst=node.inst,
        lnType=templates.node_type(node.ln_class, node.entries),
        desc=node.description or None,
    )
    for entry in node.entries:
        if entry.keys or entry.values:
            _instance(add(element, "DOI", name=entry.name), entry, node.group_values)
    return element


def _instance(instance: Element, entry: Entry, group_values: Mapping[str, Sequence[str]]) -> None:
    for path in {**entry.keys, **entry.values}:
        *structures, name = path.split(".")
        parent = instance
        for structure in structures:
            parent = add(parent, "SDI", name=structure)
        attribute = add(parent, "DAI", name=name, sAddr=entry.keys.get(path))
        if path in entry.values:
            add(attribute, "Val", entry.values[path])
        for group, value in enumerate(group_values.get(entry.name, ()), 1):
            add(attribute, "Val", value, sGroup=group)
