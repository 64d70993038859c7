"""A port on a network interface, through AF_PACKET."""

import errno
import fcntl
import socket
import struct
from collections.abc import Collection, Sequence
from contextlib import suppress

from ied.core.errors import InputError
from ied.native.libc import attach_filter
from ied.process_bus.ethernet import GOOSE, LONGEST_FRAME, SAMPLED_VALUES, VLAN, Frames, Octets
from ied.process_bus.packet_ring import SOL_PACKET, PacketRing
from ied.scl.config import SvStream

_PACKET_ADD_MEMBERSHIP, _PACKET_STATISTICS, _PACKET_MR_MULTICAST, _PACKET_MR_UNICAST = 1, 6, 0, 3
_ETH_P_ALL = 3  # unlike a single EtherType, it also hears a publisher that shares the interface
_SIOCGIFFLAGS, _IFF_RUNNING = 0x8913, 0x40
_ETHERNET_TYPES = (1, 772)  # ARPHRD_ETHER and ARPHRD_LOOPBACK
_LOAD_WORD, _LOAD_HALF, _JUMP_IF_EQUAL, _RETURN = 0x20, 0x28, 0x15, 0x06  # classic BPF
_MOST_GOOSE_AT_ONCE = 64


def _filter_program(ether_type: int, macs: Collection[bytes]) -> bytes:
    """Passes frames of one type to these addresses, so that the kernel drops a flood of others."""
    program = [
        (_LOAD_HALF, 0, 0, 12),
        (_JUMP_IF_EQUAL, 0, 1, VLAN),
        (_LOAD_HALF, 0, 0, 16),
        (_JUMP_IF_EQUAL, 1, 0, ether_type),
        (_RETURN, 0, 0, 0),
    ]
    for mac in sorted(macs):
        program += [
            (_LOAD_WORD, 0, 0, 2),
            (_JUMP_IF_EQUAL, 0, 3, int.from_bytes(mac[2:])),
            (_LOAD_HALF, 0, 0, 0),
            (_JUMP_IF_EQUAL, 0, 1, int.from_bytes(mac[:2])),
            (_RETURN, 0, 0, LONGEST_FRAME),
        ]
    program.append((_RETURN, 0, 0, 0))
    return b"".join(struct.pack("HBBI", *instruction) for instruction in program)


def _interface_index(name: str) -> int | None:
    try:
        return socket.if_nametoindex(name)
    except (OSError, ValueError):
        return None


class Tap(socket.socket):
    """A socket for the frames of one type to some addresses. It hears nothing until it joins an interface."""

    def __init__(self, ether_type: int, macs: Collection[bytes]) -> None:
        super().__init__(socket.AF_PACKET, socket.SOCK_RAW, 0)
        self.setblocking(False)
        self._macs = set(macs)
        attach_filter(self, _filter_program(ether_type, self._macs))

    def join(self, name: str, index: int) -> None:
        self.bind((name, _ETH_P_ALL if self._macs else 0))
        for mac in self._macs:
            kind = _PACKET_MR_MULTICAST if mac[0] & 1 else _PACKET_MR_UNICAST
            self.setsockopt(SOL_PACKET, _PACKET_ADD_MEMBERSHIP, struct.pack("iHH8s", index, kind, len(mac), mac))

    def take_dropped(self) -> int:
        return int(struct.unpack("II", self.getsockopt(SOL_PACKET, _PACKET_STATISTICS, 8))[1])


class InterfacePort:
    def __init__(self, name: str, streams: Sequence[SvStream], goose_macs: Collection[bytes]) -> None:
        self.name = name
        self.received = self.unsent = self._dropped = 0
        self.backlog = False
        self._index = _interface_index(name)
        if self._index is None:
            known = ", ".join(each for _, each in socket.if_nameindex())
            raise InputError(f"there is no network interface {name!r}; this host has {known}")
        try:
            self._goose = Tap(GOOSE, goose_macs)
        except PermissionError:
            raise InputError(
                f"no right to use the interface {name!r}: grant CAP_NET_RAW, as the systemd unit does, "
                "or use the embedded transport"
            ) from None
        self._goose.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 21)
        self._samples = Tap(SAMPLED_VALUES, [stream.address.mac for stream in streams])
        self._ring = PacketRing(self._samples, streams) if streams else None
        self._join(self._index)
        *_, hardware_type, mac = self._goose.getsockname()
        self.mac: bytes = mac
        if hardware_type not in _ETHERNET_TYPES:
            self.close()
            raise InputError(f"the interface {name!r} is not Ethernet")

    def _join(self, index: int) -> None:
        self._goose.join(self.name, index)
        self._samples.join(self.name, index)
        self._index = index

    def send(self, frame: bytes) -> None:
        try:
            self._goose.send(frame)
        except OSError:
            self.unsent += 1

    def send_all(self, frames: Octets) -> None:
        for frame in frames:
            self.send(frame.tobytes())

    def may_hold(self, count: int) -> bool:
        return self._ring is not None and self._ring.holds(count)

    def receive_samples(self) -> Frames | None:
        if self._ring is None:
            return None
        frames = self._ring.take()
        self.backlog = self._ring.backlog
        self.received += len(frames.lengths) if frames else 0
        return frames

    def receive_goose(self) -> list[bytes]:
        frames: list[bytes] = []
        try:
            while len(frames) < _MOST_GOOSE_AT_ONCE:
                frames.append(self._goose.recv(LONGEST_FRAME))
        except OSError as error:
            if error.errno not in (errno.EAGAIN, errno.ENETDOWN):
                raise
        self.received += len(frames)
        return frames

    def check(self) -> tuple[bool, int]:
        self._dropped += self._samples.take_dropped() + self._goose.take_dropped()
        with suppress(OSError):
            # An adapter that is plugged in again has the same name and a new index.
            if (index := _interface_index(self.name)) not in (None, self._index):
                self._join(index or 0)
            answer = fcntl.ioctl(self._goose, _SIOCGIFFLAGS, struct.pack("16s24x", self.name.encode()))
            return bool(struct.unpack_from("H", answer, 16)[0] & _IFF_RUNNING), self._dropped
        return False, self._dropped

    def close(self) -> None:
        self._ring = None
        self._goose.close()
        self._samples.close()
