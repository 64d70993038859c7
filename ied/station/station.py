"""Joins the link to the MMS server, the archive and the page's view. All of it runs on one thread."""

import time
from dataclasses import replace

from ied.core.errors import InputError
from ied.core.signals import Value, per_feeder
from ied.core.spec import FunctionSpec
from ied.files.atomic import remove_partial_files
from ied.files.reading import MEGABYTE
from ied.host.model import Host
from ied.link.ends import StationEnd
from ied.link.messages import Change, News, Snapshot, Stamp, Status
from ied.native.refusal import AddCause, Refusal
from ied.native.values import UtcTime
from ied.scl.config import DEVICE, IedConfig
from ied.scl.kinds import KINDS
from ied.station.archive import Archive
from ied.station.controls import Controls
from ied.station.journal import Journal
from ied.station.keeper import Keeper
from ied.station.logs import Logs, event_logs
from ied.station.notices import Notices
from ied.station.publisher import Publisher
from ied.station.record_store import RecordStore, served_folder
from ied.station.recorder import Recorder
from ied.station.requests import Requests
from ied.station.state import load_state
from ied.station.supervision import condition, function_problems, status_outputs
from ied.station.view import View
from ied.station_bus.server import MmsServer
from ied.web.source import DeviceState, FunctionState

SILENT_AFTER_S = 3.0
_WAIT_S = 0.02  # for a client's request; news from the protection process waits no longer than this


class Station:
    def __init__(self, host: Host, config: IedConfig, link: StationEnd) -> None:
        folder = host.state_folder
        try:
            store = RecordStore(folder, round(host.records.max_mb * MEGABYTE))
            remove_partial_files(folder)
        except OSError as error:
            raise InputError(f"cannot be used as the state folder: {error.strerror}", folder) from None
        self.view = View(config, folder)
        self._config = config
        self._link = link
        self._outputs: dict[str, dict[str, Value]] = {each.name: _at_rest(each) for each in config.spec.functions}
        self._own: dict[str, Value] = {}  # the device's own outputs that have yet to be shown
        self._stamp: Stamp | None = None
        self._status: Status | None = None
        self._heard_s: float | None = None
        self._run: int | None = None
        self._facts: object = None  # from which the condition was last worked out
        self._condition = condition(None, ())

        notices = Notices()
        self._shown_state = state = load_state(folder, config)
        for edit in state.overruled:
            notices.tell("settings", f"The SCL file replaced an edit made over MMS: {edit}.", {"edit": edit})
        self._keeper = Keeper(folder, state, link.order)
        self._journal = Journal(folder, round(host.journal.max_mb * MEGABYTE), event_logs(config).get)
        self._server = server = MmsServer(config.model, state.active, served_folder(folder))
        self._publisher = Publisher(config, server.values, state, self._now())
        self._logs = Logs(server.native, config, self._journal)
        recorder = Recorder(config, host.records, link.samples, store)
        self._archive = Archive(self._journal, self._logs, recorder, notices, link.confirm)
        controls = Controls(self._keeper, self._trigger_record, lambda on: self._own.update(simulation=on))
        Requests(server, host.mms.clients, self._keeper, controls, notices)
        server.listen(host.mms, lambda peer, reason: notices.attempt(peer, "connect", "over TLS", refusal=reason))
        self._update_view()

    def turn(self) -> None:
        """Take the news, answer the clients, and store what came of both."""
        news = self._link.receive(0)
        for each in news:
            self._hear(each)
        if news:
            self._show_own()
            self._update_view()
        self._server.serve(0 if news else _WAIT_S)
        if self._keeper.state is not self._shown_state:
            self._shown_state = self._keeper.state
            self._publisher.show_state(self._shown_state, self._now())
            self._update_view()
        self._show_own()
        self._keeper.retry()
        self._archive.store()

    def close(self) -> None:
        for each in self._link.receive(0):
            self._hear(each)
        self._server.serve(0)
        self._archive.store(finish=True)
        self._server.close()
        self._journal.close()

    def _hear(self, news: News) -> None:
        self._stamp, self._heard_s = news.stamp, time.monotonic()
        if isinstance(news, Status):
            self._status = news
            self._own |= status_outputs(self._config, news)
            self._server.native.set_time_quality(news.stamp.time_quality)
            return
        at = UtcTime(news.stamp.time_ns, news.stamp.time_quality)
        if isinstance(news, Change):
            update = news.update
            if update.function in self._outputs:
                self._outputs[update.function].update(update.values)
                self._publisher.show({update.function: update.values}, at)
            self._archive.add(news, self._keeper.state.settings)
        else:
            self._take_snapshot(news, at)

    def _take_snapshot(self, snapshot: Snapshot, at: UtcTime) -> None:
        self._outputs = {function: dict(outputs) for function, outputs in snapshot.outputs.items()}
        self._own["simulation"] = snapshot.simulation
        self._publisher.show(snapshot.outputs, at)
        if self._run is None:
            self._logs.take()  # the first values that this process sees are no changes
        if self._run != snapshot.stamp.run:
            self._run = snapshot.stamp.run
            self._keeper.align(snapshot)
            self._archive.resume(snapshot.stamp, self._keeper.state.settings)

    def _show_own(self) -> None:
        """What the station process itself knows: the records, and the health."""
        silent = self._heard_s is not None and time.monotonic() > self._heard_s + SILENT_AFTER_S
        ailments = () if silent else function_problems(self._outputs)
        facts = (None if silent else self._status, (*self._archive.problems, self._keeper.problem, *ailments))
        if facts != self._facts:
            self._facts, self._condition = facts, condition(*facts)
            self._update_view()
        self._publisher.set_stale(silent, self._now())
        own = {**self._own, **self._archive.outputs, "health": self._condition.health.capitalize()}
        self._own.clear()
        self._publisher.show_changes(DEVICE, own, self._now())
        self._journal.add_logged(self._now().ns, self._logs.take())

    def _update_view(self) -> None:
        state, found = self._keeper.state, self._condition
        functions = {
            name: FunctionState(dict(outputs), state.settings[name], state.function_modes[name])
            for name, outputs in self._outputs.items()
        }
        group = next(iter(state.active.values()), 1)
        self.view.show(DeviceState(None, found.health, found.problems, functions, self._status, group), self._heard_s)

    def _now(self) -> UtcTime:
        """On the samples' time scale while there are any, so that all stamps can be put in one order."""
        if self._stamp is None or self._heard_s is None:
            return UtcTime(time.time_ns(), Stamp.time_quality)
        elapsed_ns = round((time.monotonic() - self._heard_s) * 1e9)
        return UtcTime(self._stamp.time_ns + elapsed_ns, self._stamp.time_quality)

    def _trigger_record(self) -> None:
        held = self._link.samples.held(self._stamp.run) if self._stamp else range(0)
        if not (self._stamp and held):
            raise Refusal("there are no samples", cause=AddCause.BLOCKED_BY_HEALTH)
        stamp = replace(self._stamp, sample=held[-1], time_ns=self._stamp.time_of(held[-1]))
        self._archive.trigger(stamp, self._keeper.state.settings)


def _at_rest(function: FunctionSpec) -> dict[str, Value]:
    return {key: signal.rest for key, signal in per_feeder(KINDS[function.kind].outputs, len(function.feeders)).items()}
