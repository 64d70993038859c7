"""A small MMS client, for reading a device's results back."""

from types import TracebackType
from typing import Self

from ied.native.library import Pointer, ffi, lib, text
from ied.native.values import Data, decode

ffi.cdef("""
void* IedConnection_createEx(void* tls, bool with_thread);
void IedConnection_setConnectTimeout(void*, uint32_t ms);
void IedConnection_setRequestTimeout(void*, uint32_t ms);
void IedConnection_connect(void*, int* error, const char* host, int port);
void IedConnection_destroy(void*);
void* IedConnection_getMmsConnection(void*);
MmsValue* MmsConnection_readVariable(void*, int* error, const char* domain, const char* item);
char* IedClientError_toString(int);
""")


class MmsError(Exception):
    """The server could not be reached, or did not give what was asked for."""


class Connection:
    def __init__(self, address: str, port: int, timeout_s: float = 20.0) -> None:
        self._error = ffi.new("int*")
        self._pointer: Pointer = lib.IedConnection_createEx(ffi.NULL, True)
        lib.IedConnection_setConnectTimeout(self._pointer, round(timeout_s * 1000))
        lib.IedConnection_setRequestTimeout(self._pointer, round(timeout_s * 1000))
        lib.IedConnection_connect(self._pointer, self._error, address.encode(), port)
        if self._error[0]:
            self.close()
            raise MmsError(f"no MMS server at {address}:{port}: {text(lib.IedClientError_toString(self._error[0]))}")

    def read(self, name: str) -> Data:
        """By its MMS name, such as "EF1PROT/RFLO1$MX$FltR$mag$f"."""
        domain, _, item = name.partition("/")
        mms = lib.IedConnection_getMmsConnection(self._pointer)
        value = lib.MmsConnection_readVariable(mms, self._error, domain.encode(), item.encode())
        data = decode(value)
        if value:
            lib.MmsValue_delete(value)
        if data is None:
            raise MmsError(f"{name} could not be read (MMS error {self._error[0]})")
        return data

    def close(self) -> None:
        if self._pointer:
            lib.IedConnection_destroy(self._pointer)
        self._pointer = ffi.NULL

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        self.close()
