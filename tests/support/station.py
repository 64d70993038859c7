"""A station process's insides on a thread, with a stand-in for the protection process on the real link."""

import socket
import threading
from contextlib import ExitStack

import numpy as np
from open61850.mms import MmsClient

from ied.core.events import Event, Update
from ied.core.function import Mode
from ied.core.signals import per_feeder
from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.host.model import Host
from ied.link import messages
from ied.link.ends import Link, ProtectionEnd, StationEnd
from ied.process_bus.sv_subscriber import StreamStatus
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.signals import OUTPUTS
from ied.scl.generate.from_specs import station_scd
from ied.scl.load import load_ied
from ied.station.station import Station
from tests.support.waiting import eventually

BUSBAR = "busbar"
RATE_HZ = 4000.0
EPOCH_NS = 1_700_000_000_000_000_000
OPERATOR = {"address": "127.0.0.1", "may": ["control", "settings"]}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def write_config(folder, **settings):
    """Two feeders and an inverter."""
    roles = ["ua", "ub", "uc", "injection_current", "feeder.1.residual", "feeder.2.residual"]
    channels = tuple(Channel(role, "V" if role.startswith("u") else "A") for role in roles)
    columns = {role: column for column, role in enumerate(roles)}
    inputs = frozenset({"inverter.ready"})
    busbar = FunctionSpec("busbar", BUSBAR, BusbarSettings(**settings), columns, inputs, ("L1", "L2"))
    path = folder / "station.scd"
    path.write_bytes(station_scd({"EF1": DeviceSpec(RATE_HZ, 50.0, channels, (busbar,))}))
    return load_ied(path, "EF1")


def host_for(folder, config, mms=None, **keys):
    return Host.model_validate(
        {
            "scl": config.path,
            "state_folder": folder / "state",
            "process_bus": {"embedded": folder},
            "mms": {"address": "127.0.0.1", "port": free_port(), **(mms or {})},
            "web": {"port": None},
            **keys,
        }
    )


def fault(opened, sample=None, closed=True, nature="transient", summary="Earth fault on L2."):
    details = {"start_s": opened / RATE_HZ, "feeder": "L2", "nature": nature}
    return Event(BUSBAR, "earth_fault", "", opened, sample or opened, summary, details, closed)


class Protection:
    """Says what a test tells it to, and notes the orders that it gets."""

    def __init__(self, config, link, run=1):
        self.config, self.link, self.run = config, link, run
        self.orders = []
        self.obeys = True
        self.silent = False
        self.sample = 0
        self.outputs = {key: signal.rest for key, signal in per_feeder(OUTPUTS, 2).items()}
        self.settings = {BUSBAR: config.spec.functions[0].settings}
        self.stream_state = self.goose_state = "good"
        self.simulated = self.stepped = False
        self.time_quality = 0x0A
        self._lock = threading.Lock()
        self._stopping = threading.Event()
        link.samples.begin(run)
        self._end = ProtectionEnd(link, run, self._snapshot)
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def time_ns(self, sample):
        return EPOCH_NS + round(sample * 1e9 / RATE_HZ)

    def advance(self, count):
        """Each sample's value is its number."""
        numbers = np.arange(self.sample, self.sample + count, dtype=float)
        self.link.samples.write(np.tile(numbers[:, None], len(self.config.spec.channels)), None)
        self.sample += count

    def publish(self, values=None, events=()):
        with self._lock:
            self.outputs.update(values or {})
            self._end.publish(self._stamp(), Update(BUSBAR, self.sample, values or {}, list(events)))

    def stop(self):
        self._stopping.set()
        self._thread.join()

    def _stamp(self):
        return messages.Stamp(self.run, self.sample, self.time_ns(self.sample), RATE_HZ, True, self.time_quality)

    def _snapshot(self):
        return messages.Snapshot(self._stamp(), {BUSBAR: self.outputs}, self.settings, {BUSBAR: Mode.ON}, False, {})

    def _status(self):
        stream = StreamStatus("MU", self.stream_state, self.simulated, 2, 1, self.sample, 0, 0, 0, 0)
        goose = messages.GooseStatus("INV", self.goose_state, self.simulated, 1, 1)
        return messages.Status(
            self._stamp(),
            (stream,) * len(self.config.sv_subscriptions),
            (goose,) * len(self.config.goose_subscriptions),
            (),
            messages.ClockStatus(True, False, self.stepped, 0),
            messages.LoopStatus(10.0, 20.0, 20.0, 20.0, 0.1, 0, 0, False, False, ()),
            0,
        )

    def _obey(self, order):
        self.orders.append(order)
        return self.obeys

    def _serve(self):
        passes = 0
        while not self._stopping.wait(0.005):
            passes += 1
            if not self.silent:
                with self._lock:
                    self._end.serve(self._obey)
                    if passes % 10 == 1:
                        self._end.report(self._status())


class Bench(ExitStack):
    def __init__(self, folder, config, **host_keys):
        super().__init__()
        self.config = config
        self.host = host_for(folder, config, **host_keys)
        self.link = Link(config.spec, 8.0)
        self.protection = Protection(config, self.link)
        self.callback(lambda: self.protection.stop())
        self.callback(self.stop)
        self.start()

    def start(self):
        self.station = None
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()
        eventually(lambda: self.station or not self._thread.is_alive())
        assert self.station
        eventually(lambda: self.station.view.state().status)

    def stop(self):
        self._stopping.set()
        self._thread.join()

    def restart(self):
        self.stop()
        self.start()

    def client(self):
        client = MmsClient.connect("127.0.0.1", self.host.mms.port)
        self.callback(client.close)
        return client

    def journal(self, name=None):
        """Oldest first."""
        return [each for each in reversed(self.station.view.events(10000)) if name in (None, each.event.name)]

    def attempts(self, count):
        eventually(lambda: len(self.journal("access")) >= count)
        return [each.event.details for each in self.journal("access")]

    def _serve(self):
        self.station = station = Station(self.host, self.config, StationEnd(self.link))
        while not self._stopping.is_set():
            station.turn()
        station.close()
