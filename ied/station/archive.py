"""Sees each change into the journal and each event into a record, before the protection process may forget it."""

import time
from collections.abc import Callable, Mapping

from ied.core.events import Event
from ied.core.settings import Settings
from ied.core.signals import Value
from ied.link.messages import DEVICE, Change, Stamp
from ied.native.refusal import AddCause, Refusal
from ied.station.journal import RECORDED_KINDS, Journal
from ied.station.logs import Logs
from ied.station.notices import Notices
from ied.station.recorder import Recorder

_CONFIRM_EVERY_S = 0.25  # each confirmation is a little work for the protection process


class Archive:
    def __init__(
        self, journal: Journal, logs: Logs, recorder: Recorder, notices: Notices, confirm: Callable[[Change], None]
    ) -> None:
        self._journal = journal
        self._logs = logs
        self._recorder = recorder
        self._notices = notices
        self._confirm = confirm
        self._unconfirmed: Change | None = None
        self._confirmed_s = 0.0
        self._begun: set[tuple[int, object]] = set()  # open events that have had their record
        self._manual: Event | None = None
        newest = journal.newest_recorded()
        self._record_number = newest.number if newest else 0

    @property
    def problems(self) -> tuple[str | None, ...]:
        return self._journal.problem, self._recorder.problem

    @property
    def outputs(self) -> dict[str, Value]:
        """By the keys of the device's own points."""
        return {
            "record.started": self._recorder.busy,
            "record.made": self._record_number > 0 and not self._recorder.busy and not self._recorder.problem,
            "record.number": self._record_number,
            "record.memory_pct": self._recorder.used_pct,
        }

    def add(self, change: Change, settings: Mapping[str, Settings]) -> None:
        """Call it once the change is in the data model, so that what the logs took from it goes with it."""
        self._journal.add_change(change, self._logs.take())
        self._unconfirmed = change
        self._recorder.note_flags(change)
        for event in change.update.events:
            if event.kind in RECORDED_KINDS:
                self._record(change.stamp, event, settings)

    def resume(self, stamp: Stamp, settings: Mapping[str, Settings]) -> None:
        """Take over a run, with the records that a killed station process had not finished."""
        self._journal.end_other_runs(stamp.run)
        self._begun = {key for key in self._begun if key[0] == stamp.run}
        for stored in self._journal.unrecorded(stamp.run):
            self._record(stamp, stored.event, settings)

    def trigger(self, stamp: Stamp, settings: Mapping[str, Settings]) -> None:
        """An operator's record, around the stamp's sample."""
        if self._manual and self._recorder.holds(stamp.run, self._manual):
            raise Refusal("the last record is still being made", cause=AddCause.COMMAND_ALREADY_IN_EXECUTION)
        summary = "A record was triggered by an operator."
        self._manual = Event(DEVICE, "notice", "record", stamp.sample, stamp.sample, summary, {}, closed=True)
        self._journal.add_event(stamp.run, stamp.time_ns, self._manual)
        self._recorder.begin(stamp, self._manual, settings)

    def store(self, finish: bool = False) -> None:
        for time_ns, event in self._notices.take():
            self._journal.add_event(None, time_ns, event)
        written = self._recorder.advance(finish)
        for recording in written:
            self._journal.attach_record(recording.stamp.run, recording.event, recording.stem, recording.first)
        stored = self._journal.commit()
        for recording in written:
            found = self._journal.find(recording.stamp.run, recording.event)
            self._record_number = found.number if found else self._record_number + 1
        if stored and self._unconfirmed and (finish or time.monotonic() >= self._confirmed_s + _CONFIRM_EVERY_S):
            self._confirm(self._unconfirmed)
            self._unconfirmed, self._confirmed_s = None, time.monotonic()

    def _record(self, stamp: Stamp, event: Event, settings: Mapping[str, Settings]) -> None:
        key = (stamp.run, event.identity)
        if key in self._begun or self._recorder.holds(stamp.run, event):
            self._recorder.follow(stamp, event)
        elif not ((stored := self._journal.find(stamp.run, event)) and stored.record):
            self._recorder.begin(stamp, event, settings)
        if event.closed:
            self._begun.discard(key)
        else:
            self._begun.add(key)
