"""Whole objects over a socket pair whose ends outlive the processes that use them."""

import pickle
import socket
from collections import deque
from collections.abc import Iterator
from typing import Any

_PIECE_BYTES = 32768
_FIRST, _LAST = 1, 2


def socket_pair() -> tuple[socket.socket, socket.socket]:
    """The pair has no name, so only the daemon's own processes can reach it, and pickle is safe on it."""
    pair = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
    for end in pair:
        end.setblocking(False)
        end.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 1 << 20)
    return pair


class Channel:
    """Never blocks. An object that a dying process sent or read in part is dropped whole."""

    def __init__(self, end: socket.socket) -> None:
        self._end = end
        self._unsent: deque[bytes] = deque()
        self._pieces: list[bytes] | None = None

    def fileno(self) -> int:
        return self._end.fileno()

    def send(self, message: object) -> None:
        """What does not fit now waits for `flush`."""
        data = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
        for start in range(0, len(data), _PIECE_BYTES):
            end = start + _PIECE_BYTES
            marks = _FIRST * (start == 0) | _LAST * (end >= len(data))
            self._unsent.append(bytes([marks]) + data[start:end])
        self.flush()

    def flush(self) -> bool:
        """True once nothing waits."""
        try:
            while self._unsent:
                self._end.send(self._unsent[0])
                self._unsent.popleft()
        except BlockingIOError:
            return False
        return True

    def receive(self) -> Iterator[Any]:
        while True:
            try:
                piece = self._end.recv(_PIECE_BYTES + 1)
            except BlockingIOError:
                return
            if piece[0] & _FIRST:
                self._pieces = []
            if self._pieces is None:
                continue
            self._pieces.append(piece[1:])
            if piece[0] & _LAST:
                data, self._pieces = b"".join(self._pieces), None
                yield pickle.loads(data)
