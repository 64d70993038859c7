"""Asks the host for what keeps a loop on time. What is not granted is reported, and the loop runs without it."""

import gc
import os
from contextlib import suppress
from typing import NamedTuple

from ied.host.model import RealTime
from ied.native import libc

_STATION_NICENESS = 3


class Granted(NamedTuple):
    real_time: bool
    memory_locked: bool
    cores: tuple[int, ...]


def give_way(wanted: RealTime) -> None:
    """For the station process: keep off the loop's cores, and yield to it even if it has no real-time priority."""
    os.nice(_STATION_NICENESS)
    if others := os.sched_getaffinity(0) - set(wanted.cores):
        os.sched_setaffinity(0, others)


def become_real_time(wanted: RealTime) -> Granted:
    """Call it when all is built. From then on garbage in cycles is collected only when the loop asks."""
    gc.freeze()
    gc.disable()
    libc.keep_freed_memory()
    libc.wake_on_time()
    locked = wanted.lock_memory and libc.lock_memory()
    if wanted.cores:
        with suppress(OSError):
            os.sched_setaffinity(0, wanted.cores)
    if wanted.priority:
        with suppress(OSError):
            os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(wanted.priority))
    return Granted(os.sched_getscheduler(0) == os.SCHED_FIFO, locked, tuple(sorted(os.sched_getaffinity(0))))
