"""Text in the encodings and line ends that editors and recorders use."""

import codecs
import re
from pathlib import Path

from ied.core.errors import InputError
from ied.files.code_pages import decodes, likeliest_code_page
from ied.files.reading import read_bytes

# UTF-32 comes first, since its little-endian mark begins like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_PADDING = "\x1a\x00"  # DOS's end-of-file mark, and the fill of fixed-size blocks
_SNIFF_BYTES = 1024


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:_SNIFF_BYTES].rstrip(b"\0")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 5 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def detect_encoding(data: bytes, lenient: bool = False) -> str:
    """`lenient` lets a few characters be broken, as they are where a recorder cuts a name to length."""
    if encoding := marked_encoding(data):
        return encoding
    if decodes(data, "utf-8", lenient) or (not lenient and _is_damaged_utf8(data)):
        return "utf-8"
    return likeliest_code_page(data, lenient)


def _is_damaged_utf8(data: bytes) -> bool:
    """In a code page, few words form UTF-8 by chance. If half do, taking it for one would garble the text."""
    words = re.findall(rb"[\x80-\xff]+", data)
    return 2 * sum(decodes(word, "utf-8", lenient=False) for word in words) >= len(words)


def decode_text(data: bytes, file: Path | str | None = None, encoding: str | None = None, lenient: bool = False) -> str:
    """The text with "\\n" line ends, and without byte-order mark or padding. A mark overrules `encoding`."""
    encoding = marked_encoding(data) or encoding or detect_encoding(data, lenient)
    if encoding.startswith("utf-16") and len(data) % 2:
        data = data.removesuffix(b"\x1a")
    try:
        text = data.decode(encoding, "replace" if lenient else "strict")
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise InputError(f"this is not {encoding} text; save the file as UTF-8", file, line) from None
    except (LookupError, ValueError):
        raise InputError(f"{encoding!r} is not a known text encoding", file) from None
    text = text.lstrip("\ufeff").rstrip(_PADDING)
    return re.sub(r"\r\r?\n|\r", "\n", text) if "\r" in text else text


def read_text(path: Path, limit_bytes: int) -> str:
    return decode_text(read_bytes(path, limit_bytes), path)
