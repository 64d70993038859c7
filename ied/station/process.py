"""The station process's life."""

import signal
from contextlib import ExitStack

import structlog

from ied.host.model import Host
from ied.link.ends import StationEnd
from ied.scl.config import IedConfig
from ied.station.station import Station

log = structlog.get_logger()


def run_station(host: Host, config: IedConfig, link: StationEnd) -> None:
    """Returns after SIGTERM. Raises `InputError` if a port, a folder or a certificate cannot be used."""
    stop_signals: list[int] = []
    signal.signal(signal.SIGTERM, lambda number, _: stop_signals.append(number))
    with ExitStack() as stack:
        station = Station(host, config, link)
        stack.callback(station.close)
        log.info(
            "serving MMS", address=host.mms.address, port=host.mms.port, tls_port=host.mms.tls and host.mms.tls.port
        )
        if host.web.port is not None:
            from ied.web.server import PageServer  # a device without a page saves its memory

            page = PageServer(station.view, host.web.address, host.web.port)
            page.start()
            stack.callback(page.stop)
            log.info("serving the page", url=page.url)
        while not stop_signals:
            station.turn()
