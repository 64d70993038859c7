"""The process that makes a private network and keeps it in being. `ied.rig.network` starts it."""

import os
import socket
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from pyroute2 import IPRoute

from ied.native import namespaces
from ied.rig.child import RigError, serve
from ied.rig.network import INTERFACE


def _open_own_network() -> int:
    return os.open("/proc/thread-self/ns/net", os.O_RDONLY)


def _leave_host_network() -> bool:
    """True if that took a user namespace. Root does without, and so keeps its right to real-time scheduling."""
    try:
        namespaces.unshare(namespaces.NETWORK)
    except PermissionError:
        user, group = os.geteuid(), os.getegid()
        namespaces.unshare(namespaces.USER | namespaces.NETWORK)
        for name, text in (("setgroups", "deny"), ("uid_map", f"0 {user} 1"), ("gid_map", f"0 {group} 1")):
            Path("/proc/self", name).write_text(text)
        return True
    return False


class Keeper:
    """A namespace is named after its device. The substation's has the name None."""

    def __init__(self) -> None:
        self._networks: dict[str | None, int] = {}
        self._ports: dict[str, str] = {}  # the substation's end of each device's veth pair

    def build(self, devices: Sequence[str]) -> dict[str | None, list[str]]:
        """The files through which a program joins each namespace."""
        try:
            own_user = _leave_host_network()
        except OSError:
            raise RigError("this host allows no network namespace") from None
        for name in (None, *devices):
            if name is not None:
                namespaces.unshare(namespaces.NETWORK)
            self._networks[name] = _open_own_network()
        self._wire(devices)
        folder = Path("/proc/self").resolve()
        user = [f"{folder}/ns/user"] if own_user else []
        return {name: [*user, f"{folder}/fd/{descriptor}"] for name, descriptor in self._networks.items()}

    def isolate(self, devices: Sequence[str]) -> None:
        with self._links(None) as links:
            for name, port in self._ports.items():
                links.brport("set", index=socket.if_nametoindex(port), isolated=int(name in devices))

    def forward(self, device: str, descriptor: int) -> None:
        """Relay each client of this listening socket to the same port on the device's loopback."""
        listener = socket.socket(fileno=descriptor)
        threading.Thread(target=_relay, args=(listener, self._networks[device]), daemon=True).start()

    def _wire(self, devices: Sequence[str]) -> None:
        bridged = len(devices) > 1
        self._ports = {name: f"port{number}" if bridged else INTERFACE for number, name in enumerate(devices)}
        with self._links(None) as links:
            if bridged:
                links.link("add", ifname=INTERFACE, kind="bridge")
            for name, port in self._ports.items():
                peer = {"ifname": INTERFACE, "net_ns_fd": self._networks[name]}
                links.link("add", ifname=port, kind="veth", peer=peer)
                if bridged:
                    links.link("set", ifname=port, master=socket.if_nametoindex(INTERFACE), state="up")
        for namespace in self._networks:
            with self._links(namespace) as links:
                for interface in ("lo", INTERFACE):
                    links.link("set", ifname=interface, state="up")

    @contextmanager
    def _links(self, name: str | None) -> Iterator[IPRoute]:
        namespaces.join(self._networks[name])
        with IPRoute() as links:
            yield links


def _relay(listener: socket.socket, network: int) -> None:
    namespaces.join(network)
    while True:
        with suppress(OSError):
            client, _ = listener.accept()
            threading.Thread(target=_join_up, args=(client, listener.getsockname()[1]), daemon=True).start()


def _join_up(client: socket.socket, port: int) -> None:
    with suppress(OSError), client, socket.create_connection(("127.0.0.1", port)) as server:
        upward = threading.Thread(target=_copy, args=(client, server), daemon=True)
        upward.start()
        _copy(server, client)
        upward.join()


def _copy(source: socket.socket, sink: socket.socket) -> None:
    with suppress(OSError):
        sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        while data := source.recv(65536):
            sink.sendall(data)
    with suppress(OSError):
        sink.shutdown(socket.SHUT_WR)


if __name__ == "__main__":
    serve(Keeper())
