from collections.abc import Iterable
from difflib import get_close_matches

_MOST_LISTED = 12


def as_spelt(word: str, choices: Iterable[object]) -> str:
    """The choice that differs from the word only in letter case, or else the word."""
    alike = [each for each in choices if isinstance(each, str) and each.casefold() == word.casefold()]
    return alike[0] if len(alike) == 1 else word


def suggestion(wrong: str, known: Iterable[str]) -> str:
    """The end of a message about a name that is not known: "; did you mean …?", or the choices if they are few."""
    by_folded = {name.casefold(): name for name in known}
    if close := get_close_matches(wrong.casefold()[:200], by_folded, n=1):
        return f"; did you mean {by_folded[close[0]]!r}?"
    if 0 < len(by_folded) <= _MOST_LISTED:
        return f"; the choices are {', '.join(by_folded.values())}"
    return ""
