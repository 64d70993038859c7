"""The station description that `ied init` reads."""

import re
from ipaddress import IPv4Address
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from ied.core.settings import SettingValue
from ied.files.yaml_models import Document, KeyProblem, Model
from ied.files.yaml_settings import as_overrides
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.section.settings import SectionSettings
from ied.scl.catalogue.entries import SETTING_GROUPS
from ied.scl.generate.plan import Profile

MAX_FEEDERS = 500


def _matching(pattern: str, wanted: str) -> AfterValidator:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text):
            raise ValueError(f"must be {wanted}, but is {text!r:.60}")
        return text

    return AfterValidator(check)


_PRINTABLE = r"[^\x00-\x1f\x7f-\x9f\ufffe\uffff]"
Name = Annotated[str, AfterValidator(str.strip), _matching(rf"{_PRINTABLE}{{1,60}}", "one line of 1 to 60 characters")]
Text = Annotated[
    str, AfterValidator(str.strip), _matching(rf"{_PRINTABLE}{{0,255}}", "one line of up to 255 characters")
]
IedName = Annotated[
    str, _matching(r"(?!None$)[A-Za-z][A-Za-z0-9_]{0,31}", "a letter and up to 31 letters, digits or _")
]
Group = Annotated[int, Field(ge=2, le=SETTING_GROUPS)]
BusbarValues = Annotated[dict[str, SettingValue], as_overrides(BusbarSettings)]
LineValues = Annotated[dict[str, SettingValue], as_overrides(RecloseSettings)]
SectionValues = Annotated[dict[str, SettingValue], as_overrides(SectionSettings)]


class Source(Model):
    """Where channels come from. Without a `stream`, a merging unit is written for them."""

    stream: str | None = None  # an svID, a control block's reference, or the name of an IED with one stream
    channel: int | None = Field(default=None, ge=1)
    channels: tuple[Annotated[int, Field(ge=1)], ...] = ()
    scale: float = Field(default=1.0, ge=-1e6, le=1e6)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.stream is None and self.model_fields_set:
            raise ValueError("give the `stream`")
        if abs(self.scale) < 1e-6:
            raise KeyProblem("cannot be zero", "scale")
        return self


def _as_source(given: Any) -> Any:
    word = str(given).lower()
    if word in ("true", "yes", "false", "no"):
        return {} if word in ("true", "yes") else None
    return {"stream": str(given)} if isinstance(given, str | int) else given


def _as_needed_source(given: Any) -> Any:
    if (source := _as_source(given)) is None:
        raise ValueError("cannot be left out")
    return source


def _by_name(given: Any) -> Any:
    return {"name": str(given)} if isinstance(given, str | int | float) else given


def _counted(given: Any) -> Any:
    if not isinstance(given, int) or isinstance(given, bool):
        return given
    if not 0 <= given <= MAX_FEEDERS:
        raise ValueError(f"must be from 0 to {MAX_FEEDERS}")
    return [f"L{number}" for number in range(1, given + 1)]


Needed = Annotated[Source, BeforeValidator(_as_needed_source)]
Optional = Annotated[Source | None, BeforeValidator(_as_source)]


class Feeder(Model):
    name: Name
    description: Text = ""
    residual: Optional = None  # if neither is given, it has a residual current
    currents: Optional = None


class Function(Model):
    ied: IedName | None = None
    voltages: Needed = Source()
    inputs: dict[str, str] = Field(default_factory=dict)  # an input's key: a data object of an IED in the SCD


class Busbar(Function):
    nominal_kv: float
    feeders: Annotated[
        tuple[Annotated[Feeder, BeforeValidator(_by_name)], ...],
        BeforeValidator(_counted),
        Field(max_length=MAX_FEEDERS),
    ] = ()
    residual_voltage: Optional = None
    coil_current: Optional = None
    injection_current: Optional = None  # an inverter implies it
    inverter: bool = False
    tap_changer: bool = False
    breakers: bool = False
    settings: BusbarValues = Field(default_factory=dict)
    groups: dict[Group, BusbarValues] = Field(default_factory=dict)


class Line(Function):
    name: Name
    nominal_kv: float
    currents: Needed = Source()
    recloser: bool = True
    settings: LineValues = Field(default_factory=dict)
    groups: dict[Group, LineValues] = Field(default_factory=dict)


class End(Function):
    name: Name
    currents: Needed = Source()
    residual: Optional = None
    breaker: bool = True
    next_end: str | None = None  # "NP.N": the near end of the next section towards the tie switch
    settings: SectionValues = Field(default_factory=dict)


class Section(Model):
    name: Name
    nominal_kv: float
    ends: tuple[End, End]
    settings: SectionValues = Field(default_factory=dict)
    groups: dict[Group, SectionValues] = Field(default_factory=dict)


class Ied(Model):
    name: IedName
    description: Text = ""
    ip_address: IPv4Address | None = None


class MergingUnit(Model):
    """One that exists already, and so has its own addresses."""

    name: IedName
    sv_id: Annotated[str, _matching(r"[!-~]([ -~]{0,127}[!-~])?", "1 to 129 ASCII characters")]
    mac: Annotated[str, _matching(r"[0-9A-Fa-f]{2}([-:][0-9A-Fa-f]{2}){5}", "like 01-0C-CD-04-00-01")]
    app_id: Annotated[str, _matching(r"(0[xX])?[0-9A-Fa-f]{1,4}", "hexadecimal, like 4001")]
    conf_rev: int = Field(1, ge=0, lt=2**32)
    currents: int = Field(4, ge=0, le=32)
    voltages: int = Field(4, ge=0, le=32)
    description: Text = ""

    @model_validator(mode="after")
    def _has_channels(self) -> Self:
        if not self.currents + self.voltages:
            raise ValueError("a merging unit needs a current or a voltage")
        return self


class Station(Document):
    name: Name = "Substation"
    frequency_hz: Literal[50, 60] = 50
    profile: Profile = "9-2LE"
    sample_rate_hz: int | None = Field(default=None, ge=1)
    amperes_per_count: float = Field(0.001, ge=1e-6, le=1)
    stream_per_feeder: bool = True
    vlan: int = Field(0, ge=0, le=4094)
    ieds: tuple[Annotated[Ied, BeforeValidator(_by_name)], ...] = Field((Ied(name="EF1"),), min_length=1)
    merging_units: tuple[MergingUnit, ...] = ()
    busbar: Busbar | None = None
    lines: tuple[Line, ...] = ()
    sections: tuple[Section, ...] = ()

    @model_validator(mode="after")
    def _has_a_function(self) -> Self:
        if not (self.busbar or self.lines or self.sections):
            raise ValueError("give a `busbar`, `lines` or `sections`")
        return self
