"""What is to be written, whether a YAML description or a `DeviceSpec` asks for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ied.core.settings import Settings
from ied.core.spec import FunctionKind
from ied.scl.model import Address

Profile = Literal["9-2LE", "61869-9"]


@dataclass(frozen=True)
class Target:
    """What an ExtRef names."""

    ied: str
    ld: str
    prefix: str
    ln_class: str
    inst: str
    data_object: str
    attribute: str = ""
    block_ld: str = ""
    block: str = ""
    block_reference: str = ""
    scale: float = 1.0


@dataclass(frozen=True)
class Output:
    """Another Flexground function's output, as the source of an input."""

    ied: str
    function: str
    key: str


@dataclass(frozen=True)
class FunctionPlan:
    kind: FunctionKind
    name: str
    groups: tuple[Settings, ...]  # those that are not given equal the first
    feeders: Mapping[str, str] = field(default_factory=dict)  # name: description
    # By role or key. None asks for a merging unit, or the equipment, to be written too.
    channels: Mapping[str, Target | None] = field(default_factory=dict)
    inputs: Mapping[str, Target | Output | None] = field(default_factory=dict)


@dataclass(frozen=True)
class DevicePlan:
    name: str
    functions: tuple[FunctionPlan, ...]
    description: str = ""
    ip_address: str | None = None


@dataclass(frozen=True)
class UnitPlan:
    """A merging unit with one stream."""

    name: str
    sv_id: str
    address: Address | None = None  # None takes the next that is free
    conf_rev: int = 1
    currents: int = 4
    voltages: int = 4
    description: str = ""


@dataclass(frozen=True)
class Sampling:
    frequency_hz: float = 50.0
    profile: Profile = "9-2LE"
    sample_rate_hz: float | None = None  # None takes the profile's
    amperes_per_count: float = 0.001
    stream_per_feeder: bool = True  # or else four residual currents share a stream

    @property
    def rate_hz(self) -> float:
        return self.sample_rate_hz or (80 * self.frequency_hz if self.profile == "9-2LE" else 4800.0)

    @property
    def asdus(self) -> int:
        return 1 if self.profile == "9-2LE" else 2


@dataclass(frozen=True)
class StationPlan:
    name: str
    sampling: Sampling
    devices: tuple[DevicePlan, ...]
    units: tuple[UnitPlan, ...] = ()  # beside those that unbound channels ask for
    vlan_id: int = 0
