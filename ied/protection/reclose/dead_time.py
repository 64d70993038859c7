"""One single-pole dead time, from the pole's opening to the verdict."""

from collections import deque
from dataclasses import dataclass
from itertools import islice
from typing import Literal

import numpy as np

from ied.core.arrays import Floats
from ied.protection.reclose import printed
from ied.protection.reclose.coupling import Coupling
from ied.protection.reclose.judge import CLEAR, FAULTED, Finding, Judge
from ied.protection.reclose.meter import FILTER_CYCLES, HOPS_PER_CYCLE, Reading
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.reclose.track import Track, sound_sum

Outcome = Literal["running", "elapsed", "reclosed", "three_pole"]

_SWITCHED_SHARE = 0.2  # a power swing does not change a current so much within the block's lead
_UNJUDGEABLE = frozenset({Finding.ENERGISED, Finding.VANISHED, Finding.AMBIGUOUS})


@dataclass(frozen=True)
class Verdict:
    """What holds if the dead time ends now."""

    reason: str
    blocked: bool = False
    nature: Literal["transient", "permanent"] | None = None
    arc_out_s: float | None = None
    fallback: bool = False
    printed_blocked: bool = False
    vt_suspect: bool = False


class DeadTime:
    """It keeps the settings that it began with."""

    def __init__(
        self, phase: int, start_s: float, settings: RecloseSettings, frequency_hz: float, hop_s: float
    ) -> None:
        self.phase = phase
        self.start_s = start_s
        self.settings = settings
        self.due_s = start_s + settings.dead_time_s
        self.coupling = Coupling.of(settings, frequency_hz)
        self.track = Track(phase)
        self._judge = Judge(self.track, self.coupling, settings, hop_s)
        self.window_hops = self._judge.window_hops
        self._verdicts = deque([Verdict(Finding.WAITING.value)], maxlen=FILTER_CYCLES * HOPS_PER_CYCLE)
        self.outcome: Outcome = "running"
        self.end_s: float | None = None
        self.blocked_s: float | None = None  # since when the recloser has been told not to close
        self._block_due_s = self.due_s - settings.block_lead_s
        self._currents_at_block_a: Floats = np.zeros(3)
        self._settled = False

    @property
    def verdict(self) -> Verdict:
        return self._verdicts[-1]

    def follow(self, time_s: float, reading: Reading | None, obstacle: str | None) -> None:
        """Take the next reading. An `obstacle` says why it cannot be trusted."""
        if self._settled:
            return
        if reading and self.blocked_s is not None and self._sound_phases_switched(reading):
            # The recloser is answering the block with a three-pole trip, which would spoil every later reading.
            self._verdicts.append(next(verdict for verdict in reversed(self._verdicts) if verdict.blocked))
            self._settled = True
            return
        self._verdicts.append(self._judged(time_s, reading, obstacle))
        # A burning arc looks permanent, and many reclosers lock out on the briefest block: so it is given late.
        if reading and self.verdict.blocked and self.blocked_s is None and time_s >= self._block_due_s:
            self.blocked_s, self._currents_at_block_a = time_s, np.abs(reading.currents_a)
        elif not any(verdict.blocked for verdict in islice(reversed(self._verdicts), HOPS_PER_CYCLE)):
            self.blocked_s = None

    def end(self, time_s: float, outcome: Outcome) -> None:
        self.outcome, self.end_s = outcome, time_s
        if outcome == "reclosed" and not self._settled:
            self._verdicts.append(self._verdicts[0])  # the later ones saw the closing itself
        elif outcome == "three_pole" and self.blocked_s is None:
            arc_out_s = self._judge.arc_out_s
            reason = "The arc had not been seen to go out" if arc_out_s is None else "The arc had gone out"
            self._verdicts.append(Verdict(reason, arc_out_s=arc_out_s))
        if not self.verdict.blocked:
            self.blocked_s = None

    def _judged(self, time_s: float, reading: Reading | None, obstacle: str | None) -> Verdict:
        if reading is None:
            obstacle = "Samples are missing or invalid"
        elif not self._is_polarised(reading):
            obstacle = obstacle or "A sound phase has lost its voltage, by a failed VT or a second fault"
        elif not obstacle:
            self.track.add(time_s, reading)
            return self._verdict_on(self._judge.find())
        self.track.interrupt()
        return Verdict(obstacle, fallback=True)

    def _sound_phases_switched(self, reading: Reading) -> bool:
        changed = abs(abs(reading.currents_a) - self._currents_at_block_a) > _SWITCHED_SHARE * self._currents_at_block_a
        return bool(changed[self.phase - 1] or changed[self.phase - 2])

    def _is_polarised(self, reading: Reading) -> bool:
        """Eq. 24, and the same of each sound phase: with one of them lost, their sum is still 1 pu."""
        sound_v = reading.voltages_v[self.phase - 1], reading.voltages_v[self.phase - 2]
        least_v = min(*map(abs, sound_v), abs(sound_sum(reading.voltages_v, self.phase)))
        return bool(least_v > self.settings.polarising_pct / 100 * self.settings.phase_voltage_v)

    def _verdict_on(self, finding: Finding) -> Verdict:
        if finding is Finding.WAITING:
            # After a gap it is still the gap that stands in the way.
            return self.verdict if self.verdict.fallback else Verdict(finding.value)
        as_printed = printed.is_permanent(self.track.last(self.window_hops), self.coupling, self.settings)
        return Verdict(
            finding.value,
            blocked=as_printed if self.settings.criterion == "printed" else finding in FAULTED,
            nature="permanent" if finding in FAULTED else "transient" if finding in CLEAR else None,
            arc_out_s=self._judge.arc_out_s,
            fallback=finding in _UNJUDGEABLE,
            printed_blocked=as_printed,
            vt_suspect=finding is Finding.VANISHED,
        )
