from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from ied.core.errors import InputError
from ied.records.comtrade import reader
from ied.records.comtrade.reader import parse_combined, parse_recording, read_recording
from ied.records.units import base_unit
from tests.support.comtrade_files import Analog, Comtrade

FORMS = [(1991, "ASCII"), (1991, "BINARY"), (1999, "ASCII"), (1999, "BINARY")]
FORMS += [(2013, data_type) for data_type in ("ASCII", "BINARY", "BINARY32", "FLOAT32")]
STORED = [10, -1, 26, 0x1A1A, 0, 2573]  # among them the bytes of padding and of a line's end
PLAIN = Comtrade([Analog("Ua", STORED)], {"trip": [0, 0, 1, 1, 0, 0]})


def parse(cfg, dat):
    return parse_recording(cfg.encode(), dat, "r.cfg", "r.dat")


def read(source):
    return parse(source.cfg(), source.dat())


@st.composite
def recordings(draw):
    count = draw(st.integers(1, 12))
    column = st.lists(st.none() | st.integers(-32767, 32767), min_size=count, max_size=count)
    analog = st.builds(Analog, st.just("U"), column, gain=st.floats(1e-6, 1e3), offset=st.floats(-1e3, 1e3))
    states = draw(st.lists(st.lists(st.booleans(), min_size=count, max_size=count), max_size=34))
    revision, data_type = draw(st.sampled_from(FORMS))
    digitals = {f"D{number}": each for number, each in enumerate(states)}
    return Comtrade(draw(st.lists(analog, min_size=1, max_size=3)), digitals, revision, data_type)


@given(recordings(), st.booleans())
def test_every_edition_and_type_gives_the_values_that_were_stored(source, combined):
    recording = parse_combined(source.cff(), "r.cff") if combined else read(source)
    for index, analog in enumerate(source.analogs):
        assert_allclose(recording.primary(index), np.array(analog.stored, float) * analog.gain + analog.offset)
    for index, states in enumerate(source.digitals.values()):
        assert_array_equal(recording.data.digital(index), states)
    assert_allclose(recording.timing.times_s, np.arange(source.count) / 4000)
    assert recording.config.started.replace(tzinfo=None) == datetime(2021, 3, 4, 10, 20, 30)


@pytest.mark.parametrize("padding", [b"\x1a", b"\x1a" * 128, bytes(512), b"\r\n", b"\r\n\x1a"])
@pytest.mark.parametrize("form", FORMS)
def test_padding_and_spare_bytes_change_nothing(form, padding):
    source = replace(PLAIN, revision=form[0], data_type=form[1])
    padded = parse(source.cfg() + "\x1a\x1a", source.dat() + padding), parse_combined(source.cff() + padding, "r")
    for recording in padded:
        assert_array_equal(recording.primary(0), STORED)
        assert not recording.warnings


@pytest.mark.parametrize(
    ("encoding", "name"), [("cp1251", "Напряжение"), ("gbk", "母线电压"), ("latin-1", "Tensão"), ("utf-8-sig", "Ω")]
)
def test_names_are_read_in_the_recorders_code_page(tmp_path, encoding, name):
    source = Comtrade([Analog(name, STORED)])
    for recording in (read_recording(source.save(tmp_path, "r", encoding)), parse_combined(source.cff(encoding), "r")):
        assert recording.config.analogs[0].name == name
        assert_array_equal(recording.primary(0), STORED)


@pytest.mark.parametrize("encoding", ["gbk", "utf-8"])
def test_a_name_that_is_cut_inside_a_character_spoils_no_other(encoding):
    source = Comtrade([Analog("母线零序电压", STORED), Analog("线路零序电流", STORED)])
    cfg = source.cfg().encode(encoding).replace("压".encode(encoding), "压".encode(encoding)[:-1])
    analogs = parse_recording(cfg, source.dat(), "r", "r").config.analogs
    assert [each.name for each in analogs] == ["母线零序电\ufffd", "线路零序电流"]


