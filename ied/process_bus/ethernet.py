"""The part of a frame that Sampled Values and GOOSE share (IEC 61850-8-1, annex C)."""

import struct
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ied.scl.model import Address

Octets: TypeAlias = NDArray[np.uint8]
Integers: TypeAlias = NDArray[np.int64]

SAMPLED_VALUES, GOOSE, VLAN = 0x88BA, 0x88B8, 0x8100
LONGEST_FRAME = 1524  # with a VLAN tag and a PRP trailer
LONGEST_PDU = 1492

_SIMULATED = 0x8000
_PRP_SUFFIX = 0x88FB
_HEADER = struct.Struct(">HHHHH")  # EtherType, APPID, length, and two reserved words


class Envelope(NamedTuple):
    ether_type: int
    address: Address
    simulated: bool
    start: int  # of the PDU
    end: int  # padding or a PRP trailer may follow


class Frames(NamedTuple):
    """Frames that came together, one in each row."""

    octets: Octets  # contiguous, and as wide as a whole number of 8-byte words
    lengths: NDArray[np.integer]
    time_ns: int  # when the last of them came


def stack(frames: Sequence[bytes], time_ns: int) -> Frames:
    lengths = [len(frame) for frame in frames]
    width = whole_words(max(lengths))
    rows = b"".join(frame.ljust(width, b"\0") for frame in frames)
    return Frames(np.frombuffer(rows, np.uint8).reshape(len(frames), width), np.array(lengths), time_ns)


def whole_words(length: int) -> int:
    return -(-length // 8) * 8


def _type_position(frame: bytes) -> int:
    return 16 if int.from_bytes(frame[12:14]) == VLAN else 12


def open_envelope(frame: bytes) -> Envelope | None:
    """None for a frame that is shorter than it says."""
    position = _type_position(frame)
    start = position + _HEADER.size
    if len(frame) < start:
        return None
    ether_type, app_id, length, reserved, _ = _HEADER.unpack_from(frame, position)
    end = position + 2 + length
    if not start <= end <= len(frame):
        return None
    tag = int.from_bytes(frame[14:position])
    address = Address(frame[:6], app_id, tag & 0xFFF, tag >> 13)
    return Envelope(ether_type, address, bool(reserved & _SIMULATED), start, end)


def enclose(pdu: bytes, ether_type: int, address: Address, source: bytes, simulated: bool, tagged: bool) -> bytes:
    tag = struct.pack(">HH", VLAN, address.vlan_priority << 13 | address.vlan_id) if tagged else b""
    header = _HEADER.pack(ether_type, address.app_id, len(pdu) + 8, _SIMULATED * simulated, 0)
    return address.mac + source + tag + header + pdu


def with_prp_trailer(frame: bytes, sequence: int, lan: int) -> bytes:
    """IEC 62439-3's redundancy control trailer, for LAN 0 (A) or 1 (B). A short frame is padded before it."""
    header = _type_position(frame) + 2
    padded = frame.ljust(header + 46, b"\0")
    size = len(padded) - header + 6
    return padded + struct.pack(">HHH", sequence & 0xFFFF, (0xA + lan) << 12 | size, _PRP_SUFFIX)
