import gzip
import io
import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.core.errors import InputError
from ied.records import capture as capture_module
from ied.records.capture import Capture
from tests.support.captures import START_NS, block, pcap, pcapng

FRAMES = [(START_NS + 1000 * number, bytes([number]) * (60 + number)) for number in range(3)]
ORDERS = st.sampled_from("<>")
ANY_FRAMES = st.lists(st.tuples(st.integers(0, 2**50).map(lambda us: 1000 * us), st.binary(max_size=70)), max_size=5)


def read(content):
    capture = Capture("c")
    return list(capture.frames_in(io.BytesIO(content))), capture.warnings


@given(ANY_FRAMES, ORDERS, st.booleans())
def test_pcap_gives_its_frames_back(frames, order, nanoseconds):
    assert read(pcap(frames, order, nanoseconds)) == (frames, [])


@given(ANY_FRAMES, ORDERS, ORDERS)
def test_pcapng_gives_its_frames_back_across_interfaces_and_sections(frames, first, second):
    content = pcapng(frames, first, (6, 9)) + block(5, bytes(12), first) + pcapng(frames, second, (9,))
    assert read(content) == (frames * 2, [])


def test_a_simple_packet_block_takes_the_time_before_it():
    frames, _ = read(pcapng(FRAMES[:1]) + block(3, struct.pack("<I", 5) + b"frame"))
    assert frames[1] == (START_NS, b"frame")


def test_a_gzipped_capture_is_read_up_to_the_limit(tmp_path, monkeypatch):
    path = tmp_path / "c.pcapng.gz"
    path.write_bytes(gzip.compress(pcapng(FRAMES * 100)))
    assert list(Capture(path)) == FRAMES * 100
    monkeypatch.setattr(capture_module, "MAX_CAPTURE_BYTES", 10_000)
    with pytest.raises(InputError, match="larger than the limit"):
        list(Capture(path))


@pytest.mark.parametrize("write", [pcap, pcapng])
def test_a_capture_that_is_cut_off_gives_its_whole_frames_and_a_warning(write):
    assert read(write(FRAMES)[:-9]) == (FRAMES[:2], ["the file is cut off after 2 frames"])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "neither a pcap nor a pcapng"),
        (b"hello, world", "neither a pcap nor a pcapng"),
        (pcap(FRAMES, link_type=113), "not on 'any'"),
        (pcap(FRAMES) + struct.pack("<4I", 0, 0, 2**31, 2**31), "after frame 3: .* passes the limit of 16 MB"),
        (pcapng(FRAMES) + bytes(12), "claims to be 0 bytes long"),
        (pcapng(FRAMES)[:-1] + b"\x01", "two lengths differ"),
        (pcapng([]) + block(6, struct.pack("<5I", 7, 0, 0, 0, 0)), "an interface that is not described"),
    ],
    ids=range(7),
)
def test_a_damaged_capture_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)
