"""Opens and closes earth faults, one at a time."""

from dataclasses import dataclass

from ied.core.function import Function
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.conductance import Estimate
from ied.protection.busbar.detection import Detector
from ied.protection.busbar.displacement import DisplacementWatch
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.feeders import Feeders
from ied.protection.busbar.inverter_control import InverterControl
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.selection import BUSBAR
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.strikes import Strike
from ied.protection.busbar.tracking import Tracker
from ied.protection.busbar.verdict import Verdict

_LEAK_ERROR = 0.04  # of a conductance that two surveys' difference shows
# So many of the latest rows are known to be free of a fault that has gone, or has closed.
_GONE_ROWS, _CLOSED_ROWS = 2 * ROWS_PER_CYCLE, 10 * ROWS_PER_CYCLE


@dataclass(frozen=True)
class OpenFault:
    fault: Fault
    tracker: Tracker
    verdict: Verdict


class Lifecycle:
    def __init__(
        self,
        function: Function[BusbarSettings],
        observer: Observer,
        baseline: Baseline,
        detector: Detector,
        inverter: InverterControl,
        feeders: Feeders,
    ) -> None:
        self._function = function
        self._observer = observer
        self._baseline = baseline
        self._detector = detector
        self._inverter = inverter
        self._feeders = feeders
        self._count = 0
        self._waiting = False
        self.displacement = DisplacementWatch(observer)
        self.open: OpenFault | None = None

    def step(self, strike: Strike | None, damping_is_short: bool) -> None:
        """While tones sound and their accumulated `damping_is_short`, a fault that only the survey shows must wait."""
        settings, compensating = self._function.settings, self._inverter.grounding.is_compensating
        if self._observer.neutral_from > self._observer.row:
            self._detector.forget(self._observer.neutral_from)
        fault = self._detect_another(self.open.fault, strike) if self.open else self._detect(strike, damping_is_short)
        if fault:
            self._close()
            self._open(fault)
        if self.open:
            self.open.tracker.step(settings, strike, compensating)
            if self.open.tracker.is_over(settings, self.displacement.displaced):
                self._close()
            else:
                self.open.verdict.tell(closed=False, injecting=compensating)

    def reflect(self) -> None:
        settings = self._function.settings
        self.displacement.follow(settings, expected=self.open is not None)
        if self.open:
            self.open.tracker.reflect(settings, self.displacement.displaced, self._function.inputs.get("coil.tap"))
            self._feeders.follow_disconnection(self.open.fault)
            if cts := self.open.tracker.judge_cts(settings):
                self._feeders.name_cts(cts.backward, cts.reversed, cts.silent)
            self._inverter.watch_for_second_fault(self.open.fault)

    def _detect(self, strike: Strike | None, damping_is_short: bool) -> Fault | None:
        settings, leak, latest = self._function.settings, self._baseline.leak, self._baseline.latest
        fault = self._detector.step(settings, strike, self._inverter.can_inject)
        if fault is None and self._detector.is_calm:
            fault = self.displacement.find(settings)
        if fault is None and leak and not damping_is_short:
            healthy_rows = latest.last_rows if latest else None
            fault = Fault(self._observer.time_s, "survey", None, healthy_rows, leak.phase, {"survey": leak.feeder})
            fault.offer_conductance(Estimate(leak.conductance_s, 0.0).widened(_LEAK_ERROR))
        return fault

    def _detect_another(self, old: Fault, strike: Strike | None) -> Fault | None:
        """While we wait to see if a fault returns, one on another feeder or phase must not pass for it."""
        was_waiting, self._waiting = self._waiting, not (old.present or self._inverter.grounding.is_compensating)
        if not self._waiting:
            return None
        if not was_waiting:
            self._detector.forget(self._observer.row - _GONE_ROWS)
        new = self._detector.step(self._function.settings, strike, can_probe=False)
        if new is None:
            return None
        feeder = strike.feeder if strike else None
        if new.disturbance and new.disturbance.can_be_fitted:
            feeder = new.disturbance.select(self._function.settings).feeder
        pairs = (feeder, old.feeder), (new.phase, old.phase)
        return new if old.disconnected or any(None not in pair and pair[0] != pair[1] for pair in pairs) else None

    def _open(self, fault: Fault) -> None:
        function, observer = self._function, self._observer
        self._detector.forget(observer.row)
        tracker = Tracker(observer, self._baseline, fault, function.spec.feeders)
        self.open = OpenFault(fault, tracker, Verdict(function, fault, function.time_s - observer.time_s))
        self._count += 1
        function.publish("fault.count", self._count)

    def _close(self) -> None:
        if self.open is None:
            return
        fault, verdict = self.open.fault, self.open.verdict
        verdict.tell(closed=True, injecting=False)
        self.open = self._baseline.leak = None
        self._inverter.limiter.reset()
        self._detector.forget(self._observer.row - _CLOSED_ROWS)
        if fault.disconnected or fault.permanent_s is not None:
            self._baseline.survey = None
        if verdict.feeder is not None and verdict.feeder != BUSBAR and verdict.nature(closed=True) == "transient":
            self._feeders.count_self_clearing(verdict.feeder)
