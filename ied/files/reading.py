"""Opening a user's file, with a clear refusal where that cannot be done."""

import stat
from pathlib import Path

from ied.core.errors import InputError

MEGABYTE = 1_000_000


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    """The whole file. One above the limit is refused before any of it is read."""
    size = _size_bytes(path)
    too_large = InputError(f"the file is larger than the limit of {limit_bytes / MEGABYTE:g} MB", path)
    if size is not None and size > limit_bytes:
        raise too_large
    data = read_start(path, (limit_bytes if size is None else size) + 1)
    if len(data) > limit_bytes:
        raise too_large
    return data


def read_start(path: Path, count: int) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(count)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None


def unreadable(path: Path, error: Exception) -> InputError:
    if isinstance(error, FileNotFoundError):
        return InputError("there is no such file", path)
    if isinstance(error, IsADirectoryError):
        return InputError("this is a folder, but a file is needed", path)
    return InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}", path)


def _size_bytes(path: Path) -> int | None:
    """None for a pipe, whose size is not known ahead."""
    try:
        status = path.stat()
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    return status.st_size if stat.S_ISREG(status.st_mode) else None
