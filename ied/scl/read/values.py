"""The text of a <Val> as a value of its attribute's type."""

import base64
import math
import re
from collections.abc import Mapping

from ied.scl.model import Leaf
from ied.scl.points import FLOAT32_MAX

_WORDS: dict[str, dict[str, int]] = {
    "BOOLEAN": {"true": True, "false": False, "1": True, "0": False},
    "Dbpos": {"intermediate": 0, "intermediate-state": 0, "off": 1, "on": 2, "bad": 3, "bad-state": 3},
    "Tcmd": {"stop": 0, "lower": 1, "higher": 2},
}
_INTEGER_TYPE = re.compile(r"INT(\d{1,3})(U?)")
TEXT_TYPES = ("VisString", "Unicode", "ObjRef", "Currency")


def parse_value(text: str, basic_type: str, enum: Mapping[int, str] | None) -> Leaf | None:
    """None for no value, or for a type that takes none from SCL. Raises `ValueError` with what is needed."""
    if basic_type.startswith(TEXT_TYPES):
        return text
    text = text.strip()
    if enum is not None:
        return _ordinal(text, enum)
    if not text:
        return None
    if words := _WORDS.get(basic_type):
        if text.lower() not in words:
            raise ValueError(f"one of {', '.join(words)}")
        return words[text.lower()]
    if sized := _INTEGER_TYPE.fullmatch(basic_type):
        return _integer(text, int(sized[1]), signed=not sized[2])
    if basic_type.startswith("FLOAT"):
        return _real(text)
    return _octets(text) if basic_type.startswith("Octet") else None


def _ordinal(text: str, enum: Mapping[int, str]) -> int | None:
    for spell in (str, str.casefold, lambda name: name.casefold().replace("_", "-")):
        for ordinal, name in enum.items():
            if spell(name) == spell(text):
                return ordinal
    if text in map(str, enum):
        return int(text)
    if not text:
        return None
    raise ValueError(f"one of {', '.join(filter(None, enum.values())):.200}")


def _real(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not abs(number) <= FLOAT32_MAX or "_" in text:
        raise ValueError("a number, with a point for decimals and no unit")
    return number


def _integer(text: str, bits: int, signed: bool) -> int:
    low, high = (-(2**bits) // 2, 2**bits // 2 - 1) if signed else (0, 2**bits - 1)
    whole = re.fullmatch(r"([-+]?[0-9]{1,40})(\.0*)?", text)
    if not whole or not low <= int(whole[1]) <= high:
        raise ValueError(f"a whole number from {low} to {high}")
    return int(whole[1])


def _octets(text: str) -> bytes:
    try:
        return base64.b64decode(text)
    except ValueError:
        raise ValueError("base64") from None
