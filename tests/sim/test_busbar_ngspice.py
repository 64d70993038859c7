"""The busbar model against ngspice, whose circuit has a real star point, coupled inductors and RLC filters."""

import numpy as np
import pytest

from ied.sim.scenario import Scenario
from tests.support.ngspice import transient

OMEGA = 100 * np.pi
PEAK_V = 10e3 * np.sqrt(2 / 3)
SETTLED_S, FAULT_S, INJECTION_S, END_S = 0.30, 0.32, 0.38, 0.42  # ngspice starts cold; we start settled
FEEDERS = [
    {"name": "F1", "capacitance_uf": [3.0, 3.2, 2.9], "leakage_kohm": [5, 6, 5], "length_km": 9, "load_kw": 900},
    {"name": "F2", "capacitance_uf": [6.1, 5.8, 6.0], "leakage_kohm": [3, 3, 3], "length_km": 14, "load_kw": 400},
]


def pi_section(name, near, far, feeder, share):
    km = feeder.length_km * share
    self_mh = (feeder.l0_mh_per_km + 2 * feeder.l1_mh_per_km) / 3
    coupling = (feeder.l0_mh_per_km - feeder.l1_mh_per_km) / 3 / self_mh
    earth_ohm = (feeder.r0_ohm_per_km - feeder.r1_ohm_per_km) / 3 * km
    for phase, other, uf, kohm in zip("abc", "bca", feeder.capacitance_uf, feeder.leakage_kohm, strict=True):
        tag = name + phase
        yield f"V{tag} {near}{phase} {tag}1 0"
        yield f"R{tag} {tag}1 {tag}2 {feeder.r1_ohm_per_km * km}"
        yield f"B{tag} {tag}2 {tag}3 v={earth_ohm}*(i(V{name}a)+i(V{name}b)+i(V{name}c))"
        yield f"L{tag} {tag}3 {far}{phase} {self_mh * km}m"
        yield f"K{tag} L{tag} L{name}{other} {coupling}"
        for end in (near, far):
            yield f"C{tag}{end} {end}{phase} 0 {uf * share / 2}u"
            yield f"R{tag}{end} {end}{phase} 0 {kohm / share * 2}k"


def filtered(name, expression):
    cutoff = 2 * np.pi * 1200
    yield f"B{name} {name}1 0 v={expression}"
    yield f"R{name} {name}1 {name}2 {np.sqrt(2)}"
    yield f"L{name} {name}2 {name} {1 / cutoff}"
    yield f"C{name} {name} 0 {1 / cutoff}"


def netlist(busbar, truth):
    for phase, degrees in zip("abc", (90, -30, 210), strict=True):
        yield f"Ve{phase} e{phase} h{phase} sin(0 {PEAK_V} 50 0 0 {degrees})"
        yield f"Vh{phase} h{phase} n sin(0 {0.03 * PEAK_V} 250 0 0 {5 * (degrees - 90) + 90})"
        yield f"Rs{phase} e{phase} s{phase} 0.05\nLs{phase} s{phase} bus{phase} 1m\nCs{phase} bus{phase} 0 2n"
        for feeder in busbar.feeders:
            yield f"Vct{feeder.name}{phase} bus{phase} ct{feeder.name}{phase} 0"
            yield f"Rload{feeder.name}{phase} end{feeder.name}{phase} star{feeder.name} {1e5 / feeder.load_kw}"
    yield "Rn n 0 10meg"
    if busbar.coil:
        henries = busbar.coil.inductance_h
        yield f"Lcoil n 0 {henries}\nRcoil n 0 {OMEGA * henries / busbar.coil.loss_pct * 100}"
    since = f"(time-{INJECTION_S})"
    yield f"Binj 0 n i=u{since}*20*sqrt(2)*(1-exp(-abs{since}/2m))*cos({OMEGA}*time+1)"
    yield from pi_section("p1", "ctF1", "endF1", busbar.feeders[0], 1)
    yield from pi_section("p2", "ctF2", "mid", busbar.feeders[1], 0.3)
    yield from pi_section("p3", "mid", "endF2", busbar.feeders[1], 0.7)
    edges = sorted([(time, 1) for time in truth["strikes_s"]] + [(time, 0) for time in truth["extinctions_s"]])
    yield "Vgate gate 0 pwl(0 0 " + " ".join(f"{time - 1e-7} {1 - on} {time + 1e-7} {on}" for time, on in edges) + ")"
    yield f"Bfault midb 0 i=v(gate)*v(midb)/{truth['resistance_ohm']}"
    yield from filtered("mub", "v(busb)")
    for name in ("F1", "F2"):
        yield from filtered(f"m{name}", f"i(Vct{name}a)+i(Vct{name}b)+i(Vct{name}c)")


@pytest.mark.parametrize(
    ("coil", "ohms", "arc"),
    [({"inductance_h": 0.35, "loss_pct": 3}, 400, None), (None, 30, {"strength_pct": 90})],
    ids=["coil and resistance", "isolated and arc"],
)
def test_a_fault_and_an_injection_agree_with_ngspice(coil, ohms, arc):
    fault = {"feeder": "F2", "phase": "B", "resistance_ohm": ohms, "position": 0.3, "arc": arc}
    busbar = {
        "source": {"harmonics_pct": {5: 3}},
        "feeders": FEEDERS,
        "coil": coil,
        "inverter": {"timeout_s": 10},
        "faults": [fault | {"at_s": FAULT_S, "angle_deg": 70}],
    }
    scenario = Scenario.model_validate({"busbar": busbar})
    plant = scenario.plant()
    before, _ = plant.advance(round(INJECTION_S * 4000))
    plant.obey("busbar", {"inverter.enable": True, "inverter.current_a": 20 * np.exp(1j)})
    after, _ = plant.advance(round((END_S - INJECTION_S) * 4000))
    truth = plant.truth()["faults"][0]
    names = [channel.name for channel in plant.spec.channels]
    measured = np.vstack([before, after])[:, [names.index(name) for name in ("UB", "F1.3I0", "F2.3I0")]]
    ours = np.hstack([plant.busbar_voltages(), measured])[round(SETTLED_S * 4000) :]

    times_s = SETTLED_S + np.arange(len(ours)) / 4000
    probes = ["v(busa)", "v(busb)", "v(busc)", "v(mub)", "v(mF1)", "v(mF2)", "v(midb)"]
    strikes_s, extinctions_s = truth["strikes_s"][1:], truth["extinctions_s"]
    asked_s = [*np.subtract(strikes_s, 2e-7), *extinctions_s, *times_s]
    theirs = transient("\n".join(netlist(scenario.busbar, truth)), probes, asked_s, 5e-6)
    at_strikes, at_extinctions, waves = np.split(theirs, [len(strikes_s), len(strikes_s) + len(extinctions_s)])

    errors = np.abs(ours - waves[:, :-1]).max(axis=0) / np.abs(ours).max(axis=0)
    assert errors.max() < 0.01, errors
    if arc:
        assert len(strikes_s) > 3
        assert np.abs(at_strikes[:, -1]) == pytest.approx(0.9 * PEAK_V, rel=0.01)
        assert np.abs(at_extinctions[:, -1]).max() / ohms < 0.5
