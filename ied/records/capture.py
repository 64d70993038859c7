"""Ethernet frames from pcap and pcapng files (the IETF drafts opsawg-pcap and opsawg-pcapng), plain or gzipped."""

import gzip
import struct
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from io import BufferedIOBase
from pathlib import Path

from ied.core.errors import InputError
from ied.files.reading import MEGABYTE, read_start, unreadable

MAX_CAPTURE_BYTES = 4000 * MEGABYTE  # unpacked
MAX_BLOCK_BYTES = 16 * MEGABYTE
MAX_INTERFACES = 4096
SUFFIXES = (".pcap", ".pcapng", ".cap", ".pcap.gz", ".pcapng.gz")

Frame = tuple[int, bytes]  # nanoseconds since 1970, and the frame from its destination address on

_GZIP = b"\x1f\x8b"
_PCAPNG = b"\x0a\x0d\x0d\x0a"
_PCAP = {  # byte order, and nanoseconds in a count of the time's fraction
    b"\xd4\xc3\xb2\xa1": ("<", 1000),
    b"\xa1\xb2\xc3\xd4": (">", 1000),
    b"\x4d\x3c\xb2\xa1": ("<", 1),
    b"\xa1\xb2\x3c\x4d": (">", 1),
}
_BYTE_ORDERS = {b"\x4d\x3c\x2b\x1a": "<", b"\x1a\x2b\x3c\x4d": ">"}
_ETHERNET = 1
_INTERFACE_BLOCK, _SIMPLE_PACKET_BLOCK = 1, 3
_PACKET_HEADS = {2: "H2xIIII", 6: "IIIII"}  # interface, time high and low, length kept, length on the wire
_RESOLUTION_OPTION, _OFFSET_OPTION = 9, 14
_SECOND_NS = 10**9
_LATEST_NS = 2**63 - 1


def is_capture(start: bytes) -> bool:
    """By a file's first four bytes."""
    return start[:4] in (*_PCAP, _PCAPNG) or start.startswith(_GZIP)


@dataclass(frozen=True)
class _Interface:
    link_type: int
    counts_per_second: int
    offset_s: int


class _CutOff(Exception):
    pass


