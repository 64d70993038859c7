"""The kernel's receive ring (TPACKET_V2), read with numpy and without a system call."""

import math
import mmap
import socket
import struct
import time
from bisect import bisect_left
from collections.abc import Sequence
from operator import not_

import numpy as np

from ied.process_bus.ethernet import LONGEST_FRAME, Frames, whole_words
from ied.scl.config import SvStream

SOL_PACKET = 263
_PACKET_RX_RING, _PACKET_VERSION, _TPACKET_V2 = 5, 10, 1
_STATUS, _LENGTH, _SECONDS, _NANOSECONDS = 0, 2, 4, 5  # 32-bit words of a slot's header
_FRAME_START = 66  # in a slot of a raw Ethernet socket

_HELD_S = 0.3  # the stall that the ring outlasts
_BATCH_S = 0.02


def batch_limit(streams: Sequence[SvStream]) -> int:
    """The most frames to hand on at once, which keeps a backlog's pieces far shorter than smpCnt's second."""
    return max(1, round(_BATCH_S * sum(stream.sample_rate_hz / stream.control.asdus for stream in streams)))


def _longest_frame(stream: SvStream) -> int:
    """With every optional field, which a merging unit may send whatever its SCL says."""
    control = stream.control
    data_set = len(control.data_set.reference) if control.data_set else 65
    optional = (data_set + 2) + 10 + 4 + 4 + 10  # datSet, refrTm, smpRate, smpMod, gmIdentity
    return min(LONGEST_FRAME, 44 + control.asdus * (24 + len(control.sv_id) + optional + stream.size))


class PacketRing:
    def __init__(self, packets: socket.socket, streams: Sequence[SvStream]) -> None:
        self._room = whole_words(max(map(_longest_frame, streams)))
        self._batch = batch_limit(streams)
        slot_bytes = math.ceil((_FRAME_START + self._room) / 64) * 64
        block_bytes = math.lcm(slot_bytes, mmap.PAGESIZE)  # so that the slots make one array
        blocks = math.ceil(max(self._batch * _HELD_S / _BATCH_S * slot_bytes, 1 << 21) / block_bytes)
        self._count = blocks * block_bytes // slot_bytes
        packets.setsockopt(SOL_PACKET, _PACKET_VERSION, _TPACKET_V2)
        packets.setsockopt(SOL_PACKET, _PACKET_RX_RING, struct.pack("4I", block_bytes, blocks, slot_bytes, self._count))
        slots = np.frombuffer(mmap.mmap(packets.fileno(), blocks * block_bytes), np.uint8).reshape(self._count, -1)
        self._headers = slots.view(np.uint32)
        self._frames = slots[:, _FRAME_START:]
        self._filled = self._headers[:, _STATUS]  # zero while a slot is the kernel's
        self._filled_items = self._filled.data  # far quicker than numpy for a single item
        self._next = 0
        self._latest_ns = 0
        self.backlog = False

    def holds(self, count: int) -> bool:
        return bool(self._filled_items[(self._next + count - 1) % self._count])

    def take(self) -> Frames | None:
        first = self._next
        self.backlog = False
        if not self._filled_items[first]:
            return None
        limit = min(first + self._batch, self._count)
        stop = bisect_left(self._filled_items, True, first, limit, key=not_)
        if np.count_nonzero(self._filled[first:stop]) < stop - first:  # two cores can finish their slots out of turn
            stop = first + int(self._filled[first:stop].argmin())
        lengths = np.minimum(self._headers[first:stop, _LENGTH], self._room, dtype=np.int64)
        frames = Frames(
            self._frames[first:stop, : whole_words(int(lengths[lengths.argmax()]))].copy(),
            lengths,
            self._time(stop - 1),
        )
        self._filled[first:stop] = 0
        self._next = stop % self._count
        self.backlog = stop == limit
        return frames

    def _time(self, slot: int) -> int:
        """The slot's arrival by the monotonic clock. The kernel stamps it by the time of day, which can jump."""
        seconds, nanoseconds = self._headers[slot, _SECONDS : _NANOSECONDS + 1].tolist()
        age_ns = time.time_ns() - (seconds * 1_000_000_000 + nanoseconds)
        now_ns = time.monotonic_ns()
        self._latest_ns = now_ns - age_ns if 0 <= age_ns <= now_ns - self._latest_ns else now_ns
        return self._latest_ns
