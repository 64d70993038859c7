"""Feeds the real daemon over veth, and then two small C programs on the same libiec61850.

The daemon runs in closed loop, with every busbar function on, one feeder on each stream, faults that come and
go, and an MMS client polling. Latency runs from the frame that completes a decision to its GOOSE, by the
kernel's time stamps. It needs a C compiler, and network namespaces.
"""

import argparse
import json
import multiprocessing
import signal
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any, get_args

import ied  # noqa: F401 (it must set the number of BLAS threads before numpy is loaded)

# isort: split
import numpy as np
import processes
import realtime_bus as bus
from prometheus_client.parser import text_string_to_metric_families

from ied.cli.output import print_json, print_table
from ied.daemon.clock import BY_MERGING_UNIT
from ied.host.model import RealTime
from ied.native.values import UtcTime
from ied.process_bus import ber
from ied.process_bus.ethernet import open_envelope
from ied.process_bus.goose_frame import GooseReader
from ied.rig.daemon import Daemon
from ied.rig.load import load_scenario, write_config
from ied.rig.rig import is_surveyed
from ied.rig.substation import goose_macs
from ied.scl.config import IedConfig
from ied.scl.generate.plan import Profile

LEAST_EVENTS = 1000
FAULTS = 8  # the plant solves this many ahead; a further one would stall it
SHORTEST_FAULT_PERIOD_S, FAULTED_SHARE = 8.0, 0.625
MAX_DELAY_MS = 150  # for the plant's own stalls; the daemon's are covered by its ring, whatever this is
POLL_S = 0.1
POLLED = ("state", "fault.feeder", "voltage.neutral", "inverter.current_a")
FLOOR_MAC = bytes.fromhex("010ccd0101ff")
PATIENCE_S = 60.0


def wait_for(condition: Callable[[], object], what: str) -> None:
    deadline_s = time.monotonic() + PATIENCE_S
    while not condition():
        if time.monotonic() > deadline_s:
            sys.exit(f"waited in vain for {what}")
        time.sleep(0.02)


def percentiles(tap: bus.LatencyTap) -> dict[str, float | None]:
    tap.stopped = True
    tap.join()
    shares = {"p50": 50, "p99": 99, "p999": 99.9, "max": 100}
    found = tap.latencies_us
    return {name: round(float(np.percentile(found, share)), 1) if found else None for name, share in shares.items()} | {
        "events": len(found)
    }


def decided_sample(rate_hz: float, frame: bytes) -> int | None:
    """The daemon stamps each state with its sample's smpCnt, unless the plant has fallen far behind the clock."""
    envelope = open_envelope(frame)
    pdu = ber.find(frame, envelope.start, envelope.end, 0x61)
    stamp, sequence = (frame[slice(*ber.find(frame, *pdu, tag))] for tag in (0x84, 0x86))
    decided = UtcTime.from_bytes(stamp)
    if any(sequence) or decided.quality != BY_MERGING_UNIT:
        return None
    return round(decided.ns % 10**9 * rate_hz / 1e9) % round(rate_hz)


def metrics(daemon: Daemon) -> dict[str, float]:
    """Each of the page's metrics, summed over its labels but for the statistic."""
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{daemon.page_url}metrics") as page:
        families = list(text_string_to_metric_families(page.read().decode()))
    totals: dict[str, float] = {}
    for sample in (sample for family in families for sample in family.samples):
        name = sample.name.removeprefix("flexground_").removesuffix("_total")
        name += f"_{sample.labels['statistic']}" if "statistic" in sample.labels else ""
        totals[name] = totals.get(name, 0) + sample.value
    return totals


