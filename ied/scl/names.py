"""The names that our SCL uses beyond the standard's."""

import re
from dataclasses import dataclass

from ied.scl.config import DEVICE

SCL_NAMESPACE = "http://www.iec.ch/61850/2003/SCL"
PRIVATE_NAMESPACE = "urn:flexground:scl"
PRIVATE_TYPE = "Flexground"
PRIVATE_VERSION = 1
DATA_NAMESPACE = "Flexground:2026A"
DEVICE_ID = "device"

_TAG = re.compile(r"(\w+):([\w.]+)(?:=(\w+)|\*([-+]?\d{1,9}(?:\.\d{1,9})?))?")


@dataclass(frozen=True)
class Tag:
    """What an `sAddr` or an `intAddr` says: "busbar:trip", "busbar:fault.phase=A" or "busbar:trip_delay_s*1000"."""

    owner: str  # a function's id, or `DEVICE`
    key: str
    match: str = ""
    scale: float = 1.0

    @classmethod
    def parse(cls, text: str) -> "Tag | None":
        found = _TAG.fullmatch(text)
        if not found or not float(found[4] or 1):
            return None
        return cls(DEVICE if found[1] == DEVICE_ID else found[1], found[2], found[3] or "", float(found[4] or 1))


def tag_text(owner: str, key: str) -> str:
    return f"{owner or DEVICE_ID}:{key}"
