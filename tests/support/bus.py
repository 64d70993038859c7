"""Small stations, and the frames that their merging units send."""

import tempfile
from functools import cache
from pathlib import Path

import numpy as np

from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.process_bus.sv_encoder import SvEncoder
from ied.protection.busbar.settings import BusbarSettings
from ied.scl.generate.from_specs import station_scd
from ied.scl.load import load_ied

SOURCE = bytes.fromhex("020000000001")
MS = 1_000_000


def busbar_spec(feeders=3, frequency_hz=50.0):
    roles = ["ua", "ub", "uc", "injection_current", *(f"feeder.{n}.residual" for n in range(1, feeders + 1))]
    function = FunctionSpec(
        "busbar",
        "busbar",
        BusbarSettings(),
        {role: column for column, role in enumerate(roles)},
        frozenset({"inverter.ready", "feeder.1.closed"}),
        tuple(f"L{n}" for n in range(1, feeders + 1)),
    )
    channels = tuple(Channel(role, "V" if role[0] == "u" else "A") for role in roles)
    return DeviceSpec(80 * frequency_hz, frequency_hz, channels, (function,))


@cache
def busbar_config(feeders=3, frequency_hz=50.0, profile="9-2LE"):
    """A stream for each feeder. The first also carries the busbar's channels."""
    scd = station_scd({"EF1": busbar_spec(feeders, frequency_hz)}, profile=profile, one_feeder_per_stream=True)
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "station.scd").write_bytes(scd)
        return load_ied(Path(folder) / "station.scd")


def waves(config, first, count):
    """A sinusoid of its own for each of the device's columns."""
    spec = config.spec
    angles = np.arange(first, first + count)[:, None] * 2 * np.pi * spec.frequency_hz / spec.sample_rate_hz
    return 1000 * np.sin(angles + np.arange(len(spec.channels)))


def stream_values(subscription, columns):
    values = np.zeros((len(columns), len(subscription.stream.channels)))
    for column, feed in subscription.feeds.items():
        values[:, subscription.stream.channels.index(feed)] = columns[:, column]
    return values


def sv_frames(config, index, first, count, *, stream=None, renumber=0, simulated=False, tagged=True, **marks):
    """The frames of one subscription's stream, or of a `stream` in its place."""
    subscription = config.sv_subscriptions[index]
    encoder = SvEncoder(stream or subscription.stream, SOURCE, simulated=simulated, tagged=tagged)
    values = stream_values(subscription, waves(config, first, count))
    return [frame.tobytes() for frame in encoder.encode(first + renumber, values, **marks)]
