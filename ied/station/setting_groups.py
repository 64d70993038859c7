"""One logical device's setting groups: edit, confirm, activate."""

from dataclasses import replace

from ied.core.errors import InputError
from ied.core.settings import Settings
from ied.native.refusal import AccessError, Refusal
from ied.scl.config import SettingGroups
from ied.scl.model import Leaf
from ied.station.keeper import Keeper
from ied.station_bus.values import ServedValues


class SettingGroupControl:
    def __init__(self, device: str, keeper: Keeper, values: ServedValues) -> None:
        self._device = device
        self._keeper = keeper
        self._values = values
        self._functions = [each for each in keeper.state.config.settings if each.device == device]
        self._draft: dict[str, Settings] = {}
        self.edit(keeper.state.active.get(device, 1))

    def activate(self, group: int) -> None:
        state = self._keeper.state
        self._keeper.change_settings(replace(state, active={**state.active, self._device: group}))

    def edit(self, group: int) -> None:
        self._draft = {each.function: self._keeper.state.groups[each.function][group - 1] for each in self._functions}
        self._show_draft()

    def check_draft(self) -> None:
        """After a client's write. A bad value is taken back at once, so the client learns which one it was."""
        try:
            self._draft = {each.function: self._edited(each) for each in self._functions}
        except InputError as error:
            self._show_draft()
            raise Refusal(error.cause, AccessError.OBJECT_VALUE_INVALID) from None

    def confirm(self, group: int) -> None:
        state = self._keeper.state
        groups = dict(state.groups)
        for function, settings in self._draft.items():
            groups[function] = (*groups[function][: group - 1], settings, *groups[function][group:])
        self._keeper.change_settings(replace(state, groups=groups))

    def _show_draft(self) -> None:
        for each in self._functions:
            self._values.set_draft(each.encode(self._draft[each.function]))

    def _edited(self, function: SettingGroups) -> Settings:
        leaves: dict[str, Leaf] = {leaf: self._values.draft(leaf) for point in function.points for leaf in point.leaves}
        return function.decode(leaves)
