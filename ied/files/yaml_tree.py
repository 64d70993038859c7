"""YAML as a tree of plain values that remember their lines. It builds no objects, and its size is bounded."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ied.core.errors import InputError

MAX_DEPTH = 32
MAX_VALUES = 100_000  # with every alias expanded

# Narrower than YAML 1.1, which makes false of `no`, 8 of `010` and 90 of `1:30`.
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})|0x[0-9a-fA-F]{1,16}")
_FLOAT = re.compile(r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE]))([eE][-+]?[0-9]+)?")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_MERGE_KEY = "<<"


@dataclass
class Node:
    content: "str | list[Node] | dict[str, Node]"
    line: int  # for a mapping's value, that of its key
    is_text: bool = False  # quoted, or wanted as text
    size: int = 1
    depth: int = 1

    def value(self) -> Any:
        if isinstance(self.content, dict):
            return {key: node.value() for key, node in self.content.items()}
        if isinstance(self.content, list):
            return [node.value() for node in self.content]
        if self.is_text:
            return self.content
        if _INTEGER.fullmatch(self.content):
            return int(self.content, 0)
        if _FLOAT.fullmatch(self.content):
            return float(self.content)
        return _WORDS.get(self.content.lower(), self.content)

    def follow(self, path: Sequence[str | int]) -> tuple["Node", list[str | int]]:
        """The deepest node along the path, and the steps taken. Steps that lead nowhere are passed over."""
        node, taken = self, []
        for step in path:
            if isinstance(node.content, dict) and str(step) in node.content:
                node = node.content[str(step)]
            elif isinstance(node.content, list) and isinstance(step, int) and step < len(node.content):
                node = node.content[step]
            else:
                continue
            taken.append(step)
        return node, taken


def parse_tree(text: str, file: Path | str | None) -> Node:
    try:
        return _Builder(yaml.parse(text, Loader=yaml.SafeLoader), file).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        cause = f"this is not valid YAML: {error.problem}"
        if "'\\t'" in cause:
            cause = "YAML does not allow a tab here; use spaces"
        elif hidden := re.search(r"(?m)(^ *|[:-])\xa0", text):
            line, cause = text.count("\n", 0, hidden.end()) + 1, "a no-break space stands here; type a plain space"
        elif error.context and error.context_mark and error.context_mark.line + 1 != line:
            cause += f" ({error.context} from line {error.context_mark.line + 1})"
        raise InputError(cause, file, line) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError("this is not YAML text: it holds a control character", file, line) from None
    except (ValueError, OverflowError):  # PyYAML's scanner, on an escape or a directive with an impossible number
        raise InputError("this is not valid YAML: an escape or a directive is out of range", file) from None


class _Builder:
    def __init__(self, events: Iterator[Any], file: Path | str | None) -> None:
        self._events = events
        self._file = file
        self._anchors: dict[str, Node] = {}

    def document(self) -> Node:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self._node(next(self._events), 1)
                if node.content != "":
                    documents.append(node)
            if len(documents) > 1:
                raise InputError("a second YAML document begins here; only one is read", self._file, documents[1].line)
        if not documents:
            raise InputError("the file is empty", self._file)
        return documents[0]

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise InputError(f"the alias *{event.anchor} has no finished anchor before it", self._file, line)
            node = self._anchors[event.anchor]
            self._check_depth(depth + node.depth - 1, line)
            return Node(node.content, line, node.is_text, node.size, node.depth)
        self._check_depth(depth, line)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise InputError(f"the tag {event.tag} is not allowed; write a plain value", self._file, line)
        if isinstance(event, yaml.ScalarEvent):
            if re.search("[\0\ud800-\udfff]", event.value):
                raise InputError("an escape here gives no printable character", self._file, line)
            node = Node(event.value, line, is_text=bool(event.style or event.tag))
        else:
            node = self._collection(isinstance(event, yaml.MappingStartEvent), line, depth)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _collection(self, is_mapping: bool, line: int, depth: int) -> Node:
        children, size = [], 1
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            children.append(self._node(event, depth + 1))
            size += children[-1].size
            if size > MAX_VALUES:
                raise InputError(f"more than the limit of {MAX_VALUES} values, aliases expanded", self._file, line)
        content = self._mapping(children) if is_mapping else children
        return Node(content, line, size=size, depth=1 + max((child.depth for child in children), default=0))

    def _mapping(self, children: list[Node]) -> dict[str, Node]:
        own: dict[str, Node] = {}
        for key, node in zip(children[0::2], children[1::2], strict=True):
            if not isinstance(key.content, str):
                raise InputError("a key must be a name, not a list or a mapping", self._file, key.line)
            if key.content in own:
                cause = f"the key {key.content!r} is given twice, first on line {own[key.content].line}"
                raise InputError(cause, self._file, key.line)
            node.line = key.line
            own[key.content] = node
        merged = own.pop(_MERGE_KEY, Node([], 0))
        for source in merged.content if isinstance(merged.content, list) else [merged]:
            if not isinstance(source.content, dict):
                raise InputError(f"only a mapping can be merged with {_MERGE_KEY}", self._file, merged.line)
            own = source.content | own
        return own

    def _check_depth(self, depth: int, line: int) -> None:
        if depth > MAX_DEPTH:
            raise InputError(f"nested deeper than the limit of {MAX_DEPTH} levels", self._file, line)
