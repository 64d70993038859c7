"""Writing a file so that a kill or a power cut leaves the old one or the new one, whole."""

import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from ied.core.errors import InputError

PARTIAL_SUFFIX = ".partial"


def write_atomically(path: Path, content: bytes | str) -> None:
    """Text is written as UTF-8. Raises `OSError`, and then the old file is as it was."""
    path = path.resolve()  # write through a link, not over it
    partial = path.with_name(f".{secrets.token_hex(8)}{PARTIAL_SUFFIX}")
    try:
        with partial.open("xb") as file:
            with suppress(FileNotFoundError):
                shutil.copymode(path, partial)
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    sync_folder(path.parent)


def write_output(path: Path, content: bytes | str) -> None:
    """Write a file that the user named, so that a failure is bad input."""
    try:
        if path.exists() and not path.is_file():  # such as /dev/stdout, which must not be replaced
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        else:
            write_atomically(path, content)
    except FileNotFoundError:
        raise InputError("cannot be written: its folder does not exist", path) from None
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", path) from None


def sync_folder(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def remove_partial_files(folder: Path) -> None:
    """Clear what killed writers left. Call it only while nothing writes there."""
    for leftover in folder.glob(f".*{PARTIAL_SUFFIX}"):
        leftover.unlink(missing_ok=True)
