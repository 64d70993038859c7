"""Starts the two processes, restarts whichever dies or hangs, and stops them in order."""

import gc
import signal
import time
from functools import partial
from multiprocessing.connection import wait

import structlog

from ied.core.errors import InputError
from ied.daemon.child import Child
from ied.daemon.notify import notify
from ied.daemon.protection_process import run_protection
from ied.daemon.real_time import give_way
from ied.host.model import Host
from ied.link.ends import Link, StationEnd
from ied.protection.registry import function_class
from ied.scl.config import IedConfig
from ied.station.state import startup_orders

log = structlog.get_logger()

_LOOK_S = 0.05
_WATCHDOG_S = 0.5
_STATION_PATIENCE_S = 30.0
_PROTECTION_STOP_S, _STATION_STOP_S = 3.0, 10.0


class Supervisor:
    def __init__(self, host: Host, config: IedConfig) -> None:
        self._host, self._config = host, config
        self._orders = startup_orders(host.state_folder, config)
        self._link = Link(config.spec, host.records.buffer_s)
        self._protection = Child("protection", self._link.protection_pulse, host.real_time.watchdog_s)
        self._station = Child("station", self._link.station_pulse, _STATION_PATIENCE_S)
        self._announced_start = 0
        self._ready = False
        self._watchdog_s = 0.0

    def run(self) -> None:
        """Returns after SIGTERM, SIGINT or SIGHUP."""
        stop_signals: list[int] = []
        for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
            if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
                signal.signal(number, lambda received, _: stop_signals.append(received))
        for function in self._config.spec.functions:
            function_class(function.kind)  # imported here once, and not in each restart
        gc.collect()
        gc.freeze()  # or the children's collectors would copy every page that they share
        try:
            while not stop_signals:
                self._tend()
                self._announce()
                wait(self._protection.sentinels + self._station.sentinels, _LOOK_S)
        finally:
            notify("STOPPING=1")
            self._protection.stop(_PROTECTION_STOP_S)
            self._station.stop(_STATION_STOP_S)
        log.info("stopped")

    def _tend(self) -> None:
        for child, start in ((self._protection, self._start_protection), (self._station, self._start_station)):
            cause = child.check()
            if child.is_due:
                start()
            if cause:
                log.error("a process has ended, and is started again", process=child.name, cause=cause)

    def _start_protection(self) -> None:
        restarts = self._protection.starts
        try:
            self._orders = startup_orders(self._host.state_folder, self._config)
        except InputError as error:
            log.error("the stored settings cannot be read, so those last read are used", cause=str(error))
        self._protection.start(partial(run_protection, self._host, self._config, self._link, self._orders, restarts))

    def _start_station(self) -> None:
        self._station.start(self._run_station)

    def _run_station(self) -> None:
        from ied.station.process import run_station  # only this process pays for the servers, in time and memory

        give_way(self._host.real_time)
        run_station(self._host, self._config, StationEnd(self._link))

    def _announce(self) -> None:
        if not self._protection.is_up:
            return
        if self._announced_start != self._protection.starts:
            self._announced_start = self._protection.starts
            streams = len(self._config.sv_subscriptions)
            log.info("protecting", ied=self._config.name, streams=streams, pid=self._protection.pid)
        if not self._ready and self._station.is_up:
            self._ready, self._watchdog_s = True, 0.0
            log.info("ready")
        if time.monotonic() > self._watchdog_s:
            self._watchdog_s = time.monotonic() + _WATCHDOG_S
            # Readiness is told again and again, since a notice that finds the socket full is lost.
            notify(*["READY=1"] * self._ready, "WATCHDOG=1")
