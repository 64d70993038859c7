"""What a device writes, read back."""

from dataclasses import replace
from datetime import datetime

import comtrade
import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

from ied.core.spec import Channel
from ied.files.yaml_models import load_located
from ied.records.map_model import ChannelMap
from ied.replay.recordings import read_feed


def read_back(path):
    return read_feed(path, load_located(path.with_suffix(".map.yaml"), ChannelMap))


def test_the_comtrade_package_reads_a_record(tmp_path, fault, save_record):
    samples = fault.samples.copy()
    samples[5, 0] = np.nan
    outputs = {("busbar", "fault"): [(0, False), (2500, True)]}
    theirs = comtrade.load(str(save_record(tmp_path / "r.cfg", fault.spec, samples, outputs=outputs)))
    assert (theirs.rev_year, theirs.station_name, theirs.frequency) == ("2013", "North; bay 1", 50)
    assert theirs.start_timestamp.replace(tzinfo=None) == datetime(2024, 2, 29, 23, 59, 58, 123456)
    assert theirs.analog_channel_ids == [each.name for each in fault.spec.channels]
    assert_allclose(np.transpose(theirs.analog), samples, rtol=1e-6, atol=1e-4)
    assert_allclose(theirs.time, np.arange(len(samples)) / 4000, atol=1e-6)
    assert_array_equal(theirs.status[0], np.arange(len(samples)) >= 2500)


def test_names_settings_gaps_and_inputs_come_back(tmp_path, fault, save_record):
    (function,) = fault.spec.functions
    settings = replace(function.settings, reach_ohm=1234.5, tones="off", trip_enabled=True)
    function = replace(function, feeders=("no", "1e3", "Süd, <b>"), settings=settings)
    twins = tuple(Channel("a,\nb", each.unit) for each in fault.spec.channels)
    samples = fault.samples.copy()
    samples[10:20] = np.nan
    inputs = {
        ("busbar", "coil.tap"): [(-5, 7), (50, 8)],
        ("busbar", "feeder.1.closed"): [(0, True), (60, None), (70, False)],
        ("busbar", "feeder.2.closed"): [(0, True)],
        ("busbar", "inverter.ready"): [(0, True)],
    }
    spec = replace(fault.spec, channels=twins, functions=(function,))
    feed = read_back(save_record(tmp_path / "r.cfg", spec, samples, inputs=inputs))
    (again,) = feed.spec.functions
    assert (again.feeders, again.settings) == (function.feeders, settings)
    assert again.channels.keys() == function.channels.keys()
    for role, column in again.channels.items():
        values = np.where(feed.valid[:, column], feed.samples[:, column], np.nan)
        assert_allclose(values, samples[:, function.channels[role]], atol=1e-4)
    assert [(each.sample, each.key, each.value) for each in feed.changes] == [
        (0, "coil.tap", 7),
        (0, "feeder.1.closed", True),
        (0, "feeder.2.closed", True),
        (50, "coil.tap", 8),
        (60, "feeder.1.closed", None),
        (70, "feeder.1.closed", False),
    ]
