"""A plant on the process bus: its merging units send Sampled Values, and its equipment sends and obeys GOOSE."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import lcm
from typing import Any

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.errors import InputError
from ied.core.signals import Value
from ied.core.spec import DeviceSpec, FunctionSpec
from ied.native.values import UtcTime
from ied.process_bus.goose_publisher import GoosePublisher
from ied.process_bus.goose_subscriber import GooseSubscriber
from ied.process_bus.ports import Port
from ied.process_bus.sv_encoder import SvEncoder
from ied.scl.config import GooseStream, IedConfig, SvSubscription
from ied.scl.points import INVALID
from ied.sim.plant import Address, Plant

_BLOCK_S = 0.002
_LONGEST_BLOCK_S = 0.005
# After a stall of its own it catches up at this speed. Any faster, and the loop with the device would be open.
_CATCH_UP = 2


@dataclass(frozen=True)
class Progress:
    time_s: float  # the plant's
    behind_s: float  # the clock's lead over it
    truth: Mapping[str, Any]


def _pair_functions(plant: DeviceSpec, configs: Sequence[IedConfig]) -> dict[str, FunctionSpec]:
    """The plant's function for each of the devices': that of the same name, or else the next of the same kind."""
    theirs = [function for config in configs for function in config.spec.functions]
    named = {function.name: function for function in plant.functions}
    pairs = {each.name: named.pop(each.name) for each in theirs if each.name in named}
    for each in theirs:
        if each.name not in pairs and (spare := next((f for f in named.values() if f.kind == each.kind), None)):
            pairs[each.name] = named.pop(spare.name)
    if not pairs:
        raise InputError(f"it has no {plant.functions[0].kind} function, which the scenario needs", configs[0].path)
    return pairs


def _plant_columns(config: IedConfig, pairs: Mapping[str, FunctionSpec]) -> dict[int, int]:
    """The plant's column for each of the device's."""
    columns = {}
    for function in config.spec.functions:
        for role, column in function.channels.items() if function.name in pairs else ():
            if role not in pairs[function.name].channels:
                raise InputError(f"{config.name} takes {role}, which the scenario does not measure", config.path)
            columns[column] = pairs[function.name].channels[role]
    return columns


class _MergingUnit:
    def __init__(self, subscription: SvSubscription, columns: Mapping[int, int], port: Port, offset: int) -> None:
        stream = subscription.stream
        fed = {stream.channels.index(fed): columns[at] for at, fed in subscription.feeds.items() if at in columns}
        self.asdus = stream.control.asdus
        self._places, self._columns = np.array(list(fed), dtype=int), np.array(list(fed.values()), dtype=int)
        self._width = len(stream.channels)
        self._encoder = SvEncoder(stream, port.mac)
        self._port = port
        self._offset = offset

    def send(self, first: int, samples: Floats, valid: Flags | None) -> None:
        values = np.zeros((len(samples), self._width))
        values[:, self._places] = samples[:, self._columns]
        if valid is None:
            self._port.send_all(self._encoder.encode(first + self._offset, values))
            return
        quality = np.zeros(values.shape, dtype=int)
        quality[:, self._places] = INVALID * ~valid[:, self._columns]
        frames = self._encoder.encode(first + self._offset, values, quality)
        self._port.send_all(frames[~np.isnan(values).reshape(len(frames), -1).any(axis=1)])


class _Equipment:
    """One publisher. It falls silent when it has nothing left to tell."""

    def __init__(self, stream: GooseStream, pairs: Mapping[str, FunctionSpec], port: Port) -> None:
        self._publisher = GoosePublisher(stream, port.mac)
        self._port = port
        self._sources = {
            (point.function, point.key): (pairs[point.function].name, point.key)
            for point in stream.points
            if point.function in pairs
        }
        self._silent = True

    def tell(self, inputs: Mapping[Address, Value]) -> None:
        self._silent = all(inputs.get(source) is None for source in self._sources.values())
        for (function, key), source in self._sources.items():
            self._publisher.set(function, {key: inputs.get(source)}, UtcTime(time.time_ns()))

    def send(self, now_ns: int) -> None:
        if not self._silent and (frame := self._publisher.frame(now_ns)):
            self._port.send(frame)


def goose_macs(configs: Sequence[IedConfig]) -> set[bytes]:
    """What the substation's port must receive."""
    return {stream.address.mac for config in configs for stream in config.goose_publications}


