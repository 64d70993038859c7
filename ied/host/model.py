"""The host file's keys. A relative path in it starts from the file's own folder."""

from ipaddress import ip_address
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, IPvAnyNetwork, ValidationInfo, model_validator

from ied.files.yaml_models import Document, Model


def _from_host_folder(path: Path, info: ValidationInfo) -> Path:
    folder: Path = (info.context or {}).get("folder", Path())
    return (folder / path).absolute()


HostPath = Annotated[Path, AfterValidator(_from_host_folder)]
Address = Annotated[str, AfterValidator(lambda text: str(ip_address(text)))]
Port = Annotated[int, Field(ge=1, le=65535)]


class ProcessBus(Model):
    interfaces: tuple[str, ...] = Field(default=(), max_length=2)  # two for the two LANs of a PRP network
    embedded: HostPath | None = None  # a folder of sockets that stands in for a network
    max_delay_ms: float = Field(default=40.0, ge=5, le=200)  # how long to wait for a late sample

    @model_validator(mode="after")
    def _one_transport(self) -> Self:
        if bool(self.interfaces) == (self.embedded is not None):
            raise ValueError("give either `interfaces` or `embedded`")
        if len(set(self.interfaces)) < len(self.interfaces):
            raise ValueError("the two interfaces must differ")
        return self

    @property
    def places(self) -> tuple[str | Path, ...]:
        return (self.embedded,) if self.embedded else self.interfaces


class Tls(Model):
    port: Port = 3782
    certificate: HostPath
    key: HostPath
    ca: HostPath  # signs the clients' certificates
    crl: HostPath | None = None


class Client(Model):
    """Who may do more than read. Where both are given, address and certificate must both match."""

    address: IPvAnyNetwork | None = None
    certificate: str | None = None  # its common name
    may: frozenset[Literal["control", "settings"]]

    @model_validator(mode="after")
    def _named(self) -> Self:
        if self.address is None and self.certificate is None:
            raise ValueError("give the client's `address` or `certificate`")
        return self


class Mms(Model):
    address: Address = "0.0.0.0"
    port: Port | None = 102  # None serves TLS only
    tls: Tls | None = None
    clients: tuple[Client, ...] = ()

    @model_validator(mode="after")
    def _reachable(self) -> Self:
        if self.tls is None and self.port is None:
            raise ValueError("give a `port`, or `tls`")
        if self.tls is None and any(client.certificate for client in self.clients):
            raise ValueError("a client is named by `certificate`, which needs `tls`")
        return self


class Web(Model):
    address: Address = "127.0.0.1"
    port: Port | None = 8061  # None serves no page


class Records(Model):
    max_mb: float = Field(default=200.0, gt=0)
    before_s: float = Field(default=1.0, ge=0.1, le=10)
    max_s: float = Field(default=20.0, ge=1, le=600)
    buffer_s: float = Field(default=6.0, ge=2, le=120)  # held for a station process that is busy or restarting

    @model_validator(mode="after")
    def _holds_pre_fault(self) -> Self:
        if self.buffer_s < self.before_s + 1:
            raise ValueError("`buffer_s` must be at least 1 s more than `before_s`")
        return self


class Journal(Model):
    max_mb: float = Field(default=20.0, gt=0)


class RealTime(Model):
    priority: int = Field(default=40, ge=0, le=99)  # for SCHED_FIFO; 0 does not ask for it
    cores: tuple[Annotated[int, Field(ge=0)], ...] = ()  # for the protection process; none means any
    lock_memory: bool = True
    watchdog_s: float = Field(default=1.0, ge=0.1, le=60)  # a protection process this long still is restarted


class Logging(Model):
    level: Literal["debug", "info", "warning", "error"] = "info"
    format: Literal["text", "json"] = "text"


class Host(Document):
    scl: HostPath
    ied: str | None = None  # may be left out if the file holds only one that is ours
    state_folder: HostPath = Field(default=Path("state"), validate_default=True)
    process_bus: ProcessBus
    mms: Mms = Mms()
    web: Web = Web()
    records: Records = Records()
    journal: Journal = Journal()
    real_time: RealTime = RealTime()
    logging: Logging = Logging()
