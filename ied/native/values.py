"""MmsValue to and from Python. A value made here belongs to the caller, who frees it with `lib.MmsValue_delete`."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import Any, NamedTuple, TypeAlias

from ied.native.library import Pointer, ffi, lib, text

ffi.cdef("""
typedef struct sMmsValue MmsValue;
typedef struct sLinkedList { void* data; struct sLinkedList* next; } *LinkedList;
LinkedList LinkedList_create(void);
void LinkedList_add(LinkedList, void*);
void LinkedList_destroy(LinkedList);
void LinkedList_destroyStatic(LinkedList);

MmsValue* MmsValue_newBoolean(bool);
MmsValue* MmsValue_newInteger(int bits);
MmsValue* MmsValue_newUnsigned(int bits);
MmsValue* MmsValue_newFloat(float);
MmsValue* MmsValue_newDouble(double);
MmsValue* MmsValue_newBitString(int bits);
MmsValue* MmsValue_newOctetString(int size, int capacity);
MmsValue* MmsValue_newVisibleStringWithSize(int);
MmsValue* MmsValue_newMmsStringWithSize(int);
MmsValue* MmsValue_newUtcTime(uint32_t);
MmsValue* MmsValue_newBinaryTime(bool time_of_day);
MmsValue* MmsValue_createEmptyStructure(int);
MmsValue* MmsValue_createEmptyArray(int);
MmsValue* MmsValue_clone(MmsValue*);
void MmsValue_delete(MmsValue*);
int MmsValue_encodeMmsData(MmsValue*, uint8_t* buffer, int position, bool write);

int MmsValue_getType(MmsValue*);
uint32_t MmsValue_getArraySize(MmsValue*);
MmsValue* MmsValue_getElement(MmsValue*, int);
bool MmsValue_getBoolean(MmsValue*);
int64_t MmsValue_toInt64(MmsValue*);
double MmsValue_toDouble(MmsValue*);
char* MmsValue_toString(MmsValue*);
uint32_t MmsValue_getBitStringAsInteger(MmsValue*);
int MmsValue_getBitStringSize(MmsValue*);
uint8_t* MmsValue_getOctetStringBuffer(MmsValue*);
uint16_t MmsValue_getOctetStringSize(MmsValue*);
uint8_t* MmsValue_getUtcTimeBuffer(MmsValue*);
uint64_t MmsValue_getBinaryTimeAsUtcMs(MmsValue*);

