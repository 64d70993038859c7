"""A map: which channel of a recording is what."""

from typing import Annotated, Any

from pydantic import AfterValidator, Field, StrictInt, StrictStr, model_validator

from ied.core.settings import SettingValue
from ied.files.suggest import suggestion
from ied.files.yaml_models import Document, KeyProblem, Model
from ied.files.yaml_settings import as_overrides
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.section.settings import SectionSettings

BUSBAR_VERDICT = "busbar"


class ChannelRef(Model):
    """Written in full, or as the name or the number alone."""

    channel: StrictInt | StrictStr
    scale: float | None = None  # applied to the primary values
    invert: bool = False  # for a state that is recorded the other way round, such as "breaker open"

    @model_validator(mode="before")
    @classmethod
    def _from_short_form(cls, given: Any) -> Any:
        if isinstance(given, list) or given is None:
            raise KeyProblem("must be a channel's name, its number, or {channel: …, scale: …}")
        return given if isinstance(given, dict | ChannelRef) else {"channel": given}


def _three(channels: list[ChannelRef]) -> list[ChannelRef]:
    if len(channels) != 3:
        raise KeyProblem(f"must list three channels, for phases A, B and C, but lists {len(channels)}")
    return channels


def _pair(parts: list[float]) -> list[float]:
    if len(parts) != 2:
        raise KeyProblem("must be two numbers: [resistance, reactance]")
    return parts


Phases = Annotated[list[ChannelRef], AfterValidator(_three)]
Impedance = Annotated[list[float], AfterValidator(_pair)]


class FeederMap(Model):
    """Written in full, as the residual current's channel alone, or as the list of phase currents alone."""

    residual: ChannelRef | None = None
    currents: Phases | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_short_form(cls, given: Any) -> Any:
        if isinstance(given, list):
            return {"currents": given}
        if not isinstance(given, dict):
            return {"residual": given}
        known = [*cls.model_fields, *ChannelRef.model_fields]
        if unknown := [key for key in given if key not in known]:
            raise KeyProblem(f"unknown key{suggestion(unknown[0], known)}", unknown[0])
        return {"residual": given} if "channel" in given else given

    @model_validator(mode="after")
    def _has_a_current(self) -> "FeederMap":
        if self.residual is None and self.currents is None:
            raise KeyProblem("the feeder needs a channel")
        return self


class Place(Model):
    """Where one function measures."""

    record: int = Field(1, ge=1)
    voltages: Phases
    inputs: dict[str, ChannelRef] = Field(default_factory=dict)


class BusbarMap(Place):
    nominal_kv: float
    earthing: str | None = None
    residual_voltage: ChannelRef | None = None
    coil_current: ChannelRef | None = None
    injection_current: ChannelRef | None = None
    feeders: dict[str, FeederMap] = Field(default_factory=dict)
    settings: Annotated[dict[str, SettingValue], as_overrides(BusbarSettings)] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _names_are_free(self) -> "BusbarMap":
        if BUSBAR_VERDICT in self.feeders:
            raise KeyProblem("this name stands for the busbar itself; choose another", "feeders", BUSBAR_VERDICT)
        return self


class LineMap(Place):
    nominal_kv: float
    dead_time_s: float
    currents: Phases
    length_km: float | None = None
    z1_ohm_per_km: Impedance | None = None
    z0_ohm_per_km: Impedance | None = None
    settings: Annotated[dict[str, SettingValue], as_overrides(RecloseSettings)] = Field(default_factory=dict)


class EndMap(Place):
    currents: Phases
    residual_current: ChannelRef | None = None


class SectionMap(Model):
    nominal_kv: float
    rated_a: float
    ends: dict[str, EndMap] = Field(min_length=1, max_length=2)
    length_km: float | None = None
    z1_ohm: Impedance | None = None
    z0_ohm: Impedance | None = None
    earthing: str | None = None
    settings: Annotated[dict[str, SettingValue], as_overrides(SectionSettings)] = Field(default_factory=dict)


class ChannelMap(Document):
    frequency_hz: float | None = Field(None, ge=40, le=70)  # where the recording gives none, or a wrong one
    encoding: str | None = None  # of the recordings' names, where the guess is wrong
    busbar: BusbarMap | None = None
    line: LineMap | None = None
    sections: dict[str, SectionMap] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _has_a_function(self) -> "ChannelMap":
        if not (self.busbar or self.line or self.sections):
            raise KeyProblem("a map needs one or more of busbar, line and sections")
        return self

    @property
    def record_count(self) -> int:
        ends = [end for section in self.sections.values() for end in section.ends.values()]
        return max(place.record for place in (self.busbar, self.line, *ends) if place)
