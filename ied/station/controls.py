"""What each controllable data object does, and when it refuses."""

from collections.abc import Callable
from dataclasses import replace

from ied.core.function import Mode
from ied.link.messages import Command, SetMode, SetSimulation
from ied.native.refusal import AddCause, Refusal
from ied.native.values import Data
from ied.scl.config import Control
from ied.station.keeper import Keeper

_TESTING = (Mode.TEST, Mode.TEST_BLOCKED)


class Controls:
    def __init__(
        self, keeper: Keeper, start_record: Callable[[], None], show_simulation: Callable[[bool], None]
    ) -> None:
        self._keeper = keeper
        self._start_record = start_record
        self._show_simulation = show_simulation

    def check(self, control: Control, value: Data, test: bool) -> None:
        """Raises `Refusal`. The value is None in a select that carries none."""
        if value is None:
            return
        state = self._keeper.state
        behaviour = state.config.behaviours(state.modes)[_node(control)]
        if control.action == "mode":
            if type(value) is not int or value not in tuple(Mode):
                raise Refusal("there is no such mode", cause=AddCause.NOT_SUPPORTED)
            # Taken in any mode, or a node that is off or in test could never be brought back.
            fits = not test or behaviour in _TESTING
        elif not isinstance(value, bool):
            raise Refusal("the value must be true or false", cause=AddCause.NOT_SUPPORTED)
        else:
            fits = behaviour is not Mode.OFF and test == (behaviour in _TESTING)
        if not fits:
            kind = "test command" if test else "command without the test bit"
            mode = behaviour.name.lower().replace("_", "/")
            raise Refusal(f"a {kind} is not taken in mode {mode}", cause=AddCause.BLOCKED_BY_MODE)

    def operate(self, control: Control, value: Data, test: bool) -> None:
        self.check(control, value, test)
        if control.action == "mode":
            self._set_mode(_node(control), Mode(int(str(value))))
        elif control.action == "simulation":
            self._keeper.order(SetSimulation(bool(value)))
            self._show_simulation(bool(value))
        elif control.action == "record":
            if value:
                self._start_record()
        elif command := control.command(bool(value)):
            self._keeper.order(Command(control.function, command))
            if control.action == "injection":
                state = self._keeper.state
                off = state.injection_off - {control.function} if value else state.injection_off | {control.function}
                self._keeper.adopt(replace(state, injection_off=off))

    def _set_mode(self, node: str, mode: Mode) -> None:
        old = self._keeper.state
        new = replace(old, modes={**old.modes, node: mode})
        old_modes = old.function_modes
        for function, behaviour in new.function_modes.items():
            if behaviour is not old_modes[function]:
                self._keeper.order(SetMode(function, behaviour))
                if old_modes[function] is Mode.OFF and function in new.injection_off:
                    self._keeper.order(Command(function, "injection_off"))  # the function has started anew
        self._keeper.adopt(new)


def _node(control: Control) -> str:
    return control.reference.partition(".")[0]
