"""The rig's substation in a process of its own, so that nothing which its caller does can stall it."""

import gc
from collections.abc import Mapping, Sequence
from contextlib import suppress
from os import nice
from pathlib import Path

from ied.process_bus.ports import open_port
from ied.rig.child import serve
from ied.rig.substation import Progress, Substation, goose_macs
from ied.scl.config import IedConfig
from ied.sim.busbar.plant import BusbarPlant
from ied.sim.scenario import Scenario


class Operator:
    def __init__(self) -> None:
        self._substation: Substation | None = None
        self._busbar: BusbarPlant | None = None

    def build(
        self, scenario: Scenario, configs: Sequence[IedConfig], place: str | Path, counter_offsets: Mapping[str, int]
    ) -> None:
        plant = scenario.plant(live=True)
        self._substation = Substation(plant, configs, open_port(place, (), goose_macs(configs)), counter_offsets)
        if isinstance(plant, BusbarPlant):
            self._busbar, plant.held = plant, True
            self._substation.begin()  # it can wait in health, so the device need never miss its samples
        gc.freeze()

    def devices_are_ready(self) -> None:
        if self._substation and not self._busbar:
            self._substation.begin()

    def release(self) -> None:
        if self._busbar:
            self._busbar.held = False

    def progress(self) -> Progress | None:
        return self._substation.progress() if self._substation else None

    def work(self) -> float | None:
        return self._substation.work() if self._substation else None


if __name__ == "__main__":
    with suppress(PermissionError):
        nice(-15)  # a real substation waits for no other program
    operator = Operator()
    serve(operator, operator.work)
