"""The embedded transport: the same Ethernet frames over Unix sockets, for hosts that allow no raw ones.

A folder stands for a network. Each port listens there, and connects to every port that came before it.
"""

import fcntl
import os
import secrets
import select
import socket
import struct
import time
from collections import deque
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from ied.core.errors import InputError
from ied.process_bus.ethernet import GOOSE, Frames, Octets, open_envelope, whole_words
from ied.process_bus.packet_ring import batch_limit
from ied.scl.config import SvStream

_HEADER = struct.Struct("qI?")  # of a message: when it was sent, the length of each of its frames, and if it is GOOSE
_MESSAGE_BYTES = 1 << 15
_MOST_MESSAGES_AT_ONCE = 256
_MOST_WAITING = 4096


def _new_socket() -> socket.socket:
    return socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET | socket.SOCK_NONBLOCK)


class EmbeddedPort:
    def __init__(self, folder: Path, streams: Sequence[SvStream], goose_macs: Collection[bytes]) -> None:
        self.name = "embedded"
        self.mac = b"\x02" + secrets.token_bytes(5)
        self.received = self.unsent = 0
        self.backlog = False
        self._batch = batch_limit(streams)
        self._wants_samples, self._goose_macs = bool(streams), set(goose_macs)
        self._samples: deque[tuple[int, Octets]] = deque(maxlen=_MOST_WAITING)
        self._goose: deque[bytes] = deque(maxlen=_MOST_WAITING)
        self._peers: dict[int, socket.socket] = {}
        self._ready = select.poll()
        self._path = folder / f"{self.mac.hex()}.port"
        self._listener = _new_socket()
        self._ready.register(self._listener, select.POLLIN)
        try:
            self._join(folder)
        except OSError as error:
            self._listener.close()
            raise InputError(f"cannot use it for the embedded transport: {error.strerror}", folder) from None

    def _join(self, folder: Path) -> None:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        handle = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
        short = f"/proc/self/fd/{handle}"  # a socket's path may have only 107 bytes
        try:
            fcntl.flock(handle, fcntl.LOCK_EX)  # or two that join together would connect twice
            for path in filter(Path.is_socket, folder.glob("*.port")):
                peer = _new_socket()
                try:
                    peer.connect(f"{short}/{path.name}")
                    self._adopt(peer)
                except (ConnectionRefusedError, FileNotFoundError):  # its process has ended
                    peer.close()
                    path.unlink(missing_ok=True)
            self._listener.bind(f"{short}/{self._path.name}")
            self._listener.listen()
        finally:
            os.close(handle)

    def _adopt(self, peer: socket.socket) -> None:
        peer.setblocking(False)
        peer.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 1 << 22)
        self._peers[peer.fileno()] = peer
        self._ready.register(peer, select.POLLIN)

    def send(self, frame: bytes) -> None:
        self.send_all(np.frombuffer(frame, np.uint8)[None])

    def send_all(self, frames: Octets) -> None:
        if not frames.size:
            return
        self._serve()
        envelope = open_envelope(frames[0].tobytes())
        length = frames.shape[1]
        header = _HEADER.pack(time.monotonic_ns(), length, envelope is not None and envelope.ether_type == GOOSE)
        step = (_MESSAGE_BYTES - _HEADER.size) // length
        for first in range(0, len(frames), step):
            part = frames[first : first + step]
            message = header + part.tobytes()
            for peer in self._peers.values():
                try:
                    peer.send(message, socket.MSG_NOSIGNAL)
                except OSError:
                    self.unsent += len(part)

    def _serve(self) -> None:
        """Take in new peers, and all that the peers have sent."""
        for handle, _ in self._ready.poll(0):
            with suppress(BlockingIOError):
                if handle in self._peers:
                    self._read(self._peers[handle])
                else:
                    self._adopt(self._listener.accept()[0])

    def _read(self, peer: socket.socket) -> None:
        for _ in range(_MOST_MESSAGES_AT_ONCE):
            message = b""
            with suppress(ConnectionError):
                message = peer.recv(_MESSAGE_BYTES)
            if not message:
                self._ready.unregister(peer)
                self._peers.pop(peer.fileno()).close()
                return
            time_ns, length, is_goose = _HEADER.unpack_from(message)
            frames = np.frombuffer(message, np.uint8, offset=_HEADER.size).reshape(-1, length)
            if is_goose:
                self._goose.extend(frame for frame in map(bytes, frames) if frame[:6] in self._goose_macs)
            elif self._wants_samples:
                self._samples.append((time_ns, frames))

    def may_hold(self, count: int) -> bool:
        return bool(self._samples or self._ready.poll(0))

    def receive_samples(self) -> Frames | None:
        self._serve()
        parts, count, time_ns = [], 0, 0
        while self._samples and count < self._batch:
            time_ns, part = self._samples.popleft()
            parts.append(part)
            count += len(part)
        self.backlog = bool(self._samples)
        if not parts:
            return None
        self.received += count
        octets = np.zeros((count, whole_words(max(part.shape[1] for part in parts))), np.uint8)
        lengths = np.empty(count, np.int64)
        first = 0
        for part in parts:
            rows = slice(first, first + len(part))
            octets[rows, : part.shape[1]], lengths[rows], first = part, part.shape[1], rows.stop
        return Frames(octets, lengths, time_ns)

    def receive_goose(self) -> list[bytes]:
        self._serve()
        frames = list(self._goose)
        self._goose.clear()
        self.received += len(frames)
        return frames

    def check(self) -> tuple[bool, int]:
        return True, 0

    def close(self) -> None:
        self._path.unlink(missing_ok=True)
        for each in (self._listener, *self._peers.values()):
            each.close()
