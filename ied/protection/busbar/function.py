"""The busbar function: runs the methods in order, four times a cycle."""

from ied.core.arrays import Flags, Floats
from ied.core.function import Function
from ied.core.spec import FunctionSpec
from ied.measure.smoothing import KERNEL_ROWS, ROWS_PER_CYCLE
from ied.protection.busbar import signals, tones
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.detection import Detector
from ied.protection.busbar.evidence import trend
from ied.protection.busbar.feeders import Feeders
from ied.protection.busbar.inverter_control import InverterControl
from ied.protection.busbar.lifecycle import Lifecycle
from ied.protection.busbar.metering import Meter
from ied.protection.busbar.observer import ROWS_PER_STEP, Observer
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.strikes import StrikeDetector
from ied.protection.busbar.supervision import Trouble, VoltageSupervision
from ied.protection.busbar.tap_control import TapControl

_ROUND_STEPS = tones.WINDOW_ROWS // ROWS_PER_STEP
_ALARM_HOLD_ROWS = 10 * ROWS_PER_CYCLE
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
        self._tones = tones.ToneAnalyser(observer)
        self._feeders = Feeders(self, observer)
        self._inverter = InverterControl(self, observer, self._baseline, self._detector)
        self._faults = Lifecycle(self, observer, self._baseline, self._detector, self._inverter, self._feeders)
        self._taps = TapControl(self)
        self._meter = Meter(self, observer)
        self._usable = False  # whether the last step could use the voltages
        # By the step's turn in a round, one piece at most, so that no step is long.
        self._slow_work = {
            0: self._listen_to_tones,
            **dict.fromkeys(range(1, _ROUND_STEPS, _ROUND_STEPS // 4), self._learn),
            **dict.fromkeys(range(10, _ROUND_STEPS, _ROUND_STEPS // 2), self._meter.publish_voltages),
            **dict.fromkeys(range(12, _ROUND_STEPS, _ROUND_STEPS // 2), self._meter.publish_residual_currents),
            14: self._meter.publish_phase_currents,
        }

    def command(self, name: str) -> bool:
        if name == "reset":
            self._inverter.limiter.reset()
            self._taps.stuck = False
            if self._faults.open is None:
                self._clear_verdict()
        elif name == "reset_counters":
            self._feeders.reset_counters()
        elif name == "survey" and self._inverter.can_inject and self._faults.open is None:
            self._inverter.grounding.survey_asked = True
        elif name in ("injection_on", "injection_off"):
            self._inverter.switched_on = name == "injection_on"
        else:
            return False
        return True

    def step(self, samples: Floats, valid: Flags | None) -> None:
        settings, faults, analyser = self.settings, self._faults, self._tones
        self._observer.take(samples, valid)
        trouble = self._supervision.check(settings.phase_voltage_v)
        self._usable = trouble is None
        error = settings.instrument_error_pct / 100
        strike = self._strikes.step(settings.phase_voltage_v, error, faults.open is not None)
        if trouble is None:
            faults.step(strike, damping_is_short=analyser.parameters is not None and not analyser.fault)
        else:
            self._stand_by(trouble)
        fault, feeder = (faults.open.fault, faults.open.verdict.feeder) if faults.open else (None, None)
        self._feeders.trip(fault, feeder, sure=self._usable and self._inverter.allows_trip)
        self._inverter.step(fault, self._usable, self._feeders.tripping)
        self._report(trouble)

    def reflect(self) -> None:
        row = self._observer.row
        self._follow_plant()
        if self._usable:
            self._faults.reflect()
        if "coil.tap" in self.inputs and row % ROWS_PER_CYCLE == 0:
            self._move_tap()
        if work := self._slow_work.get(row // ROWS_PER_STEP % _ROUND_STEPS):
            work()

    def _follow_plant(self) -> None:
        tap, known_tap = self.inputs.get("coil.tap"), self.outputs["coil.tap"]
        moved = self._feeders.have_switched() or (tap != known_tap and None not in (tap, known_tap))
        self.publish("coil.tap", tap)
        if moved:
            self._baseline.note_switching()

    def _stand_by(self, trouble: Trouble) -> None:
        if trouble is not Trouble.UNNAMED:
            self._detector.forget(self._observer.row + (0 if trouble is Trouble.SAMPLES else KERNEL_ROWS))
        if self._faults.open:
            self._faults.open.tracker.pause()

    def _clear_verdict(self) -> None:
        for key, signal in self._signals.items():
            if key != "fault.count" and not set(key.split(".")).isdisjoint(_VERDICT_KEYS):
                self.publish(key, signal.rest)

    def _move_tap(self) -> None:
        if self._faults.open:
            tracker = self._faults.open.tracker
            passive = tracker.fault.present and tracker.fault.compensated_s is None
            self._taps.during_fault(testable=passive and tracker.tap_comparison.is_ready)
        else:
            survey = self._baseline.survey
            self._taps.while_healthy(survey.model if survey and self._inverter.grounding.state is None else None)

    def _report(self, trouble: Trouble | None) -> None:
        observer = self._observer
        invalid = observer.row - observer.last_invalid_row < _ALARM_HOLD_ROWS
        vt = trouble in (Trouble.VT, Trouble.DEAD, Trouble.PHASE_ORDER)
        self.flag("samples", "Samples are missing or invalid." if invalid else None)
        self.flag("vt", f"{trouble.value}." if trouble and vt else None)
        self.flag("phase_fault", f"{Trouble.PHASE_FAULT.value}." if trouble is Trouble.PHASE_FAULT else None)
        unbalance = trouble is None and self._faults.open is None and self._faults.displacement.unexplained
        self.flag("unbalance", "The neutral is displaced, but no current shows a fault." if unbalance else None)
        if self._supervision.residual_failed:
            self.alarm("residual_voltage", "The residual voltage disagrees with the phases, which are used instead.")
        if trouble:
            state = "starting" if observer.time_s < _START_UP_S and self.outputs["state"] == "starting" else "blocked"
        elif self._faults.open and self._inverter.is_allowed and self._inverter.limiter.stop:
            state = "stopped"
        else:
            state = self._inverter.grounding.state or ("fault" if self._faults.open else "healthy")
        self.publish("state", state)

    def _learn(self) -> None:
        healthy = self._usable and self._faults.open is None and self._detector.is_calm
        if not healthy or (survey := self._baseline.learn(self.settings)) is None:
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
        if not self._usable or "injection_current" not in self.spec.channels:
            return
        if observer.row - tones.WINDOW_ROWS < observer.neutral_from or self._inverter.grounding.is_compensating:
            return
        analyser.step(self.settings, healthy=self._faults.open is None and self._baseline.leak is None)
        self.publish("tones.fault", analyser.fault)
        heard = analyser.parameters is not None and bool(analyser.sums_pct)
        self.publish("tones.damping_sum_pct", analyser.sums_pct[-1][1] if heard else None)
        if self._faults.open and heard:
            chart = trend("Accumulated damping", "Damping (%)", analyser.sums_pct, self.settings.damping_set_pct)
            self._faults.open.fault.evidence["tones"] = chart
