"""The reclose block: follows the poles, has each dead time judged, and tells the recloser."""

from dataclasses import replace

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.errors import InputError
from ied.core.function import Function
from ied.core.spec import FunctionSpec
from ied.measure.phasor import TO_SEQUENCES
from ied.protection.reclose import account, signals
from ied.protection.reclose.dead_time import DeadTime, Outcome
from ied.protection.reclose.meter import HOPS_PER_CYCLE, Meter, Reading
from ied.protection.reclose.poles import Poles, is_live
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.reclose.signals import PHASES
from ied.protection.reclose.track import swing_deg
from ied.protection.reclose.vt import VtSupervision

_LEAST_SAMPLES_PER_CYCLE = 8  # the third harmonic must be measurable
_MEASUREMENT_HOPS = 50
_RETELL_S = 0.25  # a record may end at any time, so a running dead time's charts are kept this fresh
_POSITION_GRACE_S = 2.0  # for the breaker's first GOOSE, and for a pole that is on its way
_LATCHED = ("phase", "nature", "arc_duration_s", "open_phase.voltage_v", "open_phase.angle_deg", "open_phase.swing_deg")


class RecloseFunction(Function[RecloseSettings]):
    SETTINGS = RecloseSettings
    CHANNELS = signals.CHANNELS
    INPUTS = signals.INPUTS
    OUTPUTS = signals.OUTPUTS

    def __init__(self, spec: FunctionSpec, sample_rate_hz: float, frequency_hz: float) -> None:
        super().__init__(spec, sample_rate_hz, frequency_hz)
        roles = list(spec.channels)
        if missing := [signal.key for signal in self.CHANNELS if signal.key not in roles]:
            raise InputError(f"line {spec.name} needs three voltages and three currents; it lacks {', '.join(missing)}")
        if sample_rate_hz < _LEAST_SAMPLES_PER_CYCLE * frequency_hz:
            least_hz = _LEAST_SAMPLES_PER_CYCLE * frequency_hz
            raise InputError(f"line {spec.name} needs {least_hz:g} samples a second, but has {sample_rate_hz:g}")
        self.hop = round(sample_rate_hz / frequency_hz / HOPS_PER_CYCLE)
        self._hop_s = self.hop / sample_rate_hz
        self._columns = [roles.index(signal.key) for signal in self.CHANNELS]
        self._meter = Meter(sample_rate_hz, frequency_hz, self.hop)
        self._poles = Poles(frequency_hz)
        self._vt = VtSupervision()
        self._samples_bad = False
        self._position_known_s = 0.0
        self._armed = False  # all poles have been closed since the last dead time
        self._dead_time: DeadTime | None = None
        self._event_opened = 0
        self._told: tuple[object, ...] = ()
        self._locked_out = False
        self._counts = {"dead_time.count": 0, "blocked.count": 0}

    def step(self, samples: Floats, valid: Flags | None) -> None:
        reading = self._meter.read(samples[:, self._columns], valid is None)
        self._samples_bad = valid is not None or (self._samples_bad and reading is None)
        positions = [self.inputs.get(signal.key) for signal in self.INPUTS]
        self._poles.update(self.time_s, reading, positions, self.settings)
        if self._dead_time is None:
            self._watch(reading)
        if self._dead_time is not None:
            self._follow(self._dead_time, reading)
        if not self.spec.inputs or None not in positions:
            self._position_known_s = self.time_s
        self._supervise()
        self.publish("state", self._state())
        if self.sample // self.hop % _MEASUREMENT_HOPS == _MEASUREMENT_HOPS - 1:
            self._publish_measurements(reading)

    def command(self, name: str) -> bool:
        """A reset is refused during a dead time, where it would race the recloser."""
        if name != "reset" or self._dead_time is not None:
            return False
        self._release()
        self.publish("printed.blocked", False)
        for key in _LATCHED:
            self.publish(key, None)
        return True

    def _watch(self, reading: Reading | None) -> None:
        """Between dead times."""
        open_poles = self._poles.open
        if open_poles == ():
            self._armed = True
        elif open_poles is not None and len(open_poles) > 1:
            self._armed = False
        elif open_poles is not None and self._armed:
            # A pole whose opening was not seen may as well be a dead VT on a line with no load.
            start_s = self._poles.opened_s(open_poles[0])
            if self.time_s - start_s < self.settings.dead_time_s:
                self._begin(open_poles[0], start_s)
        if reading and self._armed:
            self._vt.update(reading, self.settings, self._hop_s)
        in_service = open_poles == () and reading is not None and is_live(reading, self.settings).all()
        self._meter.frequency.follow(complex(reading.voltages_v[0]) if reading and in_service else 0)
        if in_service:
            self._release()

    def _begin(self, phase: int, start_s: float) -> None:
        self._dead_time = DeadTime(phase, start_s, self.settings, self.frequency_hz, self._hop_s)
        self._event_opened, self._told = self.sample, ()
        self._armed = self._locked_out = False
        self._meter.frequency.follow(0)
        for key in _LATCHED:
            self.publish(key, None)
        self.publish("phase", PHASES[phase])
        self._count("dead_time.count")

    def _follow(self, dead_time: DeadTime, reading: Reading | None) -> None:
        outcome = self._outcome(dead_time)
        if outcome == "running":
            dead_time.follow(self.time_s, reading, self._obstacle(dead_time))
        else:
            dead_time.end(self.time_s, outcome)
            self._dead_time = None
            self._locked_out = dead_time.blocked_s is not None
            if self._locked_out:
                self._count("blocked.count")
        verdict = dead_time.verdict
        self._vt.failed |= verdict.vt_suspect
        self.publish("blocked", dead_time.blocked_s is not None)
        self.publish("arc_out", outcome == "running" and verdict.nature == "transient" and not verdict.blocked)
        self.publish("printed.blocked", verdict.printed_blocked)
        # A burning arc may yet go out, so the fault is not called permanent before the block is due.
        early = outcome == "running" and verdict.nature == "permanent" and dead_time.blocked_s is None
        self.publish("nature", None if early else verdict.nature)
        self.publish("arc_duration_s", None if verdict.arc_out_s is None else verdict.arc_out_s - dead_time.start_s)
        self._tell(dead_time, reading)

    def _outcome(self, dead_time: DeadTime) -> Outcome:
        if self._poles.has_reclosed(dead_time.phase):
            return "reclosed"
        if set(self._poles.open or ()) - {dead_time.phase}:
            return "three_pole"
        return "elapsed" if self.time_s >= dead_time.due_s else "running"

    def _obstacle(self, dead_time: DeadTime) -> str | None:
        if self._vt.failed:
            return "A voltage transformer has failed"
        if self._poles.flowing(dead_time.phase):
            return "Current still flows in the pole that is reported open"
        return None

    def _tell(self, dead_time: DeadTime, reading: Reading | None) -> None:
        period = (self.time_s - dead_time.start_s) // _RETELL_S
        told = replace(dead_time.verdict, reason=""), dead_time.blocked_s, dead_time.outcome, period
        if told == self._told:
            return
        self._told = told
        if reading and dead_time.track.unbroken and dead_time.outcome in ("running", "elapsed"):
            window = dead_time.track.last(min(dead_time.window_hops, dead_time.track.unbroken))
            self.publish("open_phase.voltage_v", float(abs(reading.voltages_v[dead_time.phase])))
            self.publish("open_phase.angle_deg", float(np.angle(window.ratios[-1], deg=True)))
            self.publish("open_phase.swing_deg", swing_deg(window.ratios))
        self.emit(
            "reclose",
            account.summary(dead_time),
            account.details(dead_time),
            opened=self._event_opened,
            closed=dead_time.outcome != "running",
            evidence=account.evidence(dead_time),
        )

    def _supervise(self) -> None:
        position_bad = self._poles.position_disagrees or self.time_s - self._position_known_s > _POSITION_GRACE_S
        for name, raised, summary in (
            ("samples", self._samples_bad, "The line's samples are missing or invalid: reclosing is not supervised."),
            ("vt", self._vt.failed, "A voltage transformer of the line has failed: reclosing is not supervised."),
            ("position", position_bad, "The breaker's position is lost or wrong: the currents stand in for it."),
        ):
            self.publish(f"alarm.{name}", raised)
            self.alarm(name, summary if raised else None)
        unjudged = self._dead_time is not None and self._dead_time.verdict.fallback
        self.publish("fallback", self._samples_bad or self._vt.failed or unjudged)

    def _state(self) -> str:
        if self._dead_time is not None:
            return "dead_time"
        if self._locked_out:
            return "locked_out"
        if self._poles.open is None:
            return "starting"
        return "open" if self._poles.open else "closed"

    def _release(self) -> None:
        self._locked_out = False
        self.publish("blocked", False)

    def _count(self, key: str) -> None:
        self._counts[key] += 1
        self.publish(key, self._counts[key])

    def _publish_measurements(self, reading: Reading | None) -> None:
        turn = np.exp(-1j * np.angle(TO_SEQUENCES[1] @ reading.voltages_v)) if reading else 1
        for index, phase in enumerate(PHASES):
            self.publish(f"voltage.{phase.lower()}", complex(reading.voltages_v[index] * turn) if reading else None)
            self.publish(f"current.{phase.lower()}", complex(reading.currents_a[index] * turn) if reading else None)
        tracked = self._meter.frequency.settled and reading is not None and is_live(reading, self.settings).all()
        self.publish("frequency_hz", self._meter.frequency.frequency_hz if tracked and self._armed else None)
