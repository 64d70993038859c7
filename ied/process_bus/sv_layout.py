"""Where the fields stand in a stream's frames (IEC 61850-9-2, table 14). A stream's frames all look alike."""

from dataclasses import dataclass
from typing import NamedTuple

from ied.process_bus import ber
from ied.process_bus.ethernet import SAMPLED_VALUES, open_envelope
from ied.scl.model import Address

PDU, ASDU_COUNT, ASDUS, ASDU = 0x60, 0x80, 0xA2, 0x30
SV_ID, COUNT, CONF_REV, SYNCHRONISATION, DATA = 0x80, 0x82, 0x83, 0x85, 0x87

UNSYNCHRONISED, GLOBAL = 0, 2  # of smpSynch; any other value names a local clock


class Places(NamedTuple):
    """Of one ASDU's changing fields, in bytes from the frame's start."""

    counter: int
    synchronisation: int
    data: int


@dataclass(frozen=True)
class Layout:
    mask: bytes  # 0xFF at each byte that is the same in all of the stream's frames
    asdus: tuple[Places, ...]
    size: int  # of one sample's data
    sv_id: str
    address: Address
    conf_rev: int
    simulated: bool


def parse_layout(frame: bytes) -> Layout | None:
    """None unless it is a sound frame whose ASDUs are all of one stream."""
    envelope = open_envelope(frame)
    if envelope is None or envelope.ether_type != SAMPLED_VALUES:
        return None
    mask = bytearray(b"\xff" * envelope.end)
    mask[6:12] = bytes(6)  # the source, which a redundancy box may change
    try:
        pdu = ber.find(frame, envelope.start, envelope.end, PDU)
        _unmask(mask, frame, pdu, but=(ASDU_COUNT, ASDUS))
        spans = [(start, end) for tag, start, end in ber.fields(frame, *ber.find(frame, *pdu, ASDUS)) if tag == ASDU]
        asdus = [_parse_asdu(frame, span, mask) for span in spans]
    except (ber.MalformedError, KeyError):
        return None
    identities = {identity for identity, _ in asdus}
    if len(identities) != 1:
        return None
    sv_id, conf_rev, size = identities.pop()
    places = tuple(each for _, each in asdus)
    return Layout(bytes(mask), places, size, sv_id.decode("latin-1"), envelope.address, conf_rev, envelope.simulated)


def _parse_asdu(frame: bytes, span: tuple[int, int], mask: bytearray) -> tuple[tuple[bytes, int, int], Places]:
    found = {tag: range(start, end) for tag, start, end in ber.fields(frame, *span)}
    sv_id, conf_rev = (frame[found[tag].start : found[tag].stop] for tag in (SV_ID, CONF_REV))
    if len(found[COUNT]) != 2 or len(found[SYNCHRONISATION]) != 1 or not found[DATA] or len(conf_rev) > 5:
        raise ber.MalformedError
    _unmask(mask, frame, span, but=(SV_ID, CONF_REV))
    places = Places(found[COUNT].start, found[SYNCHRONISATION].start, found[DATA].start)
    return (sv_id, int.from_bytes(conf_rev), len(found[DATA])), places


def _unmask(mask: bytearray, frame: bytes, span: tuple[int, int], but: tuple[int, ...]) -> None:
    for tag, start, end in ber.fields(frame, *span):
        if tag not in but:
            mask[start:end] = bytes(end - start)
