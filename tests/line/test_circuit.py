"""The circuit solver against closed-form answers."""

import numpy as np
import pytest

from ied.sim.circuit import EARTH, Circuit, phase_matrix

RATE_HZ = 4000
OMEGA = 2 * np.pi * 50


def times(first, count):
    return np.arange(first + 1, first + count + 1) / RATE_HZ


def switched_inductor(closed):
    circuit = Circuit(RATE_HZ)
    circuit.voltage_source("source", EARTH, 1000j, 50)
    switch = circuit.switch("source", "load", closed=closed, ohm=1.0)
    current = circuit.inductor("load", EARTH, 0.1, 2.0)
    circuit.start()
    return circuit, switch, current


def test_closing_onto_an_inductor_gives_the_textbook_offset():
    circuit, switch, current = switched_inductor(closed=False)
    switch.closed = True
    peak, t = np.sqrt(2) * 1000j / (3 + 0.1j * OMEGA), times(0, 400)
    expected = (peak * np.exp(1j * OMEGA * t)).real - peak.real * np.exp(-30 * t)
    assert circuit.run(400)[:, current] == pytest.approx(expected, abs=1e-5)


def test_a_breaker_opens_at_the_current_zero_and_nothing_rings():
    circuit, switch, _ = switched_inductor(closed=True)
    switch.opening = True
    rows = circuit.run(80)
    assert switch.opened_s == pytest.approx(np.angle(3 + 0.1j * OMEGA) / OMEGA, abs=1 / RATE_HZ / 16)
    assert abs(rows[21:, circuit.node("load")]).max() < 1e-3


def test_the_samples_do_not_depend_on_the_blocks():
    results = []
    for blocks in ([100], [1, 7, 10, 1, 1, 80]):
        circuit, switch, _ = switched_inductor(closed=True)
        switch.opening = True
        results.append(np.vstack([circuit.run(count) for count in blocks]))
    assert results[0] == pytest.approx(results[1], abs=1e-6)


def test_a_current_source_follows_its_new_phasor():
    circuit = Circuit(RATE_HZ)
    source = circuit.current_source(EARTH, "bus", 1.0, 50)
    circuit.resistor("bus", EARTH, 10.0)
    circuit.capacitor("bus", EARTH, 1e-5)
    circuit.start()
    circuit.run(13)
    circuit.drive(source, 2j)
    expected = (np.sqrt(2) * 2j / (0.1 + 1e-5j * OMEGA) * np.exp(1j * OMEGA * times(13, 80))).real
    assert circuit.run(80)[20:, circuit.node("bus")] == pytest.approx(expected[20:], abs=1e-5)


def test_a_current_induces_the_mutual_voltage_in_its_neighbour():
    circuit = Circuit(RATE_HZ)
    circuit.current_source(EARTH, "a", 100.0, 50)
    circuit.coupled(["a", "b", "c"], [EARTH] * 3, phase_matrix(1e-3, 4e-3), phase_matrix(0.1, 0.4))
    assert circuit.steady_phasors(50)[circuit.node("b")] == pytest.approx(100 * (0.1 + 1e-3j * OMEGA))


def test_an_arc_restrikes_with_a_square_voltage_until_the_gap_holds():
    circuit = Circuit(RATE_HZ)
    circuit.voltage_source("source", EARTH, 1000.0, 50)
    circuit.inductor("source", "gap", 0.1, 1.0)
    circuit.resistor("gap", EARTH, 1e4)
    arc = circuit.switch("gap", EARTH, closed=False)
    arc.withstand_v, arc.drop_v = 150.0, 100.0
    circuit.start()
    burning = circuit.run(800)[400:, circuit.node("gap")]
    assert np.percentile(burning, [10, 40, 60, 90]) == pytest.approx([-100, -100, 100, 100], abs=0.1)
    arc.withstand_v = 3000.0
    assert abs(circuit.run(400)[200:, circuit.node("gap")]).max() == pytest.approx(1414, rel=0.01)
    assert 0.2 < arc.opened_s < 0.212
