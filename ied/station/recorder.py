"""Cuts each event's samples out of the shared ring, and has them written off the serving thread."""

import mmap
from collections import deque
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import cast

import numpy as np
import structlog
from numpy.typing import NDArray

from ied.core.arrays import Floats
from ied.core.events import Event
from ied.core.settings import Settings
from ied.core.spec import DeviceSpec
from ied.files.reading import MEGABYTE
from ied.host.model import Records
from ied.link.messages import Change, Stamp
from ied.link.samples import SampleRing
from ied.scl.config import IedConfig
from ied.station.record_store import RecordStore

log = structlog.get_logger()

AFTER_S = 0.5  # so that a replay, which may decide a little later, gets as far as the device did
_MOST_BYTES = 16 * MEGABYTE  # of one record's samples
_MOST_HELD_BYTES = 3 * _MOST_BYTES
_MOST_FLAG_CHANGES = 5000

_Flags = dict[tuple[str, str], list[tuple[int, bool]]]  # by function and key: each value with its first row


@dataclass
class Recording:
    stamp: Stamp
    event: Event
    stem: str
    spec: DeviceSpec  # only the event's function, and its channels
    columns: list[int]  # where those stand in the ring
    samples: NDArray[np.float32]  # with room for the longest that it may become
    first: int
    stop: int
    taken: int  # up to this sample

    @property
    def held_bytes(self) -> int:
        return (self.taken - self.first) * len(self.columns) * 4


