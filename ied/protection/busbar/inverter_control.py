"""Joins flexible grounding to the inverter's signals, through the limiter."""

from ied.core.function import Function
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.detection import Detector
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.grounding import Grounding
from ied.protection.busbar.limiter import IDLE, Demand, Limiter, Stop
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.signals import TONE_COUNT

_START_UP_S = 1.0  # the inverter's first GOOSE may take this long
_DEADBAND = 2e-4  # of the setpoint: a smaller change is not worth a GOOSE


class InverterControl:
    def __init__(
        self, function: Function[BusbarSettings], observer: Observer, baseline: Baseline, detector: Detector
    ) -> None:
        self._function = function
        self._observer = observer
        self._baseline = baseline
        self._detector = detector
        self._bound = "inverter.ready" in function.spec.inputs and "injection_current" in function.spec.channels
        self._given = IDLE
        self.grounding = Grounding(observer, baseline)
        self.limiter = Limiter(observer)
        self.switched_on = True

    @property
    def is_allowed(self) -> bool:
        return self._bound and self.switched_on and self._function.settings.injection_enabled and self._function.may_act

    @property
    def can_inject(self) -> bool:
        return self.is_allowed and self.limiter.stop is None

    @property
    def allows_trip(self) -> bool:
        """Not in the middle of a step, nor where the network has contradicted the verdict."""
        return self.grounding.state != "stepping" and self.limiter.stop not in (Stop.SECOND_FAULT, Stop.RISING)

    def step(self, fault: Fault | None, voltages_usable: bool, tripping: bool) -> None:
        if not self._bound:
            return
        function, limiter = self._function, self.limiter
        limiter.supervise(function.inputs.get("inverter.ready"), voltages_usable, fault is not None)
        saturated = function.inputs.get("inverter.saturated") is True
        # An opening feeder takes its capacitance along, and the same current would then overdrive the rest.
        if self.can_inject and not (tripping or (fault and fault.disconnected)):
            demand = self._demand(fault)
        else:
            self.grounding.drop()
            demand = IDLE
        self._give(limiter.apply(demand, function.settings, self._baseline.model, saturated))
        if limiter.stop:
            self.grounding.drop()
        self._report(saturated or self.grounding.saturated)

    def watch_for_second_fault(self, fault: Fault) -> None:
        if self.grounding.is_compensating and self._detector.second_fault(self._function.settings, fault):
            self.limiter.halt(Stop.SECOND_FAULT)

    def _demand(self, fault: Fault | None) -> Demand:
        settings, detector = self._function.settings, self._detector
        if fault is None:
            verify, detector.wants_probe = detector.wants_probe, False
            return self.grounding.while_healthy(settings, detector.is_calm, verify)
        return self.grounding.against_fault(fault, settings)

    def _give(self, demand: Demand) -> None:
        given, publish = self._given, self._function.publish
        if demand.tones == given.tones and abs(demand.current_a - given.current_a) <= _DEADBAND * abs(demand.current_a):
            return
        self._given = demand
        publish("inverter.enable", not demand.is_idle)
        publish("inverter.current_a", demand.current_a)
        if demand.tones != given.tones:
            for number in range(1, TONE_COUNT + 1):
                frequency_hz, current_a = demand.tones[number - 1] if number <= len(demand.tones) else (0.0, 0.0)
                publish(f"inverter.tone.{number}.frequency_hz", frequency_hz)
                publish(f"inverter.tone.{number}.current_a", current_a)

    def _report(self, saturated: bool) -> None:
        function = self._function
        stop = self.limiter.stop if self.is_allowed and self._observer.time_s > _START_UP_S else None
        about_inverter = stop in (Stop.INVERTER, Stop.NOT_FOLLOWING)
        saturated = saturated and self.grounding.is_compensating
        function.flag("stopped", f"Injection is stopped: {stop.value}." if stop else None)
        function.flag("inverter", f"No injection: {stop.value}." if stop and about_inverter else None)
        function.flag(
            "saturated", "The inverter is at its limit, so the compensation is partial." if saturated else None
        )
        function.alarm(
            "survey",
            "The probe does not move the neutral enough to survey the network."
            if self.grounding.survey_fails
            else None,
        )
