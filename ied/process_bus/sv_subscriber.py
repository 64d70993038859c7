"""From frames to rows of samples, for one IED's subscriptions. It has no I/O and no clock of its own."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ied.core.spec import DeviceSpec
from ied.process_bus.ethernet import Frames
from ied.process_bus.sv_aligner import Aligner
from ied.process_bus.sv_layout import UNSYNCHRONISED, Layout
from ied.process_bus.sv_sorter import Samples, Sorter
from ied.scl.config import SvSubscription

StreamState = Literal["good", "missing", "invalid", "unsynchronised", "mismatched"]

_FOREIGN = -1  # below it, a label stands for a subscribed stream that is not as configured
_RECENT_S = 0.5  # a fault shows in the state for this long
_WRONG_RATE_S = 2.0  # a count beyond the rate comes only once a second


@dataclass(frozen=True)
class StreamStatus:
    sv_id: str
    state: StreamState  # "mismatched": another APPID, confRev, data set or rate than the SCL gives
    simulated: bool  # frames with the simulation bit are in use
    synchronisation: int | None  # smpSynch, as last received
    conf_rev: int | None  # as last received
    received: int  # samples
    lost: int  # samples that did not come in time, the bridged ones included
    bridged: int
    duplicates: int
    late: int  # samples that came after their place had gone, or that fitted nowhere


class SvSubscriber:
    def __init__(
        self, spec: DeviceSpec, subscriptions: Sequence[SvSubscription], max_delay_s: float, start_ns: int
    ) -> None:
        self.aligner = Aligner(spec, subscriptions, max_delay_s, start_ns)
        self._streams = [each.stream for each in subscriptions]
        self._frames_per_sample = np.array([1 / stream.control.asdus for stream in self._streams])
        self._sorter = Sorter(self._label)
        self._simulation = False
        self._simulated = np.zeros(len(subscriptions), bool)
        self._taken_over = False
        self._other_conf_revs: dict[int, int] = {}
        self._mismatched_ns = np.full(len(subscriptions), -(2**62))
        self._wrong_rate_ns = self._mismatched_ns.copy()

    def set_simulation(self, enabled: bool) -> None:
        """While `LPHD.Sim` is set, a simulated stream takes over from the real one with its first frame."""
        self._simulation = enabled
        self._simulated &= enabled
        self._sorter.forget()

    def _label(self, layout: Layout) -> int:
        label = _FOREIGN
        for index, stream in enumerate(self._streams):
            if (stream.control.sv_id, stream.address.mac) != (layout.sv_id, layout.address.mac):
                continue
            expected = (stream.address.app_id, stream.control.conf_rev, stream.size)
            matches = (layout.address.app_id, layout.conf_rev, layout.size) == expected
            if matches and layout.simulated and self._simulation and not self._simulated[index]:
                self._simulated[index] = self._taken_over = True
            if layout.simulated == self._simulated[index]:
                if matches:
                    return index
                self._other_conf_revs[index], label = layout.conf_rev, _FOREIGN - 1 - index
        return label

    def receive(self, frames: Frames) -> None:
        most_parsed = 2 * len(self._streams) + 16
        found = self._sorter.sort(frames, most_parsed)
        if self._taken_over:  # the real stream's layout still carries its label
            self._taken_over = False
            self._sorter.forget()
            found = self._sorter.sort(frames, most_parsed)
        for samples in found:
            if np.count_nonzero((samples.labels < 0) | (samples.counts >= self.aligner.timeline.rate)):
                samples = self._without_unusable(samples, frames.time_ns)
            if len(samples.labels):
                self.aligner.add(samples, frames.time_ns)

    def frames_until(self, sample: int, now_ns: int) -> int:
        """How many frames must still come for all rows up to that one to be complete."""
        line = self.aligner.timeline
        return int(np.maximum(sample - line.newest, 0) @ (self._frames_per_sample * line.awaited(now_ns)))

    def _without_unusable(self, samples: Samples, now_ns: int) -> Samples:
        labels = samples.labels
        self._mismatched_ns[_FOREIGN - 1 - labels[labels < _FOREIGN]] = now_ns
        self._wrong_rate_ns[labels[(labels >= 0) & (samples.counts >= self.aligner.timeline.rate)]] = now_ns
        return samples.only((labels >= 0) & (samples.counts < self.aligner.timeline.rate))

    def states(self, now_ns: int) -> list[StreamState]:
        aligner, line = self.aligner, self.aligner.timeline
        recent_ns, recent_sample = now_ns - _RECENT_S * 1e9, line.position - _RECENT_S * line.rate
        silent = ~line.awaited(now_ns) | (aligner.used == 0)
        conditions = {
            "mismatched": (silent & (self._mismatched_ns > recent_ns))
            | (self._wrong_rate_ns > now_ns - _WRONG_RATE_S * 1e9),
            "unsynchronised": (silent & (line.astray_ns > np.maximum(recent_ns, line.heard_ns + line.delay_ns)))
            | (aligner.incomparable_at > recent_sample),
            "missing": silent,
            "invalid": aligner.invalid_at > recent_sample,
        }
        return list(np.select(list(conditions.values()), list(conditions), "good").tolist())

    def status(self, now_ns: int) -> tuple[StreamStatus, ...]:
        aligner, line = self.aligner, self.aligner.timeline
        counts = np.stack([aligner.used, aligner.lost, aligner.bridged, aligner.duplicates, line.unplaced], axis=1)
        clockless = (line.clockless_ns > now_ns - line.delay_ns).tolist()
        simulated = self._simulated.tolist()
        rows = zip(self._streams, self.states(now_ns), aligner.synchronisation(), counts.tolist(), strict=True)
        statuses = []
        for index, (stream, state, synchronisation, totals) in enumerate(rows):
            conf_rev = stream.control.conf_rev if totals[0] else None
            if state == "mismatched":
                conf_rev = self._other_conf_revs.get(index, conf_rev)
            latest = UNSYNCHRONISED if clockless[index] else synchronisation if totals[0] else None
            statuses.append(StreamStatus(stream.control.sv_id, state, simulated[index], latest, conf_rev, *totals))
        return tuple(statuses)
