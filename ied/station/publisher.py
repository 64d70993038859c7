"""Puts the functions' values into the data model, with their quality and the time of their sample."""

from collections.abc import Mapping

from ied.core.function import Mode
from ied.core.signals import Value
from ied.native.values import UtcTime
from ied.scl.config import DEVICE, IedConfig
from ied.scl.points import Point
from ied.station.state import State
from ied.station_bus.values import ServedValues, Shown

Outputs = Mapping[str, Mapping[str, Value]]  # by function and key


class Publisher:
    def __init__(self, config: IedConfig, values: ServedValues, state: State, time: UtcTime) -> None:
        self._config = config
        self._values = values
        self._behaviours = config.behaviours(state.modes)
        self._outputs: dict[tuple[str, str], Value] = dict.fromkeys(config.outputs)
        self._stale = False
        values.preset(self._state_leaves(state, time) | self._all_outputs(time))

    def show(self, outputs: Outputs, time: UtcTime) -> None:
        """All of it goes into one report."""
        leaves: dict[str, Shown] = {}
        for function, values in outputs.items():
            for key, value in values.items():
                if (function, key) in self._outputs:
                    self._outputs[function, key] = value
                    leaves |= self._output_leaves(function, key, time)
        self._values.change(leaves)

    def show_changes(self, function: str, values: Mapping[str, Value], time: UtcTime) -> None:
        """For values that are given again and again, changed or not."""
        if changed := {key: value for key, value in values.items() if self._outputs.get((function, key)) != value}:
            self.show({function: changed}, time)

    def show_state(self, state: State, time: UtcTime) -> None:
        """Modes, the settings in force and the operator's switches. A mode changes its nodes' quality too."""
        self._behaviours = self._config.behaviours(state.modes)
        self._values.change(self._state_leaves(state, time) | self._all_outputs(time))

    def set_stale(self, stale: bool, time: UtcTime) -> None:
        """While the protection process is silent, what it last said is invalid."""
        if stale != self._stale:
            self._stale = stale
            self._values.change(self._all_outputs(time))

    def _all_outputs(self, time: UtcTime) -> dict[str, Shown]:
        return {
            reference: leaf
            for function, key in self._outputs
            for reference, leaf in self._output_leaves(function, key, time, only_changed=True).items()
        }

    def _output_leaves(self, function: str, key: str, time: UtcTime, only_changed: bool = False) -> dict[str, Shown]:
        leaves: dict[str, Shown] = {}
        for point in self._config.outputs[function, key]:
            encoded = self._encode(point, self._outputs[function, key])
            if self._values.differ(encoded) or (not only_changed and self._values.refreshes(point.leaves[0])):
                leaves |= encoded | ({point.time: time} if point.time else {})
        return leaves

    def _encode(self, point: Point, value: Value) -> dict[str, Shown]:
        behaviour = self._behaviours[point.leaves[0].partition(".")[0]]
        test = behaviour in (Mode.TEST, Mode.TEST_BLOCKED)
        encoded: dict[str, Shown] = {**point.encode(value, test)}
        if point.quality and not self._is_known_here(point) and (self._stale or behaviour is Mode.OFF):
            encoded[point.quality] = point.encode(None, test)[point.quality]
        return encoded

    @staticmethod
    def _is_known_here(point: Point) -> bool:
        """Whether the station process knows the value without the protection process."""
        return point.function == DEVICE and point.key.startswith(("health", "record."))

    def _state_leaves(self, state: State, time: UtcTime) -> dict[str, Shown]:
        statuses: dict[str, Shown] = {}
        for node, behaviour in self._behaviours.items():
            statuses[f"{node}.Beh"] = int(behaviour)
            statuses[f"{node}.Mod"] = int(state.modes.get(node, Mode.ON))
        for control in self._config.controls:
            if control.action == "injection":
                statuses[control.reference] = control.function not in state.injection_off
        leaves: dict[str, Shown] = {}
        for status, value in statuses.items():
            if f"{status}.stVal" in self._values and self._values.differ({f"{status}.stVal": value}):
                leaves |= {f"{status}.stVal": value, f"{status}.t": time}
        settings = state.settings
        for groups in self._config.settings:
            leaves |= groups.encode(settings[groups.function])
        return leaves
