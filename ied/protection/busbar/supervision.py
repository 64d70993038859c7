"""Tells an earth fault, which leaves the line voltages alone, from what does not."""

from enum import Enum

from ied.protection.busbar.observer import STEPS_PER_CYCLE, Observer

_MOST_NEGATIVE = 0.06  # twice what EN 50160 allows a healthy network anywhere
_LEAST_POSITIVE = 0.7
_DEAD = 0.2
_RESIDUAL_MISMATCH = 0.1
_NAMING_STEPS = STEPS_PER_CYCLE + 1


class Trouble(Enum):
    """Why the voltages cannot be used."""

    SAMPLES = "Voltage samples are missing or invalid"
    UNNAMED = "The line voltages are disturbed"
    DEAD = "The busbar is dead, or all three voltages are lost"
    PHASE_ORDER = "The voltages turn backwards: two phases are swapped"
    VT = "A phase voltage is lost while the others stay: a voltage transformer or its fuse has failed"
    PHASE_FAULT = "A fault between phases has distorted the line voltages"


class VoltageSupervision:
    def __init__(self, observer: Observer) -> None:
        self._observer = observer
        self._bad_steps = 0
        self._good_steps = 0
        self._kind = self._named = Trouble.UNNAMED
        self._mismatch_steps = 0
        self.residual_failed = False

    def check(self, nominal_v: float) -> Trouble | None:
        observer = self._observer
        if not observer.phasors_valid:
            self._bad_steps = 0
            return Trouble.SAMPLES
        positive, negative = observer.positive_v / nominal_v, abs(observer.negative) / nominal_v
        from_phases = sum(observer.phases) / 3
        # Until the frequency is known, the filter leaks up to 6 % of the positive sequence into the negative.
        if positive > _LEAST_POSITIVE and negative < _MOST_NEGATIVE * (1 if observer.frequency.settled else 2):
            self._good_steps += 1
            self._bad_steps, self._named = 0, Trouble.UNNAMED
            if self._good_steps > STEPS_PER_CYCLE:
                self._check_residual(abs(from_phases - observer.neutral) / nominal_v)
            return None
        # A phasor that spans the trouble's start or end can look like any kind, so a name must last.
        kind = self._classify(positive, negative, abs(from_phases) / nominal_v, nominal_v)
        self._bad_steps = self._bad_steps + 1 if kind is self._kind else 0
        self._kind, self._good_steps = kind, 0
        if self._bad_steps >= _NAMING_STEPS:
            self._named = kind
        return self._named

    def _classify(self, positive: float, negative: float, zero: float, nominal_v: float) -> Trouble:
        highest = max(map(abs, self._observer.phases)) / nominal_v
        if highest < _DEAD:
            return Trouble.DEAD
        if negative > _LEAST_POSITIVE and positive < _DEAD:
            return Trouble.PHASE_ORDER
        # A lost phase shows as much zero as negative sequence. Two phases to earth lift the third by half.
        lost = negative / 2 < zero < 2 * negative and highest < 1.3
        return Trouble.VT if lost else Trouble.PHASE_FAULT

    def _check_residual(self, mismatch: float) -> None:
        self._mismatch_steps = self._mismatch_steps + 1 if mismatch > _RESIDUAL_MISMATCH else 0
        if self._mismatch_steps > 1 and not self.residual_failed:
            self.residual_failed = True
            self._observer.use_phases_for_neutral()
