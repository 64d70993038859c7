"""The link's messages: news from the protection process, and orders to it."""

from collections.abc import Mapping
from dataclasses import dataclass

from ied.core.events import Update
from ied.core.function import Mode
from ied.core.settings import Settings
from ied.core.signals import Value
from ied.process_bus.goose_subscriber import GooseState
from ied.process_bus.sv_subscriber import StreamStatus


@dataclass(frozen=True)
class Stamp:
    """Ties a sample to the time of day."""

    run: int  # names one life of the protection process, and rises; samples count from 0 in each
    sample: int
    time_ns: int  # since 1970, UTC
    sample_rate_hz: float
    synchronised: bool  # the time is a globally synchronised merging unit's, not only this host's
    time_quality: int = 0x3F  # the TimeQuality octet of IEC 61850-8-1

    def time_of(self, sample: float) -> int:
        return self.time_ns + round((sample - self.sample) * 1e9 / self.sample_rate_hz)


@dataclass(frozen=True)
class Change:
    """One step's update. The function named `DEVICE` gives the daemon's own alarms and notices."""

    sequence: int
    stamp: Stamp
    update: Update


DEVICE = "device"


@dataclass(frozen=True)
class Snapshot:
    """The whole state. It comes after either process starts, and after changes had to be left out."""

    stamp: Stamp
    outputs: Mapping[str, Mapping[str, Value]]  # by function
    settings: Mapping[str, Settings]
    modes: Mapping[str, Mode]
    simulation: bool
    goose_enabled: Mapping[str, bool]  # by control block reference


@dataclass(frozen=True)
class GooseStatus:
    reference: str  # gocbRef
    state: GooseState
    simulated: bool
    conf_rev: int | None
    state_number: int | None


@dataclass(frozen=True)
class PortStatus:
    name: str
    up: bool
    received: int  # frames
    dropped: int  # by the kernel, for want of room
    unsent: int


@dataclass(frozen=True)
class ClockStatus:
    synchronised: bool  # as `Stamp.synchronised`
    host_synchronised: bool  # the kernel says that NTP or PTP steers the host's clock
    stepped: bool  # the host's clock has jumped within the last minute
    steps: int


@dataclass(frozen=True)
class LoopStatus:
    """A pass is one step's work, its slow estimation included. Mean, p99 and longest are since the last status."""

    mean_us: float
    p99_us: float
    longest_us: float
    longest_ever_us: float
    load: float  # the share of one core
    overruns: int  # passes that ended after the next step was due
    lost_samples: int  # summed over the streams
    real_time: bool  # SCHED_FIFO was granted
    memory_locked: bool
    cores: tuple[int, ...]


@dataclass(frozen=True)
class Status:
    """Comes twice a second, and at once when a subscription's state changes."""

    stamp: Stamp
    streams: tuple[StreamStatus, ...]  # in the configuration's order
    goose: tuple[GooseStatus, ...]  # likewise
    ports: tuple[PortStatus, ...]
    clock: ClockStatus
    loop: LoopStatus
    restarts: int  # of the protection process, since the daemon started


News = Change | Snapshot | Status


@dataclass(frozen=True)
class SetSettings:
    """All the functions named change in the same step."""

    settings: Mapping[str, Settings]


@dataclass(frozen=True)
class SetMode:
    function: str
    mode: Mode


@dataclass(frozen=True)
class Command:
    function: str
    name: str


@dataclass(frozen=True)
class SetSimulation:
    """`LPHD.Sim`: prefer frames with the simulation bit."""

    enabled: bool


@dataclass(frozen=True)
class EnableGoose:
    """`GoEna`."""

    reference: str  # gocbRef, such as EF1PROT/LLN0$GO$Inverter
    enabled: bool


Order = SetSettings | SetMode | Command | SetSimulation | EnableGoose
