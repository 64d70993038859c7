"""Lays out a phasor diagram."""

import cmath
from collections.abc import Mapping
from dataclasses import dataclass

from ied.core.signals import Value

RADIUS = 78.0
_LABEL_GAP = 13.0
_SHORTEST = 0.06 * RADIUS  # a shorter arrow would be only its head


@dataclass(frozen=True)
class Arrow:
    name: str
    value: Value
    tip: complex | None  # in the picture, where y points down; None if it is too short to draw
    label: complex


def arrows(phasors: Mapping[str, Value], least_scale: float = 0.0) -> list[Arrow]:
    """The longest arrow reaches the circle, unless `least_scale` is greater: then noise is not blown up."""
    known = {name: value for name, value in phasors.items() if isinstance(value, complex) and cmath.isfinite(value)}
    scale = max([least_scale, *map(abs, known.values())]) or 1.0
    laid_out: list[Arrow] = []
    for name, value in phasors.items():
        tip = known.get(name, 0j).conjugate() * RADIUS / scale
        if abs(tip) < _SHORTEST:
            laid_out.append(Arrow(name, value, None, 0j))
            continue
        label = tip * (1 + _LABEL_GAP / abs(tip))
        while any(abs(label - other.label) < _LABEL_GAP for other in laid_out if other.tip):
            label += _LABEL_GAP * 1j
        laid_out.append(Arrow(name, value, tip, label))
    return laid_out
