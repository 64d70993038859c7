"""Has pictures and reports drawn by another process, one at a time, and keeps the latest."""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Hashable
from dataclasses import dataclass

from ied.core.spec import DeviceSpec
from ied.web.resonance import Resonance
from ied.web.source import StoredEvent

_NICER = 4  # than the station process. Much more, and a busy host would never finish a drawing
_TIME_LIMIT_S = 120
_MOST_KEPT_BYTES = 4_000_000
_MOST_WAITING = 5  # fewer than the server's threads, so that live values and health are always answered


@dataclass(frozen=True)
class ReportJob:
    device: str
    spec: DeviceSpec
    stored: StoredEvent
    neighbours: tuple[StoredEvent, ...]  # the events journalled just before and after it


Job = ReportJob | Resonance


class BusyError(Exception):
    """Too many requests already wait for a drawing."""


class DrawingError(Exception):
    """The drawing process failed."""


class Studio:
    def __init__(self) -> None:
        self._kept: dict[Hashable, bytes] = {}
        self._turn = threading.Lock()
        self._places = threading.BoundedSemaphore(_MOST_WAITING)
        self._process: subprocess.Popen[bytes] | None = None

    def drawn(self, key: Hashable, job: Job) -> bytes:
        """`key` must change whenever the drawing would."""
        if kept := self._kept.get(key):
            return kept
        if not self._places.acquire(blocking=False):
            raise BusyError
        try:
            with self._turn:
                return self._kept.get(key) or self._keep(key, self._draw(job))
        finally:
            self._places.release()

    def close(self) -> None:
        if self._process:
            self._process.kill()

    def _keep(self, key: Hashable, drawing: bytes) -> bytes:
        self._kept[key] = drawing
        while sum(map(len, self._kept.values())) > _MOST_KEPT_BYTES:
            del self._kept[next(iter(self._kept))]
        return drawing

    def _draw(self, job: Job) -> bytes:
        # -P keeps the working folder off the path.
        command = [sys.executable, "-P", "-m", "ied.web.drawing"]
        pipe = subprocess.PIPE
        environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
        with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment) as process:
            self._process = process
            with contextlib.suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, process.pid, os.getpriority(os.PRIO_PROCESS, 0) + _NICER)
            try:
                drawing, errors = process.communicate(pickle.dumps(job), _TIME_LIMIT_S)
            except subprocess.TimeoutExpired:
                process.kill()
                raise DrawingError(f"it took more than {_TIME_LIMIT_S} s") from None
        if process.returncode:
            raise DrawingError(errors.decode(errors="replace").strip() or f"it ended with {process.returncode}")
        return drawing
