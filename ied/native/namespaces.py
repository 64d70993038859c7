"""Linux namespaces. Python has these calls only from 3.12 on."""

import ctypes
import os

USER, NETWORK = 0x10000000, 0x40000000

# ctypes, not cffi: each process of a rig starts through this module, and cffi's parser is slow to load.
_libc = ctypes.CDLL(None, use_errno=True)


def unshare(kinds: int) -> None:
    """Move the calling thread into new namespaces."""
    _check(_libc.unshare(kinds))


def join(descriptor: int) -> None:
    """Move the calling thread into the namespace that is open as this descriptor."""
    _check(_libc.setns(descriptor, 0))


def _check(result: int) -> None:
    if result:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
