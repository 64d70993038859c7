"""Whole SCL files. The same plan always gives the same bytes."""

import re
from collections.abc import Iterable, Sequence

from lxml import etree

from ied.core.spec import FunctionKind
from ied.scl.catalogue.equipment import INVERTER
from ied.scl.generate.builder import IedBuilder
from ied.scl.generate.communication import Addresses
from ied.scl.generate.device import DeviceBuilder, numbered
from ied.scl.generate.elements import add
from ied.scl.generate.equipment import build_equipment
from ied.scl.generate.plan import DevicePlan, FunctionPlan, StationPlan
from ied.scl.generate.station import StationBuilder
from ied.scl.generate.templates import Templates
from ied.scl.kinds import KINDS
from ied.scl.model import Address
from ied.scl.names import PRIVATE_TYPE
from ied.scl.read.xml import Element

TEMPLATE = "TEMPLATE"  # the IED's name in an ICD
STATION_BUS, PROCESS_BUS = "StationBus", "ProcessBus"
_ONE_LINE = re.compile(r"( *)<(DOI|DA|BDA)\b[^>]*[^/]>\n.*?\n\1</\2>", re.DOTALL)
_SPARE_STREAMS: dict[FunctionKind, int] = {"busbar": 3, "line": 2, "section": 3}  # and one for each feeder


def write_scd(plan: StationPlan) -> bytes:
    return _file(plan.name, StationBuilder(plan).build(), addresses_for(plan))


def write_icd(plan: DevicePlan, frequency_hz: float) -> bytes:
    """One device with no input bound, for a system configurator."""
    device = DeviceBuilder(DevicePlan(TEMPLATE, plan.functions, plan.description), frequency_hz)
    for owner, _, function in numbered(plan.functions):
        device.bind(owner, function, {})
    spare = sum(_SPARE_STREAMS[function.kind] + len(function.feeders) for function in plan.functions)
    return _file(PRIVATE_TYPE, [device.finish(spare)], Addresses(0))


def write_inverter_icd(frequency_hz: float) -> bytes:
    busbar = FunctionPlan("busbar", "busbar", (KINDS["busbar"].settings(),))
    return _file("Inverter", [build_equipment(TEMPLATE, INVERTER, 0, "busbar", busbar, frequency_hz, {})], Addresses(0))


def addresses_for(plan: StationPlan, taken: Iterable[Address] = (), taken_ips: Iterable[str] = ()) -> Addresses:
    given_ips = (device.ip_address for device in plan.devices if device.ip_address)
    return Addresses(
        plan.vlan_id, (*taken, *(unit.address for unit in plan.units if unit.address)), (*taken_ips, *given_ips)
    )


def _file(name: str, ieds: Sequence[IedBuilder], addresses: Addresses) -> bytes:
    root = add(None, "SCL", version="2007", revision="B", release=4)
    add(root, "Header", id=name, toolID=PRIVATE_TYPE, nameStructure="IEDName")
    communication = add(root, "Communication")
    if servers := [addresses.station_access(ied) for ied in ieds if ied.serves_clients]:
        add(communication, "SubNetwork", name=STATION_BUS, type="8-MMS").extend(servers)
    add(communication, "SubNetwork", name=PROCESS_BUS, type="8-MMS").extend(map(addresses.process_access, ieds))
    templates = Templates()
    root.extend([ied.finish(templates) for ied in ieds])
    add(root, "DataTypeTemplates").extend(each for types in templates.types.values() for each in types.values())
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{as_text(root)}\n'.encode()


def as_text(element: Element, level: int = 0) -> str:
    """Indented, with each data object on a line of its own."""
    etree.indent(element, level=level)
    text = etree.tostring(element, encoding="unicode", with_tail=False)
    return _ONE_LINE.sub(lambda found: re.sub(r">\n *<", "><", found[0]), text)
