"""A process bus that no other program can see, made without root."""

import socket
from collections.abc import Sequence
from typing import Self

from ied.rig.child import Child, python_module

INTERFACE = "bus0"  # in every namespace


class PrivateNetwork:
    """A network namespace for the substation and one for each device, joined by veth pairs.

    Several devices hang on a bridge. It raises `RigError` where the host forbids any of this.
    """

    def __init__(self, devices: Sequence[str], forwards: Sequence[tuple[str, socket.socket]] = ()) -> None:
        """The clients of each listening socket in `forwards` reach the same port on that device's loopback."""
        descriptors = [listener.fileno() for _, listener in forwards]
        self._keeper = Child("the private network", python_module("ied.rig.keeper"), descriptors)
        try:
            self._entrances: dict[str | None, list[str]] = self._keeper.call("build", list(devices))
            for device, listener in forwards:
                self._keeper.call("forward", device, listener.fileno())
        except BaseException:
            self.close()
            raise

    def command(self, program: Sequence[str], device: str | None = None) -> list[str]:
        """The command that runs a program in a device's namespace, or else in the substation's."""
        return [*python_module("ied.rig.enter"), *self._entrances[device], "--", *program]

    def isolate(self, *devices: str) -> None:
        """Cut the traffic between these devices, and no other. They still hear the substation."""
        self._keeper.call("isolate", devices)

    def close(self) -> None:
        self._keeper.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
