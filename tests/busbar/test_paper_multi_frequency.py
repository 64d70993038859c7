"""Tables 2 to 5 of Li et al. (DOI 10.19781/j.issn.1673-9140.2022.01.015), and our use of the method."""

from math import pi

import numpy as np
import pytest

from ied.protection.busbar.observer import Observer
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.tones import WINDOW_ROWS, DampingSum, earth_parameters, term_limit, tone_admittances_s
from ied.sim.scenario import Scenario
from tests.support.busbar import REAL_INSTRUMENTS, at, fault, faults, first_time, history, outputs, run, verdict

LEAKAGE_S, CAPACITANCE_F, COIL_H, COIL_LOSS = 500e-6, 47.7e-6, 0.18, 0.015
COIL_S = COIL_LOSS / (100 * pi * COIL_H)
SUSCEPTANCE_S = 100 * pi * CAPACITANCE_F
NETWORK = {
    "preset": None,
    "feeders": [
        {"name": f"L{n}", "capacitance_uf": 5.3, "leakage_kohm": 18, "length_km": 0.05, "load_kw": 100}
        for n in (1, 2, 3)
    ],
    "coil": {"inductance_h": COIL_H, "loss_pct": 1.5},
    "inverter": {"timeout_s": 100},
}
TABLES_2_AND_3 = [(70, 0.1), (70, 1.0), (70, 3.0), (70, 5.0), (45, 1.0), (60, 1.0), (80, 1.0), (100, 1.0)]  # Hz, A
# Reach in kΩ, fault in kΩ, setting in %, terms, fault found. Two counts are corrected; the paper prints 1 for both.
TABLE_4 = [
    (2, 0.5, 20, 2, True),
    (2, 0.8, 20, 2, True),
    (2, 1.5, 20, 4, True),
    (2, 1.5, 15, 3, True),
    (1, 1.5, 50, 7, False),
    (2, 1.8, 20, 5, True),
    (3, 2.5, 15, 4, True),
    (3, 2.5, 20, 6, True),
]
# Led by the SNR in dB. The paper prints 5 terms for 1.8 kΩ at 15 %.
TABLE_5 = [
    (30, 2, 1.5, 15, 3, True),
    (30, 2, 1.5, 20, 4, True),
    (30, 3, 2.5, 20, 6, True),
    (50, 2, 1.5, 20, 4, True),
    (50, 2, 1.8, 15, 3, True),
    (50, 3, 2.2, 20, 5, True),
]


def measure(tones, snr_db=None, faults=()):
    """The admittance at each tone that the core finds in the samples, once the network has settled."""
    busbar = NETWORK | {"instruments": {"snr_db": snr_db}, "faults": faults}
    plant = Scenario.model_validate({"busbar": busbar}).plant()
    command = {"inverter.enable": True}
    for number, (hz, current_a) in enumerate(tones, 1):
        command |= {f"inverter.tone.{number}.frequency_hz": hz, f"inverter.tone.{number}.current_a": current_a}
    plant.obey("busbar", command)
    function = plant.spec.functions[0]
    observer = Observer(function, 4000, 50)
    for block in np.split(plant.advance(6000)[0][:, list(function.channels.values())], 300):
        observer.take(block, None)
    return tone_admittances_s(observer.rows(observer.row - WINDOW_ROWS), observer.row_s, 50)


def accumulate(rise_s, healthy_s, reach_kohm, set_pct):
    settings = BusbarSettings(reach_ohm=reach_kohm * 1000.0, damping_set_pct=float(set_pct))
    total, most = DampingSum(), term_limit(healthy_s / SUSCEPTANCE_S, set_pct / 100, SUSCEPTANCE_S, reach_kohm * 1000)
    reached = [total.add(rise_s, healthy_s, SUSCEPTANCE_S, settings) for _ in range(most + 3)]
    return (reached.index(True) + 1, True) if any(reached) else (most, False)


