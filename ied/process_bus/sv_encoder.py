"""Merging units' frames, many at a time."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ied.core.arrays import Floats
from ied.process_bus import sv_layout as sv
from ied.process_bus.ber import field
from ied.process_bus.ethernet import SAMPLED_VALUES, Integers, Octets, enclose
from ied.scl.config import SvStream

_INT32 = np.iinfo(np.int32)


def _blank_frame(stream: SvStream, source: bytes, simulated: bool, tagged: bool) -> bytes:
    control = stream.control
    asdu = (
        field(sv.SV_ID, control.sv_id.encode("latin-1", "replace"))
        + field(sv.COUNT, bytes(2))
        + field(sv.CONF_REV, control.conf_rev.to_bytes(4))
        + field(sv.SYNCHRONISATION, bytes(1))
        + field(sv.DATA, bytes(stream.size))
    )
    asdus = field(sv.ASDU_COUNT, bytes([control.asdus])) + field(sv.ASDUS, field(sv.ASDU, asdu) * control.asdus)
    return enclose(field(sv.PDU, asdus), SAMPLED_VALUES, stream.address, source, simulated, tagged)


class SvEncoder:
    def __init__(
        self, streams: SvStream | Sequence[SvStream], source: bytes, *, simulated: bool = False, tagged: bool = True
    ) -> None:
        """Several streams must agree in rate and ASDUs. Their frames are padded to one length."""
        streams = [streams] if isinstance(streams, SvStream) else streams
        frames = [_blank_frame(stream, source, simulated, tagged) for stream in streams]
        self.frame_length = max(map(len, frames))
        self._template = np.frombuffer(b"".join(each.ljust(self.frame_length, b"\0") for each in frames), np.uint8)
        self._rate = round(streams[0].sample_rate_hz)
        self._asdus = streams[0].control.asdus
        channels = [channel for stream in streams for channel in stream.channels]
        self._scales = np.array([channel.scale for channel in channels])
        self._biases = np.array([channel.bias for channel in channels])
        self._floating = np.array([channel.dtype == ">f4" for channel in channels])
        self._qualified = np.array([channel.quality_position is not None for channel in channels])
        layouts = list(filter(None, map(sv.parse_layout, frames)))
        asdus = [
            (index * self.frame_length, layout.asdus[number], stream.channels)
            for number in range(self._asdus)
            for index, (layout, stream) in enumerate(zip(layouts, streams, strict=True))
        ]
        self._count_bytes = _bytes_from([start + at.counter for start, at, _ in asdus], 2)
        self._synchronisation_bytes = _bytes_from([start + at.synchronisation for start, at, _ in asdus], 1)
        data = [(start + at.data, channel) for start, at, own in asdus for channel in own]
        self._value_bytes = _bytes_from([start + channel.position for start, channel in data], 4)
        self._quality_bytes = _bytes_from(
            [start + channel.quality_position for start, channel in data if channel.quality_position is not None], 4
        )
        self._streams = len(streams)

    def encode(self, first: int, values: Floats, quality: ArrayLike = 0, synchronisation: int = sv.GLOBAL) -> Octets:
        """A frame in each row, in the order of sending. smpCnt is a sample's number, wrapped at each second.

        `values` has a row for each sample from number `first` on, in whole frames. Its columns are the streams'
        channels, in primary units.
        """
        rounds = np.empty((len(values) // self._asdus, len(self._template)), np.uint8)
        rounds[:] = self._template
        scaled = (values - self._biases) / self._scales
        words = np.nan_to_num(scaled).round().clip(_INT32.min, _INT32.max).astype(">i4")
        if self._floating.any():
            words[:, self._floating] = scaled[:, self._floating].astype(">f4").view(">i4")
        counts = (np.arange(first, first + len(values)) % self._rate).repeat(self._streams)
        rounds[:, self._count_bytes] = counts.astype(">u2").view(np.uint8).reshape(len(rounds), -1)
        rounds[:, self._synchronisation_bytes] = synchronisation
        rounds[:, self._value_bytes] = words.ravel().view(np.uint8).reshape(len(rounds), -1)
        if np.any(quality):
            qualities = np.broadcast_to(quality, values.shape)[:, self._qualified].astype(">u4")
            rounds[:, self._quality_bytes] = qualities.ravel().view(np.uint8).reshape(len(rounds), -1)
        return rounds.reshape(-1, self.frame_length)


def _bytes_from(starts: list[int], size: int) -> Integers:
    return (np.array(starts, np.int64)[:, None] + np.arange(size)).ravel()
