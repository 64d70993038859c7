"""What a device is to do. SCL, a channel map and a scenario each come down to this."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ied.core.settings import Settings

FunctionKind = Literal["busbar", "line", "section"]


@dataclass(frozen=True)
class Channel:
    """One column of samples, in primary volts or amperes."""

    name: str
    unit: Literal["V", "A"]


@dataclass(frozen=True)
class FunctionSpec:
    kind: FunctionKind
    name: str  # unique in the device
    settings: Settings
    channels: Mapping[str, int]  # role: column. Each function lists its roles as `CHANNELS`
    inputs: frozenset[str] = frozenset()  # the keys of the inputs that have a source
    feeders: tuple[str, ...] = ()  # a busbar's feeders; "{n}" in a role or key counts them from 1


@dataclass(frozen=True)
class DeviceSpec:
    sample_rate_hz: float
    frequency_hz: float  # nominal
    channels: tuple[Channel, ...]
    functions: tuple[FunctionSpec, ...]