void MmsValue_setElement(MmsValue*, int, MmsValue*);
void MmsValue_setBoolean(MmsValue*, bool);
void MmsValue_setInt32(MmsValue*, int32_t);
void MmsValue_setInt64(MmsValue*, int64_t);
void MmsValue_setUint32(MmsValue*, uint32_t);
void MmsValue_setDouble(MmsValue*, double);
void MmsValue_setVisibleString(MmsValue*, const char*);
void MmsValue_setMmsString(MmsValue*, const char*);
void MmsValue_setBitStringFromInteger(MmsValue*, uint32_t);
void MmsValue_setOctetString(MmsValue*, const uint8_t*, int);
void MmsValue_setUtcTimeByBuffer(MmsValue*, const uint8_t*);
void MmsValue_setBinaryTime(MmsValue*, uint64_t);
""")

_SECOND_NS = 1_000_000_000


class MmsType(IntEnum):
    ARRAY = 0
    STRUCTURE = 1
    BOOLEAN = 2
    BIT_STRING = 3
    INTEGER = 4
    UNSIGNED = 5
    FLOAT = 6
    OCTET_STRING = 7
    VISIBLE_STRING = 8
    BINARY_TIME = 10
    STRING = 13
    UTC_TIME = 14


class UtcTime(NamedTuple):
    ns: int  # since 1970
    quality: int = 0  # the TimeQuality octet of IEC 61850-8-1

    def to_bytes(self) -> bytes:
        return (((self.ns << 24) + _SECOND_NS // 2) // _SECOND_NS << 8 | self.quality).to_bytes(8)

    @classmethod
    def from_bytes(cls, octets: bytes) -> "UtcTime":
        return cls(int.from_bytes(octets[:7]) * _SECOND_NS >> 24, octets[7])


# A bit string is an int whose lowest bit is the string's first. A structure or an array is a list.
Data: TypeAlias = bool | int | float | str | bytes | UtcTime | list["Data"] | None

_MAKERS: dict[str, tuple[Any, ...]] = {
    "BOOLEAN": (lib.MmsValue_newBoolean, False),
    **{f"INT{bits}": (lib.MmsValue_newInteger, 64) for bits in (8, 16, 24, 32, 64)},
    **{f"INT{bits}U": (lib.MmsValue_newUnsigned, 32) for bits in (8, 16, 24, 32)},
    "Enum": (lib.MmsValue_newInteger, 64),
    "FLOAT32": (lib.MmsValue_newFloat, 0.0),
    "FLOAT64": (lib.MmsValue_newDouble, 0.0),
    **dict.fromkeys(("Dbpos", "Tcmd", "Check"), (lib.MmsValue_newBitString, 2)),
    "Quality": (lib.MmsValue_newBitString, 13),
    "OptFlds": (lib.MmsValue_newBitString, 10),
    "TrgOps": (lib.MmsValue_newBitString, 6),
    "Timestamp": (lib.MmsValue_newUtcTime, 0),
    "EntryTime": (lib.MmsValue_newBinaryTime, False),
    **{f"Octet{size}": (lib.MmsValue_newOctetString, 0, size) for size in (6, 16, 64)},
    "EntryID": (lib.MmsValue_newOctetString, 8, 8),
    **{f"VisString{size}": (lib.MmsValue_newVisibleStringWithSize, size) for size in (32, 64, 65, 129, 255)},
    "ObjRef": (lib.MmsValue_newVisibleStringWithSize, 129),
    "Currency": (lib.MmsValue_newVisibleStringWithSize, 3),
    "Unicode255": (lib.MmsValue_newMmsStringWithSize, 255),
}


def new_value(basic_type: str, data: Data = None) -> Pointer:
    """A value of an SCL `bType`."""
    make, *arguments = _MAKERS[basic_type]
    value = make(*arguments)
    if data is not None:
        assign(value, data)
    return value


def new_structure(members: Sequence[Pointer], *, array: bool = False) -> Pointer:
    """The structure owns its members."""
    value = (lib.MmsValue_createEmptyArray if array else lib.MmsValue_createEmptyStructure)(len(members))
    for index, member in enumerate(members):
        lib.MmsValue_setElement(value, index, member)
    return value


def elements(value: Pointer) -> list[Pointer]:
    return [lib.MmsValue_getElement(value, index) for index in range(lib.MmsValue_getArraySize(value))]


def _assign_all(value: Pointer, members: Sequence[Data]) -> None:
    for element, member in zip(elements(value), members, strict=True):
        assign(element, member)


def _assign_integer(value: Pointer, number: int) -> None:
    """The wide setter does nothing, in silence, to a value that the library made narrow."""
    (lib.MmsValue_setInt32 if -(2**31) <= number < 2**31 else lib.MmsValue_setInt64)(value, number)


_SETTERS: dict[int, Callable[[Pointer, Any], None]] = {
    MmsType.ARRAY: _assign_all,
    MmsType.STRUCTURE: _assign_all,
    MmsType.BOOLEAN: lib.MmsValue_setBoolean,
    MmsType.BIT_STRING: lib.MmsValue_setBitStringFromInteger,
    MmsType.INTEGER: _assign_integer,
    MmsType.UNSIGNED: lambda value, number: lib.MmsValue_setUint32(value, max(number, 0)),
    MmsType.FLOAT: lib.MmsValue_setDouble,
    MmsType.OCTET_STRING: lambda value, octets: lib.MmsValue_setOctetString(value, octets, len(octets)),
    MmsType.VISIBLE_STRING: lambda value, words: lib.MmsValue_setVisibleString(value, words.encode("ascii", "replace")),
    MmsType.STRING: lambda value, words: lib.MmsValue_setMmsString(value, words.encode()),
    MmsType.BINARY_TIME: lambda value, time: lib.MmsValue_setBinaryTime(value, time.ns // 1_000_000),
    MmsType.UTC_TIME: lambda value, time: lib.MmsValue_setUtcTimeByBuffer(value, time.to_bytes()),
}


def setter(value: Pointer) -> Callable[[Pointer, Any], None]:
    """What `assign` would call. Keep it, where one value is set again and again."""
    return _SETTERS[lib.MmsValue_getType(value)]


def assign(value: Pointer, data: Data) -> None:
    setter(value)(value, data)


def _octets(value: Pointer) -> bytes:
    return bytes(ffi.buffer(lib.MmsValue_getOctetStringBuffer(value), lib.MmsValue_getOctetStringSize(value)))


_GETTERS: dict[int, Callable[[Pointer], Data]] = {
    MmsType.ARRAY: lambda value: [decode(element) for element in elements(value)],
    MmsType.STRUCTURE: lambda value: [decode(element) for element in elements(value)],
    MmsType.BOOLEAN: lib.MmsValue_getBoolean,
    MmsType.BIT_STRING: lib.MmsValue_getBitStringAsInteger,
    MmsType.INTEGER: lib.MmsValue_toInt64,
    MmsType.UNSIGNED: lib.MmsValue_toInt64,
    MmsType.FLOAT: lib.MmsValue_toDouble,
    MmsType.OCTET_STRING: _octets,
    MmsType.VISIBLE_STRING: lambda value: text(lib.MmsValue_toString(value)),
    MmsType.STRING: lambda value: text(lib.MmsValue_toString(value)),
    MmsType.BINARY_TIME: lambda value: UtcTime(lib.MmsValue_getBinaryTimeAsUtcMs(value) * 1_000_000),
    MmsType.UTC_TIME: lambda value: UtcTime.from_bytes(bytes(ffi.buffer(lib.MmsValue_getUtcTimeBuffer(value), 8))),
}


def decode(value: Pointer) -> Data:
    """None stands for NULL, an access error, or a type that IEC 61850 does not use."""
    getter = _GETTERS.get(lib.MmsValue_getType(value)) if value else None
    return getter(value) if getter else None


def encode(basic_type: str, data: Data) -> bytes:
    """As MMS `Data` in BER."""
    value = new_value(basic_type, data)
    buffer = ffi.new("uint8_t[]", lib.MmsValue_encodeMmsData(value, ffi.NULL, 0, False))
    lib.MmsValue_encodeMmsData(value, buffer, 0, True)
    lib.MmsValue_delete(value)
    return bytes(buffer)


_TIMES = frozenset({"Timestamp", "EntryTime"})
_NUMBERED_BITS = frozenset({"Dbpos", "Tcmd"})  # these number their states with the first bit highest


def from_leaf(basic_type: str, leaf: Any) -> Any:
    """The data for a value as SCL gives it: a state by its number, and a time in nanoseconds."""
    if basic_type in _NUMBERED_BITS:
        return (leaf & 1) << 1 | leaf >> 1
    return UtcTime(leaf) if basic_type in _TIMES and isinstance(leaf, int) else leaf


def to_leaf(basic_type: str, data: Any) -> Any:
    if isinstance(data, UtcTime):
        return data.ns
    return from_leaf(basic_type, data) if basic_type in _NUMBERED_BITS and isinstance(data, int) else data


def leaf_setter(basic_type: str, value: Pointer) -> Callable[[Pointer, Any], None]:
    """As `setter`, for what `from_leaf` takes."""
    set_value = setter(value)
    if basic_type in _NUMBERED_BITS or basic_type in _TIMES:
        return lambda target, leaf: set_value(target, from_leaf(basic_type, leaf))
    return set_value
