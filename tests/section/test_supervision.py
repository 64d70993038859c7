from dataclasses import replace

import numpy as np
import pytest

from benchmarks.section import FAULT_S, M, N, fault, one_section, run, trips
from ied.protection.device import Device
from ied.protection.section.signals import EXCHANGED, PEER

LOADED = one_section(load_kw=4000)
FED = one_section(load_kw=3000, generator={"kind": "synchronous"})


def alarms(outcome, end):
    return {event.name for event in outcome.events if event.kind == "alarm" and event.function == end}


def failure(kind, *channels, **keys):
    return {"failures": [{"kind": kind, "channels": channels, "at_s": FAULT_S, **keys}]}


def linked(recorded, delivers, lead=0, stalled=range(0)):
    """Whether either end trips, and both devices. N has counted `lead` more samples than M.

    `delivers(row)` is how many rows a message sent then takes, or None to lose it. While `stalled`, N gets nothing.
    """
    devices = {each.name: Device(replace(recorded.spec, functions=(each,))) for each in recorded.spec.functions}
    devices[N].process(np.zeros((lead, 12)), np.zeros((lead, 12), dtype=bool))
    travelling, done, tripped = [], 0, False
    for row in range(len(recorded.samples)):
        for due, listener, message in [each for each in travelling if each[0] <= row]:
            travelling.remove((due, listener, message))
            for signal in EXCHANGED:
                devices[listener].set_input(listener, PEER + signal.key, message[signal.key])
        upto = done if row in stalled else min(done + 4, row + 1)
        for speaker, listener, rows in ((M, N, slice(row, row + 1)), (N, M, slice(done, upto))):
            if devices[speaker].process(recorded.samples[rows]) and (delay := delivers(row)) is not None:
                due = max([row + delay] + [each[0] for each in travelling if each[1] == listener])
                travelling.append((due, listener, devices[speaker].outputs(speaker)))
            tripped |= devices[speaker].outputs(speaker)["trip"]
        done = upto
    return tripped, devices


@pytest.mark.parametrize("feeder", [LOADED, FED], ids=["passive", "fed"])
@pytest.mark.parametrize(("place", "trip"), [(50, True), ("N", False), ("M", False)])
def test_offset_counters_jitter_and_stalls(feeder, place, trip):
    recorded = run(0.3, faults=[fault(place, "ABC", at_s=0.15)], breaker_time_s=1, **feeder)
    random = np.random.default_rng(1)
    assert linked(recorded, lambda row: random.integers(1, 100), lead=1237)[0] == trip
    assert linked(recorded, lambda row: 160 if row > 590 else 1)[0] == trip
    for stalled in (range(590, 790), range(420, 700)):
        assert linked(recorded, lambda row: 1, stalled=stalled)[0] == trip


def test_a_silent_peer_blocks_and_alarms():
    recorded = run(0.45, faults=[fault(50, at_s=0.35)], **LOADED)
    tripped, devices = linked(recorded, lambda row: 1 if row < 400 else None)
    assert not tripped
    assert all(device.outputs(end)["alarm.peer"] and device.outputs(end)["blocked"] for end, device in devices.items())


def test_a_late_peer_blocks_and_alarms():
    outcome = run(1.15, 0.06, faults=[fault(50, at_s=0.9)], **LOADED)
    assert not trips(outcome)
    assert alarms(outcome, M) == alarms(outcome, N) == {"peer"}


@pytest.mark.parametrize("value", [None, float("nan")], ids=["test mode", "not a number"])
def test_an_invalid_peer_blocks_until_it_is_back(value):
    def spoil(time_s, device, updates):
        if time_s > 0.05:
            for end in (M, N):
                device.set_input(end, PEER + "earth.current_a", value if time_s < 0.25 else 0.0)

    outcome = run(0.55, hook=spoil, faults=[fault(50, until_s=0.12), fault(50, at_s=0.5)], **LOADED)
    (trip,) = trips(outcome)
    assert trip["decided_s"] > 0.5
    assert alarms(outcome, M) == {"peer"}
    assert not outcome.device.outputs(M)["alarm.peer"]


@pytest.mark.parametrize("channels", [["MN.N.IA"], ["MN.M.IA", "MN.M.IB", "MN.M.IC"]])
def test_an_open_ct_alarms_and_the_next_outside_fault_does_not_trip(channels):
    outcome = run(1.3, faults=[fault("N", at_s=1.25)], instruments=failure("dead", *channels), **LOADED)
    assert not trips(outcome)
    assert alarms(outcome, M) == alarms(outcome, N) == {"ct"}


def test_reversed_cts_do_not_trip_even_before_the_alarm():
    instruments = failure("reversed", "MN.N.IA", "MN.N.IB", "MN.N.IC", at_s=0)
    assert not trips(run(faults=[fault("N")], instruments=instruments, **LOADED))


@pytest.mark.parametrize("channels", [["MN.N.UA"], ["MN.M.UA", "MN.M.UB", "MN.M.UC"]])
def test_a_failed_vt_alarms_but_selectivity_holds(channels):
    faults = [fault("N", at_s=0.3, until_s=0.36), fault(50, at_s=1.25)]
    outcome = run(1.3, faults=faults, instruments=failure("dead", *channels), **LOADED)
    (trip,) = trips(outcome)
    assert trip["decided_s"] > 1.25
    assert trip["distance_pct"] is None
    assert alarms(outcome, channels[0][:4]) == {"vt"}


def test_missing_samples_block_both_ends():
    outcome = run(faults=[fault("N")], instruments=failure("missing", "MN.N.IA", at_s=FAULT_S + 0.001), **LOADED)
    assert not trips(outcome)
    assert (alarms(outcome, M), alarms(outcome, N)) == ({"peer"}, {"samples"})


def test_one_lost_frame_is_bridged():
    outcome = run(0.1, faults=[fault(50)], instruments=failure("missing", at_s=0.0749, until_s=0.0751), **LOADED)
    assert outcome.valid.sum() == outcome.valid.size - 12
    assert trips(outcome)


def test_one_wild_sample_does_not_trip():
    recorded = run(**LOADED)
    recorded.samples[330, [0, 3]] = -8000, 30000
    assert not linked(recorded, lambda row: 1)[0]
