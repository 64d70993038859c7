"""One `ied run`, started and stopped as a service manager would."""

import os
import signal
import socket
import subprocess
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from ipaddress import ip_address
from pathlib import Path
from time import monotonic, sleep
from typing import Any, TypeVar

from ied.files.yaml_models import dump_yaml
from ied.native import libc
from ied.rig.child import RigError, end_process, python_module
from ied.scl.config import IedConfig
from ied.station_bus.client import ResultReader

T = TypeVar("T")

_START_S = 90.0
_LOOK_S = 0.05
# The plant shares the host with everything else, and stalls as no merging unit does.
_PATIENT_HOST = {"process_bus": {"max_delay_ms": 200}, "real_time": {"watchdog_s": 10, "lock_memory": False}}


def merged(*layers: Mapping[str, Any]) -> dict[str, Any]:
    """Nested mappings in one, the later over the earlier."""
    result: dict[str, Any] = {}
    for layer in layers:
        for key, value in layer.items():
            nested = isinstance(value, Mapping) and isinstance(result.get(key), Mapping)
            result[key] = merged(result[key], value) if nested else value
    return result


class Daemon:
    def __init__(self, config: IedConfig, folder: Path, listen: str, ports: tuple[int, int]) -> None:
        self.config = config
        self.mms_port, self.web_port = ports
        wildcard = ip_address(listen)
        self.address = listen if not wildcard.is_unspecified else "127.0.0.1" if wildcard.version == 4 else "::1"
        self.state_folder = folder / "state"
        self.host_file = folder / "host.yaml"
        self._log_file = folder / "log.txt"
        self._command: list[str] = []
        self.process: subprocess.Popen[bytes] | None = None
        folder.mkdir()
        self._notices = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
        # By way of a descriptor, since a socket's path may have only 107 bytes.
        self._folder_descriptor = os.open(folder, os.O_RDONLY)
        self._notices.bind(f"/proc/self/fd/{self._folder_descriptor}/notices")
        self._notices.setblocking(False)

    def configure(self, keys: Mapping[str, Any], within: Callable[[list[str]], list[str]]) -> None:
        """`keys` go into the host file. `within` turns a command into one that runs in the device's namespace."""
        own = {"scl": str(self.config.path), "ied": self.config.name}
        ports = {"mms": {"port": self.mms_port}, "web": {"port": self.web_port}}
        self.host_file.write_text(dump_yaml(merged(own, ports, _PATIENT_HOST, keys)), encoding="utf-8")
        self._command = within([*python_module("ied"), "run", str(self.host_file)])

    def start(self) -> None:
        with self._log_file.open("ab") as log:
            self.process = subprocess.Popen(
                self._command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env=os.environ | {"NOTIFY_SOCKET": self._notices.getsockname()},
                pass_fds=[self._folder_descriptor],
                start_new_session=True,
                preexec_fn=partial(libc.signal_when_orphaned, signal.SIGTERM),
            )

    def await_ready(self) -> None:
        self.wait_for(self._says_ready, f"{self.config.name} to be ready", _START_S)

    def _says_ready(self) -> bool:
        self.check()
        with suppress(BlockingIOError):
            while b"READY=1" not in self._notices.recv(4096):
                continue
            return True
        return False

    def wait_for(self, condition: Callable[[], T | None], what: str, patience_s: float = 60) -> T:
        """The condition's first true value."""
        deadline_s = monotonic() + patience_s
        while not (found := condition()):
            if monotonic() > deadline_s:
                raise RigError(f"waited {patience_s:.0f} s in vain for {what}. The device's log:\n{self.log()}")
            sleep(_LOOK_S)
        return found

    def check(self) -> None:
        if self.process is None or self.process.poll() is not None:
            raise RigError(f"{self.config.name} has stopped. Its log:\n{self.log()}")

    def stop(self) -> None:
        if self.process:
            self.process.terminate()
            end_process(self.process)

    def close(self) -> None:
        self.stop()
        self._notices.close()
        os.close(self._folder_descriptor)

    def log(self) -> str:
        return self._log_file.read_text(errors="replace")

    def reader(self) -> ResultReader:
        return ResultReader(self.config, self.address, self.mms_port, timeout_s=30)

    @property
    def page_url(self) -> str:
        host = f"[{self.address}]" if ":" in self.address else self.address
        return f"http://{host}:{self.web_port}/"
