"""The feeder against ngspice, from a netlist that shares nothing with the simulator's circuit."""

from cmath import phase
from itertools import combinations
from math import acos, degrees, pi, sqrt, tan

import numpy as np
import pytest
from pydantic import ValidationError

from benchmarks.section import M, fault, one_section, plant
from ied.measure.phasor import TO_SEQUENCES, phasor_filter
from tests.support.ngspice import transient

OMEGA = 2 * pi * 50
RATE_HZ = 8000
FAULT_S = 0.3  # ngspice starts from rest
PHASE_V = 10000 / sqrt(3)


def source(name, star, phasor_v):
    for turn, p in enumerate("abc"):
        angle_deg = degrees(phase(phasor_v)) + 90 - 120 * turn
        yield f"v{name}{p} {name}{p} {star} sin(0 {sqrt(2) * abs(phasor_v)} 50 0 0 {angle_deg})"


def series(name, first, second, z1, z0, damped=True):
    own, mutual = (2 * z1 + z0) / 3, (z0 - z1) / 3
    total_a = "+".join(f"i(v{name}{p})" for p in "abc")
    for p in "abc":
        yield f"v{name}{p} {first}{p} {name}1{p} 0"
        yield f"b{name}{p} {name}1{p} {name}2{p} v={z1.real}*i(v{name}{p})+{mutual.real}*({total_a})"
        yield f"l{name}{p} {name}2{p} {second}{p} {own.imag / OMEGA}"
        if damped:
            yield f"re{name}{p} {first}{p} {second}{p} {200 * z1.imag}"
    for p, q in combinations("abc", 2) if mutual else ():
        yield f"k{name}{p}{q} l{name}{p} l{name}{q} {mutual.imag / own.imag}"


def shunt(node, microfarad):
    for p in "abc":
        yield f"c{node}{p} {node}{p} 0 {microfarad}u"
        yield f"rg{node}{p} {node}{p} 0 {1 / (0.03 * OMEGA * microfarad * 1e-6)}"


def netlist(kind, neutral, machine_v):
    z1, z0, load_ohm = 3 * (0.17 + 0.36j), 3 * (0.32 + 1.3j), 9.5**2 / 3
    lines = [*source("e", "star", 1.04 * PHASE_V), neutral, *series("s", "e", "m", 0.1 + 0.8j, 0.1 + 0.8j)]
    lines += [*shunt("m", 3.2), *shunt("x", 0.075), *shunt("y", 0.075), *shunt("n", 0.2)]
    lines += [*series("near", "x", "f", 0.25 * z1, 0.25 * z0), *series("far", "f", "y", 0.75 * z1, 0.75 * z0)]
    lines += [*source("g", "gstar", machine_v), "rgstar gstar 0 1e6", "rlstar lstar 0 1e6"]
    lines += series("d", "g", "n", 10 / 15 + 10j, 10 / 15 + 10j, damped=False)
    for p in "abc":
        lines += [f"vm{p} m{p} mm{p} 0", f"rm{p} mm{p} x{p} 1m", f"vn{p} n{p} nn{p} 0", f"rn{p} nn{p} y{p} 1m"]
        lines += [f"rl{p} n{p} l{p} {load_ohm}", f"ll{p} l{p} lstar {load_ohm * tan(acos(0.95)) / OMEGA}"]
    point = "0" if kind.endswith("G") else "point"
    lines += [f"s{p} f{p} {point} on 0 path" for p in kind.removesuffix("G").lower()]
    lines += [f"von on 0 pwl(0 0 {FAULT_S} 0 {FAULT_S + 1e-7} 1)", ".model path sw vt=0.5 ron=2 roff=1e9"]
    return "\n".join([*lines, ".options method=gear"])


def positive(samples):
    return TO_SEQUENCES[1] @ (phasor_filter(160, 160.0) @ samples)


@pytest.mark.parametrize(
    ("kind", "earthing", "neutral"),
    [
        ("AG", "resistance", "rn star 0 10"),
        ("BCG", "solid", "rn star 0 1u"),
        ("ABC", "isolated", "rn star 0 1e9"),
        ("AG", "coil", f"ln star 0 {1 / (OMEGA**2 * 3 * 3.55e-6 * 1.1)}"),
    ],
)
def test_the_feeder_agrees_with_ngspice(kind, earthing, neutral):
    feeder = plant(
        RATE_HZ,
        source={"earthing": earthing},
        faults=[fault(25, kind, at_s=FAULT_S, resistance_ohm=2)],
        **one_section(load_kw=3000, generator={}),
    )
    ours, _ = feeder.advance(round((FAULT_S + 0.05) * RATE_HZ))
    bus_v = positive(ours[:160, 6:9])  # after a whole cycle, so at the angle of time 0
    machine_v = bus_v + (10 / 15 + 10j) * 0.8 * 2e6 / (3 * PHASE_V) * bus_v / abs(bus_v)
    times_s = np.arange(1, len(ours) + 1) / RATE_HZ
    probes = [probe for end in "mn" for form in ("v({})", "i(v{})") for probe in (form.format(end + p) for p in "abc")]
    shown = times_s > FAULT_S - 0.02
    theirs = transient(netlist(kind, neutral, machine_v), probes, times_s[shown], 1e-5)
    errors = np.sqrt(((ours[shown] - theirs) ** 2).mean(axis=0) / (theirs**2).mean(axis=0))
    assert errors.max() < 0.01


def test_an_inverter_keeps_to_its_limit():
    generator = {"kind": "inverter", "rated_kva": 3000}
    samples, _ = plant(RATE_HZ, faults=[fault(50, resistance_ohm=0.3)], **one_section(generator=generator)).advance(
        1400
    )
    rated_a = 3e6 / (3 * PHASE_V)
    assert abs(positive(samples[:160, 9:12])) == pytest.approx(0.8 * rated_a / 1.05, rel=0.02)
    assert abs(positive(samples[-160:, 9:12])) == pytest.approx(1.2 * rated_a, rel=0.02)


def test_the_samples_do_not_depend_on_the_blocks():
    keys = {
        "faults": [fault(50, at_s=0.0107)],
        "ends": {M: {"saturation": {"knee_multiple": 3}}},
        "instruments": {"snr_db": 50, "angle_error_deg": 1},
        **one_section(generator={"kind": "inverter"}),
    }
    pieces = plant(**keys)
    assert np.vstack([pieces.advance(3)[0] for _ in range(50)]) == pytest.approx(
        plant(**keys).advance(150)[0], abs=0.01
    )


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"faults": [{"section": "MP"}]}, "MP is not one of MN, NP"),
        ({"faults": [{}]}, "either a section or a bus"),
        ({"ends": {"MN.P": {}}}, "MN.P is not one of MN.M"),
        ({"buses": [{"name": "M"}, {"name": "M"}]}, "a name of its own"),
    ],
)
def test_a_wrong_scenario_is_refused(keys, cause):
    with pytest.raises(ValidationError, match=cause):
        plant(**keys)
