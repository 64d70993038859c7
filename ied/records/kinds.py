"""Telling an SCL file, a capture and a recording apart."""

from pathlib import Path
from typing import Literal

from ied.core.errors import InputError
from ied.files.reading import read_start
from ied.records import capture
from ied.records.comtrade import reader

FileKind = Literal["scl", "capture", "recording"]

_SUFFIXES: dict[FileKind, tuple[str, ...]] = {
    "recording": reader.SUFFIXES,
    "capture": capture.SUFFIXES,
    "scl": (".scd", ".cid", ".icd", ".iid", ".sed", ".ssd", ".scl", ".xml"),
}


def kind_by_name(path: Path) -> FileKind | None:
    return next((kind for kind, suffixes in _SUFFIXES.items() if path.name.lower().endswith(suffixes)), None)


def file_kind(path: Path) -> FileKind:
    """By its name, or else by how it begins."""
    start = read_start(path, 64)
    if kind := kind_by_name(path):
        return kind
    if capture.is_capture(start):
        return "capture"
    if start.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
        return "scl"
    raise InputError("this is not an SCL file, a capture (pcap, pcapng) or a recording (.cfg, .cff)", path)
