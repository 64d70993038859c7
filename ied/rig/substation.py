"""A plant on the process bus: its merging units send Sampled Values, and its equipment sends and obeys GOOSE."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby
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
from ied.rig.pacer import Pacer
from ied.scl.config import GooseStream, IedConfig, SvStream, SvSubscription
from ied.scl.points import INVALID
from ied.sim.plant import Address, Plant

_IDLE_S = 0.002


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


def _as_wired(subscription: SvSubscription) -> SvStream:
    """Where a binding corrects a channel by a factor, the stream has the error that it corrects."""
    stream, bound = subscription.stream, {channel.position: channel for channel in subscription.feeds.values()}
    return replace(stream, channels=tuple(bound.get(channel.position, channel) for channel in stream.channels))


class _MergingUnits:
    """Streams with the same number of samples in a frame."""

    def __init__(
        self, subscriptions: Sequence[SvSubscription], columns: Mapping[int, int], port: Port, offset: int
    ) -> None:
        streams = [_as_wired(each) for each in subscriptions]
        self.asdus = streams[0].control.asdus
        *self._starts, self._width = accumulate((len(stream.channels) for stream in streams), initial=0)
        fed = {
            start + stream.channels.index(channel): columns[column]
            for start, stream, each in zip(self._starts, streams, subscriptions, strict=True)
            for column, channel in each.feeds.items()
            if column in columns and channel in stream.channels
        }
        self._places, self._columns = np.array(list(fed), dtype=int), np.array(list(fed.values()), dtype=int)
        self._encoder = SvEncoder(streams, port.mac)
        self._port = port
        self._offset = offset

    def send(self, first: int, samples: Floats, valid: Flags | None) -> None:
        """A frame is left out if one of its samples is missing."""
        values = np.zeros((len(samples), self._width))
        values[:, self._places] = samples[:, self._columns]
        if valid is None:
            self._port.send_all(self._encoder.encode(first + self._offset, values))
            return
        quality = np.zeros(values.shape, dtype=int)
        quality[:, self._places] = INVALID * ~valid[:, self._columns]
        missing = np.isnan(values).reshape(-1, self.asdus, self._width).any(axis=1)
        kept = ~np.logical_or.reduceat(missing, self._starts, axis=1).ravel()
        self._port.send_all(self._encoder.encode(first + self._offset, values, quality)[kept])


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
    """The plant's time starts with `begin`."""

    def __init__(
        self, plant: Plant, configs: Sequence[IedConfig], port: Port, counter_offsets: Mapping[str, int] | None = None
    ) -> None:
        self._plant = plant
        self._port = port
        self._pairs = pairs = _pair_functions(plant.spec, configs)
        self._units = [
            _MergingUnits(list(alike), _plant_columns(config, pairs), port, (counter_offsets or {}).get(config.name, 0))
            for config in configs
            for _, alike in groupby(config.sv_subscriptions, lambda each: each.stream.control.asdus)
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
        self._pacer: Pacer | None = None

    @property
    def hears_every_device(self) -> bool:
        return all(each.state == "good" for each in self._subscriber.subscriptions)

    def begin(self, first_count: int | None = None) -> None:
        """Unless it is given, smpCnt counts from the top of the second, as in a synchronised merging unit."""
        self._pacer = Pacer(self._rate_hz, self._frame, time.monotonic())
        by_clock = int(time.time() % 1 * self._rate_hz) // self._frame * self._frame
        self._first_count = by_clock if first_count is None else first_count

    def progress(self) -> Progress:
        behind_s = self._pacer.behind_s(time.monotonic()) if self._pacer else 0.0
        return Progress(self._sent / self._rate_hz, behind_s, self._plant.truth())

    def work(self) -> float:
        """Do what the clock says is due, and say in how many seconds more is."""
        self.step(self._pacer.take_due(time.monotonic()) if self._pacer else 0, time.monotonic_ns())
        return self._pacer.wait_s(time.monotonic()) if self._pacer else _IDLE_S

    def step(self, count: int, now_ns: int) -> None:
        """Obey the GOOSE that has come, send the next samples, and send the equipment's GOOSE that is due."""
        self._hear(now_ns)
        if count:
            samples, valid = self._plant.advance(count)
            for units in self._units:
                units.send(self._first_count + self._sent, samples, valid)
            self._sent += count
        if (inputs := self._plant.inputs()) != self._inputs:
            self._inputs = dict(inputs)
            for equipment in self._equipment:
                equipment.tell(inputs)
        for equipment in self._equipment:
            equipment.send(now_ns)

    def _hear(self, now_ns: int) -> None:
        """A device's outputs become None once their time allowed to live has passed."""
        changes: dict[str, dict[str, Value]] = {}
        for address, value in self._subscriber.receive(self._port.receive_goose(), now_ns).items():
            changed = changes.setdefault(address[0], {})
            if self._outputs.get(address) != value:
                self._outputs[address] = changed[address[1]] = value
        for name in changes.keys() & self._pairs.keys():
            self._plant.obey(self._pairs[name].name, changes[name])
