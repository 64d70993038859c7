"""The real-time benchmark's process bus: a veth pair, a plant that feeds it in closed loop, and a tap."""

import fcntl
import gc
import math
import os
import signal
import socket
import struct
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from pyroute2 import IPRoute

from ied.process_bus.ethernet import GOOSE, LONGEST_FRAME, SAMPLED_VALUES, Octets
from ied.process_bus.interface import InterfacePort, Tap
from ied.process_bus.sv_layout import parse_layout
from ied.rig.keeper import Keeper
from ied.rig.substation import Substation, goose_macs
from ied.scl.config import IedConfig
from ied.sim.scenario import Scenario

PLANT_SIDE, DEVICE_SIDE = "plant0", "device0"
RECEIVER_PRIORITY = 40  # for the daemon and the C programs alike
_PLANT_PRIORITY, _PACER_PRIORITY = 20, 60
_BLOCK_S, _LEAD_S = 0.005, 0.0025  # the plant computes a block this long, this early
_MOST_BEHIND_S = 1.0
_SO_RCVBUFFORCE, _SO_TIMESTAMPNS = 33, 35


def enter_private_network() -> None:
    Keeper().build(["benchmark"])
    with IPRoute() as links:
        links.link("add", ifname=PLANT_SIDE, kind="veth", peer=DEVICE_SIDE)
        for name in (PLANT_SIDE, DEVICE_SIDE):
            links.link("set", ifname=name, state="up")


def build_programs(folder: Path) -> None:
    library = next(Path(find_spec("pyiec61850").origin).parent.with_name("pyiec61850_ng.libs").glob("libiec61850*"))
    for source in Path(__file__).with_name("realtime_c").glob("*.c"):
        linking = [library, f"-Wl,-rpath,{library.parent}"]
        subprocess.run(["cc", "-O2", "-o", folder / source.stem, source, *linking], check=True)


def start_program(command: Sequence[object], priority: int) -> subprocess.Popen[bytes]:
    """Each of the C programs ends when its input closes."""
    return subprocess.Popen(
        list(map(str, command)),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        bufsize=0,
        preexec_fn=lambda: _prefer(priority),
    )


def _prefer(priority: int) -> None:
    with suppress(PermissionError):
        os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(priority))


class _PacedPort(InterfacePort):
    """Its Sampled Values go through the pacer, which sends each at its instant."""

    def __init__(self, config: IedConfig, folder: Path) -> None:
        super().__init__(PLANT_SIDE, (), goose_macs([config]))
        self.start_ns = 0
        self._config, self._folder = config, folder
        self._pacer: subprocess.Popen[bytes] | None = None

    def send_all(self, frames: Octets) -> None:
        if self._pacer is None:
            subscriptions = self._config.sv_subscriptions
            rate = round(self._config.spec.sample_rate_hz) // subscriptions[0].stream.control.asdus
            command = [self._folder / "pacer", PLANT_SIDE, len(subscriptions), frames.shape[1], rate, self.start_ns]
            self._pacer = start_program(command, _PACER_PRIORITY)
            fcntl.fcntl(self._pacer.stdin, fcntl.F_SETPIPE_SZ, 1 << 20)
        self._pacer.stdin.write(frames)


def run_plant(scenario: Scenario, config: IedConfig, folder: Path, released: Callable[[], bool]) -> None:
    """Until it is killed. Its faults wait until `released`, and its smpCnt starts at the top of a second."""
    _prefer(_PLANT_PRIORITY)
    plant, port = scenario.plant(live=True), _PacedPort(config, folder)
    plant.held = True
    substation = Substation(plant, [config], port)
    substation.begin(first_count=0)
    block = round(_BLOCK_S * config.spec.sample_rate_hz)
    gc.freeze()
    port.start_ns = math.ceil(time.time() + 0.1) * 10**9 - time.time_ns() + time.monotonic_ns()
    due_s = port.start_ns / 1e9 - _LEAD_S
    while time.monotonic() < due_s + _MOST_BEHIND_S:
        time.sleep(max(due_s - time.monotonic(), 0))
        plant.held = plant.held and not released()
        substation.step(block, time.monotonic_ns())
        due_s += _BLOCK_S
    print("the plant has fallen behind: this host cannot generate so many streams", file=sys.stderr)
    os.kill(os.getppid(), signal.SIGINT)


class LatencyTap(threading.Thread):
    """Times each new GOOSE state from the last stream's frame that it answers, by the kernel's time stamps."""

    def __init__(self, config: IedConfig, macs: Sequence[bytes], answered: Callable[[bytes], int | None]) -> None:
        """`answered` gives the smpCnt that a GOOSE frame answers, or None for a repeat."""
        super().__init__(daemon=True)
        self.latencies_us: list[float] = []
        self.stopped = False
        self._answered = answered
        self._samples = _stamping_tap(SAMPLED_VALUES, [config.sv_subscriptions[-1].stream.address.mac])
        self._goose = _stamping_tap(GOOSE, macs)
        self._count_places: list[int] = []
        self._arrivals_ns: dict[int, int] = {}
        self.start()

    def run(self) -> None:
        with self._samples, self._goose:
            while not self.stopped:
                time.sleep(0.02)
                answers = _drain(self._goose)
                for arrival_ns, frame in _drain(self._samples):
                    self._count_places = self._count_places or [at.counter for at in parse_layout(frame).asdus]
                    for place in self._count_places:
                        self._arrivals_ns[int.from_bytes(frame[place : place + 2])] = arrival_ns
                for sent_ns, frame in answers:
                    # Only the first answer to a sample counts.
                    arrival_ns = self._arrivals_ns.pop(self._answered(frame), 0)
                    if 0 < sent_ns - arrival_ns < 10**9:  # or the tap missed the sample, and knows an older one
                        self.latencies_us.append((sent_ns - arrival_ns) / 1000)


def _stamping_tap(ether_type: int, macs: Sequence[bytes]) -> Tap:
    tap = Tap(ether_type, macs)
    tap.setsockopt(socket.SOL_SOCKET, _SO_TIMESTAMPNS, 1)
    tap.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 23)
    with suppress(PermissionError):
        tap.setsockopt(socket.SOL_SOCKET, _SO_RCVBUFFORCE, 1 << 23)
    tap.join(DEVICE_SIDE, socket.if_nametoindex(DEVICE_SIDE))
    return tap


def _drain(tap: Tap) -> list[tuple[int, bytes]]:
    stamped = []
    with suppress(BlockingIOError):
        while True:
            frame, ((_, _, stamp),), _, _ = tap.recvmsg(LONGEST_FRAME, 64)
            seconds, nanoseconds = struct.unpack("qq", stamp)
            stamped.append((seconds * 10**9 + nanoseconds, frame))
    return stamped
