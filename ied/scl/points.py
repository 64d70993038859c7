"""Turns a function's values into data attributes and back, for GOOSE, MMS and simulated equipment alike."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ied.core.signals import Value
from ied.scl.model import Leaf

GOOD = 0
INVALID = 0b10
VALIDITY = 0b11
TEST = 1 << 11
OPERATOR_BLOCKED = 1 << 12

OFF, ON = 1, 2  # of a double point; the other two states say that the position is not known
FLOAT32_MAX = 3.4028234e38

Form = Literal["boolean", "integer", "real", "phasor", "choice", "match", "position", "text"]


@dataclass(frozen=True, slots=True)
class Point:
    """Where one value stands in a data model."""

    function: str
    key: str
    form: Form
    leaves: tuple[str, ...]  # one reference; for a phasor, the magnitude's and that of the angle in degrees
    quality: str | None = None  # None also where another point of the same data object speaks for it
    time: str | None = None  # the caller stamps it when a leaf changes
    choices: Mapping[str, int] = field(default_factory=dict)  # of a "choice"
    match: str = ""  # a "match" is true while the value is this
    scale: float = 1.0  # the leaf is the value times this
    limit: float = FLOAT32_MAX  # the largest magnitude that the leaf holds

    def encode(self, value: Value, test: bool = False) -> dict[str, Leaf]:
        """The leaves and their quality. What is not known, or does not fit, is zero with invalid quality."""
        known = self._to_leaves(value)
        encoded = dict(zip(self.leaves, known or self._blank(), strict=True))
        if self.quality:
            encoded[self.quality] = (GOOD if known else INVALID) | (TEST if test else 0)
        return encoded

    def decode(self, leaves: Mapping[str, Leaf], accept_test: bool = False) -> Value:
        """None unless the quality is good. Test data count only for a receiver that is itself in test."""
        quality = leaves[self.quality] if self.quality else GOOD
        refused = VALIDITY | OPERATOR_BLOCKED | (0 if accept_test else TEST)
        if not isinstance(quality, int) or quality & refused:
            return None
        first = leaves[self.leaves[0]]
        if self.form == "text":
            return first if isinstance(first, str) else None
        numbers = [leaf for name in self.leaves if isinstance(leaf := leaves[name], int | float)]
        if len(numbers) < len(self.leaves) or not all(map(math.isfinite, numbers)):
            return None
        return self._from_numbers(*numbers)

    def _from_numbers(self, number: float, angle_deg: float = 0.0) -> Value:
        match self.form:
            case "boolean":
                return bool(number)
            case "position":
                return number == ON if number in (OFF, ON) else None
            case "match":
                return self.match if number else None
            case "choice":
                return next((name for name, ordinal in self.choices.items() if ordinal == number), None)
            case "phasor":
                return cmath.rect(number / self.scale, math.radians(angle_deg))
            case "integer" if self.scale == 1:
                return int(number)
            case _:
                return number / self.scale

    def _to_leaves(self, value: Value) -> tuple[Leaf, ...] | None:
        if value is None:
            return None
        match self.form:
            case "boolean":
                return (bool(value),)
            case "position":
                return (ON if value else OFF,)
            case "match":
                return (str(value) == self.match,)
            case "choice":
                return (self.choices[str(value)],) if str(value) in self.choices else None
            case "text":
                return (str(value),)
            case _:
                return self._to_numbers(complex(value) * self.scale)

    def _to_numbers(self, scaled: complex) -> tuple[Leaf, ...] | None:
        # Written so that a NaN fails too.
        if not math.hypot(scaled.real, scaled.imag) <= self.limit:
            return None
        if self.form == "phasor":
            return abs(scaled), math.degrees(cmath.phase(scaled))
        return (round(scaled.real) if self.form == "integer" else scaled.real,)

    def _blank(self) -> tuple[Leaf, ...]:
        match self.form:
            case "boolean" | "match":
                return (False,)
            case "real" | "phasor":
                return (0.0,) * len(self.leaves)
            case "text":
                return ("",)
            case _:
                return (min(self.choices.values(), default=0),)
