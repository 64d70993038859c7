"""Inserts text into an XML file, and leaves every byte that was there as it was."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from xml.parsers import expat

from ied.scl.read.xml import xml_encoding

_DEPTH = 3  # the root, its sections, and their children
_START_TAG = re.compile(rb"""<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>""")
_PROLOGUE = re.compile(rb"(\xef\xbb\xbf)*\s*(<\?xml\s[^>]*\?>)?")


@dataclass(eq=False)
class Span:
    name: str  # with its prefix
    start: int
    end: int = 0  # where its end tag begins
    children: list["Span"] = field(default_factory=list)

    @property
    def tag(self) -> str:
        return self.name.rpartition(":")[2]

    def find(self, tag: str) -> list["Span"]:
        return [each for each in self.children if each.tag == tag]


class Splicer:
    def __init__(self, data: bytes) -> None:
        """`data` is known to be well-formed, and to declare no entity."""
        self._encoding = xml_encoding(data)
        self._data = data.decode(self._encoding, "ignore").encode()
        self._line_end = b"\r\n" if b"\r\n" in self._data else b"\n"
        self._insertions: dict[tuple[int, Span], bytes] = {}
        self.root = self._spans()

    def _spans(self) -> Span:
        parser, stack, depth = expat.ParserCreate("utf-8"), [Span("", 0)], 0
        prologue = _PROLOGUE.match(self._data)
        skipped = prologue.end() if prologue else 0

        def begin(name: str, _attributes: object) -> None:
            nonlocal depth
            depth += 1
            if depth <= _DEPTH:
                stack.append(Span(name, skipped + parser.CurrentByteIndex))
                stack[-2].children.append(stack[-1])

        def end(_name: str) -> None:
            nonlocal depth
            if depth <= _DEPTH:
                stack.pop().end = skipped + parser.CurrentByteIndex
            depth -= 1

        parser.StartElementHandler, parser.EndElementHandler = begin, end
        parser.Parse(self._data[skipped:].rstrip(b"\x1a\x00"), True)
        return stack[0].children[0]

    def insert(self, parent: Span, text: str, before: Sequence[str] = ()) -> None:
        """As the parent's last child, or before the first whose tag is one of `before`."""
        place = next((each.start for each in parent.children if each.tag in before), parent.end)
        content = f"{text}\n".encode("ascii", "xmlcharrefreplace").replace(b"\n", self._line_end)
        self._insertions[place, parent] = self._insertions.get((place, parent), b"") + content

    def result(self) -> bytes:
        edits = [self._edit(place, parent, content) for (place, parent), content in self._insertions.items()]
        pieces, done = [], 0
        for start, end, content in sorted(edits, key=lambda edit: edit[0]):
            pieces += [self._data[done:start], content]
            done = end
        return b"".join([*pieces, self._data[done:]]).decode().encode(self._encoding)

    def _edit(self, place: int, parent: Span, content: bytes) -> tuple[int, int, bytes]:
        opening = _START_TAG.match(self._data, parent.start)
        if opening and opening[0].endswith(b"/>"):
            return opening.end() - 2, opening.end(), b">" + content + f"</{parent.name}>".encode()
        indent = place
        while self._data[indent - 1 : indent] in (b" ", b"\t"):
            indent -= 1
        return indent, indent, content
