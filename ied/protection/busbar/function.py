"""The busbar function: runs the methods in order, four times a cycle."""

from ied.core.arrays import Flags, Floats
from ied.core.function import Function
from ied.core.spec import FunctionSpec
from ied.measure.smoothing import KERNEL_ROWS, ROWS_PER_CYCLE
from ied.protection.busbar import signals, tones
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.conductance import Estimate
from ied.protection.busbar.detection import Detector
from ied.protection.busbar.displacement import DisplacementWatch
from ied.protection.busbar.evidence import trend
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.feeders import Feeders
from ied.protection.busbar.inverter_control import InverterControl
from ied.protection.busbar.metering import Meter
from ied.protection.busbar.observer import ROWS_PER_STEP, Observer
from ied.protection.busbar.selection import BUSBAR
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.strikes import Strike, StrikeDetector
from ied.protection.busbar.supervision import Trouble, VoltageSupervision
from ied.protection.busbar.tap_control import TapControl
from ied.protection.busbar.tracking import Tracker
from ied.protection.busbar.verdict import Verdict

_SLOW_STEPS = tones.WINDOW_ROWS // ROWS_PER_STEP
_LEARN_STEPS = _SLOW_STEPS // 4
_START_UP_S = 1.0
_VERDICT_KEYS = ("fault", "transient", "faulted", "direction")