@contextmanager
def browsers(url: str, count: int, results: dict[str, Any]) -> Iterator[None]:
    command = [sys.executable, Path(__file__).with_name("browsers.py"), url, "--count", str(count)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        if process.stdout.readline().strip() != b"ready":
            sys.exit("the browsers did not start")
        yield
        results["browsers"] = json.loads(process.communicate()[0])


def start_daemon(config: IedConfig, folder: Path) -> Daemon:
    daemon = Daemon(config, folder / "device", "127.0.0.1", (10102, 8061))
    keys = {
        "process_bus": {"interfaces": [bus.DEVICE_SIDE], "max_delay_ms": MAX_DELAY_MS},
        "real_time": RealTime(priority=bus.RECEIVER_PRIORITY).model_dump(mode="json"),
        "mms": {"address": "127.0.0.1"},
    }
    daemon.configure(keys, list)
    daemon.start()
    return daemon


def measure_daemon(
    config: IedConfig, folder: Path, arguments: argparse.Namespace, release: Callable[[], None]
) -> dict[str, Any]:
    function, results = config.spec.functions[0], {}
    with ExitStack() as stack:
        started_s = time.monotonic()
        daemon = stack.enter_context(closing(start_daemon(config, folder)))
        stack.push(lambda failure, *_: print(daemon.log(), file=sys.stderr) if failure else None)
        daemon.await_ready()
        reader = stack.enter_context(daemon.reader())
        wait_for(lambda: reader.output(function.name, "state") in ("healthy", "surveying"), "protection")
        results["start_s"] = round(time.monotonic() - started_s, 2)
        wait_for(partial(is_surveyed, reader, function), "the first survey")
        if arguments.browsers:
            stack.enter_context(browsers(daemon.page_url, arguments.browsers, results))

        pids, before = processes.daemon_pids(daemon.process.pid), metrics(daemon)
        release()
        tap = bus.LatencyTap(config, goose_macs([config]), partial(decided_sample, config.spec.sample_rate_hz))
        cpu_before_s = {name: processes.cpu_s(pid) for name, pid in pids.items()}
        end_s = time.monotonic() + arguments.seconds
        while (left_s := end_s - time.monotonic()) > 0:
            reader.outputs(function.name, POLLED)
            time.sleep(min(POLL_S, left_s))
        cpu_s = {name: round(processes.cpu_s(pid) - cpu_before_s[name], 3) for name, pid in pids.items()}
        while len(tap.latencies_us) < LEAST_EVENTS and time.monotonic() < end_s + PATIENCE_S:
            reader.outputs(function.name, POLLED)
            time.sleep(POLL_S)
        latency_us, memory_mb = percentiles(tap), processes.memory_mb(daemon.process.pid)
        time.sleep(1)  # for the loop's next status
        after = metrics(daemon)
        if not after["clock_synchronised"]:
            sys.exit("the samples fell behind the clock, so the GOOSE cannot be matched to them")
        counts = {name: round(after[name] - before[name]) for name in ("sv_lost", "port_dropped", "loop_overruns")}
        results |= {
            "lost_samples": counts["sv_lost"],
            "cpu_s": round(sum(cpu_s.values()), 3),
            "cpu_s_by_process": cpu_s,
            "latency_us": latency_us,
            "dropped_frames": counts["port_dropped"],
            "overruns": counts["loop_overruns"],
            "restarts": round(after["restarts"]),
            "longest_pass_us": round(after["loop_seconds_max_ever"] * 1e6),
            "real_time": bool(after["loop_real_time"]),
            "faults_found": reader.output(function.name, "fault.count"),
            "memory_mb": memory_mb,
        }
    return results


def measure_subscriber(config: IedConfig, folder: Path, seconds: float, scaled_to_s: float) -> dict[str, Any]:
    app_ids = [each.stream.address.app_id for each in config.sv_subscriptions]
    with bus.start_program([folder / "subscriber", bus.DEVICE_SIDE, *app_ids], bus.RECEIVER_PRIORITY) as program:

        def look() -> np.ndarray:
            program.stdin.write(b"\n")
            return np.array([int(program.stdout.readline()), processes.cpu_s(program.pid), time.monotonic()])

        wait_for(lambda: look()[0], "the C subscriber")
        before = look()
        time.sleep(seconds)
        samples, cpu_s, elapsed_s = look() - before
    return {
        "c_subscriber_cpu_s": round(cpu_s * scaled_to_s / elapsed_s, 3),
        "c_subscriber_seconds": seconds,
        "c_subscriber_read_share": round(samples / (elapsed_s * len(app_ids) * config.spec.sample_rate_hz), 4),
    }


def measure_floor(config: IedConfig, folder: Path, seconds: float) -> dict[str, Any]:
    step = round(config.spec.sample_rate_hz / config.spec.frequency_hz / 4)
    command = [folder / "floor", bus.DEVICE_SIDE, config.sv_subscriptions[-1].stream.address.app_id, step]
    reader = GooseReader()
    with bus.start_program(command, bus.RECEIVER_PRIORITY):
        time.sleep(0.5)
        tap = bus.LatencyTap(config, [FLOOR_MAC], lambda frame: reader.read(frame).members[0])
        time.sleep(seconds)
        wait_for(lambda: len(tap.latencies_us) >= LEAST_EVENTS, "the C floor's answers")
        return {"c_floor_us": percentiles(tap)}


def measure(arguments: argparse.Namespace, folder: Path) -> dict[str, Any]:
    period_s = max(SHORTEST_FAULT_PERIOD_S, arguments.seconds / (FAULTS - 1))
    fault = {"feeder": f"L{arguments.streams}", "phase": "B", "resistance_ohm": 400}
    faults = [fault | {"at_s": 0.1 + n * period_s, "until_s": (n + FAULTED_SHARE) * period_s} for n in range(FAULTS)]
    scenario = load_scenario(arguments.streams, arguments.profile, faults)
    config = write_config(scenario, arguments.profile, folder)
    bus.build_programs(folder)
    bus.enter_private_network()
    forking = multiprocessing.get_context("fork")
    released = forking.RawValue("b")
    plant = forking.Process(target=bus.run_plant, args=(scenario, config, folder, lambda: released.value), daemon=True)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # the plant gives up by it
    plant.start()
    try:
        time.sleep(1.5)
        results = measure_daemon(config, folder, arguments, lambda: setattr(released, "value", 1))
        c_seconds = min(arguments.seconds, arguments.c_seconds)
        results |= measure_subscriber(config, folder, c_seconds, arguments.seconds)
        return results | measure_floor(config, folder, c_seconds)
    except KeyboardInterrupt:
        sys.exit(1)
    finally:
        plant.kill()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--streams", type=int, default=48)
    parser.add_argument("--seconds", type=float, default=30)
    parser.add_argument("--c-seconds", type=float, default=60, help="the longest to run each C program; CPU is scaled")
    parser.add_argument("--profile", choices=get_args(Profile), default="9-2LE")
    parser.add_argument("--browsers", type=int, default=0, help="headless browsers to keep on the page")
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="flexground-") as folder:
        results = {"streams": arguments.streams, "seconds": arguments.seconds, **measure(arguments, Path(folder))}
    if arguments.json:
        print_json(results)
    else:
        print_table(None, ["Figure", "Value"], results.items())


if __name__ == "__main__":
    main()