def test_text_files_saved_as_utf16_are_read():
    source = replace(PLAIN, data_type="ASCII")
    pair = parse_recording(source.cfg().encode("utf-16"), source.dat().decode().encode("utf-16"), "r", "r")
    for recording in (pair, parse_combined(source.cff().decode().encode("utf-16"), "r")):
        assert_array_equal(recording.primary(0), STORED)


@pytest.mark.parametrize(
    ("first_line", "identity"),
    [("North,1999", ("North", "", 1999)), ("North", ("North", "", 1991)), (",,", ("", "", 1991)), ("", ("", "", 1991))],
)
def test_the_first_line_may_lack_its_parts(first_line, identity):
    config = parse(PLAIN.cfg().replace("North,Relay,1999", first_line), PLAIN.dat()).config
    assert (config.station, config.device, config.revision) == identity


@pytest.mark.parametrize(("cfg", "dat"), [("R.CFG", "R.DAT"), ("r.cfg", "r.DAT"), ("r.Cfg", "R.dat")])
def test_either_file_finds_the_other_in_any_letter_case(tmp_path, cfg, dat):
    (tmp_path / cfg).write_text(PLAIN.cfg())
    (tmp_path / dat).write_bytes(PLAIN.dat())
    for name in (cfg, dat):
        assert_array_equal(read_recording(tmp_path / name).primary(0), STORED)


@pytest.mark.parametrize(("tail", "factor"), [("400,5,S", 80), ("400,5,s", 80), ("400,5,P", 1), ("0,0,S", 1)])
def test_secondary_values_become_primary(tail, factor):
    recording = read(Comtrade([Analog("Ia", STORED, "A", 0.5, 1.0, tail=tail)]))
    assert_allclose(recording.primary(0), (np.array(STORED) * 0.5 + 1) * factor)


@pytest.mark.parametrize(
    ("spelling", "unit"),
    [
        ("kV", ("V", 1e3)),
        ("KA", ("A", 1e3)),
        ("mA", ("A", 1e-3)),
        ("кВ", ("V", 1e3)),
        ("Amps", ("A", 1)),
        ("kVA", (None, 1)),
    ],
)
def test_units_are_known_as_recorders_spell_them(spelling, unit):
    assert base_unit(spelling) == unit


def test_nines_are_a_value_where_the_channel_reaches_beyond_them():
    recording = read(Comtrade([Analog("a", [99999, 5]), Analog("b", [99999, 120000])], data_type="ASCII"))
    assert_array_equal([recording.primary(0), recording.primary(1)], [[np.nan, 5], [99999, 120000]])


def test_a_comma_in_a_name_and_a_blank_frequency_are_taken():
    recording = read(Comtrade([Analog("Bay 1, Ua", STORED, gain=2)], frequency=""))
    assert (recording.config.analogs[0].name, recording.config.frequency_hz) == ("Bay 1, Ua", 0)
    assert recording.primary(0)[0] == 20


@pytest.mark.parametrize(
    ("changes", "times_ms"),
    [
        ({"rates": [(1000, 3), (500, 6)], "stamps": [0] * 6}, [0, 1, 2, 4, 6, 8]),
        ({"rates": [(1000, 3), (500, 3)], "stamps": [0] * 6}, [0, 1, 2, 4, 6, 8]),
        ({"rates": [(1000, 3), (500, 6)], "stamps": [0, 1000, 2000, 3000, 5000, 7000]}, [0, 1, 2, 3, 5, 7]),
        ({"rates": [], "stamps": [0, 100, 200, 400, 600, 800], "multiplier": 10}, [0, 1, 2, 4, 6, 8]),
        ({"rates": [], "stamps": [-2000, -1000, 0, 1000, 2000, 3000]}, [0, 1, 2, 3, 4, 5]),
        ({"rates": [], "stamps": [-2, -1, 0, 1, 2, 3], "multiplier": 1000}, [0, 1, 2, 3, 4, 5]),
        ({"rates": [], "stamps": [10**6 * n for n in range(6)], "revision": 2013, "fraction": "0" * 9}, range(6)),
    ],
)
def test_times_come_from_the_rates_or_the_stamps(changes, times_ms):
    assert_allclose(read(replace(PLAIN, **changes)).timing.times_s * 1000, times_ms, atol=1e-9)


