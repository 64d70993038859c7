"""Hands clients' writes, controls, setting groups and file requests to Python. A handler refuses by raising."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ied.native.library import Pointer, ffi, lib, text
from ied.native.refusal import AccessError, Refusal
from ied.native.server import Server, peer_of
from ied.native.values import Data, decode, new_value

ffi.cdef("""
typedef int (*ControlStep)(void* action, void*, MmsValue* value, bool test, bool check);
void IedServer_setPerformCheckHandler(void*, void* object, ControlStep, void*);
void IedServer_setWaitForExecutionHandler(void*, void* object, ControlStep, void*);
void* ControlAction_getClientConnection(void*);
bool ControlAction_isSelect(void*);
void ControlAction_setAddCause(void*, int);

typedef bool (*GroupSelected)(void*, void* block, uint8_t group, void* connection);
typedef void (*GroupConfirmed)(void*, void* block, uint8_t group);
void IedServer_setActiveSettingGroupChangedHandler(void*, void* block, GroupSelected, void*);
void IedServer_setEditSettingGroupChangedHandler(void*, void* block, GroupSelected, void*);
void IedServer_setEditSettingGroupConfirmationHandler(void*, void* block, GroupConfirmed, void*);

typedef int (*FileHandler)(void*, void* connection, int service, const char* name, const char* other_name);
void MmsServer_installFileAccessHandler(void*, FileHandler, void*);
""")

# The public handlers miss the writes that the library turns down itself, and cannot refuse a confirmed setting group.
# So every write is taken at the server's own entry. These are the heads of private structures, true of this version.
ffi.cdef("""
typedef struct { char* name; } MmsDomainHead;
typedef struct { void* others[4]; int domain_count; MmsDomainHead** domains; } MmsDeviceHead;
typedef int (*WriteHandler)(
    void*, MmsDomainHead*, const char* item, int index, const char* component, MmsValue*, void* mms_connection);
typedef struct { void* access_points; MmsDeviceHead* device; void* reading[4]; WriteHandler write; void* mapping; }
    MmsServerHead;
