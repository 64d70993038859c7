from collections.abc import Iterable
from difflib import get_close_matches

_MOST_LISTED = 12


def suggestion(wrong: str, known: Iterable[str]) -> str:
    """The end of a message about a name that is not known: "; did you mean …?", or the choices if they are few."""
    by_folded = {name.casefold(): name for name in known}
    if close := get_close_matches(wrong.casefold()[:200], by_folded, n=1):
        return f"; did you mean {by_folded[close[0]]!r}?"
    if 0 < len(by_folded) <= _MOST_LISTED:
        return f"; the choices are {', '.join(by_folded.values())}"
    return ""
