from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.process_bus.ethernet import stack, with_prp_trailer
from ied.process_bus.sv_subscriber import SvSubscriber
from ied.scl.points import INVALID, OPERATOR_BLOCKED, TEST
from tests.support.bus import MS, busbar_config, busbar_spec, sv_frames, waves

FIRST = 3900  # so that smpCnt wraps in every test
TICK_MS = 5


class Wire:
    """Feeds a subscriber every 5 ms, and keeps the rows that it gives."""

    def __init__(self, config=None):
        self.config = config or busbar_config()
        self.subscriber = SvSubscriber(self.config.spec, self.config.sv_subscriptions, 0.04, 0)
        self.step = round(self.config.spec.sample_rate_hz * TICK_MS / 1000)
        self.now_ns, self.sent, self.blocks = 0, FIRST, []
        self.first = FIRST + self.step  # the first frames only set the count
        self.run(3)

    def frames(self, index, **changes):
        return sv_frames(self.config, index, self.sent, self.step, **changes)

    def tick(self, frames):
        self.now_ns += TICK_MS * MS
        self.sent += self.step
        if frames:
            self.subscriber.receive(stack(frames, self.now_ns))
        while block := self.subscriber.aligner.take(self.now_ns):
            self.blocks.append(block)

    def all_frames(self, instead=None):
        """`instead` gives the frames of some streams, by index."""
        makers = dict.fromkeys(range(len(self.config.sv_subscriptions))) | (instead or {})
        return [frame for index, make in makers.items() for frame in (make() if make else self.frames(index))]

    def run(self, ticks, instead=None, change=lambda frames: frames):
        for _ in range(ticks):
            self.tick(change(self.all_frames(instead)))

    @property
    def values(self):
        return np.concatenate([values for values, _ in self.blocks])

    @property
    def valid(self):
        return np.concatenate([np.ones(each.shape, bool) if valid is None else valid for each, valid in self.blocks])

    def columns(self, index):
        return sorted(self.config.sv_subscriptions[index].feeds)

    def status(self, index):
        return self.subscriber.status(self.now_ns)[index]

    def invalid_columns(self, last=None):
        return np.flatnonzero(~self.valid[-(last or 0) :].all(axis=0)).tolist()

    def assert_valid_are_true(self):
        error = self.values - waves(self.config, self.first, len(self.values))
        assert np.abs(error[self.valid]).max() < 0.02

    def assert_flawless(self):
        assert len(self.values) == self.sent - self.first
        assert self.valid.all()
        self.assert_valid_are_true()

    def assert_ends_in_step(self):
        assert self.valid[-self.step :].all()
        assert np.abs(self.values[-self.step :] - waves(self.config, self.sent - self.step, self.step)).max() < 0.02


@pytest.mark.parametrize("station", [(2, 50.0, "9-2LE"), (12, 60.0, "9-2LE"), (2, 50.0, "61869-9")])
def test_every_sample_of_every_stream_arrives_in_its_row(station):
    wire = Wire(busbar_config(*station))
    wire.run(50)
    wire.assert_flawless()
    assert {(each.state, each.lost, each.duplicates) for each in wire.subscriber.status(wire.now_ns)} == {
        ("good", 0, 0)
    }


def test_a_vlan_tag_or_a_prp_trailer_changes_nothing():
    wire = Wire()
    stream = wire.config.sv_subscriptions[1].stream
    other_vlan = replace(stream, address=replace(stream.address, vlan_id=77))
    wire.run(3, {0: lambda: wire.frames(0, tagged=False), 1: lambda: wire.frames(1, stream=other_vlan)})
    wire.run(3, change=lambda frames: [with_prp_trailer(frame, n, 0) for n, frame in enumerate(frames)])
    wire.assert_flawless()


def test_streams_that_share_an_address_are_told_apart_by_svid():
    config = busbar_config()
    address = config.sv_subscriptions[0].stream.address
    shared = tuple(replace(each, stream=replace(each.stream, address=address)) for each in config.sv_subscriptions)
    wire = Wire(replace(config, sv_subscriptions=shared))
    stranger = replace(shared[0].stream, control=replace(shared[0].stream.control, sv_id="MU9MU0101"))
    wire.run(5, change=lambda frames: frames + sv_frames(config, 1, 0, 20, stream=stranger, renumber=wire.sent))
    wire.assert_flawless()


@given(st.randoms(use_true_random=False))
def test_duplicated_and_shuffled_frames_give_the_same_samples(random):
    wire = Wire()
    wire.run(3, change=lambda frames: random.sample(frames + frames[:10], len(frames) + 10))
    wire.assert_flawless()
    assert (wire.status(0).duplicates, wire.status(0).lost) == (30, 0)


