"""One IED's MMS server, on the ports that the host file names."""

import socket
import time
from collections.abc import Callable, Mapping
from importlib.metadata import version
from ipaddress import ip_address
from pathlib import Path
from typing import TYPE_CHECKING

from ied.core.errors import InputError
from ied.host.model import Mms
from ied.native.server import Server
from ied.scl.model import IedModel
from ied.station_bus.access import Peer
from ied.station_bus.data_model import BuiltModel
from ied.station_bus.values import ServedValues

if TYPE_CHECKING:
    from ied.station_bus.tls import TlsGateway

_LOOPBACK = "127.0.0.1"
_BUSY_S = 0.05


class MmsServer:
    def __init__(self, model: IedModel, active_groups: Mapping[str, int], file_folder: Path) -> None:
        self.built = BuiltModel(model, active_groups)
        identity = ("Flexground", model.name, version("flexground"))
        self.native = Server(self.built.pointer, file_folder, identity, self._admit)
        self.values = ServedValues(model, self.built, self.native)
        self._gateway: TlsGateway | None = None
        self._gateway_port: int | None = None
        self._asked_s = 0.0

    def listen(self, mms: Mms, on_refusal: Callable[[Peer, str], None]) -> None:
        """`on_refusal` hears of failed TLS handshakes, on another thread."""
        endpoints = []
        if mms.port is not None:
            if ip_address(mms.address).version != 4:
                raise InputError(f"mms.address is {mms.address}, but MMS without TLS is served on IPv4 only")
            _listener(mms.address, mms.port).close()  # the library would not say why it cannot bind
            endpoints.append((mms.address, mms.port))
        if mms.tls:
            from ied.station_bus.tls import TlsGateway  # asyncio and ssl take memory

            listener = _listener(mms.address, mms.tls.port)
            with _listener(_LOOPBACK, 0) as probe:
                self._gateway_port = port = probe.getsockname()[1]
            self._gateway = TlsGateway(mms.tls, listener, (_LOOPBACK, port), on_refusal)
            endpoints.append((_LOOPBACK, port))
        if not self.native.listen(endpoints):
            raise InputError(f"the MMS server cannot listen on {mms.address}")

    def serve(self, timeout_s: float) -> None:
        # The library waits on its first port only, so a client of the second would wait that long for each answer.
        busy = self._gateway is not None and time.monotonic() < self._asked_s + _BUSY_S
        if self.native.serve(0 if busy else timeout_s):
            self._asked_s = time.monotonic()

    def peer(self, seen_as: str) -> Peer:
        """The client behind an "address:port" that the library gives."""
        proved = self._gateway.peers.get(seen_as) if self._gateway else None
        return proved or Peer(seen_as.rpartition(":")[0])

    def close(self) -> None:
        if self._gateway:
            self._gateway.close()
        self.native.close()

    def _admit(self, seen_as: str, port: int) -> bool:
        return self._gateway is None or port != self._gateway_port or seen_as in self._gateway.peers


def _listener(address: str, port: int) -> socket.socket:
    family = socket.AF_INET if ip_address(address).version == 4 else socket.AF_INET6
    try:
        return socket.create_server((address, port), family=family)
    except OSError as error:
        cause = str(error.strerror).partition(" (")[0]
        raise InputError(f"the MMS server cannot listen on {address}:{port}: {cause}") from None
