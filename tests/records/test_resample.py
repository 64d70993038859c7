import numpy as np
import pytest
from numpy.testing import assert_array_equal

from ied.records.comtrade.timing import Timing
from ied.records.resample import resample, steady_rate


def timing_of(*parts, breaks=()):
    """Each part is a rate and a count of samples."""
    steps_s = np.concatenate([np.full(count, 1 / rate) for rate, count in parts])
    return Timing(np.cumsum(steps_s) - steps_s[0], np.array(breaks, int))


def wave(times_s, frequency_hz=50):
    return np.sin(2 * np.pi * frequency_hz * times_s + 1)


def errors(values, timing, skew_s=0.0):
    rate_hz = steady_rate(timing, 50)
    steady = resample(values, timing, rate_hz, 50, skew_s)
    return np.abs(steady - wave(np.arange(len(steady)) / rate_hz))


@pytest.mark.parametrize("rate_hz", [1200, 4000, 7678.4834, 15360])
def test_a_rate_that_the_functions_take_passes_untouched(rate_hz):
    timing = timing_of((rate_hz, 5000))
    values = np.where(np.arange(5000) == 9, np.nan, wave(timing.times_s))
    assert steady_rate(timing, 50) == pytest.approx(rate_hz)
    assert_array_equal(resample(values, timing, steady_rate(timing, 50), 50), values)


@pytest.mark.parametrize(
    "parts", [[(600, 300)], [(1000, 300)], [(10000, 999), (1000, 200), (5000, 500)], [(2400, 99), (2401, 999)]]
)
def test_the_wave_comes_back_within_a_thousandth(parts):
    timing = timing_of(*parts)
    assert errors(wave(timing.times_s), timing).max() < 1e-3


def test_a_fast_recording_is_filtered_before_it_is_thinned():
    timing = timing_of((100_000, 20_000))
    error = errors(wave(timing.times_s) + wave(timing.times_s, 12_750), timing)  # it would fold onto 50 Hz
    assert error[20:-20].max() < 1e-3


def test_skew_is_taken_out():
    timing = timing_of((4000, 400))
    assert errors(wave(timing.times_s + 100e-6), timing, 100e-6).max() < 1e-5


def test_a_part_stored_too_slowly_is_not_known():
    timing = timing_of((3200, 321), (50, 10), (3200, 320))
    error = errors(wave(timing.times_s), timing)
    assert_array_equal(np.flatnonzero(np.isnan(error)), np.arange(321, 960))
    assert np.nanmax(error) < 1e-9
    assert steady_rate(timing_of((100, 100)), 50) is None


@pytest.mark.parametrize("rate_hz", [1000, 50_000])
def test_a_missing_value_spoils_only_its_neighbours(rate_hz):
    timing = timing_of((rate_hz, rate_hz // 5))
    values = wave(timing.times_s)
    values[len(values) // 2] = np.nan
    error = errors(values, timing)
    assert 0 < np.isnan(error).mean() < 0.04
    assert np.nanmax(error) < 1e-3


def test_a_break_of_unknown_length_leaves_an_invalid_sample():
    timing = timing_of((4000, 200), breaks=[100])
    assert np.flatnonzero(np.isnan(errors(wave(timing.times_s), timing))).tolist() == [100]
