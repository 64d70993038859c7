"""The little of BER that finding and placing fields needs."""

from collections.abc import Iterator


class MalformedError(ValueError):
    """The bytes are not the BER that was expected."""


def fields(data: bytes, start: int, end: int) -> Iterator[tuple[int, int, int]]:
    """The tag of each field in that span, and where its content starts and ends."""
    while start < end:
        if start + 2 > end:
            raise MalformedError
        tag, length = data[start], data[start + 1]
        start += 2
        if length & 0x80:
            size = length & 0x7F
            if not 1 <= size <= 4:
                raise MalformedError
            length = int.from_bytes(data[start : start + size])
            start += size
        if start + length > end:
            raise MalformedError
        yield tag, start, start + length
        start += length


def find(data: bytes, start: int, end: int, wanted: int) -> tuple[int, int]:
    for tag, first, stop in fields(data, start, end):
        if tag == wanted:
            return first, stop
    raise MalformedError


def field(tag: int, content: bytes) -> bytes:
    length = len(content)
    if length < 0x80:
        return bytes([tag, length]) + content
    size = (length.bit_length() + 7) // 8
    return bytes([tag, 0x80 | size]) + length.to_bytes(size) + content
