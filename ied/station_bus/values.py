"""The values that the server shows, changed so that one change makes one report."""

from collections import defaultdict
from collections.abc import Mapping
from functools import partial
from typing import cast

from ied.native.server import Server
from ied.native.values import UtcTime, assign, decode, from_leaf
from ied.scl.model import IedModel, Leaf, Trigger
from ied.station_bus.data_model import BuiltModel

Shown = Leaf | UtcTime
_Member = tuple[str, int]  # a data set and a position in it


class ServedValues:
    def __init__(self, model: IedModel, built: BuiltModel, server: Server) -> None:
        self._built = built
        self._server = server
        self._shown: dict[str, Shown] = {}
        self._members = _reported_members(model)

    def __contains__(self, reference: str) -> bool:
        return reference in self._built.attributes

    def differ(self, values: Mapping[str, Shown]) -> bool:
        return any(self._shown.get(reference) != value for reference, value in values.items())

    def refreshes(self, reference: str) -> bool:
        """Whether giving the same value again is news."""
        return Trigger.DATA_UPDATE in self._built.attributes[reference].triggers

    def preset(self, values: Mapping[str, Shown]) -> None:
        """Change values without a report."""
        for reference, value in values.items():
            attribute = self._built.attributes[reference]
            assign(attribute.pointer.value, from_leaf(attribute.type, value))
        self._shown.update(values)

    def change(self, values: Mapping[str, Shown]) -> None:
        """Must not be called from a handler of the server."""
        # The library ends a report when one member is triggered twice, so each is triggered by one attribute only.
        triggered: set[tuple[_Member, Trigger]] = set()
        triggering: dict[str, Shown] = {}
        for reference, value in values.items():
            triggers = self._built.attributes[reference].triggers
            if self._shown.get(reference) == value:
                triggers &= Trigger.DATA_UPDATE
            wanted = {(member, trigger) for member in self._members.get(reference, ()) for trigger in triggers}
            if not wanted <= triggered:
                triggered |= wanted
                triggering[reference] = value
        self.preset({reference: value for reference, value in values.items() if reference not in triggering})
        if triggering:
            with self._server.changing():
                for reference, value in triggering.items():
                    attribute = self._built.attributes[reference]
                    self._server.trigger(attribute.pointer, partial(assign, data=from_leaf(attribute.type, value)))
            self._shown.update(triggering)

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
