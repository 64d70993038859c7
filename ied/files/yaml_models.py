"""YAML files read into pydantic models, with one message that names the file, the line and the cause."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import NoneType
from typing import Any, ClassVar, Generic, TypeVar, get_args

import structlog
import yaml
from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from ied.core.errors import InputError
from ied.files.reading import MEGABYTE, read_bytes
from ied.files.suggest import as_spelt, suggestion
from ied.files.text import decode_text, detect_encoding
from ied.files.yaml_tree import Node, parse_tree

MAX_YAML_BYTES = 1 * MEGABYTE

_WANTS_TEXT = {"string_type", "path_type", "literal_error", "enum"}
_EXPECTED = {
    "model_type": "must hold keys and values",
    "dict_type": "must hold keys and values",
    "model_attributes_type": "must hold keys and values",
    "list_type": "must be a list",
    "tuple_type": "must be a list",
    "string_type": "must be text",
    "path_type": "must be a path",
    "float_type": "must be a number",
    "float_parsing": "must be a number, with a point for decimals and no unit",
    "int_type": "must be a whole number",
    "int_parsing": "must be a whole number",
    "int_from_float": "must be a whole number",
    "bool_type": "must be true or false",
    "bool_parsing": "must be true or false",
}


class KeyProblem(ValueError):
    """Raise it in a validator to point at a key below the value that is being validated."""

    def __init__(self, cause: str, *path: str | int) -> None:
        super().__init__(cause)
        self.path = path


class Model(BaseModel):
    """The base of every part of a YAML file. A key that is left empty counts as absent, unless it may be null."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _check_keys(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        fields = {field.alias or name: field for name, field in cls.model_fields.items()}
        kept = {}
        for key, value in given.items():
            field = fields.get(key) or cls.model_fields.get(key)
            if field is None and cls.model_config.get("extra") == "forbid":
                raise KeyProblem(f"unknown key{suggestion(str(key), fields)}", key)
            kinds = (get_args(field.annotation) or (field.annotation,)) if field else (NoneType,)
            if isinstance(value, bool) and field and all(kind in (int, float, NoneType) for kind in kinds):
                raise KeyProblem(f"must be a number, but is {str(value).lower()}", key)
            if value is not None or NoneType in kinds:
                kept[key] = as_spelt(value, kinds) if isinstance(value, str) else value
        return kept


class Document(Model):
    """The base of a whole file's model."""

    VERSION: ClassVar[int] = 1

    version: int = 1


M = TypeVar("M", bound=BaseModel)


@dataclass(frozen=True)
class Located(Generic[M]):
    """A model with the lines it came from, for faults that show only later."""

    model: M
    file: Path | str | None
    tree: Node

    def error(self, cause: str, *path: str | int) -> InputError:
        """For example `raise located.error("no such channel", "feeders", 0, "name")`."""
        return _error_at(self.tree, path, cause, self.file)


def load_yaml(path: Path, model: type[M]) -> M:
    return load_located(path, model).model


def load_located(path: Path, model: type[M]) -> Located[M]:
    data = read_bytes(path, MAX_YAML_BYTES)
    encoding = detect_encoding(data)
    located = parse_yaml(decode_text(data, path, encoding), model, path)
    if not encoding.startswith("utf"):
        structlog.get_logger().warning(
            "the code page was guessed; save the file as UTF-8", file=str(path), guess=encoding
        )
    return located


def parse_yaml(text: str, model: type[M], file: Path | str | None = None) -> Located[M]:
    return validate_tree(parse_tree(text, file), model, file)


def validate_tree(tree: Node, model: type[M], file: Path | str | None) -> Located[M]:
    """Validators find the file's folder, to resolve relative paths, as `info.context["folder"]`."""
    if issubclass(model, Document):
        _check_version(tree, model.VERSION, file)
    context = {"folder": Path(file).parent if file else Path()}
    while True:
        try:
            return Located(model.model_validate(tree.value(), context=context), file, tree)
        except ValidationError as error:
            problems = error.errors(include_url=False)
        if not _keep_as_text(tree, problems):
            raise _explain(tree, problems, file)


def dump_yaml(content: Mapping[str, Any]) -> str:
    """Text that `parse_yaml` reads back to the same values."""
    return yaml.safe_dump(dict(content), sort_keys=False, allow_unicode=True, default_flow_style=None, width=120)


def _check_version(tree: Node, newest: int, file: Path | str | None) -> None:
    """Before all else, since a newer file may have keys that are unknown here."""
    node, found = tree.follow(["version"])
    if found and str(version := node.value()) not in map(str, range(1, newest + 1)):
        cause = f"version {version!r} is not known; this Flexground reads up to version {newest}"
        raise InputError(cause, file, node.line)


def _keep_as_text(tree: Node, problems: list[ErrorDetails]) -> bool:
    """Where the model wants text, `1.10` or `true` is the name as it was typed. Says if there was such a place."""
    nodes = [tree.follow(problem["loc"])[0] for problem in problems if problem["type"] in _WANTS_TEXT]
    typed = [node for node in nodes if isinstance(node.content, str) and isinstance(node.value(), int | float)]
    for node in typed:
        node.is_text = True
    return bool(typed)


def _explain(tree: Node, problems: list[ErrorDetails], file: Path | str | None) -> InputError:
    """Of a union's complaints about one value, the deepest comes from the alternative that the user meant."""
    start = tree.follow(problems[0]["loc"])[1]
    rivals = [(tree.follow(_path(problem))[1], problem) for problem in problems]
    _, problem = max((each for each in rivals if each[0][: len(start)] == start), key=lambda each: len(each[0]))
    if problem["type"] == "missing":
        return _error_at(tree, problem["loc"][:-1], f"the key {problem['loc'][-1]!r} is missing", file)
    if problem["type"] in ("value_error", "assertion_error"):
        return _error_at(tree, _path(problem), str(problem["ctx"]["error"]), file)
    cause = _EXPECTED.get(problem["type"]) or problem["msg"].replace("Input should", "must")
    if isinstance(problem["input"], str | int | float):
        cause += f", but is {problem['input']!r:.60}"
    return _error_at(tree, problem["loc"], cause, file)


def _path(problem: ErrorDetails) -> tuple[str | int, ...]:
    return (*problem["loc"], *getattr(problem.get("ctx", {}).get("error"), "path", ()))


def _error_at(tree: Node, path: Sequence[str | int], cause: str, file: Path | str | None) -> InputError:
    node, steps = tree.follow(path)
    keys = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in steps).removeprefix(".")
    return InputError(f"{keys}: {cause}" if keys else cause, file, node.line)
