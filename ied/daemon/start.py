"""From a host file to a running daemon."""

import fcntl
import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from signal import SIGKILL

import structlog

from ied.core.errors import InputError
from ied.daemon.child import end_with_parent
from ied.daemon.preflight import problems
from ied.daemon.supervisor import Supervisor
from ied.files.yaml_models import Located
from ied.host.model import Host
from ied.scl.config import IedConfig

log = structlog.get_logger()


def run_daemon(located: Located[Host]) -> None:
    """Raises `InputError` for the first thing that is wrong, before any frame is sent."""
    host = located.model
    # In a process of its own, which takes the parsed XML, perhaps a gigabyte, with it when it ends.
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork"), end_with_parent, (os.getpid(), SIGKILL)) as loader:
        config = loader.submit(_load, host).result()
    if not config.spec.functions:
        raise located.error(f"{config.name} has no protection function of Flexground's", "ied")
    if found := problems(located):
        raise found[0]
    _claim(host.state_folder)
    supervisor = Supervisor(host, config)
    for warning in config.warnings:
        log.warning(warning)
    supervisor.run()


def _load(host: Host) -> IedConfig:
    from ied.scl.load import load_ied

    return load_ied(host.scl, host.ied)


def _claim(folder: Path) -> None:
    """The lock lasts until the last of the daemon's processes has ended."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        fcntl.flock(os.open(folder, os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise InputError("another `ied run` is using this state folder", folder) from None
    except OSError as error:
        raise InputError(f"cannot use it as the state folder: {error.strerror}", folder) from None
