"""The library's MMS server, run without its threads.

Every handler is called from inside `serve`, on the caller's thread. So no value changes while a report is encoded, and
neither side ever waits for the other. A handler must not enter `changing`, because the library holds that lock.
"""

import socket
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ied.native import model  # noqa: F401 (it declares DataAttribute)
from ied.native.library import Pointer, ffi, lib, text

ffi.cdef("""
void* IedServerConfig_create(void);
void IedServerConfig_destroy(void*);
void IedServerConfig_setReportBufferSize(void*, int);
void IedServerConfig_setReportBufferSizeForURCBs(void*, int);
void IedServerConfig_setMaxMmsConnections(void*, int);
void IedServerConfig_setFileServiceBasePath(void*, const char*);
void IedServerConfig_enableDynamicDataSetService(void*, bool);
void IedServerConfig_enableOwnerForRCB(void*, bool);
void IedServerConfig_useIntegratedGoosePublisher(void*, bool);

void* IedServer_createWithConfig(void* model, void* tls, void* configuration);
void IedServer_destroy(void*);
void IedServer_setServerIdentity(void*, const char* vendor, const char* model, const char* revision);
void IedServer_setTimeQuality(void*, bool leap_known, bool failure, bool unsynchronised, int bits);
void IedServer_setLocalIpAddress(void*, const char*);
bool IedServer_addAccessPoint(void*, const char* address, int port, void* tls);
void IedServer_startThreadless(void*, int port);
void IedServer_stopThreadless(void*);
bool IedServer_isRunning(void*);
int IedServer_waitReady(void*, unsigned timeout_ms);
void IedServer_processIncomingData(void*);
void IedServer_performPeriodicTasks(void*);
void IedServer_lockDataModel(void*);
void IedServer_unlockDataModel(void*);
void IedServer_updateAttributeValue(void*, DataAttribute*, MmsValue*);
void IedServer_enableGoosePublishing(void*);
void* IedServer_getMmsServer(void*);

typedef bool (*Authenticator)(void*, void* parameter, void** token, void* application);
typedef void (*ConnectionHandler)(void* server, void* connection, bool connected, void*);
void IedServer_setAuthenticator(void*, Authenticator, void*);
void IedServer_setConnectionIndicationHandler(void*, ConnectionHandler, void*);
char* ClientConnection_getPeerAddress(void*);
char* ClientConnection_getLocalAddress(void*);
void* ClientConnection_getSecurityToken(void*);
""")

_BUFFERED_REPORT_BYTES = 512 * 1024
_UNBUFFERED_REPORT_BYTES = 256 * 1024
_KEEP_PORTS = -1
ASSOCIATION_LIMIT_S = 5.0

Admission = Callable[[str, int], bool]  # by the peer's "address:port" and the port that it reached


