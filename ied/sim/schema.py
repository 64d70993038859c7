"""What the scenarios of all kinds of plant share."""

from dataclasses import dataclass
from typing import TypeVar

from pydantic import BaseModel, ConfigDict

from ied.core.settings import Settings, SettingValue

S = TypeVar("S", bound=Settings)


class Part(BaseModel):
    """A part of a scenario. A misspelt key is refused."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True)


@dataclass(frozen=True)
class Conditions:
    """The keys at the top of a scenario that a plant needs."""

    frequency_hz: float  # nominal
    sample_rate_hz: float
    seed: int
    overrides: dict[str, SettingValue]

    def settings(self, kind: type[S], **from_plant: SettingValue) -> S:
        """The device's settings: those that the scenario gives, then those that follow from the plant."""
        return kind(**(from_plant | self.overrides))
