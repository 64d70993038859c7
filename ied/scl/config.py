"""All that an SCL file says about one IED, ready to run. Plain data, which can be pickled."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

from ied.core.errors import InputError
from ied.core.function import Mode
from ied.core.settings import Settings
from ied.core.spec import DeviceSpec
from ied.scl.model import Address, DataSet, GooseControl, IedModel, Leaf, SvControl
from ied.scl.points import Point

DEVICE = ""  # in place of a function's name, for what belongs to the device as a whole


@dataclass(frozen=True)
class SvChannel:
    """One value in a stream's sample. Its primary value is count * scale + bias."""

    reference: str
    unit: Literal["V", "A", ""]
    position: int  # in bytes from the start of the sample
    dtype: str  # as numpy names it: ">i4" or ">f4"
    quality_position: int | None  # of a big-endian 32-bit word
    scale: float
    bias: float = 0.0


@dataclass(frozen=True)
class SvStream:
    control: SvControl
    address: Address
    sample_rate_hz: float
    size: int  # the bytes of one sample
    channels: tuple[SvChannel, ...]


@dataclass(frozen=True)
class SvSubscription:
    number: int  # the n of the device's "sv.{n}.…" points
    stream: SvStream
    feeds: Mapping[int, SvChannel]  # by the column of `DeviceSpec.channels`


@dataclass(frozen=True)
class GooseStream:
    control: GooseControl
    address: Address
    data_set: DataSet
    points: tuple[Point, ...]  # of a subscription, the inputs it feeds; of a publication, the outputs it carries


@dataclass(frozen=True)
class GooseSubscription:
    number: int  # the n of the device's "goose.{n}.…" points
    stream: GooseStream


@dataclass(frozen=True)
class Control:
    """A data object that clients operate."""

    reference: str
    function: str  # DEVICE for "simulation", "record", and the "mode" of a whole logical device
    action: str  # "mode", "simulation", "record", "injection", or a command of the function, such as "reset"
    model: int  # ctlModel: 1 direct, 4 select before operate with enhanced security

    def command(self, control_value: bool) -> str | None:
        """The function's command for this value. None: the value asks for nothing."""
        if self.action == "injection":
            return "injection_on" if control_value else "injection_off"
        return self.action if control_value else None


@dataclass(frozen=True)
class SettingGroups:
    """One function's settings. The functions of one logical device switch group together."""

    function: str
    device: str  # the logical device that holds the control block, such as "EF1PROT"
    points: tuple[Point, ...]  # a point's key is the field's name
    groups: tuple[Settings, ...]
    active: int  # from 1

    def encode(self, settings: Settings) -> dict[str, Leaf]:
        return {
            reference: leaf
            for point in self.points
            for reference, leaf in point.encode(getattr(settings, point.key)).items()
        }

    def decode(self, leaves: Mapping[str, Leaf]) -> Settings:
        """Raises `InputError` for a value out of range."""
        return replace(self.groups[0], **{point.key: setting_value(point, leaves) for point in self.points})


def setting_value(point: Point, leaves: Mapping[str, Leaf]) -> Any:
    value = point.decode(leaves)
    if value is None:
        raise InputError(f"setting {point.key} cannot be {leaves[point.leaves[0]]!r}")
    # A 32-bit float holds a limit such as 0.7 only nearly, and must not fall outside for that.
    return float(f"{value:.7g}") if isinstance(value, float) else value


@dataclass(frozen=True)
class IedConfig:
    path: Path
    model: IedModel
    spec: DeviceSpec  # with the active groups' settings. Of equipment, such as an inverter, it has no functions
    sv_subscriptions: tuple[SvSubscription, ...]
    goose_subscriptions: tuple[GooseSubscription, ...]
    goose_publications: tuple[GooseStream, ...]
    sv_publications: tuple[SvStream, ...]
    outputs: Mapping[tuple[str, str], tuple[Point, ...]]  # by function and key
    controls: tuple[Control, ...]
    settings: tuple[SettingGroups, ...]
    node_functions: Mapping[str, str]  # a logical node's reference: the function that it belongs to
    mode_nodes: Mapping[str, str]  # a function: the node whose behaviour is the function's
    feeder_descriptions: Mapping[str, str]  # by name. Both are users' text
    warnings: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.model.name

    def behaviours(self, modes: Mapping[str, Mode]) -> dict[str, Mode]:
        """Each node's `Beh` by its reference, from the `Mod` of those that have one (IEC 61850-7-4, annex A)."""
        found = {}
        for device in self.model.devices:
            whole = modes.get(f"{device.name}/LLN0", Mode.ON)
            for node in device.nodes:
                leader = self.mode_nodes.get(self.node_functions.get(node.reference, DEVICE), node.reference)
                own = [whole, modes.get(node.reference, Mode.ON), modes.get(leader, Mode.ON)]
                found[node.reference] = _combined([*own, modes.get(f"{leader.partition('/')[0]}/LLN0", Mode.ON)])
        return found


def _combined(modes: list[Mode]) -> Mode:
    if Mode.OFF in modes:
        return Mode.OFF
    blocked = Mode.BLOCKED in modes or Mode.TEST_BLOCKED in modes
    if Mode.TEST in modes or Mode.TEST_BLOCKED in modes:
        return Mode.TEST_BLOCKED if blocked else Mode.TEST
    return Mode.BLOCKED if blocked else Mode.ON
