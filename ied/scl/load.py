"""Loads IEDs from an SCD, a CID or an ICD."""

from collections.abc import Sequence
from pathlib import Path

from ied.core.errors import InputError
from ied.scl.config import IedConfig
from ied.scl.read.config import read_config
from ied.scl.read.document import Document


def load_ied(path: Path, name: str | None = None) -> IedConfig:
    """Without a name, the file's only Flexground device. Raises `InputError` for the first error."""
    document = Document.read(path, [name] if name else ())
    return _runnable(document, document.choose(name))


def load_ieds(path: Path, names: Sequence[str]) -> list[IedConfig]:
    document = Document.read(path, names)
    return [_runnable(document, document.choose(name)) for name in names]


def _runnable(document: Document, name: str) -> IedConfig:
    config = read_config(document, name)
    errors = [problem for problem in document.problems if problem.is_error]
    if not errors:
        return config
    first = errors[0].as_error()
    others = f" (`ied check` lists this and {len(errors) - 1} more)" if errors[1:] else ""
    raise InputError(first.cause + others, first.file, first.place)
