"""The protection loop's account of its own time."""

import time

from ied.daemon.real_time import Granted
from ied.link.messages import LoopStatus


class LoopMeter:
    def __init__(self, step_ns: int) -> None:
        self.granted = Granted(real_time=False, memory_locked=False, cores=())
        self._step_ns = step_ns
        self._passes_ns: list[int] = []
        self._longest_ever_ns = 0
        self._overruns = 0
        self._since_ns, self._cpu_ns = time.monotonic_ns(), time.process_time_ns()

    def note(self, late_ns: int, took_ns: int) -> None:
        """Of a pass in which the functions stepped."""
        self._passes_ns.append(took_ns)
        self._overruns += late_ns + took_ns > self._step_ns

    def take_status(self, lost_samples: int) -> LoopStatus:
        passes_ns, self._passes_ns = sorted(self._passes_ns) or [0], []
        now_ns, cpu_ns = time.monotonic_ns(), time.process_time_ns()
        load = (cpu_ns - self._cpu_ns) / max(now_ns - self._since_ns, 1)
        self._since_ns, self._cpu_ns = now_ns, cpu_ns
        self._longest_ever_ns = max(self._longest_ever_ns, passes_ns[-1])
        return LoopStatus(
            mean_us=sum(passes_ns) / len(passes_ns) / 1000,
            p99_us=passes_ns[len(passes_ns) * 99 // 100] / 1000,
            longest_us=passes_ns[-1] / 1000,
            longest_ever_us=self._longest_ever_ns / 1000,
            load=load,
            overruns=self._overruns,
            lost_samples=lost_samples,
            **self.granted._asdict(),
        )
