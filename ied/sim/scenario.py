"""A scenario: one plant, the device's settings, and how long to run."""

from pathlib import Path
from typing import Any

from pydantic import Field, NonNegativeInt, ValidationInfo, field_validator

from ied.core.errors import InputError
from ied.core.settings import SettingValue
from ied.files.yaml_models import Document, load_located
from ied.files.yaml_settings import setting_values
from ied.protection.busbar.settings import BusbarSettings
from ied.sim.busbar.plant import BusbarPlant
from ied.sim.busbar.scenario import BusbarScenario
from ied.sim.loop import GOOSE_DELAY_S, Hook, Outcome, run_loop
from ied.sim.plant import Plant
from ied.sim.schema import Conditions


class Scenario(Document):
    title: str = ""
    frequency_hz: float = Field(50, ge=16, le=60)
    sample_rate_hz: float | None = Field(None, ge=1000, le=96000)  # 80 a cycle if absent
    duration_s: float = Field(5, gt=0, le=3600)
    seed: NonNegativeInt = 0
    goose_delay_s: float = Field(GOOSE_DELAY_S, ge=0, le=10)
    busbar: BusbarScenario
    settings: dict[str, SettingValue] = Field(default_factory=dict)

    @field_validator("settings", mode="plain")
    @classmethod
    def _check_settings(cls, given: Any, info: ValidationInfo) -> dict[str, SettingValue]:
        return setting_values(BusbarSettings, given)

    def plant(self) -> Plant:
        rate_hz = self.sample_rate_hz or 80 * self.frequency_hz
        conditions = Conditions(self.frequency_hz, rate_hz, self.seed, self.settings)
        return BusbarPlant(self.busbar, conditions)


def load_scenario(path: Path) -> Scenario:
    located = load_located(path, Scenario)
    try:
        located.model.plant()
    except InputError as error:
        raise located.error(error.cause, *str(error.place or "").split(".")) from None
    return located.model


def simulate(scenario: Scenario, hook: Hook | None = None) -> Outcome:
    return run_loop(scenario.plant(), scenario.duration_s, scenario.goose_delay_s, hook)
