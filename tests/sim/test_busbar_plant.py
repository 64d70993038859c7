import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ied.measure.phasor import TO_SEQUENCES, phasor_filter
from ied.sim.scenario import Scenario

PHASE_V = 10e3 / np.sqrt(3)
FAULT = {"feeder": "L2", "phase": "B", "resistance_ohm": 400, "at_s": 0.02}
TAPPED = {"loss_pct": 20, "taps": {"count": 9, "position": 5, "step_a": 4, "travel_s": 0.1}}


class Station:
    def __init__(self, **busbar):
        self.plant = Scenario.model_validate({"busbar": {"preset": "paper", **busbar}}).plant()
        self.names = [channel.name for channel in self.plant.spec.channels]

    def run(self, seconds, heard=True):
        """The phasors of the last cycle, by channel."""
        for _ in range(round(seconds * 50)):
            if heard:
                self.order({})
            self.samples, self.valid = self.plant.advance(80)
        return dict(zip(self.names, phasor_filter(80, 80.0) @ self.samples, strict=True))

    def order(self, outputs):
        self.plant.obey("busbar", outputs)

    def inject(self, current_a):
        self.order({"inverter.enable": True, "inverter.current_a": current_a})

    def tells(self, key):
        return self.plant.inputs()["busbar", key]

    @property
    def fault(self):
        return self.plant.truth()["faults"][0]


def positive_sequence(phasors):
    return TO_SEQUENCES[1] @ [phasors[name] for name in ("UA", "UB", "UC")]


def test_it_starts_in_steady_state():
    station = Station(source={"harmonics_pct": {3: 1, 5: 4}})
    samples, _ = station.plant.advance(4000)
    assert samples[:80] == pytest.approx(samples[-80:], abs=1e-5)


@pytest.mark.parametrize("preset", ["paper", "paper_uneven"])
def test_the_papers_network_has_the_papers_admittance(preset):
    station = Station(preset=preset)
    before = station.run(0.02)
    station.inject(1)
    after = station.run(3)
    assert abs(3 * after["IINJ"] / (after["3U0"] - before["3U0"])) == pytest.approx(1.370e-3, rel=0.01)
    assert station.plant.truth()["capacitive_current_a"] == pytest.approx(78.8, abs=0.1)


def test_the_neutrals_currents_add_up():
    phasors = Station(faults=[FAULT]).run(0.3)
    feeders = sum(phasors[f"L{number}.3I0"] for number in (1, 2, 3))
    assert abs(feeders + phasors["ICOIL"]) < 1e-3 * abs(phasors["ICOIL"])


@pytest.mark.parametrize(("where", "seen"), [({"position": 0}, 1), ({"position": 1}, 1), ({"feeder": "busbar"}, 0)])
def test_a_feeders_ct_sees_only_faults_beyond_it(where, seen):
    phasors = Station(coil=None, faults=[FAULT | where]).run(0.4)
    feeders = sum(phasors[f"L{number}.3I0"] for number in (1, 2, 3))
    assert abs(feeders) == pytest.approx((1 - seen) * abs(phasors["UB"]) / 400, abs=0.02)


def test_a_fault_between_phases_leaves_the_neutral_alone():
    feeders = [{"name": "L2", "capacitance_uf": 5, "ct": "phases"}]
    phasors = Station(feeders=feeders, faults=[FAULT | {"to_phase": "C", "resistance_ohm": 5}]).run(0.2)
    assert abs(phasors["L2.IB"]) > 1000
    assert abs(phasors["3U0"]) < 1


@pytest.mark.parametrize("phase", "ABC")
def test_a_fault_waits_for_its_angle(phase):
    station = Station(coil=None, faults=[FAULT | {"phase": phase, "angle_deg": 90, "resistance_ohm": 1e6}])
    station.run(0.06)
    at_start = station.plant.busbar_voltages()[round(station.fault["start_s"] * 4000), "ABC".index(phase)]
    assert at_start == pytest.approx(np.sqrt(2) * PHASE_V, rel=0.03)


def test_the_setpoint_refers_to_the_positive_sequence_even_in_a_fault_and_off_frequency():
    station = Station(faults=[FAULT], source={"frequency_offset_hz": 0.02, "drift_hz_per_s": 0.1})
    station.inject(10j)
    phasors = station.run(0.5)
    assert phasors["IINJ"] * np.exp(-1j * np.angle(positive_sequence(phasors))) == pytest.approx(10j, abs=0.03)


