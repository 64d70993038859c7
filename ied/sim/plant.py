"""What the loop in memory and the live rig need of any simulated plant."""

from collections.abc import Mapping
from typing import Any, Protocol

from ied.core.arrays import Flags, Floats
from ied.core.signals import Value
from ied.core.spec import DeviceSpec

Address = tuple[str, str]  # a function's name and a signal's key


class Plant(Protocol):
    spec: DeviceSpec  # the device that suits this plant; its channels are the columns that `advance` gives
    links: Mapping[Address, Address]  # a function's input: the output of its peer that feeds it

    def advance(self, count: int) -> tuple[Floats, Flags | None]:
        """The next samples as the merging units give them, and which are valid (None: all)."""

    def obey(self, function: str, outputs: Mapping[str, Value]) -> None:
        """Take the outputs that changed. A call, even an empty one, is a sign of life: GOOSE time-outs restart."""

    def inputs(self) -> Mapping[Address, Value]:
        """What the plant's equipment now tells the device. None stands for a silent publisher."""

    def truth(self) -> Mapping[str, Any]:
        """What really happened so far, fit for JSON."""
