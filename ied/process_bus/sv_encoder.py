"""A merging unit's frames, many at a time."""

import numpy as np
from numpy.typing import ArrayLike

from ied.core.arrays import Floats
from ied.process_bus import sv_layout as sv
from ied.process_bus.ber import field
from ied.process_bus.ethernet import SAMPLED_VALUES, Octets, enclose
from ied.scl.config import SvStream

_INT32 = np.iinfo(np.int32)


class SvEncoder:
    def __init__(self, stream: SvStream, source: bytes, *, simulated: bool = False, tagged: bool = True) -> None:
        control, channels = stream.control, stream.channels
        asdu = (
            field(sv.SV_ID, control.sv_id.encode("latin-1", "replace"))
            + field(sv.COUNT, bytes(2))
            + field(sv.CONF_REV, control.conf_rev.to_bytes(4))
            + field(sv.SYNCHRONISATION, bytes(1))
            + field(sv.DATA, bytes(stream.size))
        )
        asdus = field(sv.ASDU_COUNT, bytes([control.asdus])) + field(sv.ASDUS, field(sv.ASDU, asdu) * control.asdus)
        frame = enclose(field(sv.PDU, asdus), SAMPLED_VALUES, stream.address, source, simulated, tagged)
        layout = sv.parse_layout(frame)
        assert layout is not None
        self._template = np.frombuffer(frame, np.uint8)
        self._rate = round(stream.sample_rate_hz)
        self._asdus = control.asdus
        self._scales = np.array([channel.scale for channel in channels])
        self._biases = np.array([channel.bias for channel in channels])
        self._floating = np.array([channel.dtype == ">f4" for channel in channels])
        self._qualified = np.array([channel.quality_position is not None for channel in channels])
        places = layout.shape.asdus
        data = [at.data for at in places]
        self._count_bytes = _bytes_at([at.count for at in places], [0], 2)
        self._synchronisation_bytes = [at.synchronisation for at in places]
        self._value_bytes = _bytes_at(data, [channel.position for channel in channels], 4)
        self._quality_bytes = _bytes_at(data, [at for each in channels if (at := each.quality_position) is not None], 4)

    def encode(self, first: int, values: Floats, quality: ArrayLike = 0, synchronisation: int = sv.GLOBAL) -> Octets:
        """A frame in each row. `values` has a row for each sample from number `first` on, in whole frames.

        Its columns are the stream's channels, in primary units. smpCnt is the number, wrapped at each second.
        """
        frames = np.empty((len(values) // self._asdus, len(self._template)), np.uint8)
        frames[:] = self._template
        scaled = (values - self._biases) / self._scales
        words = np.nan_to_num(scaled).round().clip(_INT32.min, _INT32.max).astype(">i4")
        if self._floating.any():
            words[:, self._floating] = scaled[:, self._floating].astype(">f4").view(">i4")
        counts = np.arange(first, first + len(values)) % self._rate
        frames[:, self._count_bytes] = counts.astype(">u2").view(np.uint8).reshape(len(frames), -1)
        frames[:, self._synchronisation_bytes] = synchronisation
        frames[:, self._value_bytes] = words.ravel().view(np.uint8).reshape(len(frames), -1)
        if np.any(quality):
            qualities = np.broadcast_to(quality, values.shape)[:, self._qualified].astype(">u4")
            frames[:, self._quality_bytes] = qualities.ravel().view(np.uint8).reshape(len(frames), -1)
        return frames


def _bytes_at(starts: list[int], offsets: list[int], size: int) -> list[int]:
    return [start + offset + byte for start in starts for offset in offsets for byte in range(size)]
