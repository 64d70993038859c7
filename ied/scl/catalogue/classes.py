"""The parts of the common data classes and enumerations of IEC 61850-7-3 and -7-4 that we use."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from ied.scl.catalogue.entries import SELECT_BEFORE_OPERATE, Entry
from ied.scl.names import DATA_NAMESPACE

Literals = tuple[tuple[int, str], ...]

VENDOR = "Flexground"
MODEL_REVISION = "1"
SELECT_TIMEOUT_MS = 30000
OPERATE_TIMEOUT_MS = 5000

_RECLOSER_STATES = (
    "Ready InProgress Successful WaitingForTrip TripFromProtection FaultDisappeared WaitToComplete CBclosed"
    " CycleUnsuccessful Unsuccessful Aborted NotReady"
)
_ORIGINS = (
    "not-supported bay-control station-control remote-control automatic-bay automatic-station automatic-remote"
    " maintenance process"
)
ENUMS: dict[str, Literals] = {
    "BehaviourModeKind": tuple(enumerate(("on", "blocked", "test", "test/blocked", "off"), 1)),
    "HealthKind": tuple(enumerate(("Ok", "Warning", "Alarm"), 1)),
    "FaultDirectionKind": tuple(enumerate(("unknown", "forward", "backward", "both"))),
    "PhaseFaultDirectionKind": tuple(enumerate(("unknown", "forward", "backward"))),
    "CtlModelKind": ((0, "status-only"), (1, "direct-with-normal-security"), (4, "sbo-with-enhanced-security")),
    "OriginatorCategoryKind": tuple(enumerate(_ORIGINS.split())),
    "SequenceKind": ((0, "pos-neg-zero"),),
    "ClockSourceKind": tuple(enumerate(("Unknown", "SNTP", "PTP"), 1)),
    "ClockSyncKind": tuple(enumerate(("InternalClock", "LocalAreaClock", "GlobalAreaClock"))),
    "AutoReclosingKind": tuple(enumerate(_RECLOSER_STATES.split(), 1)),
    "ParallelCoilModeKind": ((4, "Parallel operation without communication"),),
    "SIUnitKind": (
        *((2, "m"), (4, "s"), (5, "A"), (9, "deg"), (25, "F"), (27, "S")),
        *((29, "V"), (30, "ohm"), (33, "Hz"), (86, "Ohm/m")),
    ),
    "MultiplierKind": ((-6, "µ"), (-3, "m"), (0, ""), (3, "k")),
}

_UNITS = {
    **{unit: (unit, "") for unit in ("A", "V", "Hz", "s")},
    **{unit: (unit[1], unit[0]) for unit in ("kV", "km", "ms", "µs", "µF", "µS")},
    "Ω": ("ohm", ""),
    "Ω/km": ("Ohm/m", "m"),
    "°": ("deg", ""),
}


@dataclass(frozen=True)
class Part:
    """A DA or a BDA; with a `cdc`, an SDO or a whole data object."""

    name: str
    type: str = "Struct"
    fc: str = ""
    triggers: tuple[str, ...] = ()
    parts: tuple["Part", ...] = ()
    enum: tuple[str, Literals] | None = None
    value: str | None = None
    cdc: str = ""


def _enum(name: str, enum: str, value: str | None = None) -> Part:
    return Part(name, "Enum", enum=(enum, ENUMS[enum]), value=value)


def _under(fc: str, *parts: Part, triggers: tuple[str, ...] = ("dchg",)) -> tuple[Part, ...]:
    return tuple(replace(part, fc=fc, triggers=triggers) for part in parts)


def _analogue(name: str, value: float | None = None) -> Part:
    return Part(name, parts=(Part("f", "FLOAT32", value=None if value is None else f"{value:.9g}"),))


def _stamped(fc: str, *parts: Part) -> tuple[Part, ...]:
    triggers = ("dchg", "dupd") if fc == "MX" else ("dchg",)
    return *_under(fc, *parts, triggers=triggers), Part("q", "Quality", fc, ("qchg",)), Part("t", "Timestamp", fc)


def _units(unit: str) -> tuple[Part, ...]:
    if unit not in _UNITS:
        return ()
    base, multiplier = _UNITS[unit]
    parts = _enum("SIUnit", "SIUnitKind", base), _enum("multiplier", "MultiplierKind", multiplier)
    return _under("CF", Part("units", parts=parts))


def _text(fc: str, name: str, value: str | None = None, basic_type: str = "VisString255") -> Part:
    return Part(name, basic_type, fc, value=value)


def _own_enum(name: str, entry: Entry) -> Part:
    return _enum(name, entry.enum) if entry.enum else Part(name, "Enum", enum=(entry.name, entry.literals))


def _phasor(unit: str) -> tuple[Part, ...]:
    return *_stamped("MX", Part("cVal", parts=(_analogue("mag"), _analogue("ang")))), *_units(unit)


def _phasors(entry: Entry) -> Iterator[Part]:
    return (Part(path.partition(".")[0], cdc="CMV", parts=_phasor(entry.unit)) for path in entry.keys)


def _start_or_operate(entry: Entry) -> tuple[Part, ...]:
    parts = []
    for name in ("general", "phsA", "phsB", "phsC") if entry.cdc.endswith("PHASES") else ("general",):
        parts.append(Part(name, "BOOLEAN"))
        if entry.cdc.startswith("ACD"):
            enum = "FaultDirectionKind" if name == "general" else "PhaseFaultDirectionKind"
            parts.append(_enum(f"dir{name[0].upper()}{name[1:]}", enum))
    return _stamped("ST", *parts)


def _controllable(entry: Entry, status: Part) -> tuple[Part, ...]:
    model = _enum("ctlModel", "CtlModelKind", dict(ENUMS["CtlModelKind"])[entry.control_model])
    parts = (*_stamped("ST", status), *_under("CF", model))
    origin = Part("origin", parts=(_enum("orCat", "OriginatorCategoryKind"), Part("orIdent", "Octet64")))
    request = replace(status, name="ctlVal"), origin, Part("ctlNum", "INT8U"), Part("T", "Timestamp")
    cancel = Part("Cancel", fc="CO", parts=(*request, Part("Test", "BOOLEAN")))
    operate = replace(cancel, name="Oper", parts=(*cancel.parts, Part("Check", "Check")))
    if entry.control_model != SELECT_BEFORE_OPERATE:
        return (*parts, operate) if entry.control_model else parts
    timeouts = {"sboTimeout": SELECT_TIMEOUT_MS, "operTimeout": OPERATE_TIMEOUT_MS}
    return (
        *_stamped("ST", status),
        *_under("ST", Part("stSeld", "BOOLEAN")),
        *_under("CF", model, *(Part(name, "INT32U", value=str(ms)) for name, ms in timeouts.items())),
        *(replace(operate, name="SBOw"), operate, cancel),
    )


def _number_setting(entry: Entry) -> tuple[Part, ...]:
    limits = zip(("minVal", "maxVal"), entry.limits or (), strict=False)
    if entry.cdc == "ING":
        whole = (Part(name, "INT32", value=str(round(limit))) for name, limit in limits)
        return Part("setVal", "INT32", "SE"), *_under("CF", *whole), *_units(entry.unit)
    real = (_analogue(name, limit) for name, limit in limits)
    return replace(_analogue("setMag"), fc="SE"), *_units(entry.unit), *_under("CF", *real)


def _sampled(entry: Entry) -> tuple[Part, ...]:
    scaling = Part("sVC", parts=(Part("scaleFactor", "FLOAT32"), Part("offset", "FLOAT32", value="0")))
    value = Part("instMag", fc="MX", parts=(Part("i", "INT32"),))
    return value, Part("q", "Quality", "MX", ("qchg",)), *_units(entry.unit), *_under("CF", scaling)


_PLATE = _text("DC", "vendor", VENDOR), _text("DC", "swRev", MODEL_REVISION)
_TAP = Part("valWTr", parts=(Part("posVal", "INT8"),))
_CLASSES: dict[str, Callable[[Entry], tuple[Part, ...]]] = {
    "SPS": lambda entry: _stamped("ST", Part("stVal", "BOOLEAN")),
    "INS": lambda entry: _stamped("ST", Part("stVal", "INT32")),
    "ENS": lambda entry: _stamped("ST", _own_enum("stVal", entry)),
    "VSS": lambda entry: _stamped("ST", Part("stVal", "VisString255")),
    **dict.fromkeys(("ACT", "ACT_PHASES", "ACD", "ACD_PHASES"), _start_or_operate),
    "MV": lambda entry: (*_stamped("MX", _analogue("mag")), *_units(entry.unit)),
    "CMV": lambda entry: _phasor(entry.unit),
    "WYE": lambda entry: tuple(_phasors(entry)),
    "SEQ": lambda entry: (*_phasors(entry), replace(_enum("seqT", "SequenceKind", "pos-neg-zero"), fc="MX")),
    "SAV": _sampled,
    "SPC": lambda entry: _controllable(entry, Part("stVal", "BOOLEAN")),
    "DPC": lambda entry: _controllable(entry, Part("stVal", "Dbpos")),
    "ENC": lambda entry: _controllable(entry, _own_enum("stVal", entry)),
    "ISC": lambda entry: _controllable(entry, _TAP),
    "SPG": lambda entry: (Part("setVal", "BOOLEAN", "SE"),),
    "ENG": lambda entry: (replace(_own_enum("setVal", entry), fc="SE"),),
    "ING": _number_setting,
    "ASG": _number_setting,
    "ENG_FIXED": lambda entry: _under("SP", _own_enum("setVal", entry)),
    "ASG_FIXED": lambda entry: (*_under("SP", _analogue("setMag")), *_units(entry.unit)),
    "ORG": lambda entry: _under("SP", Part("setSrcRef", "ObjRef")),
    "DPL": lambda entry: (_text("DC", "vendor", VENDOR),),
    "LPL": lambda entry: (*_PLATE, _text("DC", "dU", basic_type="Unicode255")),
    "LPL_ROOT": lambda entry: (
        *_PLATE,
        _text("DC", "configRev", MODEL_REVISION),
        _text("EX", "ldNs", "IEC 61850-7-4:2007B"),
    ),
}


def class_of(entry: Entry) -> Part:
    """A name such as "ACD_PHASES" is a variant of the class before the underscore."""
    namespace = (_text("EX", "dataNs", DATA_NAMESPACE),) if entry.private else ()
    return Part(entry.name, cdc=entry.cdc.partition("_")[0], parts=(*_CLASSES[entry.cdc](entry), *namespace))
