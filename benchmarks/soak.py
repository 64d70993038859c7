"""Runs the live daemon through a fault every few seconds, and checks each verdict and the memory."""

import argparse
import os
import random
import time
from contextlib import suppress
from typing import Any

import processes

from ied.cli.output import print_json
from ied.rig.rig import Rig, RigOptions
from ied.sim.scenario import Scenario
from ied.station.journal_file import FILE_NAME, read_events

PERIOD_S = 5.0
PERMANENT_S = 2.5
LOOK_S = 30.0
PLANT_PRIORITY = 20


def fault_scenario(seconds: float, seed: int) -> Scenario:
    """The paper's station. Half of the faults are arcs that heal, and half stay until they are removed."""
    chance, faults = random.Random(seed), []
    for number in range(int(seconds / PERIOD_S)):
        at_s = 1 + number * PERIOD_S
        fault = {
            "feeder": chance.choice(["L1", "L2", "L3"]),
            "phase": chance.choice("ABC"),
            "resistance_ohm": chance.uniform(100, 2000),
            "at_s": at_s,
            "until_s": at_s + PERMANENT_S,  # an arc too, or one that was not put out would spoil all that follow
            "angle_deg": chance.uniform(0, 360),
        }
        faults.append(fault | ({"arc": {"strength_pct": 20, "heal_s": 0.2}} if chance.random() < 0.5 else {}))
    busbar = {"preset": "paper", "faults": faults, "instruments": {"snr_db": 70}}
    return Scenario.model_validate({"busbar": busbar, "seed": seed, "settings": {"retest_period_s": 0.5}})


def put_plant_first(rig: Rig) -> None:
    """A real substation waits for no other program on the host."""
    with suppress(PermissionError):
        os.sched_setscheduler(rig.substation_pid, os.SCHED_FIFO, os.sched_param(PLANT_PRIORITY))


def judge(scenario: Scenario, rig: Rig) -> dict[str, Any]:
    entries = read_events(rig.device.state_folder / FILE_NAME, 10**6, kinds=["earth_fault"])[::-1]
    faults, wrong = scenario.busbar.faults, []
    verdicts: dict[int, list[tuple[str, str, str]]] = {}
    for entry in entries:
        number = round((entry.time_ns - entries[0].time_ns) / 1e9 / PERIOD_S - 0.3)
        verdicts.setdefault(number, []).append(tuple(entry.event.details[key] for key in ("feeder", "phase", "nature")))
    for number, fault in enumerate(faults):
        expected = (fault.feeder, fault.phase, "transient" if fault.arc else "permanent")
        if verdicts.get(number) != [expected]:
            wrong.append({"number": number, "ohms": fault.resistance_ohm, "was": expected, "got": verdicts.get(number)})
    return {"faults": len(faults), "events": len(entries), "right": len(faults) - len(wrong), "wrong": wrong}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=30)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    seconds = 60 * arguments.minutes
    scenario = fault_scenario(seconds, arguments.seed)
    with Rig(scenario, RigOptions(one_feeder_per_stream=True, host={"real_time": {"lock_memory": True}})) as rig:
        put_plant_first(rig)
        rig.await_survey()
        rig.release()
        start_s, memory = rig.progress().time_s, []
        while (elapsed_s := rig.progress().time_s - start_s) < seconds + PERIOD_S:
            memory.append({"at_s": round(elapsed_s), **processes.memory_mb(rig.device.process.pid)})
            time.sleep(min(LOOK_S, seconds + PERIOD_S - elapsed_s + 0.1))
        with rig.device.reader() as reader:
            counts = {key: reader.output("", key) for key in ("samples.lost", "loop.overruns", "restarts")}
        print_json({"minutes": arguments.minutes, **judge(scenario, rig), **counts, "memory_mb": memory})


if __name__ == "__main__":
    main()