typedef struct { void* lock; int tasks; void* mms_connection; } ClientConnectionHead;
""")

_ACCEPTED, _ANSWERED_LATER = -1, -2
_CONTROL_FAILED, _CONTROL_DONE = 0, 1
_FILE_SERVICES = ("list", "read", "upload", "delete", "rename")
_FILE_ALLOWED, _FILE_DENIED = 0, 96


@dataclass(frozen=True)
class Write:
    peer: str
    name: str  # such as "EF1PROT/LLN0$SP$SGCB$ActSG"
    data: Data
    carry_out: Callable[[], bool]  # raises `Refusal`. False: it is a control, whose handler gives the outcome


@dataclass(frozen=True)
class ControlRequest:
    peer: str
    value: Data  # None in a select without a value
    test: bool


class Services:
    def __init__(self, server: Server, on_write: Callable[[Write], None]) -> None:
        self._server = server
        self._on_write = on_write
        self._refusal: Refusal | None = None
        self._mms = ffi.cast("MmsServerHead*", lib.IedServer_getMmsServer(server.pointer))
        self._library_write = self._mms.write
        self._mms.write = server.callback("WriteHandler", self._write, AccessError.HARDWARE_FAULT)

    def handle_control(
        self, data_object: Pointer, select: Callable[[ControlRequest], None], operate: Callable[[ControlRequest], None]
    ) -> None:
        def passes(step: Callable[[ControlRequest], None], action: Pointer, value: Pointer, test: bool) -> bool:
            request = ControlRequest(peer_of(lib.ControlAction_getClientConnection(action)), decode(value), test)
            if refusal := self._attempt(step, request):
                lib.ControlAction_setAddCause(action, refusal.cause)
            return not refusal

        def check(action: Pointer, _: Pointer, value: Pointer, test: bool, _check: bool) -> int:
            # An operate is judged in the next step, since only there does a direct control's refusal carry its cause.
            accepted = not lib.ControlAction_isSelect(action) or passes(select, action, value, test)
            return _ACCEPTED if accepted else AccessError.OBJECT_ACCESS_DENIED

        def execute(action: Pointer, _: Pointer, value: Pointer, test: bool, _check: bool) -> int:
            return _CONTROL_DONE if passes(operate, action, value, test) else _CONTROL_FAILED

        for install, step, on_error in (
            (lib.IedServer_setPerformCheckHandler, check, AccessError.HARDWARE_FAULT),
            (lib.IedServer_setWaitForExecutionHandler, execute, _CONTROL_FAILED),
        ):
            install(self._server.pointer, data_object, self._server.callback("ControlStep", step, on_error), ffi.NULL)

    def handle_setting_groups(
        self,
        block: Pointer,
        activate: Callable[[int], None],
        edit: Callable[[int], None],
        confirm: Callable[[int], None],
    ) -> None:
        def selected(step: Callable[[int], None]) -> Pointer:
            return self._server.callback(
                "GroupSelected", lambda _, _b, group, _c: not self._attempt(step, group), False
            )

        def confirmed(_: Pointer, _block: Pointer, group: int) -> None:
            self._attempt(confirm, group)

        pointer = self._server.pointer
        lib.IedServer_setActiveSettingGroupChangedHandler(pointer, block, selected(activate), ffi.NULL)
        lib.IedServer_setEditSettingGroupChangedHandler(pointer, block, selected(edit), ffi.NULL)
        on_confirm = self._server.callback("GroupConfirmed", confirmed)
        lib.IedServer_setEditSettingGroupConfirmationHandler(pointer, block, on_confirm, ffi.NULL)

    def handle_files(self, allow: Callable[[str, str, str], bool]) -> None:
        """`allow` takes the peer, the service, such as "read" or "delete", and the file's name."""

        def asked(_: Pointer, connection: Pointer, service: int, name: Pointer, _other: Pointer) -> int:
            return _FILE_ALLOWED if allow(self._peer(connection), _FILE_SERVICES[service], text(name)) else _FILE_DENIED

        lib.MmsServer_installFileAccessHandler(
            self._mms, self._server.callback("FileHandler", asked, _FILE_DENIED), ffi.NULL
        )

    def show_goose_enabled(self, reference: str, enabled: bool) -> None:
        """Set `GoEna` of a control block such as "EF1PROT/LLN0$GO$gcbTrip". No public call sets one block's."""
        name, _, item = reference.partition("/")
        device = self._mms.device
        domain = next(each for each in device.domains[0 : device.domain_count] if text(each.name) == name)
        value = new_value("BOOLEAN", enabled)
        self._library_write(self._mms.mapping, domain, f"{item}$GoEna".encode(), -1, ffi.NULL, value, ffi.NULL)
        lib.MmsValue_delete(value)

    def _attempt(self, step: Callable[[Any], None], argument: object) -> Refusal | None:
        """No exception can cross the library, so a refusal waits here for the write that led to it."""
        try:
            step(argument)
        except Refusal as refusal:
            self._refusal = refusal
            return refusal
        return None

    def _write(self, mapping: Pointer, domain: Pointer, item: Pointer, *rest: Any) -> int:
        _index, _component, value, connection = rest
        result: int = AccessError.OBJECT_ACCESS_DENIED

        def carry_out() -> bool:
            nonlocal result
            self._refusal = None
            result = self._library_write(mapping, domain, item, *rest)
            if self._refusal:
                raise self._refusal
            if result not in (_ACCEPTED, _ANSWERED_LATER):
                raise Refusal(AccessError(result).name.lower().replace("_", " "), AccessError(result))
            return bool(result == _ACCEPTED)

        name = f"{text(domain.name) if domain else ''}/{text(item)}"
        refusal = self._attempt(self._on_write, Write(self._peer(connection), name, decode(value), carry_out))
        return refusal.error if refusal else result

    def _peer(self, mms_connection: Pointer) -> str:
        for connection in self._server.connections:
            if ffi.cast("ClientConnectionHead*", connection).mms_connection == mms_connection:
                return peer_of(connection)
        return ""
