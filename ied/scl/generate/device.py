"""Our own IED, from the catalogue."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ied.core.settings import Setting, Settings
from ied.core.signals import Signal, per_feeder
from ied.scl.catalogue import system
from ied.scl.catalogue.entries import FIXED_MODE, MODE, SETTING_GROUPS, Entry, Message, Node
from ied.scl.catalogue.functions import CATALOGUES
from ied.scl.catalogue.resolve import MILLISECONDS, bare_key, resolve
from ied.scl.config import DEVICE
from ied.scl.generate import services
from ied.scl.generate.builder import MEASURANDS, PLAIN_ROOT, IedBuilder, Member, NodeDraft
from ied.scl.generate.plan import DevicePlan, FunctionPlan, Target
from ied.scl.kinds import KINDS
from ied.scl.names import tag_text

KEYS_PER_MESSAGE = 97  # a trip and its quality take 8 bytes, so these fill half a frame
_SETTINGS = ("SPG", "ING", "ENG", "ASG")
_UNREPORTED = (*_SETTINGS, "ENG_FIXED", "ORG", "DPL", "LPL", "LPL_ROOT")
_DEVICES = {"PROT": "Earth-fault protection", "LINE": "Line protection", "MEAS": "Measurements", "SYS": "The device"}


def numbered(functions: Sequence[FunctionPlan]) -> Iterator[tuple[str, int, FunctionPlan]]:
    """Each function with its id and its number among those of its kind."""
    counts: Counter[str] = Counter()
    for function in functions:
        counts[function.kind] += 1
        number = counts[function.kind]
        yield function.kind if function.kind == "busbar" else f"{function.kind}{number}", number, function


class DeviceBuilder:
    """Its outputs are known once it is made. Its inputs are bound later, since peers need each other's outputs."""

    def __init__(self, plan: DevicePlan, frequency_hz: float) -> None:
        self.plan = plan
        self.ied = IedBuilder(plan.name, "Flexground", plan.description)
        self.ied.serves_clients, self.ied.ip_address = True, plan.ip_address
        self._reported: dict[tuple[str, str], list[Member]] = {}
        self._subscribed: dict[str, dict[str, None]] = {"SMV": {}, "GOOSE": {}}
        functions = list(numbered(plan.functions))
        self.ied.declare("Device", frequency_hz, ((owner, each, _mode_node(each, n)) for owner, n, each in functions))
        used = {node.device for each in plan.functions for node in CATALOGUES[each.kind].nodes}
        self._protecting = [ld for ld in ("PROT", "LINE") if ld in used]
        for ld in (each for each in _DEVICES if each in (*used, "SYS")):
            self._add_root(ld)
        for owner, number, function in functions:
            self._add_function(owner, number, function)
        for node in (replace(system.RECORDER, device=self._protecting[0]), *system.NODES):
            self._add_node(node, 1, DEVICE, system.SIGNALS, {})

    def _add_root(self, ld: str) -> None:
        root = self.ied.node(ld, "LLN0", description=_DEVICES[ld])
        health = resolve(system.HEALTH, system.SIGNALS, {})
        for entry in (PLAIN_ROOT[0], MODE if ld in self._protecting else FIXED_MODE, health):
            self.ied.place(root, entry, DEVICE)
        if ld != "MEAS":
            self._reported[ld, "dsEvents"] = [Member(root, name, "ST") for name in ("Mod", "Beh", "Health")]
        if ld in self._protecting:
            self.ied.root_part(ld, "SettingControl", numOfSGs=SETTING_GROUPS, actSG=1)

    def _add_function(self, owner: str, number: int, function: FunctionPlan) -> None:
        catalogue, kind = CATALOGUES[function.kind], KINDS[function.kind]
        for entry in catalogue.root_entries:
            self.ied.place(self.ied.node(catalogue.device, "LLN0"), entry, owner)
        for node in catalogue.nodes:
            names = dict(enumerate(function.feeders, 1)) if node.per_feeder else {number: function.name}
            for inst, name in names.items():
                draft = self._add_node(node, inst, owner, kind.outputs, kind.settings.describe())
                if node.per_feeder or function.kind != "busbar":
                    self._name(draft, name, function.feeders.get(name, ""))
                settings = [entry for entry in draft.entries if entry.cdc in _SETTINGS]
                draft.group_values = {entry.name: _group_values(entry, function.groups) for entry in settings}
        for message in catalogue.messages:
            self._add_message(catalogue.device, owner, number, message, len(function.feeders))

    def _name(self, draft: NodeDraft, name: str, description: str) -> None:
        draft.description = f"{draft.description}: {name}" + (f" ({description})" if description else "")
        draft.entries.append(Entry("NamPlt", "LPL", meaning="The name plate", values={"dU": name}))

    def _add_node(
        self, node: Node, inst: int, owner: str, signals: Sequence[Signal], settings: Mapping[str, Setting]
    ) -> NodeDraft:
        draft = self.ied.node(node.device, node.ln_class, inst, node.prefix, node.meaning)
        for entry in (resolve(each, signals, settings) for each in node.entries):
            self.ied.place(draft, entry, owner, inst)
            is_measurand = entry.cdc in MEASURANDS
            name = node.measurand_set if is_measurand or entry.name in system.COUNTERS else node.status_set
            if name and entry.keys and entry.cdc not in _UNREPORTED and not _is_pulse(entry):
                member = Member(draft, entry.name, "MX" if is_measurand else "ST")
                self._reported.setdefault((node.device, name), []).append(member)
        return draft

    def _add_message(self, ld: str, owner: str, number: int, message: Message, feeder_count: int) -> None:
        keys = list(per_feeder((Signal(key, bool, "") for key in message.keys), feeder_count))
        for part, start in enumerate(range(0, len(keys), KEYS_PER_MESSAGE), 1):
            tags = [tag_text(owner, key) for key in keys[start : start + KEYS_PER_MESSAGE]]
            self.ied.goose(ld, message.name.format(i=number) + (str(part) if part > 1 else ""), message.meaning, tags)

    def bind(self, owner: str, function: FunctionPlan, targets: Mapping[str, Target]) -> None:
        """Every input gets its ExtRef, so that a system configurator can bind the rest later."""
        kind, names = KINDS[function.kind], list(function.feeders)
        for service, signals in (("SMV", kind.channels), ("GOOSE", kind.inputs)):
            for key, signal in per_feeder(signals, len(names)).items():
                place = names[int(key.split(".")[1]) - 1] if key.startswith("feeder.") else function.name
                target = targets.get(key)
                ld = CATALOGUES[function.kind].device
                self.ied.listen(ld, tag_text(owner, key), f"{place}: {signal.meaning}", service, target)
                if target:
                    self._subscribed[service][target.block_reference] = None

    def finish(self, spare_streams: int = 0) -> IedBuilder:
        """`spare_streams` nodes of each kind wait for the subscriptions that a system configurator will add."""
        counts = []
        for node, service in ((system.SV_SUPERVISION, "SMV"), (system.GOOSE_SUPERVISION, "GOOSE")):
            blocks = [*self._subscribed[service], *[""] * spare_streams]
            counts.append(len(blocks))
            for number, block in enumerate(blocks, 1):
                draft = self._add_node(node, number, DEVICE, system.SIGNALS, {})
                draft.entries = [
                    replace(e, values={"setSrcRef": block}) if e.cdc == "ORG" else e for e in draft.entries
                ]
        for (ld, name), members in self._reported.items():
            (services.add_event_reports if name == "dsEvents" else services.add_value_reports)(self.ied, ld, members)
        services.add_device_services(self.ied.element, *counts)
        return self.ied


def _is_pulse(entry: Entry) -> bool:
    """A command such as "reset" leaves no state to report."""
    return entry.cdc == "SPC" and "stVal" not in entry.keys and entry.values["stVal"] == "false"


def _mode_node(function: FunctionPlan, number: int) -> str:
    catalogue = CATALOGUES[function.kind]
    return f"{catalogue.device}/{catalogue.mode_node}{'' if catalogue.mode_node == 'LLN0' else number}"


def _group_values(entry: Entry, groups: Sequence[Settings]) -> list[str]:
    key = next(iter(entry.keys.values())).partition(":")[2]
    values = [getattr(groups[n] if n < len(groups) else groups[0], bare_key(key)) for n in range(SETTING_GROUPS)]
    if key.endswith(MILLISECONDS):
        return [str(round(value * 1000)) for value in values]
    return [f"{value:.9g}" if isinstance(value, float) else str(value).lower() for value in values]
