import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ied.protection.device import Device
from tests.support.busbar import REAL_INSTRUMENTS, fault, run


def decide(outcome, sizes, reflects):
    device, updates, start = Device(outcome.spec), [], 0
    device.set_input("busbar", "inverter.ready", True)
    while start < len(outcome.samples):
        for size, reflect in zip(sizes, reflects, strict=False):
            valid = outcome.valid[start : start + size]
            updates += device.process(outcome.samples[start : start + size], None if valid.all() else valid)
            start += size
            if reflect:
                device.reflect()
    return updates


@pytest.fixture(scope="module")
def recorded():
    gap = {"kind": "missing", "channels": ["UC"], "at_s": 2.4, "until_s": 2.41}
    outcome = run(2.6, fault(800), instruments=REAL_INSTRUMENTS | {"failures": [gap]})
    return outcome, decide(outcome, [len(outcome.samples)], [False])


@settings(max_examples=12)
@given(st.lists(st.integers(1, 700), min_size=3, max_size=12), st.lists(st.booleans(), min_size=12, max_size=12))
def test_the_cutting_of_the_samples_changes_no_decision(recorded, sizes, reflects):
    outcome, whole = recorded
    assert any(event.details.get("nature") == "permanent" for update in whole for event in update.events)
    assert decide(outcome, sizes, reflects) == whole


@settings(max_examples=15)
@given(st.integers(0, 2**32), st.sampled_from([0.0, 1e-6, 1.0, 1e4, 1e7]), st.booleans())
def test_nonsense_samples_neither_crash_it_nor_trip(recorded, seed, scale, on_voltages):
    outcome, _ = recorded
    rng = np.random.default_rng(seed)
    samples = outcome.samples[:7000].copy()
    start, columns = rng.integers(6000), slice(0 if on_voltages else 4, None)
    samples[start:, columns] = scale * rng.standard_normal(samples[start:, columns].shape)
    device = Device(outcome.spec)
    device.set_input("busbar", "inverter.ready", True)
    values = [item for update in device.process(samples) for item in update.values.items()]
    assert all(np.isfinite(value) for _, value in values if isinstance(value, float | complex))
    assert all(abs(value) <= 30.001 for key, value in values if key == "inverter.current_a")
    assert ("trip", True) not in values
