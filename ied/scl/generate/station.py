"""Builds every IED that a plan calls for, and binds them to each other."""

from collections.abc import Iterable
from itertools import count

from ied.scl.generate.builder import IedBuilder
from ied.scl.generate.device import DeviceBuilder, numbered
from ied.scl.generate.equipment import build_equipment, wanted_equipment
from ied.scl.generate.merging_units import build_unit, seat
from ied.scl.generate.plan import FunctionPlan, Output, StationPlan, Target, UnitPlan
from ied.scl.names import tag_text


class StationBuilder:
    def __init__(self, plan: StationPlan, taken_names: Iterable[str] = ()) -> None:
        self._plan = plan
        self._names = {*taken_names, *(each.name for each in plan.devices), *(each.name for each in plan.units)}
        self._devices = {each.name: DeviceBuilder(each, plan.sampling.frequency_hz) for each in plan.devices}
        self._others = [build_unit(unit, plan.sampling)[0] for unit in plan.units]

    def build(self) -> list[IedBuilder]:
        for device in self._devices.values():
            for owner, _, function in numbered(device.plan.functions):
                targets = self._channels(function) | self._equipment(device, owner, function) | self._inputs(function)
                device.bind(owner, function, targets)
        return [*(device.finish() for device in self._devices.values()), *self._others]

    def _free_name(self, stem: str) -> str:
        name = next(name for number in count(1) if (name := f"{stem}{number}") not in self._names)
        self._names.add(name)
        return name

    def _channels(self, function: FunctionPlan) -> dict[str, Target]:
        targets = {role: target for role, target in function.channels.items() if target}
        open_roles = dict.fromkeys(role for role in function.channels if role not in targets)
        for seats in seat(open_roles, self._plan.sampling.stream_per_feeder):
            name = self._free_name("MU")
            plan = UnitPlan(name, f"{name}MU0101", description=f"A merging unit: {function.name}")
            unit, channels = build_unit(plan, self._plan.sampling)
            self._others.append(unit)
            targets |= {role: channels[place] for place, role in seats.roles.items()}
        return targets

    def _equipment(self, device: DeviceBuilder, owner: str, function: FunctionPlan) -> dict[str, Target]:
        targets: dict[str, Target] = {}
        for equipment, number in wanted_equipment(function):
            name, frequency_hz = self._free_name(equipment.name), self._plan.sampling.frequency_hz
            ied = build_equipment(name, equipment, number, owner, function, frequency_hz, device.ied.sent)
            self._others.append(ied)
            targets |= {key: ied.sent[tag] for key in function.inputs if (tag := tag_text(owner, key)) in ied.sent}
        return targets

    def _inputs(self, function: FunctionPlan) -> dict[str, Target]:
        given = {key: source for key, source in function.inputs.items() if source}
        return {key: self._sent(source) if isinstance(source, Output) else source for key, source in given.items()}

    def _sent(self, output: Output) -> Target:
        device = self._devices[output.ied]
        owner = next(owner for owner, _, each in numbered(device.plan.functions) if each.name == output.function)
        return device.ied.sent[tag_text(owner, output.key)]
