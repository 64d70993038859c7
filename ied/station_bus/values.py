"""The values that the server shows, changed so that one change makes one report."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import product
from typing import cast

from ied.core.errors import InputError
from ied.native.server import Server
from ied.native.values import UtcTime, assign, decode, leaf_setter
from ied.scl.model import IedModel, Leaf, Trigger
from ied.station_bus.data_model import BuiltAttribute, BuiltModel

Shown = Leaf | UtcTime
_Member = tuple[str, int]  # a data set and a position in it
_Reasons = frozenset[tuple[_Member, Trigger]]


class _Slot:
    """One basic attribute, with all worked out that its many changes need."""

    __slots__ = ("attribute", "on_change", "on_repeat", "set_value", "shown")

    def __init__(self, attribute: BuiltAttribute, members: Iterable[_Member]) -> None:
        self.attribute = attribute.pointer
        self.shown: Shown | None = None
        self.set_value = leaf_setter(attribute.type, attribute.pointer.value)
        self.on_change: _Reasons = frozenset(product(members, attribute.triggers))
        self.on_repeat: _Reasons = frozenset(each for each in self.on_change if each[1] is Trigger.DATA_UPDATE)


class ServedValues:
    def __init__(self, model: IedModel, built: BuiltModel, server: Server) -> None:
        self._built = built
        self._server = server
        for reference, attribute in (*built.attributes.items(), *built.drafts.items()):
            if not attribute.pointer.value:
                raise InputError(
                    f"{reference} cannot be served: its name is too long for MMS, or its constraint unknown"
                )
        members = _reported_members(model)
        self._slots = {name: _Slot(each, members.get(name, ())) for name, each in built.attributes.items()}

    def __contains__(self, reference: str) -> bool:
        return reference in self._slots

    def differ(self, values: Mapping[str, Shown]) -> bool:
        return any(self._slots[reference].shown != value for reference, value in values.items())

    def refreshes(self, reference: str) -> bool:
        """Whether giving the same value again is news."""
        return bool(self._slots[reference].on_repeat)

    def preset(self, values: Mapping[str, Shown]) -> None:
        """Change values without a report."""
        for reference, value in values.items():
            slot = self._slots[reference]
            slot.set_value(slot.attribute.value, value)
            slot.shown = value

    def change(self, values: Mapping[str, Shown]) -> None:
        """Must not be called from a handler of the server."""
        # The library ends a report when one member is triggered twice, so each is triggered by one attribute only.
        triggered: set[tuple[_Member, Trigger]] = set()
        triggering = []
        for reference, value in values.items():
            slot = self._slots[reference]
            differs, slot.shown = slot.shown != value, value
            reasons = slot.on_change if differs else slot.on_repeat
            if not reasons <= triggered:
                triggered |= reasons
                triggering.append(slot)
            elif differs:
                slot.set_value(slot.attribute.value, value)
        if triggering:
            with self._server.changing():
                for slot in triggering:
                    self._server.trigger(slot.attribute, slot.set_value, slot.shown)

    def draft(self, reference: str) -> Leaf:
        """A value of the setting group that is being edited."""
        return cast(Leaf, decode(self._built.drafts[reference].pointer.value))

    def set_draft(self, leaves: Mapping[str, Leaf]) -> None:
        for reference, leaf in leaves.items():
            assign(self._built.drafts[reference].pointer.value, leaf)


def _reported_members(model: IedModel) -> dict[str, set[_Member]]:
    members: dict[str, set[_Member]] = defaultdict(set)
    for node in model.nodes():
        for data_set in [report.data_set for report in node.reports] + [log.data_set for log in node.log_controls]:
            if data_set:
                for position, member in enumerate(data_set.members):
                    for leaf in member.leaves():
                        members[leaf.reference].add((data_set.reference, position))
    return dict(members)
