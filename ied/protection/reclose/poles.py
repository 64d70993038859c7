"""Which poles are open, and since when: from the breaker's position, or else from the currents."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from ied.core.arrays import Flags
from ied.core.signals import Value
from ied.protection.reclose.meter import FILTER_CYCLES, Reading
from ied.protection.reclose.settings import RecloseSettings

_LIVE_PU = 0.7
_IN_STEP_PU = 0.1  # slip in a cycle, about 0.8 Hz. An opened phase with reactors keeps its voltage, but not the step
_STOPPED_SHARE = 0.1  # of the middle phase's current
_NOISE_MARGIN = 8.0
_FAULT_SHARE = 2.0
_STOP_SEEN_CYCLES = 0.85 * FILTER_CYCLES  # the filter's tail is too small to hold a current above the threshold
_SPREAD_CYCLES = 2.0  # the poles of a three-pole trip open within this
_POSITION_LAG_S = 0.15  # auxiliary contacts and their GOOSE may be this far from the current


def is_live(reading: Reading, settings: RecloseSettings) -> Flags:
    return abs(reading.voltages_v) > _LIVE_PU * settings.phase_voltage_v


@dataclass
class _Pole:
    flowing: bool = False
    flowed_s: float = -inf  # when its current was last seen
    carried_fault_s: float = -inf
    seems_open: bool = False  # by current and voltage
    reported_closed_s: float = -inf


class Poles:
    def __init__(self, frequency_hz: float) -> None:
        self._cycle_s = 1 / frequency_hz
        self._poles = [_Pole(), _Pole(), _Pole()]
        self._agreed_s = 0.0
        self._seen: tuple[int, ...] | None = None
        self._seen_since_s = 0.0
        self._by_position = False
        self.open: tuple[int, ...] | None = None  # None until it is known
        self.position_disagrees = False

    def update(
        self, time_s: float, reading: Reading | None, closed: Sequence[Value], settings: RecloseSettings
    ) -> None:
        if reading:
            self._measure(time_s, reading, settings)
        self._by_position = self._check_position(time_s, closed, measured=reading is not None)
        if self._by_position:
            seen = tuple(index for index in range(3) if not closed[index])
        elif reading:
            seen = tuple(index for index, pole in enumerate(self._poles) if pole.seems_open)
        else:
            return
        if seen != self._seen:
            self._seen, self._seen_since_s = seen, time_s
        if not seen or time_s - self._seen_since_s >= _SPREAD_CYCLES * self._cycle_s:
            self.open = seen

    def flowing(self, index: int) -> bool:
        return self._poles[index].flowing

    def has_reclosed(self, index: int) -> bool:
        """A voltage is no proof of it, since the far end or a resonance may raise that."""
        return index not in (self._seen or ()) and (self._by_position or self.flowing(index))

    def opened_s(self, index: int) -> float:
        """When the open pole opened, or minus infinity. The current's end is the better clock, where it was seen."""
        pole = self._poles[index]
        stopped_s = pole.flowed_s - _STOP_SEEN_CYCLES * self._cycle_s
        if self._by_position and (pole.flowing or abs(pole.reported_closed_s - stopped_s) > _POSITION_LAG_S):
            return pole.reported_closed_s
        return stopped_s

    def _measure(self, time_s: float, reading: Reading, settings: RecloseSettings) -> None:
        currents_a = abs(reading.currents_a).tolist()
        least_a, middle_a, _ = sorted(currents_a)
        threshold_a = max(settings.open_current_a, _STOPPED_SHARE * middle_a, _NOISE_MARGIN * reading.noise_a)
        in_step = (is_live(reading, settings) & (reading.slips_v < _IN_STEP_PU * settings.phase_voltage_v)).tolist()
        for index, pole in enumerate(self._poles):
            pole.flowing = currents_a[index] > threshold_a
            if pole.flowing:
                pole.flowed_s = time_s
            if currents_a[index] > _FAULT_SHARE * max(middle_a, threshold_a):
                pole.carried_fault_s = time_s
            # A fault current that stops beside two flowing phases was tripped, even if the far end keeps the voltage.
            tripped = pole.flowed_s - pole.carried_fault_s < FILTER_CYCLES * self._cycle_s
            pole.seems_open = not pole.flowing and (
                not in_step[index] or (tripped and least_a < _STOPPED_SHARE * middle_a)
            )

    def _check_position(self, time_s: float, closed: Sequence[Value], measured: bool) -> bool:
        """Whether the breaker's position can be used."""
        known = None not in closed
        contradicted = False
        for pole, is_closed in zip(self._poles, closed, strict=True):
            if is_closed:
                pole.reported_closed_s = time_s
                # A line that is dead from its source has no current either, so only a lone pole contradicts.
                contradicted |= pole.seems_open and sum(other.flowing for other in self._poles) == 2
            else:
                contradicted |= pole.flowing
        if not (known and measured and contradicted):
            self._agreed_s = time_s
        self.position_disagrees = time_s - self._agreed_s > _POSITION_LAG_S
        return known and not self.position_disagrees