def test_the_second_lan_of_prp_fills_the_gaps_of_the_first_and_its_copies_are_dropped():
    wire = Wire()
    frames = wire.all_frames()
    wire.subscriber.receive(stack(frames[:5] + frames[12:], wire.now_ns))
    wire.tick(frames[:50])
    wire.tick(frames[50:] + wire.all_frames())
    wire.assert_flawless()
    assert [(wire.status(index).duplicates, wire.status(index).late) for index in (0, 2)] == [(13, 0), (20, 0)]


def test_a_frame_that_was_overtaken_is_waited_for():
    wire = Wire()
    frames = wire.all_frames()
    held = frames.pop(wire.step - 3)
    wire.tick(frames)
    wire.tick([held, *wire.all_frames()])
    wire.assert_flawless()
    assert wire.status(0).lost == 0


@pytest.mark.parametrize("place", [0, 7, 19])
def test_one_lost_sample_is_bridged(place):
    wire = Wire()
    wire.run(1, change=lambda frames: frames[:place] + frames[place + 1 :])
    wire.run(2)
    wire.assert_flawless()
    assert (wire.status(0).lost, wire.status(0).bridged) == (1, 1)


def test_two_lost_samples_are_invalid_and_a_late_frame_does_not_change_that():
    wire = Wire()
    late = wire.frames(1)[5:7]
    wire.run(1, change=lambda frames: [frame for frame in frames if frame not in late])
    wire.run(2, change=lambda frames: frames + late)
    assert (~wire.valid).sum(axis=0)[wire.columns(1)].tolist() == [2]
    assert wire.invalid_columns() == wire.columns(1)
    assert (wire.status(1).lost, wire.status(1).bridged, wire.status(1).late) == (2, 0, 4)


@given(st.randoms(use_true_random=False), st.sampled_from([0.01, 0.2, 0.9]))
def test_whatever_is_lost_a_valid_sample_is_a_true_one(random, share):
    wire = Wire()
    wire.run(4, change=lambda frames: [frame for frame in frames if random.random() > share])
    wire.run(3)
    wire.assert_valid_are_true()
    wire.assert_ends_in_step()


def test_a_silent_stream_delays_the_others_once_and_is_taken_back_even_if_it_lags():
    wire = Wire()
    wire.run(30, {2: list})
    assert len(wire.values) == wire.sent - wire.first
    assert (wire.invalid_columns(), wire.status(2).state) == (wire.columns(2), "missing")
    wire.run(5, {2: lambda: sv_frames(wire.config, 2, wire.sent - 30, wire.step)})
    assert wire.invalid_columns(last=40) == []
    wire.assert_valid_are_true()


@pytest.mark.parametrize("ticks", [12, 100, 450])
def test_without_any_frame_invalid_rows_keep_coming_by_the_clock(ticks):
    wire = Wire()
    before = len(wire.values)
    wire.run(ticks, change=lambda _: [])
    assert len(wire.values) - before == (ticks - 8) * wire.step
    assert not wire.valid[before:].any()
    wire.run(3)
    wire.assert_ends_in_step()
    assert wire.status(0).lost == ticks * wire.step


@pytest.mark.parametrize("jump", [-1500, -400, 700, 1999])
def test_a_restart_of_all_counters_leaves_a_marked_gap_and_is_followed(jump):
    wire = Wire()
    wire.run(60, {index: lambda index=index: wire.frames(index, renumber=jump) for index in range(3)})
    assert (~wire.valid).all(axis=1).sum() > wire.step
    wire.assert_ends_in_step()


@pytest.mark.parametrize("jump", [-900, 900])
def test_one_stream_with_a_wrong_count_is_never_used_and_disturbs_no_other(jump):
    wire = Wire()
    wire.run(80, {1: lambda: wire.frames(1, renumber=jump)})
    assert not wire.valid[-1600:, wire.columns(1)].any()
    assert (wire.invalid_columns(), wire.status(1).state) == (wire.columns(1), "unsynchronised")
    wire.run(3)
    wire.assert_valid_are_true()
    wire.assert_ends_in_step()


@pytest.mark.parametrize("synchronisation", [0, 1])
def test_a_feeders_stream_on_another_clock_is_invalid_until_it_returns(synchronisation):
    wire = Wire()
    wire.run(20, {1: lambda: wire.frames(1, synchronisation=synchronisation)})
    assert not wire.valid[-400:, wire.columns(1)].any()
    assert (wire.invalid_columns(), wire.status(1).state) == (wire.columns(1), "unsynchronised")
    assert wire.status(1).synchronisation == synchronisation
    wire.run(2)
    wire.assert_ends_in_step()


def test_without_its_clock_the_voltages_stream_stands_alone():
    wire = Wire()
    wire.run(60, {0: lambda: wire.frames(0, synchronisation=0, renumber=1234)})
    assert wire.invalid_columns(last=100) == wire.columns(1) + wire.columns(2)
    wire.run(5)
    wire.assert_ends_in_step()


