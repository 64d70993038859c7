"""Ends TLS in front of the MMS server, which it reaches over loopback.

The library's own TLS shakes hands in a loop without a time limit, so one silent client would stop the whole server.
"""

import asyncio
import socket
import ssl
import threading
from collections.abc import Callable
from contextlib import suppress
from ipaddress import IPv4Address, ip_address
from typing import Any

from ied.core.errors import InputError
from ied.host.model import Tls
from ied.native.server import ASSOCIATION_LIMIT_S
from ied.station_bus.access import Peer

# For TLS 1.2: only suites with forward secrecy and authenticated encryption, as all of TLS 1.3's are.
_CIPHERS = "ECDHE+AESGCM:ECDHE+CHACHA20"
_MOST_HANDSHAKES = 32
_CHUNK_BYTES = 65536


def server_context(tls: Tls) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    context.verify_mode = ssl.CERT_REQUIRED
    context.set_ciphers(_CIPHERS)
    try:
        context.load_cert_chain(tls.certificate, tls.key, password="")
    except OSError as error:
        cause = f"it and {tls.key} are not a PEM certificate and its unencrypted key ({error.strerror})"
        raise InputError(cause, tls.certificate) from None
    for path, kind in ((tls.ca, "certificate"), (tls.crl, "revocation list")):
        try:
            if path:
                context.load_verify_locations(path)
        except OSError as error:
            raise InputError(f"cannot be read as a PEM {kind} ({error.strerror})", path) from None
    if tls.crl:
        context.verify_flags |= ssl.VERIFY_CRL_CHECK_LEAF
    return context


class TlsGateway:
    def __init__(
        self, tls: Tls, listener: socket.socket, server: tuple[str, int], on_refusal: Callable[[Peer, str], None]
    ) -> None:
        """`on_refusal` is called on the gateway's thread."""
        self.peers: dict[str, Peer] = {}  # by the "address:port" that the MMS server sees
        self._context = server_context(tls)
        self._listener = listener
        self._server = server
        self._on_refusal = on_refusal
        self._handshakes = 0
        self._loop = asyncio.new_event_loop()
        self._stopping = asyncio.Event()
        self._thread = threading.Thread(target=self._run, name="tls", daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._loop.call_soon_threadsafe(self._stopping.set)
        self._thread.join()

    def _run(self) -> None:
        with asyncio.Runner(loop_factory=lambda: self._loop) as runner:
            runner.run(self._listen())

    async def _listen(self) -> None:
        listening = await asyncio.start_server(self._serve, sock=self._listener)
        await self._stopping.wait()
        listening.close()

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with suppress(OSError, asyncio.CancelledError):
            if peer := await self._shake_hands(writer):
                await self._relay(peer, reader, writer)
        writer.close()

    async def _shake_hands(self, writer: asyncio.StreamWriter) -> Peer | None:
        address = writer.get_extra_info("peername")[0]
        if self._handshakes >= _MOST_HANDSHAKES:
            return None
        self._handshakes += 1
        try:
            await writer.start_tls(self._context, ssl_handshake_timeout=ASSOCIATION_LIMIT_S)
        except OSError as error:
            reason = getattr(error, "verify_message", None) or getattr(error, "reason", None) or "no handshake"
            self._on_refusal(Peer(address), reason.lower().replace("_", " "))
            return None
        finally:
            self._handshakes -= 1
        return Peer(address, _common_name(writer.get_extra_info("peercert")))

    async def _relay(self, peer: Peer, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        outer = writer.get_extra_info("socket")
        outer.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        for option, value in ((socket.TCP_KEEPIDLE, 5), (socket.TCP_KEEPINTVL, 2), (socket.TCP_USER_TIMEOUT, 10000)):
            outer.setsockopt(socket.IPPROTO_TCP, option, value)
        with socket.socket() as inner:
            inner.setblocking(False)
            inner.bind((_stand_in(peer.address), 0))
            seen_as = "{}:{}".format(*inner.getsockname())
            self.peers[seen_as] = peer
            try:
                await self._loop.sock_connect(inner, self._server)
                server_reader, server_writer = await asyncio.open_connection(sock=inner)
                await asyncio.gather(_copy(reader, server_writer), _copy(server_reader, writer))
            finally:
                del self.peers[seen_as]


async def _copy(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    with suppress(OSError):
        while data := await reader.read(_CHUNK_BYTES):
            writer.write(data)
            await writer.drain()
    writer.close()


def _stand_in(address: str) -> str:
    """A loopback address of the client's own, since a report control block is reserved for an address."""
    return str(IPv4Address(b"\x7f" + ip_address(address).packed[-3:]))


def _common_name(certificate: dict[str, Any]) -> str | None:
    return next((value for part in certificate["subject"] for key, value in part if key == "commonName"), None)
