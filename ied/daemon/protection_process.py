"""The protection process's life. It writes no log and no file, since either could block."""

import signal
import time
from collections.abc import Sequence

from ied.daemon.protection import Protection
from ied.daemon.real_time import become_real_time
from ied.host.model import Host
from ied.link.ends import Link
from ied.link.messages import Order
from ied.process_bus.ports import open_port
from ied.scl.config import IedConfig


def run_protection(host: Host, config: IedConfig, link: Link, orders: Sequence[Order], restarts: int) -> None:
    """Returns after SIGTERM."""
    stop_signals: list[int] = []
    signal.signal(signal.SIGTERM, lambda number, _: stop_signals.append(number))
    streams = [each.stream for each in config.sv_subscriptions]
    goose_macs = {each.stream.address.mac for each in config.goose_subscriptions}
    ports = [open_port(place, streams, goose_macs) for place in host.process_bus.places]
    protection = Protection(host, config, ports, link, restarts)
    protection.restore(orders)
    protection.monitor.loop.granted = become_real_time(host.real_time)
    try:
        while not stop_signals:
            next_ns = protection.turn(time.monotonic_ns())
            link.protection_pulse.beat()
            if (wait_ns := next_ns - time.monotonic_ns()) > 0:
                time.sleep(wait_ns / 1e9)
    finally:
        protection.stop()
        for port in ports:
            port.close()