class Substation:
    """Its time starts with `begin`, or else when every device has been heard."""

    def __init__(
        self, plant: Plant, configs: Sequence[IedConfig], port: Port, counter_offsets: Mapping[str, int] | None = None
    ) -> None:
        self._plant = plant
        self._port = port
        self._pairs = pairs = _pair_functions(plant.spec, configs)
        self._units = [
            _MergingUnit(each, _plant_columns(config, pairs), port, (counter_offsets or {}).get(config.name, 0))
            for config in configs
            for each in config.sv_subscriptions
        ]
        ours = {stream.control.reference: stream for config in configs for stream in config.goose_publications}
        subscribed = [each.stream for config in configs for each in config.goose_subscriptions]
        self._equipment = [_Equipment(each, pairs, port) for each in subscribed if each.control.reference not in ours]
        # What only a peer listens to is of no use to the plant, and takes time to decode.
        for_peers = set(plant.links.values())
        self._subscriber = GooseSubscriber(
            stream
            for stream in ours.values()
            if any((each.function, each.key) not in for_peers for each in stream.points)
        )
        self._outputs: dict[Address, Value] = {}
        self._inputs: dict[Address, Value] | None = None
        self._rate_hz = plant.spec.sample_rate_hz
        self._frame = lcm(*(unit.asdus for unit in self._units))
        self._sent = self._first_count = 0
        self._start_s: float | None = None
        self._paced_s = 0.0

    @property
    def has_begun(self) -> bool:
        return self._start_s is not None

    def begin(self) -> None:
        self._start_s = self._paced_s = time.monotonic()
        self._first_count = int(time.time() % 1 * self._rate_hz) // self._frame * self._frame

    def progress(self) -> Progress:
        time_s = self._sent / self._rate_hz
        behind_s = 0.0 if self._start_s is None else time.monotonic() - self._start_s - time_s
        return Progress(time_s, behind_s, self._plant.truth())

    def work(self) -> float:
        """Do what is due, and say in how many seconds more is."""
        self._hear()
        if self._start_s is None and all(each.state == "good" for each in self._subscriber.subscriptions):
            self.begin()
        wait_s = _BLOCK_S if self._start_s is None else self._send_samples(self._start_s)
        if (inputs := self._plant.inputs()) != self._inputs:
            self._inputs = dict(inputs)
            for equipment in self._equipment:
                equipment.tell(inputs)
        for equipment in self._equipment:
            equipment.send(time.monotonic_ns())
        return wait_s

    def _hear(self) -> None:
        """A device's outputs become None once their time allowed to live has passed."""
        changes: dict[str, dict[str, Value]] = {}
        for address, value in self._subscriber.receive(self._port.receive_goose(), time.monotonic_ns()).items():
            changed = changes.setdefault(address[0], {})
            if self._outputs.get(address) != value:
                self._outputs[address] = changed[address[1]] = value
        for name in changes.keys() & self._pairs.keys():
            self._plant.obey(self._pairs[name].name, changes[name])

    def _send_samples(self, start_s: float) -> float:
        now_s = time.monotonic()
        self._paced_s = max(self._paced_s, now_s - _LONGEST_BLOCK_S / _CATCH_UP)
        span_s = min(now_s - start_s - self._sent / self._rate_hz, _CATCH_UP * (now_s - self._paced_s))
        if (count := int(span_s * self._rate_hz) // self._frame * self._frame) > 0:
            samples, valid = self._plant.advance(count)
            for unit in self._units:
                unit.send(self._first_count + self._sent, samples, valid)
            self._sent += count
            self._paced_s += count / self._rate_hz / _CATCH_UP
        due_s = max(start_s + self._sent / self._rate_hz + _BLOCK_S, self._paced_s + _BLOCK_S / _CATCH_UP)
        return max(due_s - time.monotonic(), 0)
