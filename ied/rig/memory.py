"""The real protection loop against a plant, frame for frame, but in one process and by a clock of its own."""

import time
from collections.abc import Callable, Sequence

from ied.daemon.protection import Protection
from ied.host.model import Host
from ied.link.ends import Link, StationEnd
from ied.link.messages import Change, News
from ied.process_bus.ethernet import Frames, Octets, stack
from ied.rig.substation import Substation
from ied.scl.config import IedConfig
from ied.sim.plant import Plant

Network = Callable[[list[bytes]], Sequence[bytes]]  # what becomes of the frames on their way

_BLOCK_S = 0.0025


def _perfect(frames: list[bytes]) -> list[bytes]:
    return frames


class MemoryPort:
    def __init__(self, name: str) -> None:
        self.name, self.mac = name, b"\x02" + bytes(5)
        self.received = self.unsent = 0
        self.backlog = False
        self.sent_samples: list[bytes] = []
        self.sent_goose: list[bytes] = []
        self.goose: list[bytes] = []
        self._waiting: list[bytes] = []
        self._stacked: Frames | None = None

    def deliver(self, samples: Sequence[bytes], goose: Sequence[bytes], now_ns: int) -> None:
        """It does the kernel's share of the work here, so that `receive_samples` costs the device nothing."""
        self._waiting += samples
        self._stacked = stack(self._waiting, now_ns) if self._waiting else None
        self.goose += goose

    def send(self, frame: bytes) -> None:
        self.sent_goose.append(frame)

    def send_all(self, frames: Octets) -> None:
        self.sent_samples += map(bytes, frames)

    def may_hold(self, count: int) -> bool:
        return len(self._waiting) >= count

    def receive_samples(self) -> Frames | None:
        self.received += len(self._waiting)
        frames, self._stacked, self._waiting = self._stacked, None, []
        return frames

    def receive_goose(self) -> list[bytes]:
        frames, self.goose = self.goose, []
        return frames

    def check(self) -> tuple[bool, int]:
        return True, 0

    def close(self) -> None:
        """There is nothing to give back."""


class MemoryLoop:
    def __init__(self, plant: Plant, config: IedConfig, lans: int = 1) -> None:
        host = Host.model_validate({"scl": config.path, "process_bus": {"interfaces": ["A", "B"][:lans]}})
        self.now_ns = time.monotonic_ns()
        self.news: list[News] = []
        self.costs_s: list[float] = []  # the processor time that the device took for each block
        self.block = round(_BLOCK_S * config.spec.sample_rate_hz / 2) * 2  # in whole frames of two ASDUs
        self._block_ns = round(self.block * 1e9 / config.spec.sample_rate_hz)
        self._ports = [MemoryPort(name) for name in host.process_bus.interfaces]
        self._plant_port = MemoryPort("plant")
        self.substation = Substation(plant, [config], self._plant_port)
        link = Link(config.spec, host.records.buffer_s)
        self.protection = Protection(host, config, self._ports, link, restarts=0)
        self._station = StationEnd(link)

    def run(self, duration_s: float, *networks: Network) -> None:
        """`networks` are for the Sampled Values on each LAN; by default they are perfect."""
        for _ in range(round(duration_s * 1e9 / self._block_ns)):
            self.now_ns += self._block_ns
            self.substation.step(self.block, self.now_ns)
            source = self._plant_port
            for port, network in zip(self._ports, networks or [_perfect] * len(self._ports), strict=True):
                port.deliver(network(list(source.sent_samples)), source.sent_goose, self.now_ns)
            source.sent_samples, source.sent_goose = [], []
            began_s = time.thread_time()
            self.protection.turn(self.now_ns)
            self.costs_s.append(time.thread_time() - began_s)
            for port in self._ports:
                source.goose += port.sent_goose
                port.sent_goose = []
            self._hear()

    def _hear(self) -> None:
        news = self._station.receive(0)
        self.news += news
        if changes := [each for each in news if isinstance(each, Change)]:
            self._station.confirm(changes[-1])
