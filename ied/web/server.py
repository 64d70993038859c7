"""Serves the page from threads of its own."""

import logging
import socket
import threading
from contextlib import suppress
from ipaddress import ip_address
from typing import Any

from waitress import wasyncore
from waitress.server import create_server

from ied.core.errors import InputError
from ied.web.routes import Routes
from ied.web.source import Source
from ied.web.studio import Studio

_THREADS = 8
_MOST_CONNECTIONS = 100
_IDLE_LIMIT_S = 20
_STOP_LIMIT_S = 1


class PageServer:
    def __init__(self, source: Source, address: str, port: int) -> None:
        """Binds at once. Port 0 takes a free one."""
        host = ip_address(address)
        try:
            listener = socket.create_server(
                (address, port), family=socket.AF_INET6 if host.version == 6 else socket.AF_INET
            )
        except OSError as error:
            raise InputError(f"the page cannot be served on {address} port {port}: {error.strerror}") from None
        self.port: int = listener.getsockname()[1]
        self.url = f"http://{f'[{host}]' if host.version == 6 else host}:{self.port}/"
        self._studio = Studio()
        self._sockets: dict[int, Any] = {}
        local_names = frozenset({"localhost", "127.0.0.1", "::1", str(host)}) if host.is_loopback else None
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is no news
        self._server: Any = create_server(
            Routes(source, self._studio).application(local_names),
            map=self._sockets,
            sockets=[listener],
            threads=_THREADS,
            connection_limit=_MOST_CONNECTIONS,
            channel_timeout=_IDLE_LIMIT_S,
            cleanup_interval=_IDLE_LIMIT_S // 4,
            max_request_header_size=32_000,
            max_request_body_size=1000,
            asyncore_use_poll=True,
            ident="Flexground",
        )
        self._thread = threading.Thread(target=self._server.run, name="page", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._studio.close()
        self._server.task_dispatcher.shutdown(timeout=_STOP_LIMIT_S)
        # The server's own thread closes the sockets, and ends when none is left.
        with suppress(OSError):  # if it was awake, it has closed the trigger's pipe before we write to it
            self._server.trigger.pull_trigger(lambda: wasyncore.close_all(self._sockets))
        self._thread.join(_STOP_LIMIT_S)
