"""Whatever is done to a file, reading it gives a result or an `InputError`."""

import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ied.core.errors import InputError
from ied.scl.check import check_scl
from ied.scl.load import load_ied
from ied.scl.read.values import parse_value
from tests.support.scl import write_station

WORDS = st.sampled_from(
    ["", " ", "0", "-1", "1e99", "9" * 30, "nan", "true", "Struct", "Enum", "SE", "LLN0", "a.b", "²"]
)
TYPES = ["BOOLEAN", "INT8", "INT32U", "FLOAT32", "Dbpos", "Octet64", "VisString255", "Quality"]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("properties") / "a.scd"


@pytest.fixture(scope="module")
def text(path):
    return write_station(path, "busbar: {nominal_kv: 10, feeders: 1, inverter: true}").read_text()


def check(path, content):
    path.write_bytes(content)
    with suppress(InputError):
        _, problems = check_scl(path)
        assert all(
            each.cause and (each.line or 0) <= content.count(b"\n") + content.count(b"\r") + 1 for each in problems
        )


@settings(max_examples=25)
@given(random=st.randoms(use_true_random=True), words=st.lists(WORDS, min_size=1, max_size=12))
def test_changed_attributes_and_values(path, text, random, words):
    places = [each.span() for each in re.finditer(r'(?<==")[^"]*|(?<=>)[^<>\n]+(?=</)', text[100:])]
    for (start, end), word in zip(sorted(random.sample(places, len(words)), reverse=True), words, strict=True):
        text = text[: 100 + start] + word + text[100 + end :]
    check(path, text.encode())


@settings(max_examples=25)
@given(random=st.randoms(use_true_random=True), count=st.integers(1, 30))
def test_lost_and_doubled_elements(path, text, random, count):
    lines = text.split("\n")
    whole = [index for index, line in enumerate(lines) if line.endswith("/>") or line.count("<") > 1]
    for index in random.sample(whole, count):
        lines[index] *= random.choice([0, 2])
    check(path, "\n".join(lines).encode())


@given(start=st.integers(0, 3000), damage=st.binary(max_size=40))
def test_damaged_bytes(path, text, start, damage):
    check(path, text.encode()[:start] + damage + text.encode()[start + len(damage) :])


@given(st.text() | WORDS, st.sampled_from(TYPES))
def test_a_value_is_of_its_type_or_refused(value, basic_type):
    with suppress(ValueError):
        wanted = {"B": bool, "I": int, "F": float, "D": int, "O": bytes, "V": str, "Q": type(None)}[basic_type[0]]
        assert isinstance(parse_value(value, basic_type, None), wanted | None)


@given(
    names=st.lists(
        st.from_regex(r"[^\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff']{1,9}", fullmatch=True),
        max_size=3,
        unique=True,
    )
)
@settings(max_examples=10)
def test_any_feeder_names_come_back(path, names):
    feeders = ", ".join(f"'{name}'" for name in names)
    write_station(path, f"busbar: {{nominal_kv: 10, feeders: [{feeders}]}}")
    assert load_ied(path).spec.functions[0].feeders == tuple(names)
