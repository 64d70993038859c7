"""The one limiter between every function and the inverter. It trusts none of them."""

from collections import deque
from dataclasses import dataclass
from enum import Enum
from math import inf

from ied.core.signals import Value
from ied.measure.phasor import PHASE_ROTATIONS
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.detection import COLLAPSED
from ied.protection.busbar.network import NetworkModel
from ied.protection.busbar.observer import STEPS_PER_CYCLE, Observer
from ied.protection.busbar.regulator import within
from ied.protection.busbar.settings import BusbarSettings

_RISE = 0.15  # of the phase voltage
_FALL_S = 0.15
_FOLLOW_S = 0.3
_FOLLOW_FLOOR_A = 0.1
_RESUME_S = 0.5
_FIRST_RETRY_S, _LONGEST_RETRY_S = 2.0, 600.0


class Stop(Enum):
    SAMPLES = "samples are missing or invalid"
    VOLTAGES = "the line voltages are disturbed"
    INVERTER = "the inverter is silent or not ready"
    NOT_FOLLOWING = "the inverter's current does not follow its setpoint"
    SECOND_FAULT = "there is a second fault on another phase"
    RISING = "the faulted phase's voltage does not fall"
    NEUTRAL = "the neutral voltage is above its limit"
    DURATION = "the compensation has reached its time limit"


_PASSING = (Stop.SAMPLES, Stop.VOLTAGES, Stop.INVERTER)


@dataclass(frozen=True)
class Demand:
    current_a: complex = 0j
    tones: tuple[tuple[float, float], ...] = ()  # frequency in Hz, current in A
    phase: int | None = None  # the one that it is to bring down
    stepping: bool = False

    @property
    def is_idle(self) -> bool:
        return not (self.current_a or self.tones)


IDLE = Demand()


