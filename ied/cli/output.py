"""What commands print. Users' text is never taken as markup, and never reaches the terminal as a control code."""

import argparse
import json
import math
import re
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from rich.console import Console

T = TypeVar("T")

_CONTROL_CODES = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_MOST_WARNINGS = 10
_PIPE_WIDTH = 200  # a file or a pipe has no edge to wrap at


def add_json_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def print_json(content: Mapping[str, Any]) -> None:
    """Takes numpy's values and paths too. A number that is not finite is not known, so it becomes null."""
    print(json.dumps(_plain(content), indent=2, allow_nan=False))


def print_line(text: str = "", style: str | None = None) -> None:
    """`style` is one of rich's, such as "bold"."""
    _console().print(_printable(text), style=style, soft_wrap=True)


def print_table(
    title: str | None, columns: Sequence[str], rows: Iterable[Sequence[object]], right: Collection[str] = ()
) -> None:
    """None shows as a dash. Columns of numbers are aligned right, and so are those named in `right`."""
    from rich import box
    from rich.table import Table
    from rich.text import Text

    rows = list(rows)
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for index, column in enumerate(columns):
        numeric = column in right or any(_is_number(row[index]) for row in rows)
        table.add_column(Text(_printable(column)), justify="right" if numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(_printable(cell_text(cell))) for cell in row))
    if title:
        print_line(title, "bold")
    _console().print(table)
    print_line()


def print_warnings(warnings: Sequence[str]) -> None:
    """On standard error. Of a flood, only the first few."""
    for warning in warnings[:_MOST_WARNINGS]:
        print(f"ied: warning: {_printable(warning)}", file=sys.stderr)
    if len(warnings) > _MOST_WARNINGS:
        print(f"ied: and {len(warnings) - _MOST_WARNINGS} more warnings, which --json lists", file=sys.stderr)


def cell_text(value: object) -> str:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.0f}" if 1e4 <= abs(value) < 1e12 else f"{value:.4g}"
    return str(value)


def with_progress(items: Iterable[T], description: str, total: int | None = None) -> Iterator[T]:
    """A progress bar on standard error, if that is a terminal."""
    from rich.console import Console
    from rich.progress import track

    console = Console(stderr=True)
    yield from track(items, description, total, console=console, transient=True, disable=not console.is_terminal)


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _console() -> "Console":
    from rich.console import Console  # JSON output starts sooner without it

    return Console(markup=False, emoji=False, highlight=False, width=None if sys.stdout.isatty() else _PIPE_WIDTH)


def _printable(text: str) -> str:
    encoding = sys.stdout.encoding or "utf-8"
    return _CONTROL_CODES.sub("\ufffd", text).encode(encoding, "replace").decode(encoding)


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return str(value) if isinstance(value, Path) else value
