"""systemd's sd_notify protocol."""

import os
import socket
from contextlib import suppress


def notify(*assignments: str) -> None:
    """Does nothing outside a service manager, and never blocks."""
    if address := os.environ.get("NOTIFY_SOCKET"):
        with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as manager, suppress(OSError):
            message = "\n".join(assignments).encode()
            manager.sendto(message, socket.MSG_DONTWAIT, "\0" + address[1:] if address[0] == "@" else address)
