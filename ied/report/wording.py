"""Values and keys as a person reads them. The report and the page share these."""

import cmath
import math
from collections.abc import Iterator, Mapping
from typing import Any

UNKNOWN = "unknown"
FAULT_KINDS = ("earth_fault", "reclose", "section_trip")
_PREFIXED_UNITS = ("V", "A", "Ω")
_UNIT_BY_SUFFIX = {
    "s": "s",
    "ms": "ms",
    "hz": "Hz",
    "v": "V",
    "kv": "kV",
    "a": "A",
    "ohm": "Ω",
    "pct": "%",
    "deg": "°",
    "km": "km",
    "uf": "µF",
    "us": "µS",
    "pu": "pu",
}


def quantity(value: object, unit: str = "") -> str:
    """Any value of a signal or of an event's details. A phasor gives its RMS value and angle."""
    if value is None or (isinstance(value, float | complex) and not cmath.isfinite(value)):
        return UNKNOWN
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, complex):
        return f"{quantity(abs(value), unit)} ∠ {_signed(str(round(math.degrees(cmath.phase(value)))))}°"
    if isinstance(value, list | tuple):
        return ", ".join(quantity(each, unit) for each in value) or "none"
    if isinstance(value, float):
        return _measured(value, unit)
    return f"{value} {unit}".rstrip() if isinstance(value, int) else str(value)


def _measured(value: float, unit: str) -> str:
    if unit in _PREFIXED_UNITS and abs(value) >= 1000:
        value, unit = value / 1000, f"k{unit}"
    whole_digits = math.floor(math.log10(abs(value))) + 1 if value else 4
    decimals = 3 if unit == "s" else min(max(4 - whole_digits, 0), 3)
    return f"{_signed(f'{value:z.{decimals}f}')}{'' if unit == '°' else ' '}{unit}".rstrip()


def _signed(number: str) -> str:
    return number.replace("-", "−")


def label_and_unit(key: str) -> tuple[str, str]:
    """Splits a key such as `resistance_ohm`."""
    stem, _, suffix = key.rpartition("_")
    if stem and suffix in _UNIT_BY_SUFFIX:
        return stem.replace("_", " "), _UNIT_BY_SUFFIX[suffix]
    return key.replace("_", " "), ""


def facts(details: Mapping[str, Any]) -> list[tuple[str, str]]:
    """The plain entries of a mapping, each as a label and a value. One quantity in two units is one fact."""
    known: dict[str, list[str]] = {}
    for key, value in details.items():
        label, unit = label_and_unit(key)
        never_came = unit == "s" and value is None
        if not (never_came or _nested(value)):
            texts = known.setdefault(f"{label} at" if unit == "s" else label, [])
            texts += [] if value is None else [quantity(value, unit)]
    return [(label, " · ".join(texts) or UNKNOWN) for label, texts in known.items()]


def fact_groups(details: Mapping[str, Any], path: str = "") -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """The facts of each mapping inside a mapping, by the path to it."""
    for key, value in details.items():
        if not _nested(value):
            continue
        inner = value if isinstance(value, Mapping) else {str(number): each for number, each in enumerate(value, 1)}
        title = f"{path} › {key}" if path else str(key)
        if found := facts(inner):
            yield title.replace("_", " "), found
        yield from fact_groups(inner, title)


def _nested(value: object) -> bool:
    listed = value if isinstance(value, list | tuple) else [value]
    return any(isinstance(each, Mapping) for each in listed)
