"""Captured Sampled Values: what streams they hold, and their samples as the live device would take them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.process_bus.ethernet import LONGEST_FRAME, Frames, Integers, stack
from ied.process_bus.sv_layout import Layout
from ied.process_bus.sv_sorter import Samples, Sorter
from ied.process_bus.sv_subscriber import SvSubscriber
from ied.scl.config import IedConfig
from ied.scl.model import Address

Captured = Iterable[tuple[int, bytes]]  # each frame's time in nanoseconds, and its bytes

_BATCH_NS = 10_000_000
_MOST_IN_BATCH = 4096
_LONGEST_PAUSE_NS = 10_000_000_000  # a longer one is cut to this, since it is filled with invalid samples
_MAX_DELAY_S = 0.1  # a capturing computer stamps frames in bursts
_RATES = (4000, 4800, 5760, 12800, 14400, 15360)  # of IEC 61869-9, table 902
_LIGHT_EDITION_SCALES = np.repeat([0.001, 0.01], 4)  # of 9-2LE: four currents in mA, then four voltages in 10 mV


def _batches(captured: Captured) -> Iterator[Frames]:
    """Their time counts from the first frame, and never goes back."""
    batch: list[bytes] = []
    previous_ns, elapsed_ns, opened_ns = None, 0, 0
    for time_ns, frame in captured:
        step_ns = 0 if previous_ns is None else min(max(time_ns - previous_ns, 0), _LONGEST_PAUSE_NS)
        if batch and (elapsed_ns + step_ns - opened_ns > _BATCH_NS or len(batch) == _MOST_IN_BATCH):
            yield stack(batch, elapsed_ns)
            batch, opened_ns = [], elapsed_ns + step_ns
        previous_ns, elapsed_ns = time_ns, elapsed_ns + step_ns
        if b"\x88\xba" in (frame[12:14], frame[16:18]):
            batch.append(frame[:LONGEST_FRAME])
    if batch:
        yield stack(batch, elapsed_ns)


def align(captured: Captured, config: IedConfig) -> Iterator[tuple[Floats, Flags | None]]:
    """Blocks for `Device.process`, from about 10 ms after the first frame that the IED subscribes to."""
    subscriber = SvSubscriber(config.spec, config.sv_subscriptions, _MAX_DELAY_S, 0)
    aligner, line = subscriber.aligner, subscriber.aligner.timeline
    for frames in _batches(captured):
        while line.head and (block := aligner.take(frames.time_ns - _BATCH_NS)):
            yield block
        subscriber.receive(frames)
    while line.head and (block := aligner.take(line.head_ns + line.delay_ns)):
        yield block


@dataclass(frozen=True)
class StreamSurvey:
    sv_id: str
    address: Address
    conf_rev: int
    asdus: int
    simulated: bool
    synchronisation: int  # smpSynch of the last sample
    sample_rate_hz: float | None
    samples: int  # without duplicates
    lost: int
    duplicates: int
    scaled: bool  # it has 9-2LE's eight channels, so `rms` is in amperes and volts; otherwise in counts
    rms: tuple[float, ...]


class _Tally:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._counts: list[Integers] = []
        self._times_ns: list[int] = []
        self._squares = np.zeros(layout.size // 8)  # a value and its quality for each channel
        self._synchronisation = 0

    def add(self, samples: Samples, time_ns: int) -> None:
        self._counts.append(samples.counts)
        self._times_ns.append(time_ns)
        values = samples.data[:, : 8 * len(self._squares)].copy().view(">i4")[:, ::2]
        self._squares += (values.astype(np.float64) ** 2).sum(axis=0)
        self._synchronisation = int(samples.synchronisation[-1])

    def survey(self) -> StreamSurvey:
        counts = np.concatenate(self._counts)
        times_s = np.repeat(self._times_ns, [len(each) for each in self._counts]) / 1e9
        wrap = next((rate for rate in _RATES if 0.98 * rate <= counts.max() < rate), int(counts.max()) + 1)
        steps = np.diff(counts)
        wraps = (steps < -wrap // 2).any()
        if wraps:
            steps = (steps + wrap // 2) % wrap - wrap // 2
        if wraps and wrap in _RATES:  # a count alone cannot tell how many whole seconds a long gap took
            steps += np.where(np.diff(times_s) > 0.4, np.round(np.diff(times_s) - steps / wrap), 0).astype(int) * wrap
        numbers = np.unique(np.concatenate([[0], steps.cumsum()]))
        span = int(numbers[-1] - numbers[0]) + 1
        rate = float(wrap) if wraps and wrap in _RATES else _measured_rate(span - len(self._counts[0]), times_s)
        layout, scaled = self._layout, len(self._squares) == len(_LIGHT_EDITION_SCALES)
        rms = np.sqrt(self._squares / len(counts)) * (_LIGHT_EDITION_SCALES if scaled else 1.0)
        return StreamSurvey(
            *(layout.sv_id, layout.address, layout.conf_rev, len(layout.asdus), layout.simulated),
            synchronisation=self._synchronisation,
            sample_rate_hz=rate,
            samples=len(numbers),
            lost=span - len(numbers),
            duplicates=len(counts) - len(numbers),
            scaled=scaled,
            rms=tuple(rms.tolist()),
        )


def _measured_rate(samples: int, times_s: Floats) -> float | None:
    if times_s[-1] <= times_s[0] or samples <= 0:
        return None
    measured = samples / float(times_s[-1] - times_s[0])
    return next((float(rate) for rate in _RATES if abs(measured / rate - 1) < 0.03), measured)


def survey(captured: Captured) -> list[StreamSurvey]:
    """Each stream, in the order they first appear."""
    labels: dict[object, int] = {}
    tallies: list[_Tally] = []

    def label(layout: Layout) -> int:
        identity = (layout.sv_id, layout.address.mac, layout.address.app_id, layout.simulated, layout.size)
        if identity not in labels:
            labels[identity] = len(tallies)
            tallies.append(_Tally(layout))
        return labels[identity]

    sorter = Sorter(label)
    for frames in _batches(captured):
        for samples in sorter.sort(frames, len(frames.lengths)):
            for each in np.unique(samples.labels).tolist():
                tallies[each].add(samples.only(samples.labels == each), frames.time_ns)
    return [tally.survey() for tally in tallies]
