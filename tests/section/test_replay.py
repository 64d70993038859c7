import json
from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from benchmarks.section import PAPER_FAR_BUS, N, fault, one_section, plant
from ied.files.yaml_models import load_located
from ied.records.map_model import ChannelMap
from ied.replay.feed import Feed
from ied.replay.recordings import read_feed, replay_recordings
from ied.replay.section import replay_section

NOON = datetime(2024, 5, 1, 12)


def replayed(truth_file):
    truth, stem = json.loads(truth_file.read_text()), truth_file.name.removesuffix(".truth.json")
    paths = [truth_file.with_name(name) for name in truth.get("records", [f"{stem}.cfg"])]
    result = replay_recordings(paths, load_located(truth_file.with_name(f"{stem}.map.yaml"), ChannelMap))
    return truth["section_trips"], result.as_json()["section_trips"]


def test_the_reference_recordings(shared):
    truth_files = sorted((shared / "recordings/reference").glob("section-*.truth.json"))
    assert truth_files
    for truth_file in truth_files:
        wanted, found = replayed(truth_file)
        assert [each["section"] for each in found] == [each["section"] for each in wanted], truth_file.name
        for truth, trip in zip(wanted, found, strict=True):
            assert 0 < trip["decided_s"] - truth["start_s"] < truth["within_s"], truth_file.name


def test_a_current_that_swings_back_at_once_gives_no_false_direction(shared):
    stem = shared / "recordings/reference/section-inside-AB-radial"
    feed = read_feed(stem.with_suffix(".cfg"), load_located(stem.with_suffix(".map.yaml"), ChannelMap))
    ends = [
        Feed("", replace(feed.spec, sample_rate_hz=4000 / 3, functions=(function,)), feed.samples[::3], None)
        for function in feed.spec.functions
    ]
    assert trips_of(*ends)[0]["decided_s"] < 0.2068 + 0.01


def test_the_220_kv_line_with_clocks_7_s_apart(shared):
    _, (first, reclosed) = replayed(shared / "recordings/field/two-ended-220kv/section-internal.truth.json")
    assert (first["section"], first["phases"], reclosed["phases"]) == ("XGX", "A", "A")
    assert first["ratio"] == pytest.approx(2, abs=0.4)
    assert reclosed["decided_s"] - first["decided_s"] == pytest.approx(1.13, abs=0.01)
    assert reclosed["distance_pct"] is None  # a pole was open before it


def recorded(end, rate_hz, from_s, until_s, clock_error_s=0.0, **keys):
    feeder = plant(rate_hz, instruments={"snr_db": 50}, seed=end, **keys)
    samples = feeder.advance(round(until_s * rate_hz))[0][round(from_s * rate_hz) :, 6 * end : 6 * end + 6]
    function = feeder.spec.functions[end]
    function = replace(function, channels=feeder.spec.functions[0].channels, inputs=frozenset())
    spec = replace(feeder.spec, channels=feeder.spec.channels[6 * end : 6 * end + 6], functions=(function,))
    return Feed(function.name, spec, samples, None, started=NOON + timedelta(seconds=from_s + clock_error_s))


def trips_of(first, second):
    (case,) = replay_section(first, second)
    return [event.details for event in case.events if event.kind == "section_trip"]


@pytest.mark.parametrize("rates_hz", [(4000, 1200), (1600, 9600)])
@pytest.mark.parametrize("far_bus", [PAPER_FAR_BUS, {}], ids=["fed", "passive"])
@pytest.mark.parametrize("place", [30, "M", "N"])
def test_two_recorders_with_their_own_clocks_and_rates(rates_hz, far_bus, place):
    # Only the first recording holds the earlier fault.
    faults = [fault("N", "AB", at_s=0.06, until_s=0.1, resistance_ohm=3), fault(place, "BC", at_s=0.45)]
    keys = {"faults": faults, **one_section(**far_bus)}
    trips = trips_of(recorded(0, rates_hz[0], 0, 0.55, **keys), recorded(1, rates_hz[1], 0.3137, 0.6, 7.0, **keys))
    assert [trip["decided_s"] for trip in trips] == ([pytest.approx(0.455, abs=0.005)] if place == 30 else [])


@pytest.mark.parametrize(("clock_error_s", "count"), [(0.0, 1), (7.0, 0)])
def test_an_open_end_that_sees_nothing_is_placed_by_its_clock(clock_error_s, count):
    keys = {"faults": [fault(50, at_s=0.15)], "ends": {N: {"closed": False}}, **one_section()}
    assert (
        len(trips_of(recorded(0, 4000, 0, 0.2, **keys), recorded(1, 4000, 0.05, 0.25, clock_error_s, **keys))) == count
    )
