"""A scenario's plant and the real daemon, joined by a private process bus."""

import socket
import tempfile
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Self, TypeVar

from ied.core.errors import InputError
from ied.core.spec import FunctionSpec
from ied.rig.child import Child, RigError, python_module
from ied.rig.daemon import Daemon, merged
from ied.rig.network import INTERFACE, PrivateNetwork
from ied.rig.substation import Progress
from ied.scl.generate.from_specs import station_scd
from ied.scl.generate.plan import Profile
from ied.scl.load import load_ieds
from ied.sim.scenario import Scenario
from ied.station_bus.client import ResultReader

T = TypeVar("T")

IED_NAME = "EF1"
LOOPBACK = "127.0.0.1"


@dataclass(frozen=True)
class RigOptions:
    devices: Mapping[str, Sequence[str]] | None = None  # each IED's functions; by default one IED holds them all
    counter_offsets: Mapping[str, int] = field(default_factory=dict)  # by IED, added to its streams' smpCnt
    host: Mapping[str, Any] = field(default_factory=dict)  # more keys for each host file
    embedded: bool = False  # do not even try namespaces
    listen: str = LOOPBACK
    mms_port: int = 0  # of the first IED; 0 takes a free one
    web_port: int = 0
    profile: Profile = "9-2LE"
    one_feeder_per_stream: bool = False


def scenario_scd(scenario: Scenario, options: RigOptions) -> bytes:
    plant = scenario.plant()
    functions = {function.name: function for function in plant.spec.functions}
    specs = {
        ied: replace(plant.spec, functions=tuple(functions[name] for name in names))
        for ied, names in (options.devices or {IED_NAME: list(functions)}).items()
    }
    return station_scd(specs, plant.links, options.profile, options.one_feeder_per_stream)


def is_surveyed(reader: ResultReader, function: FunctionSpec) -> bool:
    """Whether a busbar function knows all that it can of the healthy network."""
    if reader.output(function.name, "state") != "healthy":
        return False
    probes = "inverter.ready" in function.inputs and "injection_current" in function.channels
    if not (probes and getattr(function.settings, "injection_enabled", False)):
        return True
    return reader.output(function.name, "network.capacitive_current_a") is not None


class Rig:
    """Entering it starts everything, and returns once each daemon is ready.

    A busbar scenario's entries wait for `release`. Any other plant starts at that return.
    """

    def __init__(self, scenario: Scenario, options: RigOptions | None = None) -> None:
        self.options = options or RigOptions()
        rate = {"sample_rate_hz": 4800.0} if self.options.profile == "61869-9" else {}
        self.scenario = scenario.model_copy(update=rate)
        self.devices: dict[str, Daemon] = {}
        self.network: PrivateNetwork | None = None
        self.no_network_because = "as asked"
        self._cleanup = ExitStack()

    @property
    def device(self) -> Daemon:
        return next(iter(self.devices.values()))

    def __enter__(self) -> Self:
        try:
            self._start()
        except BaseException:
            self._cleanup.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self._cleanup.close()

    def release(self) -> None:
        self._substation.call("release")

    def progress(self) -> Progress:
        progress: Progress = self._substation.call("progress")
        return progress

    @property
    def substation_pid(self) -> int:
        return self._substation.process.pid

    def wait_for(self, condition: Callable[[], T | None], what: str, patience_s: float = 60) -> T:
        return self.device.wait_for(condition, what, patience_s)

    def await_survey(self) -> None:
        for device in self.devices.values():
            with device.reader() as reader:
                for function in device.config.spec.functions:
                    if function.kind == "busbar":
                        self.wait_for(partial(is_surveyed, reader, function), "the first survey")

    def _start(self) -> None:
        options = self.options
        folder = Path(self._cleanup.enter_context(tempfile.TemporaryDirectory(prefix="flexground-")))
        names = list(options.devices or [IED_NAME])
        ports = self._open_network(names)
        command = python_module("ied.rig.substation_process")
        self._substation = Child("the simulated substation", self.network.command(command) if self.network else command)
        self._cleanup.callback(self._substation.close)

        scd = folder / "station.scd"
        scd.write_bytes(scenario_scd(self.scenario, options))
        configs = load_ieds(scd, names)
        place = INTERFACE if self.network else folder / "process-bus"
        self._substation.call("build", self.scenario, configs, place, options.counter_offsets)

        address = {"address": LOOPBACK if self.network else options.listen}
        bus = {"interfaces": [place]} if self.network else {"embedded": str(place)}
        keys = merged({"process_bus": bus, "mms": address, "web": address}, options.host)
        for config in configs:
            daemon = self.devices[config.name] = Daemon(
                config, folder / config.name, options.listen, ports[config.name]
            )
            self._cleanup.callback(daemon.close)
            daemon.configure(keys, partial(self.network.command, device=config.name) if self.network else list)
            daemon.start()
        for daemon in self.devices.values():
            daemon.await_ready()
        self._substation.call("devices_are_ready")

    def _open_network(self, names: Sequence[str]) -> dict[str, tuple[int, int]]:
        """Each device's MMS and web port."""
        options = self.options
        with ExitStack() as listeners:
            asked = dict.fromkeys(names, (0, 0)) | {names[0]: (options.mms_port, options.web_port)}
            doors = {
                name: [listeners.enter_context(_listen(options.listen, port)) for port in ports]
                for name, ports in asked.items()
            }
            if not options.embedded:
                try:
                    forwards = [(name, door) for name in names for door in doors[name]]
                    self.network = self._cleanup.enter_context(PrivateNetwork(names, forwards))
                except RigError as error:
                    self.no_network_because = str(error)
            return {name: (mms.getsockname()[1], web.getsockname()[1]) for name, (mms, web) in doors.items()}


def _listen(address: str, port: int) -> socket.socket:
    try:
        return socket.create_server((address, port), family=socket.AF_INET6 if ":" in address else socket.AF_INET)
    except OSError as error:
        cause = (error.strerror or "").partition(" (")[0]
        raise InputError(f"cannot listen on {address}, port {port}: {cause}") from None
