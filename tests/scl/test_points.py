import cmath
import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.scl.points import GOOD, INVALID, OPERATOR_BLOCKED, TEST, Point

QUESTIONABLE = 0b11


def point(form, **more):
    return Point("f", "key", form, ("mag", "ang") if form == "phasor" else ("value",), "q", **more)


@pytest.mark.parametrize(
    ("each", "value", "leaves"),
    [
        (point("boolean"), True, {"value": True}),
        (point("position"), False, {"value": 1}),
        (point("position"), True, {"value": 2}),
        (point("integer"), -3, {"value": -3}),
        (point("integer", scale=1000), 0.25, {"value": 250}),
        (point("real"), 1.5, {"value": 1.5}),
        (point("choice", choices={"A": 1, "B": 2}), "B", {"value": 2}),
        (point("match", match="B"), "B", {"value": True}),
        (point("text"), "PTP", {"value": "PTP"}),
        (point("phasor"), -2j, {"mag": 2.0, "ang": -90.0}),
    ],
)
def test_a_value_goes_there_and_back_and_none_is_invalid(each, value, leaves):
    assert each.encode(value) == leaves | {"q": GOOD}
    assert each.decode(each.encode(value)) == pytest.approx(value)
    assert each.encode(None)["q"] == INVALID
    assert each.decode(each.encode(None)) is None


@given(st.complex_numbers(max_magnitude=1e9, allow_subnormal=False))
def test_any_phasor_comes_back(value):
    assert cmath.isclose(point("phasor").decode(point("phasor").encode(value)), value, abs_tol=1e-12)


@pytest.mark.parametrize("value", [math.nan, math.inf, 1e39, complex(math.nan, 1)])
def test_what_a_float_cannot_hold_is_invalid(value):
    assert point("phasor").encode(value) == {"mag": 0.0, "ang": 0.0, "q": INVALID}


def test_an_integer_never_wraps():
    assert point("integer", limit=127).encode(128)["q"] == INVALID


@pytest.mark.parametrize("leaves", [{"value": 0, "q": GOOD}, {"value": 3, "q": GOOD}])
def test_a_moving_or_faulty_breaker_has_no_position(leaves):
    assert point("position").decode(leaves) is None


@pytest.mark.parametrize("quality", [INVALID, QUESTIONABLE, OPERATOR_BLOCKED, TEST])
def test_only_good_quality_counts(quality):
    assert point("boolean").decode({"value": True, "q": quality}) is None


def test_test_data_count_for_a_receiver_in_test():
    assert point("boolean").decode(point("boolean").encode(True, test=True), accept_test=True) is True


def test_a_received_nan_is_not_known():
    assert replace(point("real"), quality=None).decode({"value": math.nan}) is None
