import pytest

from ied.rig.pacer import Pacer


def run(pacer, now_s, until_s):
    counts = []
    while now_s < until_s:
        counts.append(pacer.take_due(now_s))
        now_s += pacer.wait_s(now_s) + 1e-4
    return counts


def test_it_keeps_time_in_short_blocks_of_whole_frames():
    counts = run(Pacer(4800, 2, start_s=100), 100, 110)
    assert sum(counts) == pytest.approx(48000, abs=15)
    assert set(counts) <= {0, 8, 10, 12}


def test_after_a_stall_it_catches_up_at_twice_the_speed_and_skips_nothing():
    pacer = Pacer(4000, 1, start_s=0)
    first = run(pacer, 1, 1.5)
    assert sum(first) == pytest.approx(4000, abs=50)
    assert sum(first + run(pacer, 1.5, 3)) == pytest.approx(12000, abs=10)
