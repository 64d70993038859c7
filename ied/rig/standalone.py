"""The simulated substation alone, for a device that someone else starts."""

import signal
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from ied.core.errors import InputError
from ied.process_bus.ports import open_port
from ied.rig.story import PlantStory
from ied.rig.substation import Substation, goose_macs
from ied.scl.load import load_ied
from ied.sim.scenario import Scenario

_TELL_S = 0.1


def run_substation(
    scenario: Scenario, scl: Path, ied: str | None, place: str | Path, say: Callable[[str], None]
) -> None:
    """Returns on SIGTERM."""
    config = load_ied(scl, ied)
    if config.spec.frequency_hz != scenario.frequency_hz:
        cause = f"the device is for {config.spec.frequency_hz:g} Hz, but the scenario for {scenario.frequency_hz:g} Hz"
        raise InputError(cause, scl)
    plant = scenario.model_copy(update={"sample_rate_hz": config.spec.sample_rate_hz}).plant(live=True)
    with closing(open_port(place, (), goose_macs([config]))) as port:
        substation, story = Substation(plant, [config], port), PlantStory()
        stop_signals: list[int] = []
        signal.signal(signal.SIGTERM, lambda number, _: stop_signals.append(number))
        say(f"Waiting for the GOOSE of {config.name} on {place}.")
        while not (substation.hears_every_device or stop_signals):
            time.sleep(substation.work())
        substation.begin()
        if not stop_signals:
            say(f"{config.name} is there. The scenario runs from now on; Ctrl-C stops it.")
        told_s = 0.0
        while not stop_signals:
            time.sleep(substation.work())
            if time.monotonic() > told_s + _TELL_S:
                told_s = time.monotonic()
                for time_s, sentence in story.news(plant.truth()):
                    say(f"{time_s:7.2f} s  {sentence}")