def test_the_frequency_drifts():
    station = Station(source={"drift_hz_per_s": 0.5})
    first, second = positive_sequence(station.run(2)), positive_sequence(station.run(0.02))
    assert np.angle(second / first) / (2 * np.pi * 0.02) == pytest.approx(1.0, abs=0.03)


def test_the_inverter_keeps_to_its_limit_and_says_so():
    station = Station()
    station.inject(50)
    assert abs(station.run(0.1)["IINJ"]) == pytest.approx(30, rel=1e-3)
    assert station.tells("inverter.saturated") is True


def test_the_inverter_times_out_and_comes_back():
    station = Station(inverter={"timeout_s": 0.2})
    station.inject(5)
    assert abs(station.run(0.18, heard=False)["IINJ"]) > 4.9
    assert abs(station.run(0.08, heard=False)["IINJ"]) < 0.01
    assert abs(station.run(0.1)["IINJ"]) > 4.9
    assert abs(station.run(0.3, heard=False)["IINJ"]) < 0.01


@pytest.mark.parametrize(
    ("kind", "ready", "share"), [("silent", None, 0), ("unready", False, 0), ("reversed", True, -1)]
)
def test_an_inverter_fails_for_a_while(kind, ready, share):
    station = Station(inverter_failures=[{"kind": kind, "at_s": 0.1, "until_s": 0.2}])
    station.inject(5)
    good = station.run(0.08)["IINJ"]
    assert station.run(0.1)["IINJ"] == pytest.approx(share * good, abs=0.01)
    assert station.tells("inverter.ready") is ready
    assert station.run(0.1)["IINJ"] == pytest.approx(good, abs=0.01)


def test_tones_come_at_their_frequencies():
    station = Station()
    station.inject(0)
    for number, frequency_hz in ((1, 35), (2, 70)):
        station.order(
            {f"inverter.tone.{number}.frequency_hz": frequency_hz, f"inverter.tone.{number}.current_a": number}
        )
    station.run(0.04)
    station.order({})
    samples, _ = station.plant.advance(800)
    spectrum = np.abs(np.fft.rfft(samples[:, station.names.index("IINJ")])) * np.sqrt(2) / 800
    assert spectrum[[7, 10, 14]] == pytest.approx([1, 0, 2], abs=1e-3)


def test_a_transient_arc_burns_on_until_it_is_compensated():
    healthy = Station(coil=TAPPED)
    idle_v = healthy.run(0.02)["UB"]
    healthy.inject(1)
    compensation_a = idle_v / (idle_v - healthy.run(0.4)["UB"])

    station = Station(coil=TAPPED, faults=[FAULT | {"arc": {"strength_pct": 20, "heal_s": 0.2}}])
    station.run(1)
    assert station.fault["end_s"] is None
    station.inject(compensation_a)
    station.run(0.4)
    assert (station.fault["nature"], station.fault["ended_by"]) == ("transient", "healed")


def test_a_restriking_arc_comes_back_as_the_voltage_recovers():
    station = Station(faults=[FAULT | {"resistance_ohm": 10, "arc": {"strength_pct": 80}}])
    station.run(1)
    pauses_s = np.subtract(station.fault["strikes_s"][1:6], station.fault["extinctions_s"][:5])
    assert np.all((pauses_s > 0.03) & (pauses_s < 0.1))
    assert station.fault["nature"] == "permanent"


def test_an_arc_with_too_much_current_does_not_go_out():
    station = Station(coil=None, faults=[FAULT | {"resistance_ohm": 100, "arc": {"extinction_a": 5}}])
    station.run(0.5)
    assert station.fault["extinctions_s"] == []


def test_a_trip_opens_the_breaker_and_ends_the_fault():
    station = Station(faults=[FAULT])
    station.run(0.1)
    station.order({"feeder.2.trip": True})
    assert abs(station.run(0.1)["L2.3I0"]) < 1e-9
    assert station.tells("feeder.2.closed") is False
    assert (station.fault["ended_by"], station.fault["end_s"]) == ("isolated", pytest.approx(0.15))


def test_part_of_a_feeder_comes_in_without_a_signal():
    station = Station(coil={"loss_pct": 20}, switching=[{"at_s": 0.1, "feeder": "L1", "closed": True, "position": 0.6}])
    station.inject(10)
    before, told = station.run(0.1), dict(station.plant.inputs())
    after = station.run(0.4)
    assert abs(before["L1.3I0"] / before["L3.3I0"]) / abs(after["L1.3I0"] / after["L3.3I0"]) == pytest.approx(0.6, 0.01)
    assert station.plant.inputs() == told


