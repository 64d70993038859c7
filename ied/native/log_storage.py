"""Lets Python stand behind an IEC 61850 log."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

from ied.native.library import Pointer, ffi, lib, text
from ied.native.server import Server

ffi.cdef("""
typedef bool (*EntryFound)(void*, uint64_t time_ms, uint64_t id, bool more);
typedef bool (*DataFound)(void*, const char* reference, const uint8_t* data, int size, uint8_t reason, bool more);
typedef uint64_t (*AddEntry)(void*, uint64_t time_ms);
typedef bool (*AddData)(void*, uint64_t id, const char* reference, uint8_t* data, int size, uint8_t reason);
typedef bool (*Query)(void*, uint64_t start_ms, uint64_t end_ms_or_id, EntryFound, DataFound, void*);
typedef bool (*Ends)(void*, uint64_t* newest, uint64_t* newest_ms, uint64_t* oldest, uint64_t* oldest_ms);
typedef struct {
    void* instance; int most_entries;
    AddEntry add_entry; AddData add_data; Query between; Query after; Ends ends; void* destroy;
} LogStorage;
void IedServer_setLogStorage(void* server, const char* log, LogStorage*);
""")


@dataclass(frozen=True)
class LoggedValue:
    reference: str
    data: bytes  # MMS Data, in BER
    reason: int  # the ReasonCode, its first bit lowest


@dataclass(frozen=True)
class LogEntry:
    number: int
    time_ms: int
    values: Sequence[LoggedValue]


class LogReader(Protocol):
    def between(self, log: str, start_ms: int, end_ms: int) -> Iterable[LogEntry]: ...

    def after(self, log: str, start_ms: int, number: int) -> Iterable[LogEntry]: ...

    def ends(self, log: str) -> tuple[LogEntry, LogEntry] | None:
        """The oldest entry and the newest."""


class LogStorage:
    """Must live as long as the server. `keep` is given each value that a log control block logs."""

    def __init__(self, server: Server, log: str, reader: LogReader, keep: Callable[[str, LoggedValue], None]) -> None:
        self._log, self._reader, self._keep = log, reader, keep
        self._storage = ffi.new("LogStorage*")
        self._storage.add_entry = server.callback("AddEntry", lambda *_: 1)  # the keeper numbers and dates entries
        self._storage.add_data = server.callback("AddData", self._add_data)
        self._storage.between = server.callback("Query", self._between)
        self._storage.after = server.callback("Query", self._after)
        self._storage.ends = server.callback("Ends", self._ends)
        lib.IedServer_setLogStorage(server.pointer, log.encode(), self._storage)

    def _add_data(self, _: Pointer, _id: int, reference: Pointer, data: Pointer, size: int, reason: int) -> bool:
        self._keep(self._log, LoggedValue(text(reference), bytes(ffi.buffer(data, size)), reason))
        return True

    def _between(self, _: Pointer, start_ms: int, end_ms: int, *encoder: Pointer) -> bool:
        return _encode(self._reader.between(self._log, start_ms, end_ms), *encoder)

    def _after(self, _: Pointer, start_ms: int, entry_id: int, *encoder: Pointer) -> bool:
        return _encode(self._reader.after(self._log, start_ms, _swapped(entry_id)), *encoder)

    def _ends(self, _: Pointer, newest: Pointer, newest_ms: Pointer, oldest: Pointer, oldest_ms: Pointer) -> bool:
        first, last = self._reader.ends(self._log) or (LogEntry(0, 0, ()),) * 2
        oldest[0], oldest_ms[0] = _swapped(first.number), first.time_ms
        newest[0], newest_ms[0] = _swapped(last.number), last.time_ms
        return True


def _swapped(number: int) -> int:
    """The library sends an EntryID as it lies in memory, but clients order them as big-endian numbers."""
    return int.from_bytes(number.to_bytes(8, "big"), "little")


def _encode(entries: Iterable[LogEntry], entry_found: Pointer, data_found: Pointer, encoder: Pointer) -> bool:
    """Stops when the response is full; the library then says that more follows."""
    for entry in entries:
        entry_found(encoder, entry.time_ms, _swapped(entry.number), True)
        for value in entry.values:
            if not data_found(encoder, value.reference.encode(), value.data, len(value.data), value.reason, True):
                return True
        data_found(encoder, ffi.NULL, ffi.NULL, 0, 0, False)
    return True
