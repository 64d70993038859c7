"""Changes that leave a text file's syntax whole, and so get past its first check."""

import re
from random import Random

EXTREMES = (b"", b"0", b"-1", b"1e308", b"1e-320", b"nan", b"9" * 30, b"4294967296", b"x" * 300, "²".encode())

_WORD = re.compile(rb"[\w.+-]+")
_XML_VALUE = re.compile(rb'(?<==")[^"]*|(?<=>)[^<\s][^<]*')
_XML_LEAF = re.compile(rb"<\w[^<>]*/>")


def change_field(data: bytes, random: Random) -> bytes:
    """Put an extreme value, or another of the file's own, in one field. In XML, also drop or repeat an element."""
    is_xml = data.startswith(b"<")
    whole_element = is_xml and random.random() < 0.2
    fields = list((_XML_LEAF if whole_element else _XML_VALUE if is_xml else _WORD).finditer(data))
    if not fields:
        return data
    field = random.choice(fields)
    if whole_element:
        new = field[0] * random.choice((0, 2))
    else:
        new = random.choice(EXTREMES) if random.random() < 0.5 else random.choice(fields)[0]
    return data[: field.start()] + new + data[field.end() :]
