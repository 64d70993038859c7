"""Reads a running device's results over MMS."""

from collections.abc import Iterable
from typing import cast

from ied.core.signals import Value
from ied.native.client import Connection, MmsError
from ied.native.values import to_leaf
from ied.scl.config import IedConfig
from ied.scl.model import Leaf, mms_name
from ied.scl.points import Point

__all__ = ["MmsError", "ResultReader"]


class ResultReader(Connection):
    """Raises `MmsError` when the device does not answer."""

    def __init__(self, config: IedConfig, address: str, port: int, timeout_s: float = 5.0) -> None:
        super().__init__(address, port, timeout_s)
        self._config = config
        self._attributes = {leaf.reference: leaf for leaf in config.model.leaves() if leaf.fc != "SE"}

    def leaf(self, reference: str) -> Leaf:
        """One basic attribute, such as "EF1PROT/PSDE2.Op.general"."""
        attribute = self._attributes[reference]
        return cast(Leaf, to_leaf(attribute.type, self.read(mms_name(reference, attribute.fc))))

    def output(self, function: str, key: str) -> Value:
        """A function's output, such as "fault.phase". None if its quality is not good, or it is not served."""
        for point in self._config.outputs.get((function, key), ()):
            value = point.decode(self._leaves(point), accept_test=True)
            if value is not None:
                return value
        return None

    def _leaves(self, point: Point) -> dict[str, Leaf]:
        """Each leaf is a request of its own, so read again if the quality changed while the value was read."""
        while True:
            quality = {point.quality: self.leaf(point.quality)} if point.quality else {}
            leaves = {reference: self.leaf(reference) for reference in point.leaves}
            if all(self.leaf(reference) == before for reference, before in quality.items()):
                return leaves | quality

    def outputs(self, function: str, keys: Iterable[str]) -> dict[str, Value]:
        return {key: self.output(function, key) for key in keys}
