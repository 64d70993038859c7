from collections.abc import Iterable, Sequence

NOTICE = "<!-- Written by `python -m tools.generate`. Change the code, not this page. -->"


def table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [columns, ["---"] * len(columns), *rows]
    return "\n".join(f"| {' | '.join(cell.replace('|', '&#124;') for cell in line)} |" for line in lines)


def code(*names: object) -> str:
    return ", ".join(f"`{name}`" for name in names)


def page(*blocks: str) -> str:
    return "\n\n".join(block.strip() for block in (NOTICE, *blocks)) + "\n"


def local(reference: str) -> str:
    """Without the name that an ICD gives its IED."""
    return reference.removeprefix("TEMPLATE")
