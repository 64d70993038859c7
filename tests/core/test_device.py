import numpy as np
import pytest

from ied.core.errors import InputError
from ied.core.function import Mode
from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.measure.history import History
from ied.measure.phasor import phasor_filter
from ied.measure.smoothing import smoothing_matrix
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.device import Device

ROLES = {"ua": 0, "ub": 1, "uc": 2}
SPEC = DeviceSpec(
    4000, 50, tuple(Channel(role, "V") for role in ROLES), (FunctionSpec("busbar", "b", BusbarSettings(), ROLES),)
)
HEALTHY = 8165 * np.cos(np.pi / 40 * np.arange(4000)[:, None] - 2 * np.pi / 3 * np.arange(3))


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("reach_ohm", 1e9, "from 100 to 100000 Ω"),
        ("reach_ohm", float("nan"), "from 100"),
        ("reach_ohm", "high", "a number"),
        ("tap_count", 1.5, "whole number"),
        ("trip_enabled", 1, "true or false"),
        ("earthing", "solid", "one of unknown, isolated, coil"),
    ],
)
def test_a_bad_setting_is_named_with_its_cause(name, value, cause):
    with pytest.raises(InputError, match=f"{name} .*{cause}"):
        BusbarSettings(**{name: value})


def test_a_function_that_is_off_knows_nothing_and_starts_anew():
    device = Device(SPEC)
    device.process(HEALTHY)
    assert abs(device.outputs("b")["voltage.a"]) == pytest.approx(5773.5, rel=1e-4)
    device.set_mode("b", Mode.OFF)
    (update,) = device.process(HEALTHY)
    assert update.values["voltage.a"] is None
    device.set_mode("b", Mode.ON)
    assert not [event for update in device.process(np.roll(HEALTHY, 17, axis=0)) for event in update.events]
    assert device.outputs("b")["state"] == "healthy"


def test_times_run_on_from_the_first_sample_after_being_off():
    device = Device(SPEC)
    device.set_mode("b", Mode.OFF)
    device.process(HEALTHY)
    device.set_mode("b", Mode.ON)
    device.process(HEALTHY)
    events = [event for update in device.process(HEALTHY - HEALTHY[:, :1]) for event in update.events]
    assert events[-1].details["start_s"] == pytest.approx(2, abs=0.005)


def test_invalid_samples_raise_an_alarm_that_clears():
    device = Device(SPEC)
    valid = np.ones(HEALTHY.shape, dtype=bool)
    valid[1000:1100, 1] = False
    events = [event for update in device.process(np.where(valid, HEALTHY, np.nan), valid) for event in update.events]
    assert [(event.name, event.closed) for event in events] == [("samples", False), ("samples", True)]


def test_an_unknown_command_is_refused():
    assert not Device(SPEC).command("b", "open_sesame")


def test_history_keeps_the_latest_rows_in_order():
    history = History(7, 1)
    for block in np.split(np.arange(30.0)[:, None], 10):
        history.append(block)
    assert history.last(5, ago=2)[:, 0].tolist() == [23, 24, 25, 26, 27]
    with pytest.raises(IndexError):
        history.last(8)


@pytest.mark.parametrize("per_cycle", [24, 4000 / 60, 80, 256])
def test_phasors_and_derivatives_are_exact_at_any_rate(per_cycle):
    matrix = smoothing_matrix(per_cycle, 6)
    angle = 2 * np.pi / per_cycle * np.arange(-400, 1) + 0.3
    assert phasor_filter(round(per_cycle), per_cycle) @ (np.cos(angle) + 5)[-round(per_cycle) :] == pytest.approx(
        np.exp(0.3j) / 2**0.5
    )
    value, slope, bend = matrix[3:] @ np.exp(1j * angle)[-matrix.shape[1] :]
    assert (abs(value), slope / value, bend / value) == pytest.approx((1, 1j, -1), abs=1e-3)
