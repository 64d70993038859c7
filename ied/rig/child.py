"""A process of the rig that answers calls on its standard input, and ends when its caller does."""

import os
import select
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from typing import Any

_ANSWER_S = 60.0
_EXIT_S = 10.0


class RigError(Exception):
    """A part of the rig could not start, or has died."""


def python_module(name: str) -> list[str]:
    # -P: a folder called "ied" in the working directory must not stand in for the package.
    return [sys.executable, "-P", "-m", name]


def end_process(process: subprocess.Popen[bytes]) -> None:
    """Wait for a process that has been asked to end, and kill it if it does not."""
    try:
        process.wait(_EXIT_S)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


class Child:
    def __init__(self, name: str, command: Sequence[str], descriptors: Sequence[int] = ()) -> None:
        self._name = name
        self._lock = threading.Lock()
        self._connection, theirs = Pipe()
        with theirs:
            # In a session of its own, so that Ctrl-C reaches only the caller, which stops things in their order.
            self.process = subprocess.Popen(
                command, stdin=theirs.fileno(), pass_fds=descriptors, start_new_session=True
            )

    def call(self, method: str, *arguments: Any) -> Any:
        with self._lock:
            try:
                self._connection.send((method, arguments))
                if not self._connection.poll(_ANSWER_S):
                    raise RigError(f"{self._name} does not answer")
                answer = self._connection.recv()
            except (EOFError, OSError):
                raise RigError(f"{self._name} has stopped") from None
        if isinstance(answer, Exception):
            raise RigError(f"{self._name}: {answer}")
        return answer

    def close(self) -> None:
        self._connection.close()
        if self.process.poll() is None:
            os.kill(self.process.pid, signal.SIGCONT)
        end_process(self.process)


def serve(servant: object, work: Callable[[], float | None] = lambda: None) -> None:
    """Answer calls to the servant's methods. Between them do `work`, which says how soon it is due again."""
    connection = Connection(sys.stdin.fileno())
    try:
        while True:
            if select.select([connection], [], [], work())[0]:  # `poll` would round up to milliseconds
                method, arguments = connection.recv()
                connection.send(_answer(getattr(servant, method), arguments))
    except (EOFError, ConnectionError):
        return


def _answer(method: Callable[..., Any], arguments: Sequence[Any]) -> Any:
    try:
        return method(*arguments)
    except Exception as error:  # the caller reports it
        return RigError(str(error) or type(error).__name__)
