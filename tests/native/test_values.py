import pytest

from ied.native.library import lib
from ied.native.values import UtcTime, decode, encode, new_structure, new_value


@pytest.mark.parametrize(
    ("basic_type", "data", "ber"),
    [
        ("BOOLEAN", True, "830101"),
        ("INT32", -129, "8502ff7f"),
        ("INT64", 1 << 40, "8506010000000000"),
        ("INT32U", 0xFFFFFFFF, "860500ffffffff"),
        ("FLOAT32", 1.5, "8705083fc00000"),
        ("FLOAT64", 1.5, "87090b3ff8000000000000"),
        ("Quality", 2, "8403034000"),
        ("VisString255", "ab", "8a026162"),
        ("Unicode255", "Ω", "9002cea9"),
        ("Octet64", b"\0\1", "89020001"),
        ("Timestamp", UtcTime(1_500_000_000, 0x0A), "9108000000018000000a"),
    ],
)
def test_a_value_reads_back_and_encodes_as_the_standard_says(basic_type, data, ber):
    structure = new_structure([new_value(basic_type, data)])
    assert decode(structure) == [data]
    lib.MmsValue_delete(structure)
    assert encode(basic_type, data).hex() == ber


def test_a_time_just_before_a_second_rounds_into_it():
    assert UtcTime.from_bytes(UtcTime(1_999_999_999).to_bytes()).ns == 2_000_000_000
