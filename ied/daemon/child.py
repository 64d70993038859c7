"""One of the daemon's processes, forked from the supervisor, which makes a restart take milliseconds."""

import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Callable
from contextlib import suppress

from ied.core.errors import InputError
from ied.link.ends import Pulse
from ied.native import libc

_FORK = multiprocessing.get_context("fork")
_START_S = 60.0  # the most that a start may take, on a host that is busy booting
_STEADY_S = 10.0  # a process that lived this long is restarted at once
_FIRST_PAUSE_S, _LONGEST_PAUSE_S = 0.02, 2.0
_CRASHED, _BAD_INPUT = 1, 2


def end_with_parent(parent: int, number: signal.Signals) -> None:
    libc.signal_when_orphaned(number)
    if os.getppid() != parent:  # it has died already
        signal.raise_signal(number)


class Child:
    def __init__(self, name: str, pulse: Pulse, patience_s: float) -> None:
        """It counts as hung once its pulse has been still for `patience_s`."""
        self.name = name
        self.starts = 0
        self.has_run = False  # in any of its lives
        self._pulse, self._patience_s = pulse, patience_s
        self._process: multiprocessing.process.BaseProcess | None = None
        self._errors, self._error_sink = _FORK.Pipe(duplex=False)
        self._started_s = self._restart_s = self._pause_s = 0.0
        self._suspect = False

    @property
    def pid(self) -> int | None:
        return self._process.pid if self._process else None

    @property
    def sentinels(self) -> list[int]:
        return [self._process.sentinel] if self._process else []

    @property
    def is_up(self) -> bool:
        return self._process is not None and self._pulse.last_s is not None

    @property
    def is_due(self) -> bool:
        return self._process is None and time.monotonic() >= self._restart_s

    def start(self, work: Callable[[], None]) -> None:
        self._pulse.clear()
        self._started_s = time.monotonic()
        self._process = _FORK.Process(target=self._live, args=(work, os.getpid()), name=self.name)
        self._process.start()
        self.starts += 1

    def _live(self, work: Callable[[], None], supervisor: int) -> None:
        # A terminal signals the whole group, but only the supervisor knows the order in which to stop.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        end_with_parent(supervisor, signal.SIGTERM)
        libc.name_process(f"ied-{self.name}")
        try:
            work()
        except InputError as error:
            self._error_sink.send(error)
            sys.exit(_BAD_INPUT)

    def check(self) -> str | None:
        """Why it has ended, if it has, killing it first if it hangs. A first start that fails is raised."""
        if self._process is None:
            return None
        self.has_run |= self.is_up
        hung = self._hangs()
        if hung:
            self._process.kill()
            self._process.join(self._patience_s)
        code = self._process.exitcode
        if code is None:
            return None
        self._process.close()
        self._process = None
        steady = time.monotonic() - self._started_s > _STEADY_S
        self._pause_s = 0.0 if steady else min(max(2 * self._pause_s, _FIRST_PAUSE_S), _LONGEST_PAUSE_S)
        self._restart_s = time.monotonic() + self._pause_s
        if self._errors.poll():
            error = self._errors.recv()
            if not self.has_run:
                raise error
            return str(error)
        if code == _CRASHED and not self.has_run:
            raise SystemExit(f"ied: the {self.name} process could not start")
        return "it hung" if hung else f"signal {-code}" if code < 0 else f"exit status {code}"

    def _hangs(self) -> bool:
        """It takes two looks, so that a host which was paused as a whole is not blamed on the process."""
        last_s = self._pulse.last_s
        deadline_s = self._started_s + _START_S if last_s is None else last_s + self._patience_s
        was_suspect, self._suspect = self._suspect, time.monotonic() > deadline_s
        return was_suspect and self._suspect

    def stop(self, patience_s: float) -> None:
        if self._process and self._process.pid:
            self._process.terminate()
            if self._process.is_alive():
                with suppress(ProcessLookupError):
                    os.kill(self._process.pid, signal.SIGCONT)
            self._process.join(patience_s)
            self._process.kill()
            self._process.join()
            self._process = None