class Limiter:
    def __init__(self, observer: Observer) -> None:
        self._observer = observer
        self.stop: Stop | None = None
        self._stopped_s = -inf
        self._given = deque([0j] * (STEPS_PER_CYCLE + 1), maxlen=STEPS_PER_CYCLE + 1)
        self._tones_a = 0.0
        self._followed_s = 0.0
        self._fault_injection_s = 0.0
        self._falling: tuple[float, float] | None = None  # since when, and from what voltage
        self._step_from: tuple[complex, float] | None = None  # the current and the phase's voltage before the step
        self._step_cut = False
        self._overshoots = 0
        self._has_run = False
        self._retry_s = _FIRST_RETRY_S

    @property
    def _will_pass(self) -> bool:
        """One overshoot can come from a late GOOSE or a restrike, so it earns a second try."""
        return self.stop in _PASSING or (self.stop is Stop.NEUTRAL and self._overshoots == 1)

    def halt(self, reason: Stop) -> None:
        """A passing cause holds for a moment after it has gone. Any other holds until the fault ends, or a reset."""
        if self.stop is None or self._will_pass:
            self._overshoots += reason is Stop.NEUTRAL
            self.stop, self._stopped_s = reason, self._observer.time_s

    def reset(self) -> None:
        if not self._will_pass:
            self.stop = None
        self._fault_injection_s = 0.0
        self._overshoots = 0
        self._retry_s = _FIRST_RETRY_S

    def supervise(self, ready: Value, voltages_usable: bool, in_fault: bool) -> None:
        observer = self._observer
        if observer.row - observer.last_invalid_row < ROWS_PER_CYCLE:
            self.halt(Stop.SAMPLES)
        elif not voltages_usable:
            self.halt(Stop.VOLTAGES)
        elif ready is not True:
            self.halt(Stop.INVERTER)
        elif self.stop:
            wait_s = _RESUME_S if self._will_pass else inf if in_fault else self._retry_s
            if not self._has_run or observer.time_s - self._stopped_s > wait_s:
                self._retry_s = self._retry_s if self._will_pass else min(4 * self._retry_s, _LONGEST_RETRY_S)
                self.stop = None

    def apply(self, demand: Demand, settings: BusbarSettings, model: NetworkModel | None, saturated: bool) -> Demand:
        if not self.stop and not demand.is_idle and (reason := self._danger(demand, settings, model, saturated)):
            self.halt(reason)
        if self.stop or demand.is_idle:
            demand, self._falling, self._step_from = IDLE, None, None
            self._followed_s = self._observer.time_s
        else:
            current_a = within(self._bound_step(demand, settings), settings.current_limit_a)
            tones = _bound_tones(demand.tones, settings, model, settings.current_limit_a - abs(current_a))
            demand, self._has_run = Demand(current_a, tones), True
        self._given.append(demand.current_a)
        self._tones_a = sum(current_a for _, current_a in demand.tones)
        return demand

    def _danger(
        self, demand: Demand, settings: BusbarSettings, model: NetworkModel | None, saturated: bool
    ) -> Stop | None:
        observer = self._observer
        if abs(observer.neutral) > settings.neutral_limit_pct / 100 * settings.phase_voltage_v:
            return Stop.NEUTRAL
        if not self._follows(saturated):
            return Stop.NOT_FOLLOWING
        if demand.phase is None or model is None:
            self._falling = None
            return None
        self._fault_injection_s += observer.step_s
        if self._fault_injection_s > settings.duration_limit_s:
            return Stop.DURATION
        return None if self._falls(demand.phase, settings, model, saturated) else Stop.RISING

    def _follows(self, saturated: bool) -> bool:
        observer = self._observer
        asked_a = (sum(self._given) - self._given[-1]) / STEPS_PER_CYCLE
        if saturated:
            asked_a = within(asked_a, abs(observer.injection))
        if abs(observer.injection - asked_a) <= abs(asked_a) / 2 + self._tones_a + _FOLLOW_FLOOR_A:
            self._followed_s = observer.time_s
        return observer.time_s - self._followed_s < _FOLLOW_S

    def _falls(self, phase: int, settings: BusbarSettings, model: NetworkModel, saturated: bool) -> bool:
        """At first the phase may not rise. Then it must be as low as the inverter's current can bring it."""
        observer, frequency_hz = self._observer, self._observer.frequency.frequency_hz
        phase_v = abs(observer.phases[phase])
        since_s, start_v = self._falling = self._falling or (observer.time_s, phase_v)
        limit_a = min(settings.current_limit_a, abs(observer.injection) if saturated else inf)
        needed_a = abs(model.current_for(complex(-observer.positive_v * PHASE_ROTATIONS[phase]), frequency_hz))
        # A network that rings on the way can overshoot what is lacking by as much again.
        reachable_v = (2 if model.tuning else 1) * max(needed_a - limit_a, 0.0) / abs(model.admittance_s(frequency_hz))
        fall_s = _FALL_S + 3 * model.inertia_f(frequency_hz) * observer.positive_v / settings.current_limit_a
        if observer.time_s - since_s > fall_s:
            reachable_v += settings.step_limit_pct / 100 * observer.positive_v
        elif start_v < COLLAPSED * observer.positive_v:
            reachable_v = max(reachable_v, observer.positive_v)  # an arc that goes out lets its phase recover
        else:
            reachable_v = max(reachable_v, start_v)
        return phase_v <= reachable_v + _RISE * observer.positive_v

    def _bound_step(self, demand: Demand, settings: BusbarSettings) -> complex:
        if not demand.stepping or demand.phase is None:
            self._step_from, self._step_cut = None, False
            return demand.current_a
        phase_v = abs(self._observer.phases[demand.phase])
        base_a, base_v = self._step_from = self._step_from or (self._given[-1], phase_v)
        self._step_cut |= phase_v - base_v > settings.step_limit_pct / 100 * settings.phase_voltage_v
        return base_a if self._step_cut else base_a + within(demand.current_a - base_a, settings.step_limit_a)


def _bound_tones(
    tones: tuple[tuple[float, float], ...], settings: BusbarSettings, model: NetworkModel | None, spare_a: float
) -> tuple[tuple[float, float], ...]:
    """In volts as well as amperes: near resonance, one ampere makes a kilovolt."""
    if not tones or model is None:
        return ()
    total_v = sum(current_a / abs(model.admittance_s(frequency_hz)) for frequency_hz, current_a in tones)
    total_a = sum(current_a for _, current_a in tones)
    scale = min(1.0, settings.tone_limit_pct / 100 * settings.phase_voltage_v / total_v, spare_a / total_a)
    return tuple((frequency_hz, current_a * scale) for frequency_hz, current_a in tones)
