"""The few calls to the C library that Python's own modules lack."""

import signal
import socket
from typing import Any

from cffi import FFI

_ffi: Any = FFI()
_ffi.cdef("""
struct sock_fprog { unsigned short len; void* filter; };
struct timex { unsigned modes; long offset, freq, maxerror, esterror; int status; long others[40]; };
int adjtimex(struct timex*);
int mlockall(int flags);
int prctl(int option, unsigned long, unsigned long, unsigned long, unsigned long);
int mallopt(int parameter, int value);
""")
_libc: Any = _ffi.dlopen(None)

_SO_ATTACH_FILTER = 26
_MCL_CURRENT, _MCL_ONFAULT = 1, 4
_PR_SET_PDEATHSIG, _PR_SET_NAME, _PR_SET_TIMERSLACK = 1, 15, 29
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
_STA_UNSYNC = 0x40


def attach_filter(to: socket.socket, program: bytes) -> None:
    """`program` is classic BPF, at 8 bytes for each instruction."""
    instructions = _ffi.from_buffer(program)
    described = _ffi.new("struct sock_fprog*", [len(program) // 8, instructions])
    to.setsockopt(socket.SOL_SOCKET, _SO_ATTACH_FILTER, bytes(_ffi.buffer(described)))


def clock_is_steered() -> bool:
    """Whether NTP or PTP has told the kernel that the time of day is synchronised."""
    state = _ffi.new("struct timex*")
    return bool(_libc.adjtimex(state) >= 0 and not state.status & _STA_UNSYNC)


def lock_memory() -> bool:
    """Keep the pages that are mapped now in memory, each from its first use. False if that is not granted."""
    return bool(_libc.mlockall(_MCL_CURRENT | _MCL_ONFAULT) == 0)


def keep_freed_memory() -> None:
    """Stop malloc from giving large arrays back to the kernel, only to fault them in again in the next pass."""
    _libc.mallopt(_M_MMAP_THRESHOLD, 8 << 20)
    _libc.mallopt(_M_TRIM_THRESHOLD, 16 << 20)


def wake_on_time() -> None:
    """Without this, the kernel may add 50 µs to each sleep."""
    _libc.prctl(_PR_SET_TIMERSLACK, 1, 0, 0, 0)


def signal_when_orphaned(number: signal.Signals) -> None:
    _libc.prctl(_PR_SET_PDEATHSIG, number, 0, 0, 0)


def name_process(name: str) -> None:
    """For `ps` and `top`, which show 15 characters of it."""
    text = _ffi.new("char[]", name.encode())
    _libc.prctl(_PR_SET_NAME, int(_ffi.cast("uintptr_t", text)), 0, 0, 0)
