"""Who a client is, and what the host file lets it do."""

from collections.abc import Iterable
from dataclasses import dataclass
from ipaddress import ip_address
from typing import Literal

from ied.host.model import Client

Right = Literal["control", "settings"]


@dataclass(frozen=True)
class Peer:
    address: str
    certificate: str | None = None  # the common name of the one that it proved over TLS

    def __str__(self) -> str:
        return f"{self.certificate} at {self.address}" if self.certificate else self.address

    def may(self, right: Right, clients: Iterable[Client]) -> bool:
        return any(right in client.may and self._is(client) for client in clients)

    def _is(self, client: Client) -> bool:
        if client.certificate is not None and client.certificate != self.certificate:
            return False
        return client.address is None or (bool(self.address) and ip_address(self.address) in client.address)
