"""The fuzzer's targets, on seeded changes to sound inputs."""

from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuzz.mutation import change_field
from fuzz.targets import TARGETS
from ied.core.errors import InputError

PIECES = [b"", b",", b"\n", b"\0", b"\xff" * 4, b"[", b"*a", b"<", b'"']
EDITS = st.tuples(st.floats(0, 1), st.integers(0, 8), st.sampled_from(PIECES) | st.binary(max_size=4))


@pytest.mark.parametrize("name", TARGETS)
def test_the_seeds_are_sound(name):
    target, seeds = TARGETS[name]
    assert seeds()
    for seed in seeds():
        target(seed)


@pytest.mark.parametrize("name", TARGETS)
@given(choice=st.integers(0, 100), edits=st.lists(EDITS, min_size=1, max_size=3), keep_length=st.booleans())
def test_a_changed_input_is_read_or_refused_with_a_cause(name, choice, edits, keep_length):
    target, seeds = TARGETS[name]
    data = bytearray(seeds()[choice % len(seeds())])
    for share, length, piece in edits:
        start = int(share * len(data))
        data[start : start + (len(piece) if keep_length else length)] = piece
    assert_read_or_refused(target, bytes(data))


@pytest.mark.parametrize("name", ["comtrade", "map", "scl"])
@given(seed=st.integers())
def test_a_changed_field_is_read_or_refused_with_a_cause(name, seed):
    (target, seeds), random = TARGETS[name], Random(seed)
    assert_read_or_refused(target, change_field(random.choice(seeds()), random))


def assert_read_or_refused(target, data):
    try:
        target(data)
    except InputError as error:
        assert error.cause
        assert error.file
