"""What the scenarios of all kinds of plant share."""

from dataclasses import dataclass
from typing import TypeVar

from ied.core.settings import Settings, SettingValue
from ied.files.yaml_models import Model

S = TypeVar("S", bound=Settings)


class Part(Model):
    """A part of a scenario."""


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
