"""What a running daemon's processes use, from /proc."""

import time
from contextlib import suppress
from pathlib import Path


def children(supervisor: int) -> dict[str, int]:
    """By their names, such as "ied-protection"."""
    found = {}
    for pid in Path(f"/proc/{supervisor}/task/{supervisor}/children").read_text().split():
        with suppress(OSError):
            found[Path(f"/proc/{pid}/comm").read_text().strip()] = int(pid)
    return found


def is_running(pid: int) -> bool:
    with suppress(OSError):
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    return False


def daemon_pids(supervisor: int) -> dict[str, int]:
    return {"supervisor": supervisor, **children(supervisor)}


def cpu_s(pid: int) -> float:
    """User and system time of all its threads, by the clock that clock_getcpuclockid would name."""
    return time.clock_gettime(~pid << 3 | 2)


def memory_mb(supervisor: int) -> dict[str, float]:
    """Summed over the processes: "rss" counts a shared page in each of them, and "pss" once."""
    totals = {"rss": 0.0, "pss": 0.0}
    for pid in daemon_pids(supervisor).values():
        for line in Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines():
            name, size, *_ = line.lower().replace(":", " ").split()
            if name in totals:
                totals[name] += int(size) * 1024 / 1e6
    return {name: round(total, 1) for name, total in totals.items()}