class Server:
    """Owns the model that it is given."""

    def __init__(
        self, data_model: Pointer, file_folder: Path, identity: tuple[str, str, str], admit: Admission
    ) -> None:
        """`identity` is vendor, model and revision."""
        configuration = lib.IedServerConfig_create()
        lib.IedServerConfig_setReportBufferSize(configuration, _BUFFERED_REPORT_BYTES)
        lib.IedServerConfig_setReportBufferSizeForURCBs(configuration, _UNBUFFERED_REPORT_BYTES)
        # Above the five that it is built for: at this limit, turning a client away would cost the others their turn.
        lib.IedServerConfig_setMaxMmsConnections(configuration, 6)
        lib.IedServerConfig_setFileServiceBasePath(configuration, bytes(file_folder) + b"/")
        lib.IedServerConfig_enableDynamicDataSetService(configuration, False)
        lib.IedServerConfig_enableOwnerForRCB(configuration, True)
        lib.IedServerConfig_useIntegratedGoosePublisher(configuration, False)
        self.pointer = lib.IedServer_createWithConfig(data_model, ffi.NULL, configuration)
        lib.IedServerConfig_destroy(configuration)
        self._model = data_model
        self._admit = admit
        self._kept: list[Pointer] = []  # what the library points to but does not own
        self.connections: set[Pointer] = set()
        self._unassociated: dict[Pointer, float] = {}  # each with its deadline
        lib.IedServer_setServerIdentity(self.pointer, *(part.encode() for part in identity))
        lib.IedServer_enableGoosePublishing(self.pointer)  # only sets GoEna: the protection process publishes
        lib.IedServer_setAuthenticator(self.pointer, self.callback("Authenticator", _associate, False), ffi.NULL)
        noticed = self.callback("ConnectionHandler", self._notice_connection)
        lib.IedServer_setConnectionIndicationHandler(self.pointer, noticed, ffi.NULL)

    def callback(self, signature: str, function: Callable[..., Any], on_error: object = None) -> Pointer:
        """A C function that lives as long as the server. It returns `on_error` if `function` raises."""
        self._kept.append(ffi.callback(signature, function, error=on_error))
        return self._kept[-1]

    def listen(self, endpoints: list[tuple[str, int]]) -> bool:
        """Each has places for five clients."""
        # The library starts with an access point on port 102. Only a start can change that, and it changes them all.
        (address, port), *others = endpoints
        lib.IedServer_setLocalIpAddress(self.pointer, address.encode())
        lib.IedServer_startThreadless(self.pointer, port)
        if others:
            lib.IedServer_stopThreadless(self.pointer)
            for address, port in others:
                self._kept.append(ffi.new("char[]", address.encode()))
                lib.IedServer_addAccessPoint(self.pointer, self._kept[-1], port, ffi.NULL)
            lib.IedServer_startThreadless(self.pointer, _KEEP_PORTS)
        return bool(lib.IedServer_isRunning(self.pointer))

    def serve(self, timeout_s: float) -> bool:
        """Send the reports that are due and answer a request from each client. True if any had one."""
        asked = lib.IedServer_waitReady(self.pointer, round(timeout_s * 1000)) > 0
        lib.IedServer_processIncomingData(self.pointer)
        lib.IedServer_performPeriodicTasks(self.pointer)
        self._drop_unassociated()
        return bool(asked)

    @contextmanager
    def changing(self) -> Iterator[None]:
        """What changes inside goes into one report."""
        lib.IedServer_lockDataModel(self.pointer)
        try:
            yield
        finally:
            lib.IedServer_unlockDataModel(self.pointer)

    def trigger(self, attribute: Pointer, set_value: Callable[[Pointer, Any], None], data: object) -> None:
        """Change an attribute so that reports and logs notice it."""
        value = lib.MmsValue_clone(attribute.value)
        set_value(value, data)
        lib.IedServer_updateAttributeValue(self.pointer, attribute, value)
        lib.MmsValue_delete(value)

    def set_time_quality(self, octet: int) -> None:
        """Of the times that the library stamps itself."""
        lib.IedServer_setTimeQuality(self.pointer, *(bool(octet & bit) for bit in (0x80, 0x40, 0x20)), octet & 0x1F)

    def close(self) -> None:
        lib.IedServer_stopThreadless(self.pointer)
        lib.IedServer_destroy(self.pointer)
        lib.IedModel_destroy(self._model)

    def _notice_connection(self, _server: Pointer, connection: Pointer, connected: bool, _: Pointer) -> None:
        if connected:
            admitted = self._admit(peer_of(connection), _local_port(connection))
            self.connections.add(connection)
            self._unassociated[connection] = time.monotonic() + (ASSOCIATION_LIMIT_S if admitted else 0)
        else:
            self.connections.discard(connection)
            self._unassociated.pop(connection, None)

    def _drop_unassociated(self) -> None:
        """The library has few places for clients, and would let a silent connection hold one for ever."""
        for connection, deadline in list(self._unassociated.items()):
            if lib.ClientConnection_getSecurityToken(connection):
                del self._unassociated[connection]
            elif time.monotonic() >= deadline:
                del self._unassociated[connection]
                _hang_up(peer_of(connection), _local_port(connection))


def peer_of(connection: Pointer) -> str:
    """As "address:port"."""
    return text(lib.ClientConnection_getPeerAddress(connection)) if connection else ""


def _local_port(connection: Pointer) -> int:
    return int(text(lib.ClientConnection_getLocalAddress(connection)).rpartition(":")[2] or 0)


def _hang_up(peer: str, local_port: int) -> None:
    """Shut the socket, so that the library finds it closed. Its own abort frees a socket that it goes on polling."""
    for entry in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            found = socket.socket(fileno=int(entry.name))
            try:
                ends = (found.getpeername(), found.getsockname()) if found.family == socket.AF_INET else None
                if ends and ("{}:{}".format(*ends[0]), ends[1][1]) == (peer, local_port):
                    found.shutdown(socket.SHUT_RDWR)
            finally:
                found.detach()


def _associate(_: Pointer, _parameter: Pointer, token: Pointer, _application: Pointer) -> bool:
    token[0] = ffi.cast("void*", 1)  # marks the connection as associated
    return True