def test_a_single_stream_needs_no_clock_but_is_doubted_as_it_finds_one():
    config = busbar_config()
    alone = config.sv_subscriptions[:1]
    roles = {role: column for role, column in config.spec.functions[0].channels.items() if column in alone[0].feeds}
    function = replace(busbar_spec(0).functions[0], channels=roles)
    spec = replace(config.spec, channels=config.spec.channels[: len(roles)], functions=(function,))
    wire = Wire(replace(config, spec=spec, sv_subscriptions=alone))
    wire.run(40, {0: lambda: wire.frames(0, synchronisation=0)})
    wire.assert_flawless()
    wire.run(2)
    assert (~wire.valid).any(axis=1).sum() == 1


@pytest.mark.parametrize("quality", [INVALID, 0b01, 0b11, OPERATOR_BLOCKED, TEST])
def test_a_channel_of_bad_quality_is_invalid(quality):
    wire = Wire()
    wire.run(2, {1: lambda: wire.frames(1, quality=quality)})
    assert (wire.invalid_columns(), wire.status(1).state) == (wire.columns(1), "invalid")


def test_a_function_in_test_takes_test_quality_and_anyone_takes_derived_values():
    wire = Wire()
    wire.run(2, {1: lambda: wire.frames(1, quality=1 << 13)})
    wire.subscriber.aligner.columns.set_in_test({"busbar"})
    wire.run(2, {1: lambda: wire.frames(1, quality=TEST)})
    wire.assert_flawless()


def test_floating_point_values_at_any_offset_are_read_and_nan_is_invalid():
    config = busbar_config()
    stream, feeds = config.sv_subscriptions[1].stream, config.sv_subscriptions[1].feeds
    floats = {column: replace(feed, position=1, dtype=">f4", quality_position=None) for column, feed in feeds.items()}
    odd = replace(
        config.sv_subscriptions[1], stream=replace(stream, size=5, channels=(*floats.values(),)), feeds=floats
    )
    wire = Wire(replace(config, sv_subscriptions=(config.sv_subscriptions[0], odd, config.sv_subscriptions[2])))
    wire.assert_flawless()
    wire.run(1, {1: lambda: [frame[:-4] + b"\x7f\xc0\0\0" for frame in wire.frames(1)]})
    assert wire.invalid_columns() == wire.columns(1)


def test_simulated_frames_count_only_while_the_device_asks_for_them():
    wire = Wire()

    def both():
        return wire.frames(1, simulated=True, quality=INVALID) + wire.frames(1)

    wire.run(2, {1: both})
    wire.subscriber.set_simulation(True)
    wire.run(2)
    wire.assert_flawless()
    wire.run(2, {1: both})
    assert not wire.valid[-40:, wire.columns(1)].any()
    wire.run(12)  # the real stream stays unused, though the simulated one has stopped
    assert (wire.status(1).simulated, wire.status(1).state) == (True, "missing")
    wire.subscriber.set_simulation(False)
    wire.run(2, {1: both})
    wire.assert_ends_in_step()


def test_another_conf_rev_is_refused_and_named():
    wire = Wire()
    stream = wire.config.sv_subscriptions[1].stream
    wire.run(12, {1: lambda: wire.frames(1, stream=replace(stream, control=replace(stream.control, conf_rev=9)))})
    assert (wire.invalid_columns(), wire.status(1).state, wire.status(1).conf_rev) == (wire.columns(1), "mismatched", 9)


def test_a_count_beyond_the_rate_shows_the_stream_as_mismatched():
    wire = Wire()
    faster = replace(wire.config.sv_subscriptions[1].stream, sample_rate_hz=4800)
    wire.run(12, {1: lambda: wire.frames(1, stream=faster)})
    assert wire.status(1).state == "mismatched"


def test_a_backlog_after_a_stall_loses_nothing():
    wire = Wire()
    for _ in range(12):  # 240 ms of frames, all read in one instant
        batch = [frame for index in range(3) for frame in sv_frames(wire.config, index, wire.sent, 80)]
        wire.now_ns, wire.sent = wire.now_ns - TICK_MS * MS, wire.sent + 80 - wire.step
        wire.tick(batch)
    wire.assert_flawless()


def test_a_flood_of_ever_new_layouts_displaces_no_stream():
    wire = Wire()
    stream = wire.config.sv_subscriptions[0].stream
    strangers = [replace(stream, control=replace(stream.control, sv_id="x" * (n % 60) + str(n))) for n in range(300)]
    flood = [sv_frames(wire.config, 0, 0, 1, stream=each)[0] for each in strangers]
    wire.run(20, change=lambda frames: flood + frames)
    wire.assert_flawless()


@given(st.lists(st.tuples(st.integers(0, 200), st.integers(0, 255)), min_size=1, max_size=4), st.integers(1, 200))
def test_a_damaged_frame_never_stops_the_stream(damage, length):
    wire = Wire()
    frame = bytearray(wire.frames(0)[0])
    for place, byte in damage:
        frame[place % len(frame)] = byte
    wire.tick([bytes(frame[:length]), *wire.all_frames()])
    wire.run(12)
    wire.assert_ends_in_step()