def test_the_cts_see_the_charge_that_a_closing_feeder_takes():
    feeders = [{"name": name, "capacitance_uf": 5, "closed": name == "L1"} for name in ("L1", "L2")]
    switching = [{"at_s": 0.105, "feeder": "L2", "closed": True}]
    station = Station(coil=None, feeders=feeders, switching=switching, faults=[FAULT | {"feeder": "L1"}])
    station.run(0.12)
    first, second = (station.samples[:, station.names.index(f"{name}.3I0")] for name in ("L1", "L2"))
    assert np.abs(first + second).max() < 0.002 * np.abs(second).max()


def test_the_tap_follows_a_rising_edge_after_its_travel():
    station = Station(coil=TAPPED)
    before = station.run(0.02)
    station.order({"coil.raise": True})
    station.run(0.08)
    assert station.tells("coil.tap") == 5
    station.order({"coil.raise": True})
    after = station.run(0.6)
    assert station.tells("coil.tap") == 6
    added_s = 3 * (after["ICOIL"] / after["3U0"] - before["ICOIL"] / before["3U0"])
    assert -added_s.imag * PHASE_V == pytest.approx(4, rel=1e-3)


def test_rain_raises_the_leakage():
    def conductance(**busbar):
        station = Station(coil={"loss_pct": 20}, **busbar)
        before = station.run(0.8)
        station.inject(10)
        after = station.run(0.6)
        return (3 * (after["L1.3I0"] - before["L1.3I0"]) / (after["3U0"] - before["3U0"])).real

    dry_s = 0.289 * (1 / 13140 + 1 / 13116 + 1 / 13086)
    wet_s = conductance(rain={"at_s": 0.1, "rise_s": 0.2, "leakage_factor": 3})
    assert wet_s - conductance() == pytest.approx(2 * dry_s, rel=0.02)


def test_noise_has_the_stated_ratio():
    clean, noisy = (Station(instruments={"snr_db": snr}).plant.advance(8000)[0] for snr in (None, 40))
    assert (noisy - clean).std(axis=0)[[0, 6]] == pytest.approx([PHASE_V / 100, 0.1 * 0.289 * 78.8 / 100], rel=0.03)


def test_a_channel_has_its_ratio_and_angle_error():
    wrong = Station(instruments={"errors": {"L1.3I0": {"ratio_pct": 1, "angle_deg": -1}}}).run(0.02)
    right = Station().run(0.02)
    assert wrong["L1.3I0"] / right["L1.3I0"] == pytest.approx(1.01 * np.exp(-1j * np.radians(1)), abs=2e-4)
    assert wrong["L2.3I0"] == pytest.approx(right["L2.3I0"])


@pytest.mark.parametrize(("kind", "factor"), [("dead", 0), ("reversed", -1), ("invalid", 1), ("missing", np.nan)])
def test_an_instrument_fails_for_a_while(kind, factor):
    failure = {"kind": kind, "channels": ["UB"], "at_s": 0.01, "until_s": 0.015}
    samples, valid = Station(instruments={"failures": [failure]}).plant.advance(80)
    expected, _ = Station().plant.advance(80)
    expected[40:60, 1] *= factor
    assert samples == pytest.approx(expected, nan_ok=True, abs=1e-6)
    assert (0 if valid is None else (~valid).sum()) == (20 if kind in ("invalid", "missing") else 0)


def test_a_held_script_starts_on_release_and_keeps_its_spacing():
    station = Station(faults=[FAULT | {"until_s": 0.12}])
    station.plant.held = True
    station.run(0.5)
    assert station.plant.truth()["faults"] == []
    station.plant.held = False
    station.run(0.2)
    assert (station.fault["start_s"], station.fault["end_s"]) == pytest.approx((0.5, 0.605), abs=0.006)


@settings(max_examples=10)
@given(st.lists(st.integers(1, 200), min_size=8, max_size=20))
def test_the_samples_do_not_depend_on_the_blocks(counts):
    busbar = {"faults": [FAULT | {"at_s": 0.001, "arc": {"strength_pct": 40}}], "instruments": {"snr_db": 50}}
    whole, cut = Station(**busbar).plant, Station(**busbar).plant
    pieces = np.vstack([cut.advance(count)[0] for count in counts])
    assert np.abs(pieces - whole.advance(sum(counts))[0]).max() < 0.05
