"""GOOSE encoded and decoded by libiec61850. Its sockets are not used, so the frames can take any port."""

from collections.abc import Sequence
from typing import NamedTuple

from ied.native.library import Pointer, ffi, lib, text
from ied.native.values import Data, decode

ffi.cdef("""
typedef struct sGoosePublisher* GoosePublisher;
GoosePublisher GoosePublisher_createRemote(void* session, uint16_t app_id);
void GoosePublisher_destroy(GoosePublisher);
void GoosePublisher_setGoCbRef(GoosePublisher, const char*);
void GoosePublisher_setDataSetRef(GoosePublisher, const char*);
void GoosePublisher_setGoID(GoosePublisher, const char*);
void GoosePublisher_setConfRev(GoosePublisher, uint32_t);
void GoosePublisher_setSimulation(GoosePublisher, bool);
void GoosePublisher_setTimeAllowedToLive(GoosePublisher, uint32_t);
void GoosePublisher_setStNum(GoosePublisher, uint32_t);
void GoosePublisher_setSqNum(GoosePublisher, uint32_t);
int GoosePublisher_publishAndDump(GoosePublisher, LinkedList, char* buffer, int32_t* length, int32_t size);

typedef struct sGooseSubscriber* GooseSubscriber;
GooseSubscriber GooseSubscriber_create(const char* reference, MmsValue* values);
void GooseSubscriber_setObserver(GooseSubscriber);
void GooseSubscriber_setListener(GooseSubscriber, void (*)(GooseSubscriber, void*), void*);
char* GooseSubscriber_getGoCbRef(GooseSubscriber);
char* GooseSubscriber_getDataSet(GooseSubscriber);
uint32_t GooseSubscriber_getConfRev(GooseSubscriber);
uint32_t GooseSubscriber_getStNum(GooseSubscriber);
uint32_t GooseSubscriber_getSqNum(GooseSubscriber);
uint32_t GooseSubscriber_getTimeAllowedToLive(GooseSubscriber);
uint64_t GooseSubscriber_getTimestamp(GooseSubscriber);
bool GooseSubscriber_isTest(GooseSubscriber);
bool GooseSubscriber_needsCommission(GooseSubscriber);
MmsValue* GooseSubscriber_getDataSetValues(GooseSubscriber);

typedef struct sGooseReceiver* GooseReceiver;
GooseReceiver GooseReceiver_create(void);
void GooseReceiver_destroy(GooseReceiver);
void GooseReceiver_addSubscriber(GooseReceiver, GooseSubscriber);
void GooseReceiver_handleMessage(GooseReceiver, const uint8_t* frame, int size);
""")

_BUFFER_BYTES = 1600


class GooseEncoder:
    def __init__(
        self,
        members: Sequence[Pointer],
        *,
        reference: str,
        data_set: str,
        go_id: str,
        conf_rev: int,
        time_to_live_ms: int,
        simulated: bool,
    ) -> None:
        """It owns the members from now on, and sends whatever they are set to."""
        # Made for routed GOOSE but given no session, the library's publisher encodes the PDU and sends nothing.
        self._publisher = ffi.gc(lib.GoosePublisher_createRemote(ffi.NULL, 0), lib.GoosePublisher_destroy)
        self._members = [ffi.gc(member, lib.MmsValue_delete) for member in members]
        self._list = ffi.gc(lib.LinkedList_create(), lib.LinkedList_destroyStatic)
        self._buffer, self._length = ffi.new("char[]", _BUFFER_BYTES), ffi.new("int32_t*")
        for member in members:
            lib.LinkedList_add(self._list, member)
        lib.GoosePublisher_setGoCbRef(self._publisher, reference.encode())
        lib.GoosePublisher_setDataSetRef(self._publisher, data_set.encode())
        lib.GoosePublisher_setGoID(self._publisher, go_id.encode())
        lib.GoosePublisher_setConfRev(self._publisher, conf_rev)
        lib.GoosePublisher_setTimeAllowedToLive(self._publisher, time_to_live_ms)
        lib.GoosePublisher_setSimulation(self._publisher, simulated)

    def encode(self, state_number: int, sequence_number: int) -> bytes | None:
        """The PDU, or None if it is too long for a frame."""
        lib.GoosePublisher_setStNum(self._publisher, state_number)
        lib.GoosePublisher_setSqNum(self._publisher, sequence_number)
        if lib.GoosePublisher_publishAndDump(self._publisher, self._list, self._buffer, self._length, _BUFFER_BYTES):
            return None
        return bytes(ffi.buffer(self._buffer, self._length[0]))


class GooseMessage(NamedTuple):
    reference: str
    data_set: str
    conf_rev: int
    state_number: int
    sequence_number: int
    time_to_live_ms: int
    time_ms: int  # of the change of state, by the publisher's clock
    simulated: bool
    needs_commissioning: bool
    members: Data


class GooseDecoder:
    def __init__(self) -> None:
        self._message: GooseMessage | None = None
        self._listener = ffi.callback("void(GooseSubscriber, void*)", self._hear)
        self._receiver = ffi.gc(lib.GooseReceiver_create(), lib.GooseReceiver_destroy)
        observer = lib.GooseSubscriber_create(b"", ffi.NULL)
        lib.GooseSubscriber_setObserver(observer)
        lib.GooseSubscriber_setListener(observer, self._listener, ffi.NULL)
        lib.GooseReceiver_addSubscriber(self._receiver, observer)

    def decode(self, frame: bytes) -> GooseMessage | None:
        """The library trusts the frame's inner lengths, so the caller must have checked them."""
        self._message = None
        lib.GooseReceiver_handleMessage(self._receiver, frame, len(frame))
        return self._message

    def _hear(self, observer: Pointer, _: Pointer) -> None:
        self._message = GooseMessage(
            text(lib.GooseSubscriber_getGoCbRef(observer)),
            text(lib.GooseSubscriber_getDataSet(observer)),
            lib.GooseSubscriber_getConfRev(observer),
            lib.GooseSubscriber_getStNum(observer),
            lib.GooseSubscriber_getSqNum(observer),
            lib.GooseSubscriber_getTimeAllowedToLive(observer),
            lib.GooseSubscriber_getTimestamp(observer),
            lib.GooseSubscriber_isTest(observer),
            lib.GooseSubscriber_needsCommission(observer),
            decode(lib.GooseSubscriber_getDataSetValues(observer)),
        )
