"""From a station description to a plan. A fault names its line in the description."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from ied.core.errors import InputError
from ied.core.settings import Settings, SettingValue
from ied.core.signals import per_feeder
from ied.core.spec import FunctionKind
from ied.files.suggest import suggestion
from ied.files.yaml_models import Located
from ied.protection.section.signals import end_name, peer_links
from ied.scl.catalogue.entries import SETTING_GROUPS
from ied.scl.catalogue.equipment import COIL, FEEDER_BREAKER, INVERTER, RECLOSER, SECTION_BREAKER
from ied.scl.generate.description import Busbar, End, Function, Line, Section, Source, Station
from ied.scl.generate.plan import DevicePlan, FunctionPlan, Output, Sampling, StationPlan, Target, UnitPlan
from ied.scl.generate.sources import Sources
from ied.scl.kinds import CURRENTS, KINDS, VOLTAGES
from ied.scl.model import Address
from ied.scl.read.document import Document
from ied.scl.read.layout import Unusable

Place = tuple[str | int, ...]
Channels = dict[str, Target | None]
Inputs = dict[str, Target | Output | None]


class Planner:
    def __init__(self, located: Located[Station], existing: Document | None = None) -> None:
        self._located = located
        self._station = station = located.model
        self._taken = set(existing.ieds) if existing else set()
        self._sampling = Sampling(
            station.frequency_hz,
            station.profile,
            station.sample_rate_hz,
            station.amperes_per_count,
            station.stream_per_feeder,
        )
        self._units = tuple(
            UnitPlan(
                unit.name,
                unit.sv_id,
                Address(bytes.fromhex(unit.mac.replace("-", "").replace(":", "")), int(unit.app_id, 16), station.vlan),
                unit.conf_rev,
                unit.currents,
                unit.voltages,
                unit.description,
            )
            for unit in station.merging_units
        )
        self._sources = Sources(self._sampling, self._units, existing)
        self._homes = {end_name(s.name, end.name): self._home(end) for s in station.sections for end in s.ends}

    def plan(self) -> StationPlan:
        station = self._station
        functions = list(self._functions())
        self._check_unique((place, function.name) for place, _, function in functions)
        devices = {ied.name: DevicePlan(ied.name, (), ied.description, _text(ied.ip_address)) for ied in station.ieds}
        for _, home, function in functions:
            device = devices.get(home, DevicePlan(home, ()))
            devices[home] = replace(device, functions=(*device.functions, function))
        used = [device for device in devices.values() if device.functions]
        self._check_ied_names({home: (*place, "ied") for place, home, _ in functions})
        return StationPlan(station.name, self._sampling, tuple(used), self._units, station.vlan)

    def _functions(self) -> Iterator[tuple[Place, str, FunctionPlan]]:
        if busbar := self._station.busbar:
            yield ("busbar",), self._home(busbar), self._busbar(busbar, ("busbar",))
        for index, line in enumerate(self._station.lines):
            yield ("lines", index), self._home(line), self._line(line, ("lines", index))
        for index, section in enumerate(self._station.sections):
            for side, end in enumerate(section.ends):
                place = "sections", index, "ends", side
                yield place, self._home(end), self._end(section, end, section.ends[1 - side], place)

    def _home(self, function: Function) -> str:
        return function.ied or self._station.ieds[0].name

    def _check_unique(self, names: Iterable[tuple[Place, str]], reserved: Iterable[str] = ()) -> None:
        seen = set(reserved)
        for place, name in names:
            if name in seen:
                raise self._located.error(f"the name {name!r} is taken; choose another", *place)
            seen.add(name)

    def _check_ied_names(self, homes: Mapping[str, Place]) -> None:
        station = self._station
        listed = [(("ieds", index), ied.name) for index, ied in enumerate(station.ieds)]
        self._check_unique(listed)
        if "ieds" in station.model_fields_set:
            for place, name in listed:
                if name not in homes:
                    raise self._located.error(f"{name} has no function; name it as one's `ied`", *place)
        for name in self._taken & homes.keys():
            raise self._located.error(f"the SCD has an IED {name} already; name ours under `ieds`", *homes[name])
        units = ((("merging_units", index), unit.name) for index, unit in enumerate(station.merging_units))
        self._check_unique(units, (*homes, *self._taken))

    def _busbar(self, busbar: Busbar, place: Place) -> FunctionPlan:
        self._check_unique((((*place, "feeders", i), e.name) for i, e in enumerate(busbar.feeders)), ["busbar"])
        has_inverter = busbar.inverter or "inverter.ready" in busbar.inputs
        injection = busbar.injection_current or (Source() if has_inverter else None)
        channels = self._channels(busbar.voltages, VOLTAGES, "V", (*place, "voltages"))
        channels |= self._channels(busbar.residual_voltage, ["residual_voltage"], "V", (*place, "residual_voltage"))
        for role, source in (("coil_current", busbar.coil_current), ("injection_current", injection)):
            channels |= self._channels(source, [role], "A", (*place, role))
        keys = [*(INVERTER.gives if busbar.inverter else ()), *(COIL.gives if busbar.tap_changer else ())]
        for index, feeder in enumerate(busbar.feeders):
            bay, at = f"feeder.{index + 1}", (*place, "feeders", index)
            residual = feeder.residual or (None if feeder.currents else Source())
            channels |= self._channels(residual, [f"{bay}.residual"], "A", (*at, "residual"))
            channels |= self._channels(feeder.currents, [f"{bay}.{e}" for e in CURRENTS], "A", (*at, "currents"))
            keys += [key.format(n=index + 1) for key in FEEDER_BREAKER.gives if busbar.breakers]
        feeders = {feeder.name: feeder.description for feeder in busbar.feeders}
        inputs = self._inputs("busbar", busbar, keys, place, len(feeders))
        return FunctionPlan("busbar", "busbar", self._groups("busbar", busbar, {}, place), feeders, channels, inputs)

    def _line(self, line: Line, place: Place) -> FunctionPlan:
        inputs = self._inputs("line", line, RECLOSER.gives if line.recloser else (), place)
        groups = self._groups("line", line, {}, place)
        return FunctionPlan("line", line.name, groups, {}, self._three_phases(line, place), inputs)

    def _end(self, section: Section, end: End, other: End, place: Place) -> FunctionPlan:
        name = end_name(section.name, end.name)
        channels = self._three_phases(end, place)
        channels |= self._channels(end.residual, ["residual_current"], "A", (*place, "residual"))
        inputs = self._inputs("section", end, SECTION_BREAKER.gives if end.breaker else (), place)
        if self._home(end) == self._home(other):
            raise self._located.error("the two ends need an IED each; give this one its `ied`", *place[:-1], 1)
        for (listener, key), source in peer_links(name, end_name(section.name, other.name)).items():
            if listener == name:
                inputs[key] = Output(self._home(other), *source)
        if end.next_end is not None:
            if end.next_end not in self._homes:
                cause = f"there is no end {end.next_end!r}{suggestion(end.next_end, self._homes)}"
                raise self._located.error(cause, *place, "next_end")
            inputs["tie.blocked"] = Output(self._homes[end.next_end], end.next_end, "tie.block")
        groups = self._groups("section", section, end.settings, place[:2])
        return FunctionPlan("section", name, groups, {}, channels, inputs)

    def _three_phases(self, function: Line | End, place: Place) -> Channels:
        voltages = self._channels(function.voltages, VOLTAGES, "V", (*place, "voltages"))
        return voltages | self._channels(function.currents, CURRENTS, "A", (*place, "currents"))

    def _channels(self, source: Source | None, roles: Sequence[str], unit: str, place: Place) -> Channels:
        if source is None or source.stream is None:
            return dict.fromkeys(roles if source else ())
        numbers = [source.channel, *source.channels] if source.channel else source.channels
        is_usual = len(roles) == len(VOLTAGES) or "residual" in roles[0]
        if len(numbers) != len(roles) and (numbers or not is_usual):
            raise self._located.error("give its `channel`" if len(roles) == 1 else "give three `channels`", *place)
        try:
            targets = self._sources.channels(source.stream, unit, numbers, (4,) if len(roles) == 1 else (1, 2, 3))
        except Unusable as flaw:
            raise self._located.error("; ".join(flaw.args), *place) from None
        return {role: replace(target, scale=source.scale) for role, target in zip(roles, targets, strict=True)}

    def _inputs(
        self, kind: FunctionKind, function: Function, equipped: Iterable[str], place: Place, feeder_count: int = 0
    ) -> Inputs:
        known = per_feeder(KINDS[kind].inputs, feeder_count)
        inputs: Inputs = dict.fromkeys(equipped)
        for key, reference in function.inputs.items():
            if key not in known:
                raise self._located.error(f"there is no such input{suggestion(key, known)}", *place, "inputs", key)
            try:
                inputs[key] = self._sources.goose(reference)
            except Unusable as flaw:
                raise self._located.error("; ".join(flaw.args), *place, "inputs", key) from None
        return inputs

    def _groups(
        self, kind: FunctionKind, holder: Busbar | Line | Section, own: Mapping[str, SettingValue], place: Place
    ) -> tuple[Settings, ...]:
        settings = KINDS[kind].settings
        if problem := settings.describe()["nominal_kv"].problem(holder.nominal_kv):
            raise self._located.error(problem, *place, "nominal_kv")
        if holder.settings.get("nominal_kv", holder.nominal_kv) != holder.nominal_kv:
            raise self._located.error("differs from the `nominal_kv` above", *place, "settings", "nominal_kv")
        common = {"nominal_kv": holder.nominal_kv, **holder.settings, **own}
        try:
            return tuple(settings(**common | holder.groups.get(n, {})) for n in range(1, SETTING_GROUPS + 1))
        except InputError as error:  # a rule between settings
            raise self._located.error(error.cause, *place, "settings") from None


def _text(value: object) -> str | None:
    return None if value is None else str(value)
