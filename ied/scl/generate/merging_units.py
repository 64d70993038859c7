"""Merging units, and which of their channels takes which of a function's roles."""

from collections.abc import Collection
from dataclasses import dataclass, field

from ied.scl.catalogue.entries import Entry
from ied.scl.generate.builder import IedBuilder, Member, Publication
from ied.scl.generate.elements import add
from ied.scl.generate.equipment import plain_ied
from ied.scl.generate.plan import Sampling, Target, UnitPlan
from ied.scl.generate.services import add_equipment_services
from ied.scl.kinds import CURRENTS, VOLTAGES
from ied.scl.read.layout import COUNT

DEVICE, BLOCK, DATA_SET = "MU01", "MSVCB01", "PhsMeas1"
_NEUTRAL = 3  # the fourth channel of each kind
_PLACES = {
    **{role: place for place, role in enumerate(CURRENTS)},
    **dict.fromkeys(("residual", "residual_current"), _NEUTRAL),
}
_VOLTAGE_ROLES = (*VOLTAGES, "residual_voltage")


@dataclass
class Seats:
    """The roles of one stream of four currents and four voltages, by channel from 0."""

    roles: dict[int, str] = field(default_factory=dict)

    def free_current(self) -> int | None:
        return next((place for place in range(4) if place not in self.roles), None)


def seat(roles: Collection[str], stream_per_feeder: bool) -> list[Seats]:
    """Phases keep their usual channels. The voltages go in the first stream, lone currents where there is room."""
    bays: dict[str, Seats] = {}
    lone = []
    for role in roles:
        bay, _, quantity = role.rpartition(".")
        has_phases = f"{bay}.ia".removeprefix(".") in roles
        if quantity in _PLACES and (stream_per_feeder or has_phases):
            bays.setdefault(bay, Seats()).roles[_PLACES[quantity]] = role
        elif role not in _VOLTAGE_ROLES:
            lone.append(role)
    streams = list(bays.values())
    for role in lone:
        if all(stream.free_current() is None for stream in streams):
            streams.append(Seats())
        stream, place = next((each, free) for each in streams if (free := each.free_current()) is not None)
        stream.roles[place] = role
    if voltages := {4 + place: role for place, role in enumerate(_VOLTAGE_ROLES) if role in roles}:
        streams = streams or [Seats()]
        streams[0].roles |= voltages
    return streams


def build_unit(plan: UnitPlan, sampling: Sampling) -> tuple[IedBuilder, list[Target]]:
    """The IED, and its channels in the stream's order."""
    ied = plain_ied(plan.name, "MU", plan.description, DEVICE)
    add_equipment_services(ied.element, samples=True)
    members, frequency = [], _rating("HzRtg", "Hz", sampling.frequency_hz)
    for count, ln_class, name, unit, rating, scale in (
        (plan.currents, "TCTR", "AmpSv", "A", "ARtg", sampling.amperes_per_count),
        (plan.voltages, "TVTR", "VolSv", "V", "VRtg", COUNT["V"]),
    ):
        for index in range(count):
            prefix = f"{'I' if unit == 'A' else 'U'}{index // 4 + 1:02}{'ABCN'[index % 4]}"
            node = ied.node(DEVICE, ln_class, index + 1, prefix)
            sampled = Entry(name, "SAV", unit=unit, values={"sVC.scaleFactor": f"{scale:g}"})
            node.entries += [sampled, _rating(rating, unit, None), frequency]
            members += [Member(node, name, "MX", "instMag.i"), Member(node, name, "MX", "q")]
    ied.data_set(DEVICE, DATA_SET, members)
    per_period = sampling.profile == "9-2LE" and sampling.rate_hz in (n * sampling.frequency_hz for n in (80, 256))
    block = ied.root_part(
        DEVICE,
        "SampledValueControl",
        name=BLOCK,
        datSet=DATA_SET,
        confRev=plan.conf_rev,
        smvID=plan.sv_id,
        smpRate=round(sampling.rate_hz / (sampling.frequency_hz if per_period else 1)),
        smpMod="SmpPerPeriod" if per_period else "SmpPerSec",
        nofASDU=sampling.asdus,
    )
    add(block, "SmvOpts", sampleSynchronized=True)
    ied.publications.append(Publication("SMV", DEVICE, BLOCK, plan.address))
    return ied, [ied.target(member, DEVICE, BLOCK, member.attribute) for member in members[::2]]


def _rating(name: str, unit: str, value: float | None) -> Entry:
    return Entry(name, "ASG_FIXED", unit=unit, values={} if value is None else {"setMag.f": f"{value:g}"})
