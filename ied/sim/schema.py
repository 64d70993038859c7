"""What the scenarios of all kinds of plant share."""

from dataclasses import dataclass
from typing import Literal, Self, TypeVar

from pydantic import NonNegativeFloat, PositiveFloat, model_validator

from ied.core.settings import Settings, SettingValue
from ied.files.yaml_models import KeyProblem, Model

S = TypeVar("S", bound=Settings)


class Part(Model):
    """A part of a scenario."""


class Spell(Part):
    """What lasts from one time to another, or for ever."""

    at_s: NonNegativeFloat = 0
    until_s: PositiveFloat | None = None

    @model_validator(mode="after")
    def _ends_after_it_starts(self) -> Self:
        if self.until_s is not None and self.until_s <= self.at_s:
            raise KeyProblem("must be later than at_s", "until_s")
        return self


class InstrumentFailure(Spell):
    kind: Literal["dead", "reversed", "invalid", "missing"]  # a blown fuse is a dead voltage channel
    channels: tuple[str, ...] = ()  # all if empty
    remaining_pct: NonNegativeFloat = 0  # of a dead channel's signal


@dataclass(frozen=True)
class Conditions:
    """The keys at the top of a scenario that a plant needs."""

    frequency_hz: float  # nominal
    sample_rate_hz: float
    seed: int
    overrides: dict[str, SettingValue]
    live: bool = False

    def settings(self, kind: type[S], **from_plant: SettingValue) -> S:
        """The device's settings: those that the scenario gives, then those that follow from the plant."""
        return kind(**(from_plant | self.overrides))
