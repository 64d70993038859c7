"""Builds a data model in the library at run time. The model owns all that is added to it."""

from collections.abc import Iterable

from ied.native.library import Pointer, ffi, lib, optional
from ied.native.values import Data, new_value

ffi.cdef("""
typedef struct {
    int kind; char* name; void* parent; void* sibling; void* first_child;
    int element_count; int array_index; int fc; int type; uint8_t triggers;
    MmsValue* value;
    uint32_t short_address;
} DataAttribute;

void* IedModel_create(const char* name);
void IedModel_destroy(void* model);
void* LogicalDevice_create(const char* name, void* model);
void* LogicalNode_create(const char* name, void* device);
void* DataObject_create(const char* name, void* parent, int elements);
DataAttribute* DataAttribute_create(
    const char* name, void* parent, int type, int fc, uint8_t triggers, int elements, uint32_t short_address);
void DataAttribute_setValue(DataAttribute*, MmsValue*);
int FunctionalConstraint_fromString(const char*);
void* DataSet_create(const char* name, void* node);
void* DataSetEntry_create(void* data_set, const char* variable, int index, const char* component);
void* ReportControlBlock_create(const char* name, void* node, const char* id, bool buffered, const char* data_set,
    uint32_t revision, uint8_t triggers, uint8_t fields, uint32_t buffer_ms, uint32_t integrity_ms);
void* Log_create(const char* name, void* node);
void* LogControlBlock_create(const char* name, void* node, const char* data_set, const char* log, uint8_t triggers,
    uint32_t integrity_ms, bool enabled, bool with_reason);
void* SettingGroupControlBlock_create(void* node, uint8_t active, uint8_t groups);
void* GSEControlBlock_create(const char* name, void* node, const char* id, const char* data_set, uint32_t revision,
    bool fixed_offsets, int min_ms, int max_ms);
void* PhyComAddress_create(uint8_t priority, uint16_t vlan, uint16_t app_id, const uint8_t* mac);
void GSEControlBlock_addPhyComAddress(void* block, void* address);
""")

# The library's DataAttributeType for each of SCL's bTypes.
ATTRIBUTE_TYPES = {
    "BOOLEAN": 0,
    "INT8": 1,
    "INT16": 2,
    "INT32": 3,
    "INT64": 4,
    "INT8U": 6,
    "INT16U": 7,
    "INT24U": 8,
    "INT32U": 9,
    "FLOAT32": 10,
    "FLOAT64": 11,
    "Enum": 12,
    "Octet64": 13,
    "Octet6": 14,
    "EntryID": 15,
    "VisString32": 16,
    "VisString64": 17,
    "VisString65": 18,
    "VisString129": 19,
    "ObjRef": 19,
    "VisString255": 20,
    "Unicode255": 21,
    "Timestamp": 22,
    "Quality": 23,
    "Check": 24,
    "Dbpos": 25,
    "Tcmd": 25,
    "Struct": 27,
    "EntryTime": 28,
    "Currency": 30,
    "OptFlds": 31,
    "TrgOps": 32,
}


def new_model() -> Pointer:
    """It has no name, so a device's name is its whole MMS domain: the library's logs cannot follow an `ldName`."""
    return lib.IedModel_create(b"")


def add_device(model: Pointer, domain: str) -> Pointer:
    return lib.LogicalDevice_create(domain.encode(), model)


def add_node(device: Pointer, name: str) -> Pointer:
    return lib.LogicalNode_create(name.encode(), device)


def add_object(parent: Pointer, name: str) -> Pointer:
    return lib.DataObject_create(name.encode(), parent, 0)


def add_attribute(parent: Pointer, name: str, basic_type: str, fc: str, triggers: int, initial: Data) -> Pointer:
    constraint = lib.FunctionalConstraint_fromString(fc.encode())
    attribute = lib.DataAttribute_create(name.encode(), parent, ATTRIBUTE_TYPES[basic_type], constraint, triggers, 0, 0)
    if initial is not None:
        value = new_value(basic_type, initial)
        lib.DataAttribute_setValue(attribute, value)
        lib.MmsValue_delete(value)
    return attribute


def add_data_set(node: Pointer, name: str, members: Iterable[str]) -> None:
    """Members are MMS names with their domain."""
    data_set = lib.DataSet_create(name.encode(), node)
    for member in members:
        lib.DataSetEntry_create(data_set, member.encode(), -1, ffi.NULL)


def add_report_control(
    node: Pointer,
    name: str,
    *,
    report_id: str,
    buffered: bool,
    data_set: str | None,
    revision: int,
    triggers: int,
    fields: int,
    buffer_ms: int,
    integrity_ms: int,
) -> None:
    lib.ReportControlBlock_create(
        *(name.encode(), node, optional(report_id), buffered, optional(data_set)),
        *(revision, triggers, fields, buffer_ms, integrity_ms),
    )


def add_log(node: Pointer, name: str) -> None:
    lib.Log_create(name.encode(), node)


def add_log_control(
    node: Pointer, name: str, *, data_set: str | None, log: str, triggers: int, integrity_ms: int, enabled: bool
) -> None:
    lib.LogControlBlock_create(
        name.encode(), node, optional(data_set), log.encode(), triggers, integrity_ms, enabled, True
    )


def add_setting_control(node: Pointer, active: int, groups: int) -> Pointer:
    return lib.SettingGroupControlBlock_create(node, active, groups)


def add_goose_control(
    node: Pointer, name: str, *, go_id: str, data_set: str | None, revision: int, min_ms: int, max_ms: int
) -> Pointer:
    return lib.GSEControlBlock_create(
        name.encode(), node, optional(go_id), optional(data_set), revision, False, min_ms, max_ms
    )


def set_goose_address(block: Pointer, mac: bytes, app_id: int, vlan_id: int, vlan_priority: int) -> None:
    lib.GSEControlBlock_addPhyComAddress(block, lib.PhyComAddress_create(vlan_priority, vlan_id, app_id, mac))
