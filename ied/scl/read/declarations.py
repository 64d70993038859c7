"""Our private element in an IED: the functions that its `sAddr` and `intAddr` speak of."""

from collections.abc import Mapping
from dataclasses import dataclass

from ied.core.errors import InputError
from ied.core.signals import Signal, per_feeder
from ied.core.spec import FunctionKind
from ied.files.suggest import suggestion
from ied.scl.kinds import KINDS
from ied.scl.names import PRIVATE_VERSION
from ied.scl.read.document import own_private
from ied.scl.read.ied import IedReader
from ied.scl.read.objects import whole_number
from ied.scl.read.xml import Element, children, line_of, tag_of, text_of

FREQUENCIES_HZ = ("50", "60")


@dataclass(frozen=True)
class Declared:
    """One function. Equipment takes what the function gives and gives what it takes, so there the two are swapped."""

    element: Element
    kind: FunctionKind
    name: str
    node: str  # whose behaviour is the function's
    feeders: Mapping[str, str]  # name: description
    channels: Mapping[str, Signal]
    takes: Mapping[str, Signal]
    gives: Mapping[str, Signal]


@dataclass(frozen=True)
class Declarations:
    frequency_hz: float
    functions: Mapping[str, Declared]  # by id
    is_device: bool


def read_declarations(ied: IedReader) -> Declarations:
    private = own_private(ied.element, "Device")
    private = own_private(ied.element, "Equipment") if private is None else private
    if private is None:
        return Declarations(float(FREQUENCIES_HZ[0]), {}, is_device=False)
    version = text_of(private, "version", "1")
    if not 1 <= (whole_number(version) or 0) <= PRIVATE_VERSION:
        cause = f"{ied.name} is described in version {version:.20}, but this Flexground reads up to {PRIVATE_VERSION}"
        raise InputError(f"{cause}; upgrade it", ied.document.path, line_of(private))
    frequency = text_of(private, "frequency").removesuffix(".0")
    if frequency not in FREQUENCIES_HZ:
        ied.report(private, f"the frequency cannot be {frequency!r:.20}", "write 50 or 60")
        frequency = FREQUENCIES_HZ[0]
    is_device = tag_of(private) == "Device"
    functions: dict[str, Declared] = {}
    for element in children(private, "Function"):
        if (declared := _function(ied, element, is_device)) is None:
            continue
        if text_of(element, "id") in functions or any(each.name == declared.name for each in functions.values()):
            ied.report(element, f"two functions share the name {declared.name!r} or an id", "rename one")
        functions.setdefault(text_of(element, "id"), declared)
    if is_device and not functions:
        ied.report(private, f"{ied.name} declares no function", "write it again with `ied init`")
    return Declarations(float(frequency), functions, is_device)


def _function(ied: IedReader, element: Element, is_device: bool) -> Declared | None:
    given = text_of(element, "kind")
    kind = next((each for each in KINDS if each == given), None)
    if kind is None:
        ied.report(element, f"there is no function of the kind {given!r:.40}", suggestion(given, KINDS)[2:])
        return None
    feeders: dict[str, str] = {}
    for number, feeder in enumerate(children(element, "Feeder"), 1):
        name = text_of(feeder, "name", f"L{number}")
        if name in feeders or name == "busbar":
            ied.report(feeder, f"the feeder's name {name!r} is taken", "give each feeder a name of its own")
            name = f"{name} ({number})"
        feeders[name] = text_of(feeder, "desc")
    inst, _, node = text_of(element, "node").partition("/")
    reference = f"{ied.device_name(inst)}/{node}"
    if is_device and reference not in ied.nodes:
        ied.report(element, f"the function's node {reference} is not in the model", "restore it with `ied init`")
    signals = KINDS[kind].channels, KINDS[kind].inputs, KINDS[kind].outputs
    channels, inputs, outputs = (per_feeder(each, len(feeders)) for each in signals)
    name = text_of(element, "name", text_of(element, "id", kind))
    if is_device:
        return Declared(element, kind, name, reference, feeders, channels, inputs, outputs)
    return Declared(element, kind, name, reference, feeders, {}, outputs, inputs)
