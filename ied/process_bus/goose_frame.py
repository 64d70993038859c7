"""Reads a GOOSE frame from anyone. The C library sees only frames whose structure is sound."""

from collections.abc import Container

from ied.native.goose import GooseDecoder, GooseMessage
from ied.process_bus import ber
from ied.process_bus.ethernet import GOOSE, open_envelope

_PDU, _REFERENCE, _TIME, _ALL_DATA = 0x61, 0x80, 0x84, 0xAB
_NESTED = (0xA1, 0xA2)
_DEEPEST = 16
_TEXT, _NUMBER, _FLAG = range(130), range(1, 6), range(1, 2)
_LENGTHS = {_REFERENCE: _TEXT, 0x82: _TEXT, 0x83: _TEXT, _TIME: range(8, 9), 0x87: _FLAG, 0x89: _FLAG}
_LENGTHS |= dict.fromkeys((0x81, 0x85, 0x86, 0x88, 0x8A), _NUMBER)
_NEEDED = {_REFERENCE, 0x81, 0x82, _TIME, 0x85, 0x86, 0x88, _ALL_DATA}
_INTEGERS = (0x85, 0x86)


class GooseReader:
    def __init__(self) -> None:
        self._decoder = GooseDecoder()

    def read(self, frame: bytes, wanted: Container[tuple[bytes, int, bytes]] | None = None) -> GooseMessage | None:
        """None for a frame that is malformed, or whose destination, APPID and gocbRef are not `wanted`."""
        envelope = open_envelope(frame)
        if envelope is None or envelope.ether_type != GOOSE:
            return None
        try:
            tag, *pdu = next(ber.fields(frame, envelope.start, envelope.end), (0, 0, 0))
            reference = frame[slice(*ber.find(frame, pdu[0], pdu[1], _REFERENCE))]
            if tag != _PDU or (wanted is not None and (frame[:6], envelope.address.app_id, reference) not in wanted):
                return None
            _check_pdu(frame, *pdu)
        except ber.MalformedError:
            return None
        message = self._decoder.decode(frame)
        return message._replace(simulated=True) if message and envelope.simulated else message


def _check_pdu(frame: bytes, start: int, end: int) -> None:
    tags = []
    for tag, first, stop in ber.fields(frame, start, end):
        tags.append(tag)
        if tag == _ALL_DATA:
            _check_data(frame, first, stop, _DEEPEST)
        elif tag in _LENGTHS and stop - first not in _LENGTHS[tag]:
            raise ber.MalformedError
    if tags[0] != _REFERENCE or len(set(tags)) < len(tags) or not _NEEDED.issubset(tags):
        raise ber.MalformedError


def _check_data(frame: bytes, start: int, end: int, levels: int) -> None:
    for tag, first, stop in ber.fields(frame, start, end):
        if (tag in _NESTED and not levels) or (tag in _INTEGERS and first == stop):
            raise ber.MalformedError
        if tag in _NESTED:
            _check_data(frame, first, stop, levels - 1)
