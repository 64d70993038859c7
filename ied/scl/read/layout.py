"""Where each channel lies in a stream's sample and how it is scaled, from the data set (IEC 61850-9-2, table 14)."""

from typing import Literal

from ied.scl.config import SvChannel, SvStream
from ied.scl.model import Attribute, DataObject, SvControl
from ied.scl.read.ied import IedReader

Unit = Literal["V", "A", ""]
COUNT: dict[Unit, float] = {"A": 0.001, "V": 0.01, "": 1.0}  # one count in 9-2LE and in IEC 61869-9
QUANTITIES = {"A": "current", "V": "voltage"}

_SIZES = {
    **dict.fromkeys(("BOOLEAN", "INT8", "INT8U"), 1),
    **dict.fromkeys(("INT16", "INT16U"), 2),
    "INT24U": 3,
    **dict.fromkeys(("INT32", "INT32U", "FLOAT32", "Enum", "Quality", "Dbpos", "Tcmd"), 4),
    **dict.fromkeys(("INT64", "FLOAT64", "Timestamp"), 8),
}
_DTYPES = {"INT32": ">i4", "FLOAT32": ">f4"}
_SI_UNITS: dict[int, Unit] = {5: "A", 29: "V"}


class Unusable(Exception):
    """Its arguments are the cause and the remedy."""


def sv_stream(ied: IedReader, control: SvControl, frequency_hz: float) -> SvStream:
    if control.address is None:
        raise Unusable(f"{control.reference} has no address", "give it an SMV element with a MAC-Address and an APPID")
    size, channels = layout(ied, control)
    return SvStream(control, control.address, control.sample_rate_hz(frequency_hz), size, channels)


def layout(ied: IedReader, control: SvControl) -> tuple[int, tuple[SvChannel, ...]]:
    """The bytes of one sample, and its channels."""
    if control.data_set is None:
        raise Unusable(f"{control.reference} has no data set that can be read", "correct its data set")
    positions: dict[str, int] = {}
    size = 0
    for leaf in control.data_set.leaves():
        if leaf.type not in _SIZES:
            raise Unusable(f"{leaf.reference}, a {leaf.type}, has no fixed size", "take it out of the set")
        positions.setdefault(leaf.reference, size)
        size += _SIZES[leaf.type] * (leaf.count or 1)
    return size, tuple(
        _channel(ied, leaf, owner, positions)
        for leaf in control.data_set.leaves()
        if leaf.type in _DTYPES and (owner := ied.owner(leaf.reference))
    )


def _channel(ied: IedReader, leaf: Attribute, owner: DataObject, positions: dict[str, int]) -> SvChannel:
    def configured(path: str) -> float:
        reference = f"{owner.reference}.{path}"
        if reference in ied.builder.unreadable:
            raise Unusable(f"the scaling {reference} cannot be read", "correct that value")
        found = ied.find(reference)
        return found.value if isinstance(found, Attribute) and isinstance(found.value, int | float) else 0

    unit = _unit(ied, owner)
    multiplier = 10.0 ** max(min(configured("units.multiplier"), 24), -24)
    if leaf.type == "FLOAT32":
        scale, bias = multiplier, 0.0
    elif factor := configured("sVC.scaleFactor"):
        scale, bias = factor * multiplier, configured("sVC.offset") * multiplier
    else:
        scale, bias = COUNT[unit], 0.0
    quality = positions.get(f"{owner.reference}.q")
    return SvChannel(leaf.reference, unit, positions[leaf.reference], _DTYPES[leaf.type], quality, scale, bias)


def _unit(ied: IedReader, owner: DataObject) -> Unit:
    ln_class = ied.nodes[owner.reference.partition(".")[0]].get("lnClass")
    if ln_class == "TCTR" or owner.name.startswith("Amp"):
        return "A"
    if ln_class == "TVTR" or owner.name.startswith("Vol"):
        return "V"
    given = ied.find(f"{owner.reference}.units.SIUnit")
    return _SI_UNITS.get(given.value, "") if isinstance(given, Attribute) and isinstance(given.value, int) else ""