class Capture:
    """Reads as it is iterated, so a long capture needs no memory. `warnings` is complete after that."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.frame_count = 0
        self.warnings: list[str] = []
        self._position = 0
        self._foreign = 0
        self._shortened = 0

    def __iter__(self) -> Iterator[Frame]:
        packed = read_start(self.path, 2) == _GZIP
        try:
            if self.path.stat().st_size > MAX_CAPTURE_BYTES:
                raise self._too_large()
            with gzip.open(self.path) if packed else self.path.open("rb") as stream:
                yield from self.frames_in(stream)
        except (OSError, zlib.error) as error:
            raise unreadable(self.path, error) from None

    def frames_in(self, stream: BufferedIOBase) -> Iterator[Frame]:
        self.frame_count = self._position = self._foreign = self._shortened = 0
        self.warnings = []
        try:
            magic = self._read(stream, 4, may_end=True)
            if magic not in (*_PCAP, _PCAPNG):
                raise InputError("this is neither a pcap nor a pcapng capture", self.path)
            packets = self._pcapng(stream) if magic == _PCAPNG else self._pcap(stream, *_PCAP[magic])
            for link_type, time_ns, frame, length in packets:
                if link_type != _ETHERNET:
                    self._foreign += 1
                    continue
                self.frame_count += 1
                self._shortened += len(frame) < length
                yield min(max(time_ns, 0), _LATEST_NS), frame
        except (_CutOff, EOFError):
            if not self.frame_count:
                raise InputError("the file ends before its first frame", self.path) from None
            self.warnings.append(f"the file is cut off after {self.frame_count} frames")
        self._sum_up()

    def _sum_up(self) -> None:
        if self._foreign and not self.frame_count:
            raise InputError("no frame is Ethernet; capture on the interface itself, not on 'any'", self.path)
        if self._foreign:
            self.warnings.append(f"{self._foreign} frames are not Ethernet, and were left out")
        if self._shortened:
            self.warnings.append(f"{self._shortened} frames were captured only in part; raise the snapshot length")

    def _pcap(self, stream: BufferedIOBase, order: str, fraction_ns: int) -> Iterator[tuple[int, int, bytes, int]]:
        link_type = struct.unpack(f"{order}16xI", self._read(stream, 20))[0] & 0xFFFF  # the upper bits tell of an FCS
        record = struct.Struct(f"{order}IIII")
        while head := self._read(stream, record.size, may_end=True):
            seconds, fraction, kept, length = record.unpack(head)
            yield link_type, seconds * _SECOND_NS + fraction * fraction_ns, self._read(stream, kept), length

    def _pcapng(self, stream: BufferedIOBase) -> Iterator[tuple[int, int, bytes, int]]:
        interfaces: list[_Interface] = []
        time_ns = 0
        for order, kind, body in self._blocks(stream):
            try:
                if kind == int.from_bytes(_PCAPNG):
                    interfaces = []
                elif kind == _INTERFACE_BLOCK:
                    interfaces.append(_interface(order, body))
                elif kind == _SIMPLE_PACKET_BLOCK:  # it has no time of its own
                    (length,) = struct.unpack_from(f"{order}I", body)
                    yield interfaces[0].link_type, time_ns, body[4 : 4 + length], length
                elif kind in _PACKET_HEADS:
                    number, high, low, kept, length = struct.unpack_from(order + _PACKET_HEADS[kind], body)
                    port = interfaces[number]
                    time_ns = (high << 32 | low) * _SECOND_NS // port.counts_per_second + port.offset_s * _SECOND_NS
                    yield port.link_type, time_ns, body[20 : 20 + kept], length
            except (struct.error, IndexError):
                raise self._damaged("a block is too short, or names an interface that is not described") from None
            if len(interfaces) > MAX_INTERFACES:
                raise self._damaged(f"more than the limit of {MAX_INTERFACES} interfaces")

    def _blocks(self, stream: BufferedIOBase) -> Iterator[tuple[str, int, bytes]]:
        order, head = "<", _PCAPNG + self._read(stream, 8)
        while head:
            if head.startswith(_PCAPNG):
                if head[8:] not in _BYTE_ORDERS:
                    raise self._damaged("a section does not show its byte order")
                order = _BYTE_ORDERS[head[8:]]
            kind, length = struct.unpack_from(f"{order}II", head)
            if length < len(head):
                raise self._damaged(f"a block claims to be {length} bytes long")
            block = head + self._read(stream, length - len(head))
            if block[-4:] != head[4:8]:
                raise self._damaged("a block's two lengths differ")
            yield order, kind, block[8:-4]
            head = self._read(stream, 12, may_end=True)

    def _read(self, stream: BufferedIOBase, count: int, may_end: bool = False) -> bytes:
        if count > MAX_BLOCK_BYTES:
            raise self._damaged(f"a block of {count} bytes passes the limit of {MAX_BLOCK_BYTES // MEGABYTE} MB")
        data = stream.read(count)
        self._position += len(data)
        if self._position > MAX_CAPTURE_BYTES:
            raise self._too_large()
        if len(data) < count and (data or not may_end):
            raise _CutOff
        return data

    def _damaged(self, cause: str) -> InputError:
        return InputError(f"the capture is damaged: {cause}", self.path, f"after frame {self.frame_count}")

    def _too_large(self) -> InputError:
        cause = f"the capture is larger than the limit of {MAX_CAPTURE_BYTES // MEGABYTE} MB; split it with editcap"
        return InputError(cause, self.path)


def _interface(order: str, body: bytes) -> _Interface:
    (link_type,) = struct.unpack_from(f"{order}H", body)
    counts_per_second, offset_s, position = 10**6, 0, 8
    while position + 4 <= len(body):
        code, length = struct.unpack_from(f"{order}HH", body, position)
        if code == _RESOLUTION_OPTION:
            exponent = body[position + 4]
            counts_per_second = 2 ** (exponent & 0x7F) if exponent & 0x80 else 10**exponent
        elif code == _OFFSET_OPTION:
            (offset_s,) = struct.unpack_from(f"{order}q", body, position + 4)
        position += 4 + -(-length // 4) * 4
    return _Interface(link_type, counts_per_second, offset_s)
