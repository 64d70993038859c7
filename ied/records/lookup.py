"""Finding a channel by its name or number."""

import unicodedata
from collections.abc import Sequence

from ied.files.suggest import suggestion

_CODE_PAGES = ("cp1251", "gb18030", "cp1252", "cp932", "cp949", "cp950", "cp1250", "cp1253", "cp1254", "cp866")


class NoChannel(LookupError):
    """Its text says why."""


def find_channel(wanted: int | str, names: Sequence[str], kind: str, encoding: str = "utf-8") -> int:
    """The index in `names`, which were read as `encoding`. `kind` is "analogue" or "digital"."""
    if isinstance(wanted, int):
        if 1 <= wanted <= len(names):
            return wanted - 1
        if str(wanted) not in names:
            raise NoChannel(f"has no {kind} channel {wanted}; it has {len(names)}, counted from 1")
    for spellings, compared in (
        ({str(wanted)}, names),
        ({_plain(str(wanted))}, [_plain(name) for name in names]),
        (_misread(str(wanted), encoding), names),
    ):
        found = [index for index, name in enumerate(compared) if name in spellings]
        if len(found) > 1:
            numbers = ", ".join(str(index + 1) for index in found[:10])
            raise NoChannel(f"has several {kind} channels named {wanted!r} ({numbers}); give the number instead")
        if found:
            return found[0]
    if isinstance(wanted, str) and wanted.isascii() and wanted.isdigit() and len(wanted) < 10:
        return find_channel(int(wanted), names, kind)
    raise NoChannel(f"has no {kind} channel named {wanted!r}{suggestion(str(wanted), names)}")


def _plain(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def _misread(name: str, encoding: str) -> set[str]:
    """How the name looks if the recording's code page was guessed wrongly."""
    spellings = set()
    for page in () if encoding.startswith("utf") else _CODE_PAGES:
        try:
            spellings.add(name.encode(page).decode(encoding))
        except UnicodeError:
            continue
    return spellings
