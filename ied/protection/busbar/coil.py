"""The arc suppression coil: its size as measured, the tap that would tune it, and the commands that move it."""

import numpy as np

from ied.core.arrays import Floats
from ied.core.signals import Value
from ied.measure.regression import fit_each
from ied.protection.busbar.conductance import Estimate
from ied.protection.busbar.network import NetworkModel
from ied.protection.busbar.rows import COIL, NEUTRAL
from ied.protection.busbar.settings import BusbarSettings

_LEAST_TAP = 0.015  # of the coil's current
_PULSE_S = 0.2
_TRAVEL_S = 15.0


def coil_susceptance_s(rows: Floats) -> Estimate:
    """From iL' = B·u0, with the coil's loss beside it. It holds in a transient too."""
    fit = fit_each(np.column_stack([rows[:, :2, NEUTRAL], np.ones(len(rows))]), rows[:, 1, COIL : COIL + 1])
    value, error = float(fit.coefficients[0, 0]), float(fit.errors[0, 0])
    # Noise in the voltage shrinks the fitted value, by no more than the unexplained share of the current.
    unexplained = float(np.square(fit.residual).sum() / (np.square(rows[:, 1, COIL]).sum() + 1e-12))
    return Estimate(value, error + abs(value) * unexplained)


def coil_has_moved(old: Estimate, new: Estimate) -> bool:
    doubt_s = 4 * (old.error + new.error)
    return doubt_s < abs(old.value) / 2 and abs(new.value - old.value) > max(_LEAST_TAP * abs(old.value), doubt_s)


def advised_tap(model: NetworkModel, tap: int, settings: BusbarSettings) -> int | None:
    if not (settings.tap_count and settings.tap_step_a and model.tuning):
        return None
    missing_a = (model.detuning(model.nominal_hz) - settings.detuning_set_pct / 100) * model.susceptance_s
    taps = round(missing_a * settings.phase_voltage_v / settings.tap_step_a)
    return min(max(tap + taps, 1), settings.tap_count)


class TapChanger:
    """Moves one tap at a time, and waits for the position to follow."""

    def __init__(self) -> None:
        self.target: int | None = None
        self.stuck = False
        self._moving: tuple[int, float, int] | None = None  # from which tap, since when, and which way

    def step(self, tap: Value, time_s: float) -> int:
        """1 to raise, −1 to lower, or 0."""
        if self._moving:
            origin, since_s, direction = self._moving
            if time_s - since_s < _PULSE_S:
                return direction
            if tap not in (origin, None):
                self._moving = None
            elif time_s - since_s > _TRAVEL_S:
                self._moving, self.target, self.stuck = None, None, True
        elif self.target is not None and isinstance(tap, int) and not self.stuck:
            if tap == self.target:
                self.target = None
            else:
                self._moving = tap, time_s, 1 if self.target > tap else -1
        return 0
