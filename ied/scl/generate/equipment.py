"""The IEDs of inverters, coils, breakers and tie switches."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ied.core.signals import per_feeder
from ied.scl.catalogue import equipment as catalogue
from ied.scl.catalogue.equipment import Equipment
from ied.scl.catalogue.resolve import resolve
from ied.scl.catalogue.system import PHYSICAL
from ied.scl.generate.builder import PLAIN_ROOT, IedBuilder
from ied.scl.generate.plan import FunctionPlan, Target
from ied.scl.generate.services import add_equipment_services
from ied.scl.kinds import KINDS
from ied.scl.names import tag_text


def wanted_equipment(function: FunctionPlan) -> Iterator[tuple[Equipment, int]]:
    """What gives the inputs that the plan leaves to us, each with its feeder's number."""
    candidates = {
        "busbar": [(catalogue.INVERTER, 0), (catalogue.COIL, 0)],
        "line": [(catalogue.RECLOSER, 0)],
        "section": [(catalogue.SECTION_BREAKER, 0)],
    }[function.kind] + [(catalogue.FEEDER_BREAKER, number) for number in range(1, len(function.feeders) + 1)]
    open_keys = {key for key, source in function.inputs.items() if source is None}
    yield from ((each, n) for each, n in candidates if any(key.format(n=n) in open_keys for key in each.gives))
    if any(getattr(group, "releases_tie", False) for group in function.groups):
        yield catalogue.TIE_SWITCH, 0


def plain_ied(name: str, kind: str, description: str, ld: str) -> IedBuilder:
    """With the two nodes that every IED has."""
    ied = IedBuilder(name, kind, description)
    ied.node(ld, "LLN0").entries += PLAIN_ROOT
    ied.node(ld, "LPHD", 1).entries += (replace(entry, keys={}) for entry in PHYSICAL)
    return ied


def build_equipment(
    name: str,
    equipment: Equipment,
    number: int,
    owner: str,
    function: FunctionPlan,
    frequency_hz: float,
    commands: Mapping[str, Target],
) -> IedBuilder:
    """`commands` says, by tag, where the function's outputs are sent."""
    kind = KINDS[function.kind]
    place = list(function.feeders)[number - 1] if number else function.name
    ied = plain_ied(name, equipment.name, f"{equipment.meaning}: {place}", catalogue.DEVICE)
    ied.declare("Equipment", frequency_hz, [(owner, function, None)])
    add_equipment_services(ied.element, samples=False)
    for inst, node in equipment.nodes:
        draft = ied.node(node.device, node.ln_class, inst, description=node.meaning)
        for entry in node.entries:
            ied.place(draft, resolve(entry, kind.inputs, {}), owner, number)
    if tags := [tag_text(owner, key.format(n=number)) for key in equipment.gives]:
        ied.goose(catalogue.DEVICE, "Status", "To the protection", tags)
    outputs = per_feeder(kind.outputs, number)
    for key in (each.format(n=number) for each in equipment.takes):
        tag = tag_text(owner, key)
        ied.listen(catalogue.DEVICE, tag, outputs[key].meaning, "GOOSE", commands.get(tag))
    return ied
