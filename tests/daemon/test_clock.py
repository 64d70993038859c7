import numpy as np
import pytest

from ied.daemon.clock import SampleClock
from ied.process_bus.sv_timeline import Timeline
from tests.support.bus import MS

SECOND = 1000 * MS
AHEAD_NS = 1_700_000_000 * SECOND


def clock_after(arrivals_ms, offset=0):
    """The newest of 20 more samples comes at each of those times."""
    timeline = Timeline(np.ones(1, bool), 4000, 0.04, 0, holds=None)
    timeline.offset = offset
    clock = SampleClock(timeline, 1, AHEAD_NS)
    for at_ms in arrivals_ms:
        timeline.head, timeline.head_ns = timeline.head + 20, round(at_ms * MS)
        clock.follow()
    return clock


def test_a_delayed_frame_does_not_move_the_samples_pace():
    assert clock_after([5, 10, 23]).due_ns(79) == pytest.approx(20 * MS, abs=0.2 * MS)


def test_a_globally_synchronised_sample_is_stamped_by_its_count_even_if_the_host_is_off():
    clock = clock_after([5, 10], offset=-200)
    clock.check(0, AHEAD_NS, host_synchronised=False, globally_synchronised=True)
    stamp = clock.stamp(39)
    assert (stamp.time_ns, stamp.synchronised, stamp.time_quality & 0x20) == (AHEAD_NS + 239 * MS // 4, True, 0)


@pytest.mark.parametrize(("offset", "globally"), [(-200, False), (1900, True)])
def test_otherwise_the_hosts_clock_stamps_it_and_the_quality_says_so(offset, globally):
    clock = clock_after([5, 10], offset)
    clock.check(0, AHEAD_NS, host_synchronised=False, globally_synchronised=globally)
    stamp = clock.stamp(39)
    assert (stamp.time_ns, stamp.synchronised, stamp.time_quality) == (AHEAD_NS + 10 * MS, False, 0x3F)


def test_a_step_shows_for_a_minute():
    clock = clock_after([5])
    qualities = []
    for at_s, step_ms in ((0, 0), (1, -50), (60, -50), (62, -50)):
        clock.check(at_s * SECOND, AHEAD_NS + step_ms * MS, host_synchronised=True, globally_synchronised=False)
        qualities.append(bool(clock.stamp(0).time_quality & 0x20))
    assert (qualities, clock.status.steps) == ([False, True, True, False], 1)
