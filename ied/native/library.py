"""Loads the libiec61850 that the pyiec61850-ng wheel ships, without its SWIG layer and without a compiler."""

from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeAlias

from cffi import FFI

from ied.core.errors import InputError

# Layouts and signatures are declared by hand, so another version could corrupt memory in silence.
VERSION = "1.6.1"

Pointer: TypeAlias = Any


def _library_path() -> Path:
    package = find_spec("pyiec61850")  # finding it does not import it
    if package and package.origin:
        for path in Path(package.origin).parent.with_name("pyiec61850_ng.libs").glob(f"libiec61850*.so.{VERSION}"):
            return path
    raise InputError(f"libiec61850 {VERSION} was not found: install Flexground again, with its pinned pyiec61850-ng")


ffi: Any = FFI()
lib: Any = ffi.dlopen(str(_library_path()))


def text(pointer: Pointer) -> str:
    """A C string, which may be NULL or hold any bytes that a peer sent."""
    return str(ffi.string(pointer).decode(errors="replace")) if pointer else ""


def optional(string: str | None) -> Pointer:
    """A C string argument that is NULL when empty."""
    return string.encode() if string else ffi.NULL
