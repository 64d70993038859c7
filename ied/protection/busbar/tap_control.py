"""Advises the coil's tap, and moves it: to tune the healthy network, or by one tap to test a fault."""

from ied.core.function import Function
from ied.protection.busbar.network import NetworkModel
from ied.protection.busbar.settings import BusbarSettings

_PULSE_S = 0.2
_TRAVEL_S = 15.0


def advised_tap(model: NetworkModel, tap: int, settings: BusbarSettings) -> int | None:
    if not (settings.tap_count and settings.tap_step_a and model.tuning):
        return None
    missing_s = (model.detuning(model.nominal_hz) - settings.detuning_set_pct / 100) * model.susceptance_s
    taps = missing_s * settings.phase_voltage_v / settings.tap_step_a
    # A little past halfway, or two surveys that differ by a hair would move the tap back and forth.
    return min(max(tap + (round(taps) if abs(taps) > 0.6 else 0), 1), settings.tap_count)


class TapControl:
    """Moves one tap at a time, and waits for the position to follow."""

    def __init__(self, function: Function[BusbarSettings]) -> None:
        self._function = function
        self._target: int | None = None
        self._before_test: int | None = None
        self._moving: tuple[int, float, int] | None = None  # from which tap, since when, and which way
        self.stuck = False

    def while_healthy(self, model: NetworkModel | None) -> None:
        """`model` is that of a finished survey at the present tap, if there is one."""
        function, tap = self._function, self._function.inputs.get("coil.tap")
        advised = advised_tap(model, tap, function.settings) if model and isinstance(tap, int) else None
        function.publish("coil.advised_tap", advised)
        if self._before_test is not None:
            self._target, self._before_test = self._before_test, None
        elif function.settings.tap_control == "tune" and self._target is None:
            self._target = advised
        self._move()

    def during_fault(self, testable: bool) -> None:
        tap, count = self._function.inputs.get("coil.tap"), self._function.settings.tap_count
        if self._before_test is None:
            self._target = None
            if testable and isinstance(tap, int) and count > 1:
                self._before_test, self._target = tap, tap + 1 if tap < count else tap - 1
        self._move()

    def _move(self) -> None:
        function = self._function
        if function.settings.tap_control == "off" or not function.may_act:
            self._target = self._before_test = None
        direction = self._pulse(function.time_s)
        function.publish("coil.raise", direction > 0)
        function.publish("coil.lower", direction < 0)
        function.alarm("tap", "The coil's tap does not follow its command." if self.stuck else None)

    def _pulse(self, now_s: float) -> int:
        """1 to raise, −1 to lower, or 0."""
        tap = self._function.inputs.get("coil.tap")
        if self._moving:
            origin, since_s, direction = self._moving
            if now_s - since_s < _PULSE_S:
                return direction
            if tap not in (origin, None):
                self._moving = None
            elif now_s - since_s > _TRAVEL_S:
                self._moving, self._target, self.stuck = None, None, True
        elif tap == self._target:
            self._target = None
        elif self._target is not None and isinstance(tap, int) and not self.stuck:
            self._moving = tap, now_s, 1 if self._target > tap else -1
        return 0