@pytest.mark.parametrize(("hz", "current_a"), TABLES_2_AND_3)
def test_one_tone_gives_conductance_and_capacitance(hz, current_a):
    ((found_hz, admittance_s),) = measure([(hz, current_a)]).items()
    omega = 2 * pi * found_hz
    assert admittance_s.real - COIL_S == pytest.approx(LEAKAGE_S, rel=0.005)
    assert (admittance_s.imag + 1 / (omega * COIL_H)) / omega == pytest.approx(CAPACITANCE_F, rel=0.005)


def test_tones_together_give_the_resonance_with_no_known_coil():
    found = earth_parameters(measure([(31, 1), (69, 1), (80, 1), (91, 1)]))
    assert found.conductance_s == pytest.approx(LEAKAGE_S + COIL_S, rel=0.005)
    assert found.capacitance_f == pytest.approx(CAPACITANCE_F, rel=0.005)
    assert found.resonance_hz == pytest.approx(54.3, abs=0.1)


@pytest.mark.parametrize(
    ("snr_db", "reach_kohm", "kohm", "set_pct", "terms", "found"), [(None, *row) for row in TABLE_4] + TABLE_5
)
def test_the_accumulated_damping_of_tables_4_and_5(snr_db, reach_kohm, kohm, set_pct, terms, found):
    (healthy,) = measure([(70, 5)], snr_db).values()
    (faulted,) = measure([(70, 5)], snr_db, [fault(kohm * 1000, at_s=0.05)]).values()
    assert accumulate(faulted.real - healthy.real, healthy.real, reach_kohm, set_pct) == (terms, found)


@pytest.mark.parametrize(("tones", "duration_s"), [("together", 14), ("swept", 16)])
def test_tones_decide_a_high_resistance_fault_by_accumulated_damping(monkeypatch, tones, duration_s):
    from ied.protection.busbar import grounding

    monkeypatch.setattr(
        grounding.Grounding, "against_fault", lambda self, _, settings: self.while_healthy(settings, False, False)
    )
    ohms = 25000 if tones == "together" else 2500
    outcome = run(duration_s, fault(ohms, at_s=8 if tones == "swept" else 4), settings={"tones": tones}, **NETWORK)
    assert verdict(outcome)[:2] == ("L2", "B")
    assert first_time(outcome, "tones.fault", True) > outcome.truth["faults"][0]["start_s"]
    assert outputs(outcome)["tones.damping_sum_pct"] >= 20


@pytest.mark.parametrize("tones", ["together", "off"])
def test_a_fault_whose_start_was_missed_is_found_against_the_last_survey(tones):
    blind = REAL_INSTRUMENTS | {"failures": [{"kind": "missing", "at_s": 3.4, "until_s": 4.2}]}
    hook = at(5, lambda device: device.command("busbar", "survey")) if tones == "off" else None
    outcome = run(11, fault(10000, "L3", "C", 3.5), settings={"tones": tones}, instruments=blind, hook=hook, **NETWORK)
    assert verdict(outcome) == ("L3", "C", "permanent")
    assert (faults(outcome)[0]["found_by"], faults(outcome)[0]["resistance_ohm"]) == (
        "survey",
        pytest.approx(10000, rel=0.05),
    )


def test_the_baseline_follows_the_weather():
    rain = {"at_s": 3, "rise_s": 4, "leakage_factor": 3}
    outcome = run(11, settings={"tones": "together"}, rain=rain, instruments=REAL_INSTRUMENTS, **NETWORK)
    assert not faults(outcome)
    assert not history(outcome, "tones.fault")
    assert outputs(outcome)["network.damping_pct"] == pytest.approx(
        100 * (3 * LEAKAGE_S + COIL_S) / SUSCEPTANCE_S, rel=0.15
    )


def test_strong_tones_do_not_hide_the_faulted_feeder():
    settings = {"tones": "together", "tone_limit_pct": 10.0}
    outcome = run(3.5, fault(25000, at_s=2.5), settings=settings, instruments={"coil_current": False}, **NETWORK)
    assert verdict(outcome)[:2] == ("L2", "B")
    assert faults(outcome)[0]["found_by"] == "admittance"
