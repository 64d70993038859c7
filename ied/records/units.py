"""Volts and amperes, as recorders spell them."""

import re
from typing import Literal

Unit = Literal["V", "A"]

_SPELLINGS: dict[Unit, str] = {"V": "v|volts?|в|伏特?", "A": "a|amps?|amperes?|а|安培?"}
# "M" is left out: from a recorder that writes in capitals, "MA" and "MV" may be milli or mega.
_PREFIXES = {"": 1.0, "k": 1e3, "K": 1e3, "к": 1e3, "К": 1e3, "千": 1e3, "m": 1e-3, "м": 1e-3, "毫": 1e-3}


def base_unit(spelling: str) -> tuple[Unit | None, float]:
    """The unit and the factor to it: ("V", 1000.0) for "kV", and (None, 1.0) for what is neither."""
    for unit, names in _SPELLINGS.items():
        if found := re.fullmatch(rf"([{''.join(_PREFIXES)}]?)\s*(?i:{names})\.?", spelling.strip()):
            return unit, _PREFIXES[found[1]]
    return None, 1.0
