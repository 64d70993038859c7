"""The line model against ngspice. The netlist is written from the paper's data, with the reactors' fourth leg."""

from itertools import combinations

import numpy as np
import pytest

from tests.support.line import simulate_line
from tests.support.ngspice import transient

OMEGA = 2 * np.pi * 50
SECTIONS, SECTION_KM = 6, 358 / 6
LOAD_ANGLE_DEG = 25
RAMP_S = 0.08  # ngspice starts from rest, so its sources come up smoothly


def impedance(name, ends, z1, z0):
    """Three coupled conductors. The shared part of the resistance is a source driven by the residual current."""
    self_h, mutual_h = (z0.imag + 2 * z1.imag) / 3 / OMEGA, (z0.imag - z1.imag) / 3 / OMEGA
    residual = "+".join(f"i(v{name}{p})" for p in "abc")
    for p in "abc":
        yield f"v{name}{p} {ends[0]}{p} {name}x{p} 0"
        yield f"b{name}{p} {name}x{p} {name}y{p} v={z1.real}*i(v{name}{p})+{(z0.real - z1.real) / 3}*({residual})"
        yield f"l{name}{p} {name}y{p} {ends[1]}{p} {self_h}"
    for p, q in combinations("abc", 2):
        yield f"k{name}{p}{q} l{name}{p} l{name}{q} {mutual_h / self_h}"


def line():
    z1, z0 = 0.0195 + 0.9134e-3j * OMEGA, 0.1675 + 2.7191e-3j * OMEGA
    for n in range(SECTIONS):
        yield from impedance(f"z{n}", (f"n{n}", f"n{n + 1}"), z1 * SECTION_KM, z0 * SECTION_KM)
        yield from (f"rd{n}{p} n{n}{p} n{n + 1}{p} {100 * z1.imag * SECTION_KM}" for p in "abc")
    for n in range(SECTIONS + 1):
        km = SECTION_KM / (2 if n in (0, SECTIONS) else 1)
        yield from (f"ce{n}{p} n{n}{p} 0 {8.34e-9 * km}" for p in "abc")
        yield from (f"cm{n}{p}{q} n{n}{p} n{n}{q} {(14 - 8.34) / 3 * 1e-9 * km}" for p, q in combinations("abc", 2))


def switch(name, a, b, closed_s, opened_s, ohm):
    yield f"s{name} {a} {b} c{name} 0 m{name}"
    yield f"vc{name} c{name} 0 pulse(0 1 {closed_s} 1n 1n {opened_s - closed_s} 10)"
    yield f".model m{name} sw(vt=0.5 ron={ohm} roff=1e9)"


def end(n, angle_deg, x1, x0, opened_s):
    ramp = f"(time<{RAMP_S} ? sin({np.pi / 2 / RAMP_S}*time)^2 : 1)"
    for index, p in enumerate("abc"):
        angle = np.radians(angle_deg - 120 * index)
        yield f"be{n}{p} e{n}{p} 0 v={500e3 * np.sqrt(2 / 3)}*{ramp}*cos({OMEGA}*time+{angle})"
        yield from switch(f"p{n}{p}", f"m{n}{p}", f"n{n}{p}", 0, opened_s if p == "a" else 1, 1e-3)
        yield f"rk{n}{p} n{n}{p} k{n}{p} {1680.56 / 300}"
        yield f"lk{n}{p} k{n}{p} star{n} {1680.56 / OMEGA}"
    yield f"rn{n} star{n} leg{n} {434 / 300}"
    yield f"ln{n} leg{n} 0 {434 / OMEGA}"
    yield from impedance(f"s{n}", (f"e{n}", f"m{n}"), 1 + 1j * x1, 1 + 1j * x0)


def test_fault_trip_and_beat_agree_with_ngspice():
    arc = {"length_m": 0, "growth_m_s": 0, "out_after_s": 0.1}
    fault = {"at_s": 0.2, "place_pct": 50, "resistance_ohm": 30, "arc": arc}
    outcome = simulate_line(0.6, load_angle_deg=LOAD_ANGLE_DEG, fault=fault)
    happened = outcome.truth["faults"][0]
    netlist = [
        *line(),
        *end(0, LOAD_ANGLE_DEG, 49.36, 41.34, happened["opened_s"]),
        *end(SECTIONS, 0, 46.03, 103.36, happened["remote_opened_s"]),
        *switch("fault", "n3a", 0, 0.2, happened["arc_out_s"], 30),
        ".options method=gear",
    ]
    probes = [f"v(n0{p})" for p in "abc"] + [f"i(vs0{p})" for p in "abc"]
    # Each of the plant's samples is the mean of two steps.
    theirs = transient("\n".join(netlist), probes, np.arange(1, 4801) / 8000, 1e-5).reshape(-1, 2, 6).mean(axis=1)

    def error(start_s, end_s, columns):
        rows = slice(round(start_s * 4000), round(end_s * 4000))
        difference = outcome.samples[rows, columns] - theirs[rows, columns]
        return (np.linalg.norm(difference, axis=0) / np.linalg.norm(theirs[rows, columns], axis=0)).max()

    errors = [error(0.16, 0.6, slice(None)), error(0.2, 0.26, slice(None)), error(0.4, 0.6, [0])]
    assert errors == pytest.approx([0, 0, 0], abs=0.01)