class Recorder:
    def __init__(self, config: IedConfig, limits: Records, ring: SampleRing, store: RecordStore) -> None:
        self.problem: str | None = None
        self._config = config
        self._limits = limits
        self._ring = ring
        self._store = store
        self._open: dict[tuple[int, object], Recording] = {}
        self._writing: list[tuple[Recording, Future[None]]] = []
        self._flag_changes: deque[tuple[int, int, tuple[str, str], bool]] = deque(maxlen=_MOST_FLAG_CHANGES)
        self._writer = ThreadPoolExecutor(1, thread_name_prefix="records")

    @property
    def busy(self) -> bool:
        return bool(self._open or self._writing)

    @property
    def used_pct(self) -> int:
        return min(100, round(100 * self._store.used_bytes / self._store.max_bytes))

    def holds(self, run: int, event: Event) -> bool:
        recordings = [*self._open.values(), *(recording for recording, _ in self._writing)]
        return any((each.stamp.run, each.event.identity) == (run, event.identity) for each in recordings)

    def note_flags(self, change: Change) -> None:
        update = change.update
        for key, value in update.values.items():
            if isinstance(value, bool):
                self._flag_changes.append((change.stamp.run, update.sample, (update.function, key), value))

    def begin(self, stamp: Stamp, event: Event, settings: Mapping[str, Settings]) -> None:
        """An event of no function, such as an operator's trigger, records them all."""
        rate = stamp.sample_rate_hz
        held = self._ring.held(stamp.run)
        if event.opened < held.start or not held:
            log.warning("no record: the event's samples are no longer held", summary=event.summary)
            return
        spec, columns = _cut_down(self._config.spec, event.function, settings)
        start = min(event.opened, round((event.details.get("start_s") or event.opened / rate) * rate))
        fitting = min(_MOST_BYTES, self._store.max_bytes // 2) // (4 * len(columns) + 8)
        longest = max(1, min(round(self._limits.max_s * rate), fitting))
        first = max(held.start, start - round(self._limits.before_s * rate), event.opened - longest // 2)
        stem = self._stem(stamp, event)
        # Mapped, so that only the rows in use take memory, and all of it goes back to the system afterwards.
        samples = np.frombuffer(mmap.mmap(-1, longest * len(columns) * 4), np.float32).reshape(longest, -1)
        recording = Recording(stamp, event, stem, spec, columns, samples, first, first + longest, first)
        self._open[stamp.run, event.identity] = recording
        self.follow(stamp, event)

    def follow(self, stamp: Stamp, event: Event) -> None:
        """A record runs until its event closes or the fault's nature is known."""
        recording = self._open.get((stamp.run, event.identity))
        if recording and (event.closed or event.details.get("nature")):
            # The device may know by its step that a fault is permanent. A replay cannot step, and has to see it last.
            lasting_s = 0.0 if event.closed else getattr(recording.spec.functions[0].settings, "permanent_after_s", 0.0)
            settled = max(event.sample, event.opened + round(lasting_s * stamp.sample_rate_hz))
            recording.stop = min(recording.stop, settled + round(AFTER_S * stamp.sample_rate_hz))

    def advance(self, finish: bool = False) -> list[Recording]:
        """Take the new samples. Gives the records that have reached the disk."""
        finish_now = finish or sum(each.held_bytes for each in self._open.values()) > _MOST_HELD_BYTES
        for key, recording in list(self._open.items()):
            held = self._ring.held(recording.stamp.run)
            if (stop := min(held.stop, recording.stop)) > recording.taken:
                rows = self._ring.read(recording.stamp.run, recording.taken, stop)[:, recording.columns]
                recording.samples[recording.taken - recording.first : stop - recording.first] = rows
                recording.taken = stop
            if finish_now or not held or recording.taken >= recording.stop:
                self._hand_over(self._open.pop(key))
        if finish:
            self._writer.shutdown()
        done = [each for each in self._writing if each[1].done()]
        self._writing = [each for each in self._writing if each[1] not in [future for _, future in done]]
        return [recording for recording, future in done if self._succeeded(future)]

    def _hand_over(self, recording: Recording) -> None:
        if sum(each.held_bytes for each, _ in self._writing) > _MOST_HELD_BYTES:
            self._fail("the disk is too slow")
        elif recording.taken > recording.first:
            self._writing.append((recording, self._writer.submit(self._write, recording, self._flags_in(recording))))

    def _write(self, recording: Recording, flags: _Flags) -> None:
        from ied.records.comtrade.writer import Heading  # here, to keep the start short
        from ied.records.device_record import encode_record

        samples = recording.samples[: min(recording.taken, recording.stop) - recording.first]
        stamp = recording.stamp
        times = (_time_of(stamp, recording.first), _time_of(stamp, recording.event.opened))
        heading = Heading(
            self._config.model.description or self._config.name, self._config.name, *times, stamp.synchronised
        )
        files = encode_record(heading, recording.spec, cast(Floats, samples), outputs=flags)
        self._store.add(recording.stem, {".cfg": files.cfg, ".dat": files.dat, ".map.yaml": files.map})

    def _flags_in(self, recording: Recording) -> _Flags:
        """The flags that changed during the record, for its digital channels."""
        flags: _Flags = {}
        for run, sample, signal, value in self._flag_changes:
            if run == recording.stamp.run and recording.first < sample < recording.taken:
                flags.setdefault(signal, [(0, not value)]).append((sample - recording.first, value))
        return flags

    def _succeeded(self, written: Future[None]) -> bool:
        """No failure is raised: the next station process would take up the same record, and fail again."""
        if error := written.exception():
            self._fail(str(error.strerror) if isinstance(error, OSError) else repr(error))
            return False
        self.problem = None
        return True

    def _fail(self, cause: str) -> None:
        log.error("a record was not written", cause=cause)
        self.problem = f"The last record was not written: {cause}."

    def _stem(self, stamp: Stamp, event: Event) -> str:
        """Holds no text of the user's but the IED's name, which SCL keeps to letters, digits and underscores."""
        opened = _time_of(stamp, event.opened)
        functions = self._config.spec.functions
        what = next((f"{each.kind}{n}" for n, each in enumerate(functions, 1) if each.name == event.function), "manual")
        name = "".join(letter if letter.isascii() and letter.isalnum() else "_" for letter in self._config.name)
        return f"{name}_{opened:%Y%m%d_%H%M%S}_{opened.microsecond // 1000:03}_{what}"


def _time_of(stamp: Stamp, sample: int) -> datetime:
    return datetime.fromtimestamp(stamp.time_of(sample) / 1e9, UTC)


def _cut_down(spec: DeviceSpec, function: str, settings: Mapping[str, Settings]) -> tuple[DeviceSpec, list[int]]:
    functions = [each for each in spec.functions if each.name == function] or spec.functions
    columns = sorted({column for each in functions for column in each.channels.values()})
    places = {column: place for place, column in enumerate(columns)}
    kept = tuple(
        replace(
            each,
            settings=settings.get(each.name, each.settings),
            channels={role: places[column] for role, column in each.channels.items()},
        )
        for each in functions
    )
    return replace(spec, channels=tuple(spec.channels[column] for column in columns), functions=kept), columns
