from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ied.core.errors import InputError
from ied.native.values import UtcTime
from ied.process_bus.ethernet import open_envelope, with_prp_trailer
from ied.process_bus.goose_frame import GooseReader
from ied.process_bus.goose_publisher import GoosePublisher
from ied.process_bus.goose_subscriber import GooseSubscriber, Subscription
from ied.records.capture import Capture
from tests.support.bus import MS, SOURCE, busbar_config

READY, CLOSED = ("busbar", "inverter.ready"), ("busbar", "feeder.1.closed")
EPOCH_NS = 1_700_000_000 * 10**9


def stream_of(address):
    streams = [each.stream for each in busbar_config().goose_subscriptions]
    return next(each for each in streams if address in [(point.function, point.key) for point in each.points])


def tell(publisher, value, at_ms, address=READY, test=False):
    publisher.set(address[0], {address[1]: value}, UtcTime(EPOCH_NS + at_ms * MS), test)
    return publisher.frame(at_ms * MS)


@pytest.fixture
def publisher():
    return GoosePublisher(stream_of(READY), SOURCE)


@pytest.fixture
def subscriber():
    return GooseSubscriber([stream_of(READY)])


def test_a_state_is_sent_at_once_and_repeated_ever_more_slowly(publisher):
    control = stream_of(READY).control
    sent = {at_ms: GooseReader().read(frame) for at_ms in range(5000) if (frame := tell(publisher, True, at_ms))}
    times = list(sent)
    gaps = [later - earlier for earlier, later in pairwise(times)]
    assert (times[0], gaps[0], gaps[1], gaps[-1]) == (0, control.min_time_ms, 2 * gaps[0], control.max_time_ms)
    assert [(each.state_number, each.sequence_number) for each in sent.values()] == [(1, n) for n in range(len(sent))]
    assert sent[0].time_to_live_ms > 2 * control.max_time_ms
    changed = GooseReader().read(tell(publisher, False, 5000))
    assert (changed.state_number, changed.sequence_number, changed.time_ms) == (2, 0, EPOCH_NS // MS + 5000)


def test_a_change_of_only_a_time_stamp_is_a_new_state():
    stream = stream_of(READY)
    stamp = next(leaf for leaf in busbar_config().model.leaves() if leaf.type == "Timestamp")
    publisher = GoosePublisher(replace(stream, data_set=replace(stream.data_set, members=(stamp,))), SOURCE)
    numbers = []
    for at_ms in (1, 2):
        publisher.set_leaves({stamp.reference: EPOCH_NS + at_ms * MS}, UtcTime(EPOCH_NS))
        numbers.append(GooseReader().read(publisher.frame(0)).state_number)
    assert numbers == [1, 2]


def test_every_published_output_reaches_a_subscriber():
    streams = busbar_config().goose_publications
    values = {"inverter.enable": True, "inverter.current_a": 3 - 4j, "feeder.2.trip": True, "feeder.1.trip": False}
    heard = {}
    for stream in streams:
        publisher = GoosePublisher(stream, SOURCE)
        publisher.set("busbar", values, UtcTime(EPOCH_NS))
        heard |= GooseSubscriber(streams).receive([publisher.frame(0)], 0)
    assert {key: heard["busbar", key] for key in values} == pytest.approx(values)


@pytest.mark.parametrize("closed", [True, False, None])
def test_a_breakers_position_survives_the_wire(closed):
    frame = tell(GoosePublisher(stream_of(CLOSED), SOURCE), closed, 0, CLOSED)
    assert GooseSubscriber([stream_of(CLOSED)]).receive([frame], 0)[CLOSED] is closed


def test_a_disabled_block_is_silent_and_starts_again_from_one(publisher):
    tell(publisher, False, 0), tell(publisher, True, 1)
    publisher.enable(False, UtcTime(EPOCH_NS))
    assert tell(publisher, False, 2000) is None
    publisher.enable(True, UtcTime(EPOCH_NS))
    assert GooseReader().read(publisher.frame(0)).state_number == 1


def test_a_data_set_too_large_for_a_frame_is_refused():
    stream = stream_of(READY)
    with pytest.raises(InputError, match="does not fit in one GOOSE frame"):
        GoosePublisher(
            replace(stream, data_set=replace(stream.data_set, members=stream.data_set.members * 500)), SOURCE
        )


@pytest.mark.parametrize(
    "dress", [bytes, lambda frame: frame[:12] + frame[16:], lambda frame: with_prp_trailer(frame, 1, 1)]
)
def test_a_frame_is_taken_unpadded_untagged_or_with_a_trailer(publisher, subscriber, dress):
    frame = tell(publisher, True, 0)
    assert open_envelope(frame).end == len(frame)
    assert subscriber.receive([dress(frame)], 0)[READY] is True


def test_silence_makes_inputs_unknown_and_a_duplicate_does_not_keep_them_alive(publisher, subscriber):
    frame = tell(publisher, True, 0)
    life_ns = GooseReader().read(frame).time_to_live_ms * MS
    subscriber.receive([frame], 0)
    assert subscriber.receive([frame], life_ns) == {}
    assert subscriber.receive([], life_ns + 1)[READY] is None
    assert subscriber.receive([frame], life_ns + 2) == {}
    assert subscriber.receive([tell(publisher, True, 9000)], 9000 * MS)[READY] is True


def test_an_old_state_is_ignored_and_a_restart_is_followed(publisher, subscriber):
    old, new = tell(publisher, True, 0), tell(publisher, False, 1)
    assert subscriber.receive([new, old], 0)[READY] is False
    assert subscriber.receive([tell(GoosePublisher(stream_of(READY), SOURCE), True, 2)], 0)[READY] is True


@pytest.mark.parametrize("counter", ["state_number", "sequence_number"])
def test_counters_roll_over(publisher, counter):
    first = GooseReader().read(tell(publisher, True, 0))._replace(**{counter: 1})
    subscription = Subscription(stream_of(READY))
    subscription.take(last := first._replace(**{counter: 2**32 - 1}))
    assert subscription.is_news(first)
    subscription.take(first)
    assert not subscription.is_news(last)


@pytest.mark.parametrize(
    "change",
    [
        lambda stream: {"control": replace(stream.control, conf_rev=77)},
        lambda stream: {"data_set": replace(stream.data_set, reference="INV1CTRL/LLN0.other")},
        lambda stream: {"data_set": replace(stream.data_set, members=stream.data_set.members[1:])},
        lambda stream: {"data_set": replace(stream.data_set, members=stream.data_set.members[::-1])},
    ],
)
def test_a_publisher_that_returns_otherwise_configured_makes_inputs_unknown(publisher, subscriber, change):
    subscriber.receive([tell(publisher, True, 0)], 0)
    other = GoosePublisher(replace(stream_of(READY), **change(stream_of(READY))), SOURCE)
    assert subscriber.receive([tell(other, True, 5)], 0)[READY] is None
    assert subscriber.subscriptions[0].state == "mismatched"


def test_test_quality_counts_only_for_a_function_in_test(publisher, subscriber):
    assert subscriber.receive([tell(publisher, True, 0, test=True)], 0)[READY] is None
    subscriber.set_in_test({"busbar"})
    assert subscriber.receive([], 0)[READY] is True


def test_a_simulated_publisher_takes_over_only_while_asked_for(publisher, subscriber):
    test_set = GoosePublisher(stream_of(READY), SOURCE, simulated=True)
    assert subscriber.receive([tell(publisher, True, 0), tell(test_set, False, 1)], 0)[READY] is True
    subscriber.set_simulation(True)
    assert subscriber.receive([tell(test_set, False, 50), tell(publisher, True, 51)], 0)[READY] is False
    subscriber.set_simulation(False)
    assert subscriber.receive([], 0)[READY] is None
    assert subscriber.receive([tell(publisher, True, 500)], 0)[READY] is True


def test_real_publishers_that_share_an_address_are_told_apart(shared):
    frames = [frame for _, frame in Capture(shared / "pcap/goose-abb-3ieds-vlan0.pcap")]
    reader = GooseReader()
    messages = [reader.read(frame) for frame in frames]
    assert len(messages) == 451
    assert all(isinstance(each.members, list) for each in messages)
    wanted = {(frames[0][:6], open_envelope(frames[0]).address.app_id, messages[0].reference.encode())}
    chosen = [each for frame in frames if (each := reader.read(frame, wanted))]
    assert chosen == [each for each in messages if each.reference == messages[0].reference]
    assert len(chosen) < len(messages)


def test_a_real_relays_restart_is_followed(shared):
    messages = [GooseReader().read(frame) for _, frame in Capture(shared / "pcap/goose-ge-f650.pcap")]
    subscription = Subscription(stream_of(READY))
    for message in messages:
        assert subscription.is_news(message)
        subscription.take(message)
    assert len(messages) == 8


@settings(max_examples=400)
@given(st.lists(st.tuples(st.integers(12, 400), st.integers(0, 255)), min_size=1, max_size=5), st.integers(0, 8))
def test_no_damaged_frame_harms_the_subscriber(damage, cut):
    stream = busbar_config().goose_publications[0]
    sound = tell(GoosePublisher(stream, SOURCE), True, 0, ("busbar", "inverter.enable"))
    frame = bytearray(sound)
    for place, byte in damage:
        frame[place % len(frame)] = byte
    subscriber = GooseSubscriber([stream])
    subscriber.receive([bytes(frame[: len(frame) - cut // 8])], 0)
    subscriber.receive([], 2**62)
    subscriber.receive([sound], 2**62)
    assert subscriber.subscriptions[0].state in ("good", "missing")
