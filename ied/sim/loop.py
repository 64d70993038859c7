"""A plant and the device in closed loop, in memory."""

from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.events import Event, Update, latest_events
from ied.core.signals import Value
from ied.core.spec import DeviceSpec
from ied.protection.device import Device
from ied.protection.section.results import merge_ends
from ied.sim.plant import Address, Plant

GOOSE_DELAY_S = 0.002
# Called after each block with the time that has passed, the device, and the block's updates.
Hook = Callable[[float, Device, list[Update]], None]


@dataclass(frozen=True)
class Outcome:
    plant: Plant
    device: Device
    updates: list[Update]
    samples: Floats
    valid: Flags | None

    @property
    def spec(self) -> DeviceSpec:
        return self.plant.spec

    @property
    def events(self) -> list[Event]:
        return merge_ends(latest_events(self.updates))

    @property
    def truth(self) -> Mapping[str, Any]:
        return self.plant.truth()


class _Wires:
    """The GOOSE between the device, its peers and the plant. Each message arrives `delay` samples after it left."""

    def __init__(self, plant: Plant, device: Device, delay: int) -> None:
        self._plant = plant
        self._device = device
        self._delay = delay
        self._names = [function.name for function in plant.spec.functions]
        self._listeners: dict[Address, list[Address]] = {}
        for listener, output in plant.links.items():
            self._listeners.setdefault(output, []).append(listener)
        self._reported = dict(plant.inputs())
        self._travelling: deque[tuple[int, list[tuple[str, Mapping[str, Value]]], dict[Address, Value]]] = deque()
        self._deliver([(name, device.outputs(name)) for name in self._names], self._reported)

    def send(self, now: int, updates: list[Update]) -> None:
        changed: dict[Address, Value] = {}
        if (inputs := self._plant.inputs()) != self._reported:
            changed = {address: value for address, value in inputs.items() if value != self._reported.get(address)}
            self._reported = dict(inputs)
        if updates or changed:
            self._travelling.append((now + self._delay, [(each.function, each.values) for each in updates], changed))
        for name in self._names:
            self._plant.obey(name, {})

    def carry(self, now: int, most: int) -> int:
        """Deliver what is due, and say how many samples, up to `most`, pass before more is."""
        while self._travelling and self._travelling[0][0] <= now:
            self._deliver(*self._travelling.popleft()[1:])
        return min(most, self._travelling[0][0] - now) if self._travelling else most

    def _deliver(self, outputs: list[tuple[str, Mapping[str, Value]]], inputs: Mapping[Address, Value]) -> None:
        for function, values in outputs:
            self._plant.obey(function, values)
            for key, value in values.items() if self._listeners else ():
                for listener in self._listeners.get((function, key), ()):
                    self._device.set_input(*listener, value)
        for address, value in inputs.items():
            self._device.set_input(*address, value)


def run_loop(
    plant: Plant, duration_s: float, goose_delay_s: float = GOOSE_DELAY_S, hook: Hook | None = None
) -> Outcome:
    device = Device(plant.spec)
    rate_hz = plant.spec.sample_rate_hz
    total = round(duration_s * rate_hz)
    wires = _Wires(plant, device, round(goose_delay_s * rate_hz))
    samples = np.empty((total, len(plant.spec.channels)))
    valid: Flags | None = None
    updates: list[Update] = []
    while (done := device.sample_count) < total:
        count = wires.carry(done, min(device.samples_until_step, total - done))
        block, block_valid = plant.advance(count)
        samples[done : done + count] = block
        if block_valid is not None:
            valid = np.ones(samples.shape, dtype=bool) if valid is None else valid
            valid[done : done + count] = block_valid
        fresh = device.process(block, block_valid)
        updates += fresh
        wires.send(done + count, fresh)
        if hook:
            hook((done + count) / rate_hz, device, fresh)
    return Outcome(plant, device, updates, samples, valid)
