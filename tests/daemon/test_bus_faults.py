"""The real protection loop in closed loop with a plant, while its process bus misbehaves."""

import random
import time
from functools import cache

import pytest

from ied.core.events import latest_events
from ied.core.function import Mode
from ied.link.messages import DEVICE, Change, Command, EnableGoose, SetMode, Status
from ied.process_bus.sv_layout import parse_layout
from ied.rig.load import passing_config
from ied.rig.memory import MemoryLoop
from ied.sim.scenario import Scenario

FAULT = {"feeder": "L2", "phase": "B", "resistance_ohm": 400, "at_s": 0.01}
SURVEY_S = 1.5


@cache
def paper(trip_delay_s):
    settings = {"trip_enabled": True, "trip_delay_s": trip_delay_s}
    scenario = Scenario.model_validate({"busbar": {"preset": "paper", "faults": [FAULT]}, "settings": settings})
    return scenario, passing_config(scenario, "9-2LE")


class Station:
    """The paper's, surveyed, with tripping on but so delayed that any trip in a test is a false one."""

    def __init__(self, lans=1, trip_delay_s=30):
        scenario, config = paper(trip_delay_s)
        self.plant = scenario.plant(live=True)
        self.plant.held = True
        self.loop = MemoryLoop(self.plant, config, lans)
        self.run = self.loop.run
        self.run(SURVEY_S)

    def strike(self, *networks):
        self.plant.held = False
        self.run(0.3, *networks)

    @property
    def injected_a(self):
        return abs(self.plant.truth()["inverter"]["current_a"])

    @property
    def status(self):
        return [each for each in self.loop.news if isinstance(each, Status)][-1]

    def events(self, kind, function="busbar"):
        updates = [each.update for each in self.loop.news if isinstance(each, Change)]
        return [each for each in latest_events(updates) if (each.kind, each.function) == (kind, function)]

    def assert_no_harm(self, faults):
        truth = self.plant.truth()
        assert truth["trips"] == []
        assert truth["inverter"]["most_asked_a"] <= 30.001
        assert [(each.details["feeder"], each.details["phase"]) for each in self.events("earth_fault")] == faults


def rewrite(field, change, stream=""):
    """A network that changes smpCnt or smpSynch in the streams whose svID starts so."""

    def rewritten(frame):
        layout = parse_layout(frame)
        start, size = getattr(layout.asdus[0], field), 2 if field == "counter" else 1
        new = change(int.from_bytes(frame[start : start + size])).to_bytes(size)
        return frame[:start] + new + frame[start + size :] if layout.sv_id.startswith(stream) else frame

    return lambda frames: list(map(rewritten, frames))


def silence(_):
    return []


def rough(seed):
    """It duplicates, reorders, and adds strangers."""
    chance = random.Random(seed)

    def network(frames):
        frames = frames + chance.sample(frames, 5) + [frame.replace(b"MU0101", b"XX0101") for frame in frames]
        chance.shuffle(frames)
        return frames

    return network


def test_a_fault_is_found_and_compensated_through_duplicates_disorder_strangers_and_single_losses():
    station = Station()
    disorder = rough(1)

    def network(frames):
        return disorder(frames[:13] + frames[14:])

    station.run(0.3, network)
    station.strike(network)
    station.run(0.3, network)
    station.assert_no_harm([("L2", "B")])
    assert station.injected_a > 1
    assert station.events("alarm") == []
    assert sum(each.bridged for each in station.status.streams) == station.status.loop.lost_samples > 100


def test_with_prp_either_lan_may_fail_at_any_moment():
    station = Station(lans=2)
    station.run(0.1, silence, list)
    station.strike(list, silence)
    station.run(0.5, lambda frames: frames[:17], lambda frames: frames[9:])
    station.assert_no_harm([("L2", "B")])
    assert (station.status.loop.lost_samples, station.events("alarm")) == (0, [])


OUTAGES = {
    "the link drops": silence,
    "one stream stops": lambda frames: [frame for frame in frames if b"MU1MU" not in frame],
    "frames are lost in runs": lambda frames: frames[len(frames) // 2 :],
    "a merging unit restarts": rewrite("counter", lambda count: (count + 1234) % 4000, "MU1"),
    "a merging unit loses its clock": rewrite("synchronisation", lambda _: 0, "MU1"),
    "frames come too late": rewrite("counter", lambda count: (count - 400) % 4000, "MU1"),
}


@pytest.mark.parametrize("outage", OUTAGES.values(), ids=OUTAGES)
def test_an_outage_raises_no_fault_stops_the_injection_and_passes(outage):
    station = Station()
    station.run(0.2, outage)
    station.run(1.0)
    station.assert_no_harm([])
    station.strike()
    assert station.injected_a > 1
    station.run(0.1, outage)
    assert station.injected_a < 0.01
    assert not station.plant.truth()["inverter"]["timed_out"]  # so it was told to stop
    station.run(0.2, outage)
    station.run(1.2)
    station.assert_no_harm([("L2", "B")])
    assert {each.state for each in station.status.streams} == {"good"}
    assert "samples" in [each.name for each in station.events("alarm")]


def test_all_counters_restarting_at_once_is_no_fault():
    station = Station(trip_delay_s=0)
    restarted = rewrite("counter", lambda count: (count + 1234) % 4000)
    station.run(1.2, restarted)
    station.assert_no_harm([])
    station.strike(restarted)
    station.assert_no_harm([("L2", "B")])


def test_a_silent_stream_is_an_alarm_of_the_device_until_it_returns():
    station = Station()
    station.run(2.5, OUTAGES["one stream stops"])
    station.run(0.7)
    (alarm,) = station.events("alarm", DEVICE)
    assert (alarm.summary, alarm.closed) == ("Streams missing: MU1MU0101.", True)


def test_a_step_of_the_hosts_clock_shows_in_the_time_quality_and_leaves_protection_alone(monkeypatch):
    station = Station()
    time_of_day_ns = time.time_ns
    monkeypatch.setattr(time, "time_ns", lambda: time_of_day_ns() + 50_000_000)
    station.strike()
    station.assert_no_harm([("L2", "B")])
    (notice,) = station.events("notice", DEVICE)
    assert notice.details["step_ms"] == pytest.approx(50, abs=2)
    assert (station.status.clock.stepped, station.status.stamp.time_quality & 0x20) == (True, 0x20)
    assert station.status.loop.lost_samples == 0


@pytest.mark.parametrize(
    "order",
    [
        SetMode("busbar", Mode.BLOCKED),
        SetMode("busbar", Mode.TEST),
        SetMode("busbar", Mode.OFF),
        Command("busbar", "injection_off"),
        EnableGoose("EF1PROT/LLN0$GO$gcbInverter", False),
    ],
    ids=str,
)
def test_an_order_that_takes_the_function_out_of_service_stops_the_real_inverter(order):
    station = Station()
    station.strike()
    station.loop.protection.restore([order])
    station.run(0.4)
    assert station.injected_a < 0.01
