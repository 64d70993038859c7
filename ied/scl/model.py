"""One IED's data model, data sets and control blocks, as its SCL gives them.

A reference is an object reference without its constraint, such as "EF1PROT/PSDE2.Op.general".
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntFlag

# An enumeration, a Dbpos (1 off, 2 on), a Tcmd and a Check are their numbers. A quality has bit n of its bit string
# at 1 << n. A time stamp is in nanoseconds since 1970.
Leaf = bool | int | float | str | bytes


class Trigger(IntFlag):
    DATA_CHANGE = 1
    QUALITY_CHANGE = 2
    DATA_UPDATE = 4
    INTEGRITY = 8
    INTERROGATION = 16


class ReportField(IntFlag):
    SEQUENCE_NUMBER = 1
    TIME_STAMP = 2
    REASON = 4
    DATA_SET = 8
    DATA_REFERENCE = 16
    BUFFER_OVERFLOW = 32
    ENTRY_ID = 64
    CONF_REV = 128


@dataclass(frozen=True, slots=True)
class Attribute:
    name: str
    reference: str
    fc: str
    type: str  # SCL's bType: "BOOLEAN", "INT32", "FLOAT32", "Enum", "Quality", "Timestamp", "Struct"…
    children: tuple["Attribute", ...] = ()
    triggers: Trigger = Trigger(0)  # noqa: RUF009 (a flag is immutable)
    enum: Mapping[int, str] | None = None
    count: int = 0  # above 0 it is an array of this many
    value: Leaf | None = None  # the initial value, if the file gives one; of a setting, the active group's
    group_values: Mapping[int, Leaf] | None = None  # of a setting, by group from 1; 0 stands for all the others

    def leaves(self) -> Iterator["Attribute"]:
        """The basic attributes, in the order they are sent."""
        if not self.children:
            yield self
        for child in self.children:
            yield from child.leaves()


@dataclass(frozen=True, slots=True)
class DataObject:
    name: str
    reference: str
    cdc: str
    children: tuple["DataObject | Attribute", ...]  # a setting of a group is here twice: under SG and under SE
    count: int = 0
    description: str = ""

    def leaves(self) -> Iterator[Attribute]:
        for child in self.children:
            yield from child.leaves()


@dataclass(frozen=True)
class DataSet:
    name: str
    reference: str
    # Each is what an FCDA names, cut down to its constraint. A data object or a whole node comes as a "Struct".
    members: tuple[Attribute, ...]

    def leaves(self) -> Iterator[Attribute]:
        for member in self.members:
            yield from member.leaves()


@dataclass(frozen=True)
class Address:
    mac: bytes
    app_id: int
    vlan_id: int = 0
    vlan_priority: int = 4


@dataclass(frozen=True)
class ReportControl:
    name: str
    reference: str
    report_id: str
    data_set: DataSet | None
    conf_rev: int
    buffered: bool
    buffer_time_ms: int
    integrity_period_ms: int
    triggers: Trigger
    fields: ReportField
    instances: tuple[str, ...]  # the names that clients see, such as "brcbEvents01"


@dataclass(frozen=True)
class LogControl:
    name: str
    reference: str
    data_set: DataSet | None
    log: str  # such as "EF1SYS/LLN0.Journal"
    enabled: bool
    integrity_period_ms: int
    triggers: Trigger


@dataclass(frozen=True)
class GooseControl:
    name: str
    reference: str
    go_id: str
    data_set: DataSet | None
    conf_rev: int
    address: Address | None
    min_time_ms: int
    max_time_ms: int


@dataclass(frozen=True)
class SvControl:
    name: str
    reference: str
    sv_id: str
    data_set: DataSet | None
    conf_rev: int
    address: Address | None
    rate: float  # samples in a second, or in a nominal period
    per_period: bool
    asdus: int

    def sample_rate_hz(self, frequency_hz: float) -> float:
        return self.rate * frequency_hz if self.per_period else self.rate


@dataclass(frozen=True)
class SettingControl:
    groups: int
    active: int  # from 1


@dataclass(frozen=True)
class LogicalNode:
    name: str  # prefix, class and instance
    reference: str
    ln_class: str
    objects: tuple[DataObject, ...]
    description: str = ""
    data_sets: tuple[DataSet, ...] = ()
    reports: tuple[ReportControl, ...] = ()
    log_controls: tuple[LogControl, ...] = ()
    logs: tuple[str, ...] = ()
    goose_controls: tuple[GooseControl, ...] = ()
    sv_controls: tuple[SvControl, ...] = ()
    setting_control: SettingControl | None = None


@dataclass(frozen=True)
class LogicalDevice:
    inst: str  # "PROT"
    name: str  # "EF1PROT": the MMS domain
    nodes: tuple[LogicalNode, ...]  # LLN0 first


@dataclass(frozen=True)
class IedModel:
    name: str
    devices: tuple[LogicalDevice, ...]
    description: str = ""

    def nodes(self) -> Iterator[LogicalNode]:
        for device in self.devices:
            yield from device.nodes

    def leaves(self) -> Iterator[Attribute]:
        for node in self.nodes():
            for data_object in node.objects:
                yield from data_object.leaves()

    @property
    def goose_controls(self) -> tuple[GooseControl, ...]:
        return tuple(control for node in self.nodes() for control in node.goose_controls)

    @property
    def sv_controls(self) -> tuple[SvControl, ...]:
        return tuple(control for node in self.nodes() for control in node.sv_controls)


def mms_name(reference: str, fc: str | None = None) -> str:
    """ "EF1PROT/LLN0.gcbTrip" under "GO" is "EF1PROT/LLN0$GO$gcbTrip". A data set's name has no constraint."""
    device, _, path = reference.partition("/")
    node, *rest = path.split(".")
    return f"{device}/" + "$".join([node, *([fc] if fc else []), *rest])
