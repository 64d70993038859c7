"""Finds a recording's parts, in two files or in one `.cff`, and reads them."""

import re
from pathlib import Path

from ied.core.errors import InputError
from ied.files.reading import MEGABYTE, read_bytes
from ied.files.text import decode_text, detect_encoding, marked_encoding
from ied.records.comtrade.config import parse_config
from ied.records.comtrade.data import parse_data
from ied.records.comtrade.timing import last_samples, sample_times
from ied.records.recording import Recording

MAX_CONFIG_BYTES = 5 * MEGABYTE
MAX_DATA_BYTES = 500 * MEGABYTE
SUFFIXES = (".cfg", ".cff", ".dat")

_SECTION = re.compile(
    rb"^(?:\xef\xbb\xbf)?-{2,9} {0,9}file type[: ]{0,9}(CFG|INF|HDR|DAT)([^\r\n]{0,80})(?:\r{0,2}\n|\r)",
    re.IGNORECASE | re.MULTILINE,
)


def read_recording(path: Path, encoding: str | None = None) -> Recording:
    """`path` is the `.cfg`, the `.dat` or a `.cff`. Without `encoding`, that of the names is guessed."""
    if path.suffix.lower() == ".cff":
        return parse_combined(read_bytes(path, MAX_DATA_BYTES), path, encoding)
    if path.suffix.lower() == ".dat" and path.exists():
        path = _sibling(path, ".cfg")
    config = read_bytes(path, MAX_CONFIG_BYTES)
    data_path = _sibling(path, ".dat")
    return parse_recording(config, read_bytes(data_path, MAX_DATA_BYTES), path, data_path, encoding)


def parse_recording(
    config_bytes: bytes,
    data_bytes: bytes,
    path: Path,
    data_path: Path,
    encoding: str | None = None,
    first_lines: tuple[int, int] = (1, 1),
) -> Recording:
    encoding = marked_encoding(config_bytes) or encoding or detect_encoding(config_bytes, lenient=True)
    config = parse_config(decode_text(config_bytes, path, encoding, lenient=True), path, first_lines[0])
    data = parse_data(data_bytes, config, data_path, first_lines[1])
    lasts = last_samples(config, len(data.stamps))
    data = data.first(lasts[-1])
    if not len(data.stamps):
        raise InputError("the recording holds no samples", data_path)
    timing = sample_times(config, lasts, data.stamps, data_path)
    warnings = []
    if len(data.stamps) < lasts[-1]:
        warnings.append(f"the data end after {len(data.stamps)} of {lasts[-1]} samples")
    if data.stored_count > lasts[-1] + 1:  # one more comes of counting from 0
        warnings.append(f"the data hold {data.stored_count} samples, but only the {lasts[-1]} declared ones are read")
    if len(timing.breaks):
        warnings.append(f"the recording is in {len(timing.breaks) + 1} pieces, with pauses between them")
    return Recording(path, encoding, config, data, timing, tuple(warnings))


def parse_combined(content: bytes, path: Path, encoding: str | None = None) -> Recording:
    if marked_encoding(content[:64]) not in (None, "utf-8"):
        content, encoding = decode_text(content, path).encode(), "utf-8"
    elif b"\n" not in content[:256]:  # lines that end in a carriage return alone, so the data are text
        content = content.replace(b"\r", b"\n")
    headings = []
    for heading in _SECTION.finditer(content):
        headings.append(heading)
        if heading[1].upper() == b"DAT":  # it comes last, and binary data could look like anything
            break
    kinds = [heading[1].upper().decode() for heading in headings]
    for kind in ("CFG", "DAT"):
        if kind not in kinds:
            raise InputError(f"there is no section '--- file type: {kind} ---'", path)
    config, following = headings[kinds.index("CFG") :][:2]
    if following.start() - config.end() > MAX_CONFIG_BYTES:
        raise InputError(f"the configuration is larger than the limit of {MAX_CONFIG_BYTES // MEGABYTE} MB", path)
    data = headings[-1]
    first_lines = content.count(b"\n", 0, config.end()) + 1, content.count(b"\n", 0, data.end()) + 1
    return parse_recording(
        content[config.end() : following.start()], content[data.end() :], path, path, encoding, first_lines
    )


def _sibling(path: Path, suffix: str) -> Path:
    """The file of the same name, in any letter case."""
    expected = path.with_suffix(suffix.upper() if path.suffix.isupper() else suffix)
    if expected.exists():
        return expected
    alike = [each for each in path.parent.glob("*") if each.name.casefold() == expected.name.casefold()]
    if not alike:
        raise InputError(f"the recording's other file, {expected.name}, is not beside it", path)
    return min(alike, key=lambda each: (each.stem != path.stem, each.name))
