from dataclasses import replace

import numpy as np
import pytest

from ied.core.errors import InputError
from ied.native.values import UtcTime
from ied.process_bus.ethernet import open_envelope, with_prp_trailer
from ied.process_bus.goose_publisher import GoosePublisher
from ied.process_bus.ports import open_port
from ied.process_bus.sv_layout import parse_layout
from tests.support.bus import SOURCE, busbar_config, sv_frames
from tests.support.own_network import add_pair, in_own_network, ip
from tests.support.waiting import eventually


def listen(place):
    config = busbar_config(12)
    streams = [each.stream for each in config.sv_subscriptions]
    return open_port(place, streams, [config.goose_publications[0].address.mac])


def goose_frame(index=0):
    publisher = GoosePublisher(busbar_config(12).goose_publications[index], SOURCE)
    publisher.set("busbar", {}, UtcTime(1))
    return publisher.frame(0)


def pdu(frame):
    envelope = open_envelope(frame)
    return frame[envelope.start : envelope.end]


def collect(port, count):
    frames = []

    def enough():
        while batch := port.receive_samples():
            frames.extend(row[:length].tobytes() for row, length in zip(batch.octets, batch.lengths, strict=True))
        return len(frames) >= count

    eventually(enough)
    return frames


def assert_carries(sender, receiver, rounds=1):
    for first in range(0, 50 * rounds, 50):
        sent = [frame for index in range(12) for frame in sv_frames(busbar_config(12), index, first, 50)]
        for start in range(0, len(sent), 50):
            sender.send_all(np.array([list(frame) for frame in sent[start : start + 50]], np.uint8))
        assert sorted(map(pdu, collect(receiver, len(sent)))) == sorted(map(pdu, sent))
    sender.send(goose_frame(1))
    sender.send(goose_frame())
    assert [pdu(frame) for frame in eventually(receiver.receive_goose)] == [pdu(goose_frame())]


@in_own_network
def test_twelve_streams_go_round_the_ring_by_membership_and_not_by_promiscuity():
    receiver = listen("a1")
    assert "promiscuity 0" in ip("-details link show a1")
    assert busbar_config(12).sv_subscriptions[11].stream.address.mac.hex(":") in ip("maddress show dev a1")
    assert_carries(open_port("a0"), receiver, rounds=30)
    assert receiver.check() == (True, 0)


@in_own_network
def test_a_publisher_on_the_same_interface_is_heard():
    assert_carries(open_port("a1"), listen("a1"))


@in_own_network
def test_any_vlan_or_none_and_a_prp_trailer_give_the_same_frame():
    config, receiver, sender = busbar_config(12), listen("a1"), open_port("a0")
    stream = config.sv_subscriptions[0].stream
    plain = sv_frames(config, 0, 0, 1, tagged=False)[0]
    tagged = [replace(stream, address=replace(stream.address, vlan_id=vlan)) for vlan in (0, 77)]
    for frame in [
        plain,
        with_prp_trailer(plain, 1, 0),
        *(sv_frames(config, 0, 0, 1, stream=each)[0] for each in tagged),
    ]:
        sender.send(frame)
    frames = collect(receiver, 4)
    assert {(parse_layout(frame).sv_id, pdu(frame)) for frame in frames} == {(stream.control.sv_id, pdu(plain))}


@in_own_network
def test_the_kernel_keeps_a_flood_of_foreign_frames_out():
    receiver, sender = listen("a1"), open_port("a0")
    ours = sv_frames(busbar_config(12), 0, 0, 1)[0]
    for _ in range(10000):
        sender.send(b"\x01\x0c\xcd\x04\x01\xff" + ours[6:])
        sender.send(ours[:16] + b"\x08\x00" + ours[18:])
    sender.send(ours)
    assert len(collect(receiver, 1)) == 1
    assert receiver.check() == (True, 0)


@in_own_network
def test_a_full_ring_counts_what_it_drops():
    receiver, sender = listen("a1"), open_port("a0")
    frame = sv_frames(busbar_config(12), 0, 0, 1)[0]
    for _ in range(30000):
        sender.send(frame)
    dropped = receiver.check()[1]
    assert dropped > 0
    assert len(collect(receiver, 30000 - dropped)) == 30000 - dropped


@in_own_network
def test_a_port_outlives_its_link_and_even_its_interface():
    receiver = listen("a1")
    for cut, mend in (("link set a1 down", lambda: ip("link set a1 up")), ("link del a1", lambda: add_pair("a"))):
        ip(cut)
        unsent = receiver.unsent
        receiver.send(goose_frame())
        assert (receiver.check()[0], receiver.receive_goose(), receiver.unsent) == (False, [], unsent + 1)
        mend()
        eventually(lambda: receiver.check()[0] and "state UP" in ip("link show a0"))
        assert_carries(open_port("a0"), receiver)


def test_a_wrong_interface_is_named_beside_those_there_are():
    with pytest.raises(InputError, match=r"no network interface 'nonesuch0'; this host has .*lo"):
        open_port("nonesuch0")


def test_the_embedded_transport_carries_the_same_frames_to_all_who_come_and_go(tmp_path):
    folder = tmp_path / ("long" * 30)
    early, sender, late = listen(folder), open_port(folder), listen(folder)
    assert_carries(sender, early)
    assert len(collect(late, 600)) == 600
    early.close(), late.close()
    assert_carries(sender, listen(folder))