class BusbarFunction(Function[BusbarSettings]):
    SETTINGS = BusbarSettings
    CHANNELS = signals.CHANNELS
    INPUTS = signals.INPUTS
    OUTPUTS = signals.OUTPUTS

    def __init__(self, spec: FunctionSpec, sample_rate_hz: float, frequency_hz: float) -> None:
        super().__init__(spec, sample_rate_hz, frequency_hz)
        observer = self._observer = Observer(spec, sample_rate_hz, frequency_hz)
        self.hop = observer.hop
        self._supervision = VoltageSupervision(observer)
        self._baseline = Baseline(observer, spec)
        self._strikes = StrikeDetector(observer)
        self._detector = Detector(observer, self._baseline, self.settings)
        self._displacement = DisplacementWatch(observer)
        self._tones = tones.ToneAnalyser(observer)
        self._feeders = Feeders(self, observer)
        self._inverter = InverterControl(self, observer, self._baseline, self._detector)
        self._taps = TapControl(self)
        self._meter = Meter(self, observer)
        self._open: tuple[Tracker, Verdict] | None = None
        self._fault_count = 0
        self._waiting = False
        self._usable = False  # whether the last step could use the voltages

    def command(self, name: str) -> bool:
        if name == "reset":
            self._inverter.limiter.reset()
            self._taps.stuck = False
            if self._open is None:
                self._clear_verdict()
        elif name == "reset_counters":
            self._feeders.reset_counters()
        elif name == "survey" and self._inverter.can_inject and self._open is None:
            self._inverter.grounding.survey_asked = True
        elif name in ("injection_on", "injection_off"):
            self._inverter.switched_on = name == "injection_on"
        else:
            return False
        return True

    def step(self, samples: Floats, valid: Flags | None) -> None:
        observer, settings = self._observer, self.settings
        observer.take(samples, valid)
        trouble = self._supervision.check(settings.phase_voltage_v)
        strike = self._strikes.step(
            settings.phase_voltage_v, settings.instrument_error_pct / 100, self._open is not None
        )
        if trouble is None:
            self._protect(strike)
        else:
            self._stand_by(trouble)
        fault, verdict = (self._open[0].fault, self._open[1]) if self._open else (None, None)
        self._feeders.trip(
            fault, verdict.feeder if verdict else None, sure=trouble is None and self._inverter.allows_trip
        )
        self._inverter.step(fault, trouble is None, self._feeders.tripping)
        self._report(trouble)
        self._usable = trouble is None

    def reflect(self) -> None:
        settings, observer = self.settings, self._observer
        self._follow_plant()
        if self._usable:
            self._displacement.follow(settings, expected=self._open is not None)
        if self._usable and self._open:
            tracker = self._open[0]
            tracker.reflect(settings, self._displacement.displaced, self.inputs.get("coil.tap"))
            self._feeders.follow_disconnection(tracker.fault)
            if cts := tracker.judge_cts(settings):
                self._feeders.name_cts(cts.backward, cts.reversed, cts.silent)
            self._inverter.watch_for_second_fault(tracker.fault)
        if "coil.tap" in self.inputs and observer.row % ROWS_PER_CYCLE == 0:
            self._move_tap()
        self._do_slow_work()

    def _follow_plant(self) -> None:
        tap, known_tap = self.inputs.get("coil.tap"), self.outputs["coil.tap"]
        moved = self._feeders.have_switched() or (tap != known_tap and None not in (tap, known_tap))
        self.publish("coil.tap", tap)
        if moved:
            self._baseline.note_switching()

    def _stand_by(self, trouble: Trouble) -> None:
        if trouble is not Trouble.UNNAMED:
            self._detector.forget(self._observer.row + (0 if trouble is Trouble.SAMPLES else KERNEL_ROWS))
        if self._open:
            self._open[0].pause()

    def _protect(self, strike: Strike | None) -> None:
        settings, observer = self.settings, self._observer
        if observer.neutral_from > observer.row:
            self._detector.forget(observer.neutral_from)
        if fault := self._detect_another(self._open[0].fault, strike) if self._open else self._detect(strike):
            if self._open:
                self._close(*self._open)
            self._detector.forget(observer.row)
            verdict = Verdict(self, fault, self.time_s - observer.time_s)
            self._open = Tracker(observer, self._baseline, fault, self.spec.feeders), verdict
            self._fault_count += 1
            self.publish("fault.count", self._fault_count)
        if self._open is None:
            return
        tracker, verdict = self._open
        tracker.step(settings, strike, self._inverter.grounding.is_compensating)
        if tracker.is_over(settings, self._displacement.displaced):
            self._close(tracker, verdict)
        else:
            verdict.tell(closed=False, injecting=self._inverter.grounding.is_compensating)

    def _detect_another(self, old: Fault, strike: Strike | None) -> Fault | None:
        """While we wait to see if a fault returns, one on another feeder or phase must not pass for it."""
        if old.present or self._inverter.grounding.is_compensating:
            self._waiting = False
            return None
        if not self._waiting:
            self._waiting = True
            self._detector.forget(self._observer.row - 2 * ROWS_PER_CYCLE)
        new = self._detector.step(self.settings, strike, can_probe=False)
        if new is None:
            return None
        feeder = strike.feeder if strike else None
        if new.disturbance and new.disturbance.can_be_fitted:
            feeder = new.disturbance.select(self.settings).feeder
        differs = any(
            None not in pair and pair[0] != pair[1] for pair in ((feeder, old.feeder), (new.phase, old.phase))
        )
        return new if differs or old.disconnected else None

    def _detect(self, strike: Strike | None) -> Fault | None:
        fault = self._detector.step(self.settings, strike, self._inverter.can_inject)
        if fault is None and self._detector.is_calm:
            fault = self._displacement.find(self.settings)
        if fault is None and (leak := self._baseline.leak) and (self._tones.parameters is None or self._tones.fault):
            latest = self._baseline.latest
            fault = Fault(
                self._observer.time_s,
                "survey",
                None,
                latest.last_rows if latest else None,
                leak.phase,
                {"survey": leak.feeder},
            )
            fault.offer_conductance(Estimate(leak.conductance_s, 0.04 * leak.conductance_s))
        return fault

    def _close(self, tracker: Tracker, verdict: Verdict) -> None:
        fault = tracker.fault
        verdict.tell(closed=True, injecting=False)
        self._open = self._baseline.leak = None
        self._inverter.limiter.reset()
        self._detector.forget(self._observer.row - 10 * ROWS_PER_CYCLE)
        if fault.disconnected or fault.permanent_s is not None:
            self._baseline.survey = None
        if verdict.feeder is not None and verdict.feeder != BUSBAR and verdict.nature(closed=True) == "transient":
            self._feeders.count_self_clearing(verdict.feeder)

    def _clear_verdict(self) -> None:
        for key, signal in self._signals.items():
            if key != "fault.count" and not set(key.split(".")).isdisjoint(_VERDICT_KEYS):
                self.publish(key, signal.rest)

    def _move_tap(self) -> None:
        if self._open:
            tracker = self._open[0]
            passive = tracker.fault.present and tracker.fault.compensated_s is None
            self._taps.during_fault(testable=passive and tracker.tap_comparison.is_ready)
        else:
            survey = self._baseline.survey
            self._taps.while_healthy(survey.model if survey and self._inverter.grounding.state is None else None)

    def _report(self, trouble: Trouble | None) -> None:
        observer = self._observer
        invalid = observer.row - observer.last_invalid_row < 10 * ROWS_PER_CYCLE
        vt = trouble in (Trouble.VT, Trouble.DEAD, Trouble.PHASE_ORDER)
        self.flag("samples", "Samples are missing or invalid." if invalid else None)
        self.flag("vt", f"{trouble.value}." if trouble and vt else None)
        self.flag("phase_fault", f"{Trouble.PHASE_FAULT.value}." if trouble is Trouble.PHASE_FAULT else None)
        unbalance = trouble is None and self._open is None and self._displacement.unexplained
        self.flag("unbalance", "The neutral is displaced, but no current shows a fault." if unbalance else None)
        if self._supervision.residual_failed:
            self.alarm("residual_voltage", "The residual voltage disagrees with the phases, which are used instead.")
        if trouble:
            state = "starting" if observer.time_s < _START_UP_S and self.outputs["state"] == "starting" else "blocked"
        elif self._open and self._inverter.is_allowed and self._inverter.limiter.stop:
            state = "stopped"
        else:
            state = self._inverter.grounding.state or ("fault" if self._open else "healthy")
        self.publish("state", state)

    def _do_slow_work(self) -> None:
        """At most one piece a step, so that no step is long."""
        turn = self._observer.row // ROWS_PER_STEP % _SLOW_STEPS
        if turn % _LEARN_STEPS == 1:
            if self._usable and self._open is None and self._detector.is_calm and self._baseline.learn(self.settings):
                self._use_survey()
        elif turn % (_SLOW_STEPS // 2) == 10:
            self._meter.publish_voltages()
        elif turn % (_SLOW_STEPS // 2) == 12:
            self._meter.publish_residual_currents()
        elif turn == 14:
            self._meter.publish_phase_currents()
        elif turn == 0 and self._usable and "injection_current" in self.spec.channels:
            self._listen_to_tones()

    def _use_survey(self) -> None:
        if (survey := self._baseline.survey) is None:
            return
        good, reversed_, silent = survey.ct_states()
        self._feeders.turn_round(reversed_)
        self._feeders.name_cts(good + reversed_, (), silent)
        if reversed_:
            self._baseline.survey = self._baseline.latest = None
            return
        self._detector.use_survey()
        self._meter.publish_survey(survey, self.settings.phase_voltage_v)

    def _listen_to_tones(self) -> None:
        analyser, observer = self._tones, self._observer
        if observer.row - tones.WINDOW_ROWS < observer.neutral_from or self._inverter.grounding.is_compensating:
            return
        analyser.step(self.settings, healthy=self._open is None and self._baseline.leak is None)
        self.publish("tones.fault", analyser.fault)
        heard = analyser.parameters is not None and bool(analyser.sums_pct)
        self.publish("tones.damping_sum_pct", analyser.sums_pct[-1][1] if heard else None)
        if self._open and heard:
            chart = trend("Accumulated damping", "Damping (%)", analyser.sums_pct, self.settings.damping_set_pct)
            self._open[0].fault.evidence["tones"] = chart
