"""A scenario: one plant, the device's settings, and how long to run."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, Self

from pydantic import Field, NonNegativeInt, ValidationInfo, field_validator, model_validator

from ied.core.errors import InputError
from ied.core.settings import Settings, SettingValue
from ied.files.yaml_models import Document, load_located
from ied.files.yaml_settings import setting_values
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.section.settings import SectionSettings
from ied.sim.busbar.plant import BusbarPlant
from ied.sim.busbar.scenario import BusbarScenario
from ied.sim.line.plant import LinePlant
from ied.sim.line.scenario import LineScenario
from ied.sim.loop import GOOSE_DELAY_S, Hook, Outcome, run_loop
from ied.sim.plant import Plant
from ied.sim.schema import Conditions
from ied.sim.section.plant import SectionsPlant
from ied.sim.section.scenario import SectionsScenario

_MOST_VALUES = 250_000_000  # 2 GB of samples


class _Kind(NamedTuple):
    plant: Callable[[Any, Conditions], Plant]
    settings: type[Settings]


_KINDS = {
    "busbar": _Kind(BusbarPlant, BusbarSettings),
    "line": _Kind(LinePlant, RecloseSettings),
    "sections": _Kind(SectionsPlant, SectionSettings),
}


class Scenario(Document):
    title: str = ""
    frequency_hz: float = Field(default=50, ge=16, le=60)
    sample_rate_hz: float | None = Field(default=None, ge=1000, le=96000)  # 80 a cycle if absent
    duration_s: float = Field(default=5, gt=0, le=3600)
    seed: NonNegativeInt = 0
    goose_delay_s: float = Field(default=GOOSE_DELAY_S, ge=0, le=10)
    busbar: BusbarScenario | None = None
    line: LineScenario | None = None
    sections: SectionsScenario | None = None
    settings: dict[str, SettingValue] = Field(default_factory=dict)

    @field_validator("settings", mode="plain")
    @classmethod
    def _check_settings(cls, given: Any, info: ValidationInfo) -> dict[str, SettingValue]:
        kinds = [kind for kind in _KINDS if info.data.get(kind) is not None]
        return setting_values(_KINDS[kinds[0]].settings, given) if kinds else {}

    @model_validator(mode="after")
    def _has_one_plant(self) -> Self:
        if sum(getattr(self, kind) is not None for kind in _KINDS) != 1:
            raise ValueError(f"give exactly one of the keys {', '.join(_KINDS)}")
        return self

    def plant(self, live: bool = False) -> Plant:
        """A `live` one may run for days, so it keeps no waveforms."""
        rate_hz = self.sample_rate_hz or 80 * self.frequency_hz
        conditions = Conditions(self.frequency_hz, rate_hz, self.seed, self.settings, live)
        kind = next(kind for kind in _KINDS if getattr(self, kind) is not None)
        return _KINDS[kind].plant(getattr(self, kind), conditions)


def load_scenario(path: Path) -> Scenario:
    located = load_located(path, Scenario)
    try:
        spec = located.model.plant().spec
    except InputError as error:
        raise located.error(error.cause, *str(error.place or "").split(".")) from None
    if (longest_s := _MOST_VALUES / spec.sample_rate_hz / len(spec.channels)) < located.model.duration_s:
        raise located.error(f"the samples of more than {longest_s:.0f} s would not fit in memory", "duration_s")
    return located.model


def simulate(scenario: Scenario, hook: Hook | None = None) -> Outcome:
    return run_loop(scenario.plant(), scenario.duration_s, scenario.goose_delay_s, hook)
