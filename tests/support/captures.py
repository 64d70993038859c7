"""Capture files, and the frames that a device's merging units and breakers would put in them."""

import struct

import numpy as np

from ied.native.values import UtcTime
from ied.process_bus.goose_publisher import GoosePublisher
from ied.process_bus.sv_encoder import SvEncoder

START_NS = 1_700_000_000 * 10**9
_SOURCE = bytes.fromhex("020000000001")


def pcap(frames, order="<", nanoseconds=False, link_type=1):
    magic, fraction_ns = (0xA1B23C4D, 1) if nanoseconds else (0xA1B2C3D4, 1000)
    records = (
        struct.pack(f"{order}IIII", time_ns // 10**9, time_ns % 10**9 // fraction_ns, len(frame), len(frame)) + frame
        for time_ns, frame in frames
    )
    return struct.pack(f"{order}IHHiIII", magic, 2, 4, 0, 0, 65535, link_type) + b"".join(records)


def block(kind, body, order="<"):
    body += bytes(-len(body) % 4)
    length = struct.pack(f"{order}I", len(body) + 12)
    return struct.pack(f"{order}I", kind) + length + body + length


def pcapng(frames, order="<", exponents=(6,)):
    """The frames take turns among interfaces, each with its own decimal places of time."""
    blocks = [block(0x0A0D0D0A, struct.pack(f"{order}IHHq", 0x1A2B3C4D, 1, 0, -1), order)]
    blocks += [block(1, struct.pack(f"{order}HHIHHB3xI", 1, 0, 0, 9, 1, each, 0), order) for each in exponents]
    for number, (time_ns, frame) in enumerate(frames):
        interface = number % len(exponents)
        high, low = divmod(time_ns // 10 ** (9 - exponents[interface]), 2**32)
        blocks.append(block(6, struct.pack(f"{order}5I", interface, high, low, len(frame), len(frame)) + frame, order))
    return b"".join(blocks)


def sample_frames(config, samples):
    """`samples` has a column for each of `config.spec.channels`."""
    frames = []
    for subscription in config.sv_subscriptions:
        stream = subscription.stream
        values = np.zeros((len(samples), len(stream.channels)))
        for column, channel in subscription.feeds.items():
            values[:, stream.channels.index(channel)] = samples[:, column]
        step_ns = stream.control.asdus * 1e9 / stream.sample_rate_hz
        rows = SvEncoder(stream, _SOURCE).encode(0, values)
        frames += [(START_NS + round(number * step_ns), row.tobytes()) for number, row in enumerate(rows)]
    return sorted(frames, key=lambda each: each[0])


def input_frames(config, function, values_at):
    """GOOSE for a function's inputs. `values_at` maps a time in seconds to values by key."""
    frames = []
    for subscription in config.goose_subscriptions:
        publisher = GoosePublisher(subscription.stream, _SOURCE)
        own = {point.key for point in subscription.stream.points}
        for time_s, values in values_at.items():
            time_ns = START_NS + round(time_s * 1e9)
            publisher.set(function, {key: values[key] for key in own & values.keys()}, UtcTime(time_ns))
            if frame := publisher.frame(time_ns):
                frames.append((time_ns, frame))
    return frames
