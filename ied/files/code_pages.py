"""Guessing the code page of text that is not Unicode.

General detectors need prose, and a recorder's file holds only a few short names. So each candidate is judged
by how many of the bytes it turns into words that its script could have.
"""

import re
from collections.abc import Callable
from functools import partial

_SAMPLE_BYTES = 65536
_MOST_BROKEN = 0.2  # of the characters beyond ASCII
_SIGNS = "°µ±²³·×§№«»–—‘’“”„…€\xa0"
_WESTERN_RUNS = {1: 1.0, 2: 1.9}  # the score by the length


def _western(word: str) -> float:
    """Accented letters stand among plain ones, alone or more seldom in pairs."""
    runs = re.findall(r"[^\x00-\x7f]+", word)
    fitting = sum(_WESTERN_RUNS.get(len(run), 0) for run in runs if all(c.isalpha() or c in _SIGNS for c in run))
    plain = len(re.findall("[A-Za-z]", word))
    return fitting * (1.1 if plain >= 3 else 1.0 if plain or len(word) == 1 else 0.5)


def _cyrillic(word: str) -> float:
    """Latin and Cyrillic letters rarely share a word, and a capital rarely follows a small letter."""
    letters = len(re.findall("[А-яЁёІіЇїЄє№]", word))
    if re.search("[A-Za-z]", word):
        return letters * (0.9 if letters > 2 or len(word) == letters + 1 else 0.3)
    return letters * (0.6 if re.search("[а-я][А-Я]", word) else 1.05)


def _double_byte(encoding: str, common: re.Pattern[bytes], weight: float, word: str) -> float:
    """Each of these standards keeps its everyday characters in a block of their own."""
    codes = (c.encode(encoding, "ignore") for c in word if not c.isascii())
    return sum(2 * weight if common.fullmatch(code) else 0.5 for code in codes)


_JUDGES: dict[str, Callable[[str], float]] = {
    "cp1252": _western,
    "cp1251": _cyrillic,
    "gb18030": partial(_double_byte, "gb18030", re.compile(rb"[\xa1-\xa3\xa6\xa8\xb0-\xd7][\xa1-\xfe]"), 1.0),
    "cp932": partial(_double_byte, "cp932", re.compile(rb"[\x81-\x83\x88-\x98].", re.DOTALL), 0.95),
    "cp950": partial(_double_byte, "cp950", re.compile(rb"[\xa1-\xc6].", re.DOTALL), 0.9),
}
_HANGUL_ONLY = re.compile(rb"(?:[\x00-\x7f]|[\xb0-\xc8][\xa1-\xfe])*+")
_HANGUL_PROOF = 12  # different characters; everyday Chinese falls in Hangul's block six times in ten


def likeliest_code_page(data: bytes, lenient: bool) -> str:
    """One that `decodes` the data."""
    lines = [line for line in data.splitlines() if not line.isascii()]
    sample = b"\n".join(lines)[:_SAMPLE_BYTES]
    if _is_korean(sample) and decodes(data, "cp949", lenient):
        return "cp949"
    scores = {page: _score(sample, page) for page in _JUDGES if decodes(data, page, lenient)}
    return max(scores, key=scores.__getitem__, default="latin-1")


def _is_korean(sample: bytes) -> bool:
    """Hangul's block lies inside that of everyday Chinese, so only enough text that stays within it tells."""
    different = {c for c in sample.decode("cp949", "ignore") if not c.isascii()}
    return len(different) >= _HANGUL_PROOF and _HANGUL_ONLY.fullmatch(sample) is not None


def _score(sample: bytes, page: str) -> float:
    words = re.findall(r"[A-Za-z\x80-\U0010ffff]+", sample.decode(page, "ignore"))
    return sum(_JUDGES[page](word) for word in words if not word.isascii())


def decodes(data: bytes, encoding: str, lenient: bool) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        text = data.decode(encoding, "replace") if lenient else ""
        foreign = len(text) - len(text.encode("ascii", "ignore"))
        return text.count("\ufffd") < _MOST_BROKEN * foreign
    return True
