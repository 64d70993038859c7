"""XML as vendors' tools and editors save it. No entity is expanded and nothing is fetched."""

import codecs
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

from lxml import etree

from ied.core.errors import InputError
from ied.files.text import decode_text, detect_encoding, marked_encoding

Element = Any  # lxml has no types of its own

_CHUNK = 1 << 20
_LAST_EXACT_LINE = 65534  # libxml2 keeps an element's line in 16 bits
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]{1,40})["']""")
_NAMESPACE = re.compile(r"""(xmlns(?::[\w.-]{1,100})?\s{0,9}=\s{0,9}")([^"<>\n]{1,500})(?=")""")
_DOCTYPE_WITH_SUBSET = re.compile(r"""<!DOCTYPE(?:[^>\["']|"[^"]*+"|'[^']*+')*+\[""")
_FIRST_TAG = re.compile(r"<(?:!--.*?(?:-->|\Z)|(\w|!DOCTYPE))", re.DOTALL)


def xml_encoding(data: bytes) -> str:
    """A mark overrules the declaration, and so do bytes that do not fit it: editors save without changing it."""
    if marked := marked_encoding(data):
        return marked
    if declared := _DECLARED_ENCODING.match(data[:1000]):
        name = declared[1].decode().lower()
        if name.startswith("gb"):  # tools say GB2312 and write its supersets
            candidates = ["gb2312", "utf-8", "gb18030"]
        else:
            candidates = [] if name.startswith(("utf", "ucs", "unicode")) else ["utf-8", name]
        for candidate in candidates:
            try:
                if b"<?xml".decode(candidate) == "<?xml":
                    data.decode(candidate)
                    return codecs.lookup(candidate).name
            except (ValueError, LookupError):
                continue
    return detect_encoding(data)


def xml_text(data: bytes, path: Path) -> str:
    return decode_text(data, path, xml_encoding(data))


def parse_xml(text: str, path: Path, tag: str, finished: Callable[[Element], None]) -> Element:
    """Calls `finished` with each element named `tag` as soon as it is whole, so that it can be thinned out."""
    _refuse_entities(text, path)
    parser = etree.XMLPullParser(
        ("end",), tag=f"{{*}}{tag}", encoding="utf-8", resolve_entities=False, no_network=True, huge_tree=True
    )
    try:
        for chunk in _chunks(text):
            parser.feed(chunk)
            for _, element in parser.read_events():
                finished(element)
        return parser.close()
    except etree.XMLSyntaxError as error:
        cause = re.sub(r"(,? use XML_PARSE_HUGE option)?\s*(, line \d+, column \d+)?$", "", error.msg or "")
        raise InputError(f"this is not well-formed XML: {cause:.200}", path, error.lineno or None) from None


def _refuse_entities(text: str, path: Path) -> None:
    first = next((found for found in _FIRST_TAG.finditer(text) if found[1]), None)
    if first is None:
        raise InputError("this is not an SCL file: it holds no XML" if text.strip() else "the file is empty", path)
    if _DOCTYPE_WITH_SUBSET.match(text, first.start()):
        cause = "a DOCTYPE that declares entities is not allowed in SCL; remove it"
        raise InputError(cause, path, text.count("\n", 0, first.start()) + 1)


def _chunks(text: str) -> Iterator[bytes]:
    """Without the declaration, which may be misplaced or untrue, and with every namespace a valid URI."""
    start = 0
    if declaration := _DECLARATION.match(text):
        start = declaration.end()
        yield b"\n" * declaration[0].count("\n")
    while start < len(text):
        end = text.find("<", start + _CHUNK)
        end = len(text) if end < 0 else end
        mended = _NAMESPACE.sub(lambda found: found[1] + quote(found[2].strip(), "/:#?=&;%@+,"), text[start:end])
        yield mended.encode(errors="replace")
        start = end


def children(element: Element | None, *tags: str) -> Iterator[Element]:
    """Whatever their namespace, since some tools get it slightly wrong."""
    return iter(()) if element is None else iter(element.iterchildren(*(f"{{*}}{tag}" for tag in tags)))


def child(element: Element | None, tag: str) -> Element | None:
    return next(children(element, tag), None)


def descend(element: Element | None, *tags: str) -> Iterator[Element]:
    """Every element at the end of this path of tags."""
    for each in children(element, tags[0]):
        yield from descend(each, *tags[1:]) if tags[1:] else (each,)


def tag_of(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def text_of(element: Element | None, attribute: str, default: str = "") -> str:
    return default if element is None else str(element.get(attribute, "")).strip() or default


def flag_of(element: Element | None, attribute: str, default: bool = False) -> bool:
    return text_of(element, attribute, str(default)).lower() in ("true", "1")


def line_of(element: Element | None) -> int | None:
    if element is None or element.sourceline is None:
        return None
    line = int(element.sourceline)
    if line > _LAST_EXACT_LINE:  # it is then the line on which the next piece of text ends
        while not element.text and len(element):
            element = element[0]
        line -= (element.text or element.tail or "").count("\n")
    return line