@pytest.mark.parametrize("data_type", ["ASCII", "BINARY"])
def test_samples_beyond_the_declared_count_are_told(data_type):
    recording = read(replace(PLAIN, data_type=data_type, rates=[(4000, 3)]))
    assert recording.warnings == ("the data hold 6 samples, but only the 3 declared ones are read",)


def test_a_pause_between_blocks_is_kept_and_told():
    recording = read(replace(PLAIN, rates=[(1000, 3), (1000, 6)], stamps=[0, 1000, 2000, 50000, 51000, 52000]))
    assert recording.timing.times_s[3] == pytest.approx(0.05)
    assert recording.timing.duration_s == pytest.approx(0.006)
    assert "2 pieces" in recording.warnings[0]


@pytest.mark.parametrize("data_type", ["ASCII", "BINARY"])
def test_a_file_that_is_cut_off_gives_its_whole_samples_and_a_warning(data_type):
    source = Comtrade([Analog("Ua", STORED)], data_type=data_type)
    recording = parse(source.cfg(), replace(source, stamps=[0] * 4).dat()[:-3])
    assert_array_equal(recording.primary(0), STORED[:3])
    assert recording.warnings == ("the data end after 3 of 6 samples",)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2,1A,1D", "hello", "r.cfg: line 2: this is not COMTRADE"),
        ("2,1A,1D", "3,2A,1D", "r.cfg: line 4: analogue channel 2 has 5 fields"),
        ("2,1A,1D", "2,0A,2D", "r.cfg: line 3: this is not digital channel 1"),
        ("2,1A,1D", "1,1A,0D", "r.cfg: line 4: the line frequency belongs here"),
        ("2,1A,1D", "99999,99999A,0D", "r.cfg: line 2: more than the limit of 10000 channels"),
        ("V,1.0,", "V,one,", "r.cfg: line 3: the multiplier of analogue channel 1 must be a number"),
        ("V,1.0,", "V,1,5,", "r.cfg: line 3: analogue channel 1 has too many fields"),
        ("1,1,P", "1,1e-320,S", "r.cfg: line 3: the transformer ratio of analogue channel 1 is not possible"),
        ("4000,6", "-4000,6", "r.cfg: line 7: a rate of -4000 samples a second"),
        ("BINARY", "XML", "r.cfg: line 10: the data file's type must be one of"),
        ("BINARY", "BINARY32", "r.dat: this is not BINARY32 data of 1 analogue and 1 digital channels"),
        ("BINARY", "ASCII", "r.dat: "),
    ],
)
def test_a_fault_in_the_configuration_is_named(old, new, message):
    with pytest.raises(InputError) as caught:
        parse(PLAIN.cfg().replace(old, new), PLAIN.dat())
    assert str(caught.value).startswith(message)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [(b",26,", b",2x,", "line 3: a value is not a number"), (b",26,", b",2,6,", "line 3: 5 fields, but")],
)
def test_a_fault_in_text_data_is_named(old, new, message):
    source = replace(PLAIN, data_type="ASCII")
    with pytest.raises(InputError, match=f"r.dat: {message}"):
        parse(source.cfg(), source.dat().replace(old, new))


def test_stamps_that_go_back_are_refused_where_there_is_no_rate():
    with pytest.raises(InputError, match="sample 4: the time stamp does not follow"):
        read(replace(PLAIN, rates=[], stamps=[0, 100, 200, 50, 400, 500]))


def test_a_missing_an_empty_and_a_huge_data_file_are_refused(tmp_path):
    path = PLAIN.save(tmp_path)
    with path.with_suffix(".dat").open("wb") as dat:
        with pytest.raises(InputError, match="holds no samples"):
            read_recording(path)
        dat.truncate(reader.MAX_DATA_BYTES + 1)
    with pytest.raises(InputError, match="limit of 500 MB"):
        read_recording(path)
    path.with_suffix(".dat").unlink()
    with pytest.raises(InputError, match=r"record\.dat, is not beside it"):
        read_recording(path)
