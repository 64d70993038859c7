"""Finds what on this host would stop the daemon, before any frame is sent."""

import errno
import os
import socket
import ssl
from collections.abc import Callable
from functools import partial
from pathlib import Path

from ied.core.errors import InputError
from ied.files.reading import read_start
from ied.files.yaml_models import Located
from ied.host.model import Host, Tls
from ied.process_bus.ports import open_port

_BIND_CAUSES = {
    errno.EADDRINUSE: "another program is using it",
    errno.EACCES: "a port below 1024 needs CAP_NET_BIND_SERVICE; grant that, or choose a higher one",
    errno.EADDRNOTAVAIL: "this host has no such address",
}


def problems(located: Located[Host], *, bind: bool = True) -> list[InputError]:
    """It creates and sends nothing. Without `bind` the TCP ports are not tried, as for a device that is running."""
    host = located.model
    checks: list[tuple[tuple[str | int, ...], Callable[[], None]]] = [
        *(
            (("process_bus", "interfaces", index), partial(_check_interface, name))
            for index, name in enumerate(host.process_bus.interfaces)
        ),
        (("state_folder",), partial(_check_folder, host.state_folder)),
        (("real_time", "cores"), partial(_check_cores, host.real_time.cores)),
    ]
    if host.process_bus.embedded:
        checks.append((("process_bus", "embedded"), partial(_check_folder, host.process_bus.embedded)))
    if host.mms.tls:
        checks.append((("mms", "tls"), partial(_check_tls, host.mms.tls)))
    listeners: list[socket.socket] = []  # held until the end, so that two keys cannot name one port
    for keys, address, port in (
        (("mms", "port"), host.mms.address, host.mms.port),
        (("mms", "tls", "port"), host.mms.address, host.mms.tls.port if host.mms.tls else None),
        (("web", "port"), host.web.address, host.web.port),
    ):
        if bind and port is not None:
            checks.append((keys, partial(_check_port, address, port, listeners)))
    found = []
    for path, check in checks:
        try:
            check()
        except InputError as error:
            found.append(located.error(str(error), *path))
    for listener in listeners:
        listener.close()
    return found


def _check_interface(name: str) -> None:
    open_port(name).close()


def _check_folder(folder: Path) -> None:
    nearest = next(each for each in (folder, *folder.parents) if os.path.exists(each))  # noqa: PTH110 (never raises)
    if not nearest.is_dir():
        raise InputError(f"{nearest} is not a folder")
    if not os.access(nearest, os.W_OK | os.X_OK):
        raise InputError(f"this user may not write in {nearest}")


def _check_cores(cores: tuple[int, ...]) -> None:
    count = os.cpu_count() or 1
    if cores and max(cores) >= count:
        raise InputError(f"there is no core {max(cores)}; this host has 0 to {count - 1}")


def _check_port(address: str, port: int, listeners: list[socket.socket]) -> None:
    try:
        listeners.append(
            socket.create_server((address, port), family=socket.AF_INET6 if ":" in address else socket.AF_INET)
        )
    except OSError as error:
        cause = _BIND_CAUSES.get(error.errno or 0) or os.strerror(error.errno or 0)
        raise InputError(f"cannot listen on port {port} of {address}: {cause}") from None


def _check_tls(tls: Tls) -> None:
    starts = [read_start(path, 1) for path in (tls.certificate, tls.key, tls.ca, tls.crl) if path]
    if b"\x30" in starts:
        return  # DER, which only the MMS server's own library reads
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        context.load_cert_chain(tls.certificate, tls.key, password="")
    except ssl.SSLError:
        raise InputError(f"{tls.certificate} and {tls.key} are not a certificate and its unencrypted key") from None
    try:
        context.load_verify_locations(tls.ca)
    except ssl.SSLError:
        raise InputError("holds no certificate", tls.ca) from None
