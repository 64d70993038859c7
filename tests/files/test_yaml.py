from functools import partial
from typing import Annotated, Literal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import PlainValidator
from structlog.testing import capture_logs

from ied.core.errors import InputError
from ied.files.yaml_models import MAX_YAML_BYTES, Document, Model, dump_yaml, load_yaml, parse_yaml
from ied.files.yaml_settings import settings_from
from ied.protection.busbar.settings import BusbarSettings


class Feeder(Model):
    name: str
    length_km: float = 1.0
    closed: bool = True
    phase: Literal["A", "B"] = "A"


class Station(Document):
    feeders: tuple[Feeder, ...] = ()
    spare: int | Feeder | None = 1
    frequency_hz: Literal[50, 60] = 50
    settings: Annotated[BusbarSettings, PlainValidator(partial(settings_from, BusbarSettings))] = BusbarSettings()


def read(text):
    return parse_yaml(text, Station, "s.yaml").model


@pytest.mark.parametrize("name", ["no", "off", "1", "010", "1.10", "true", "1e3", "1:30", "2024-01-02", "0x10", "1_0"])
def test_a_name_stays_as_it_was_typed(name):
    assert read(f"feeders:\n- name: {name}").feeders[0].name == name


@given(st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\0")))
def test_any_name_survives_writing_and_reading(name):
    assert read(dump_yaml({"feeders": [{"name": name}]})).feeders[0].name == name


def test_numbers_and_flags_are_read_as_people_write_them():
    station = read("frequency_hz: 60\nfeeders: [{name: a, length_km: 1e3, closed: no}, {name: b, length_km: 010}]")
    assert station.frequency_hz == 60
    assert [(each.length_km, each.closed) for each in station.feeders] == [(1000, False), (10, True)]


def test_settings_take_their_own_types():
    settings = read("version: '1'\nsettings: {tones: off, trip_enabled: yes, nominal_kv: '20'}").settings
    assert settings == BusbarSettings(tones="off", trip_enabled=True, nominal_kv=20.0)


def test_a_keyword_may_have_any_letter_case():
    station = read("settings: {earthing: Coil}\nfeeders: [{name: a, phase: b}]")
    assert (station.settings.earthing, station.feeders[0].phase) == ("coil", "B")


def test_an_empty_key_counts_as_absent_unless_it_may_be_null():
    assert read("feeders:\nsettings:\nspare:") == Station(spare=None)


def test_a_merged_mapping_gives_way_to_own_keys():
    feeders = read("feeders:\n- &a {name: a, length_km: 7}\n- {<<: *a, name: b}").feeders
    assert feeders[1] == Feeder(name="b", length_km=7)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("feeders:\n- name: a\n  lenght_km: 2", "line 3: feeders[1].lenght_km: unknown key; did you mean 'length_km'?"),
        ("Feeders: []", "line 1: Feeders: unknown key; did you mean 'feeders'?"),
        ("spare:\n  nam: a", "line 2: spare.nam: unknown key; did you mean 'name'?"),
        ("settings:\n  tone: off", "line 2: settings.tone: unknown setting; did you mean 'tones'?"),
        ("settings:\n  probe_pct: 99", "line 2: settings.probe_pct: must be from 1 to 15 %, but is 99"),
        ("feeders:\n- length_km: 2", "line 2: feeders[1]: the key 'name' is missing"),
        ("feeders:\n- name: a\n  length_km: 1,5", "line 3: feeders[1].length_km: must be a number"),
        ("feeders:\n- name: a\n  length_km: nan", "line 3: feeders[1].length_km: must be a finite number"),
        ("feeders:\n- name: a\n  length_km: yes", "line 3: feeders[1].length_km: must be a number"),
        ("feeders:\n- name: a\n  length_km: true", "line 3: feeders[1].length_km: must be a number"),
        ("spare: 1\nspare: 2", "line 2: the key 'spare' is given twice, first on line 1"),
        ("novelty: 1\nversion: 2", "line 2: version 2 is not known"),
        ("feeders:\n\t- name: a", "line 2: YAML does not allow a tab"),
        ("feeders: [\nspare: 1", "line 2: this is not valid YAML"),
        (
            "spare: !!python/object/apply:print [a]",
            "line 1: the tag tag:yaml.org,2002:python/object/apply:print is not",
        ),
        ("spare: &a [*a]", "line 1: the alias *a has no finished anchor"),
        ("spare: 1\n---\nspare: 2", "line 3: a second YAML document"),
        ("spare:\xa01\nfeeders: []", "line 1: a no-break space"),
        ("# nothing", "the file is empty"),
        ("- a", "line 1: must hold keys and values"),
        ("spare: \x01", "line 1: this is not YAML text"),
        ("spare: " + "[" * 5000, "line 1: nested deeper than the limit of 32"),
    ],
    ids=lambda text: text[:30],
)
def test_a_fault_is_named_with_its_line(text, message):
    with pytest.raises(InputError) as caught:
        read(text)
    assert str(caught.value).startswith(f"s.yaml: {message}")


def test_aliases_cannot_multiply_without_bound():
    levels = [f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 9)}]" for n in range(1, 12)]
    with pytest.raises(InputError, match="limit of 100000 values"):
        read("\n".join(["k0: &k0 x", *levels]))


def test_aliases_cannot_nest_without_bound():
    with pytest.raises(InputError, match="limit of 32 levels"):
        read("\n".join(["k0: &k0 x", *(f"k{n}: &k{n} [*k{n - 1}]" for n in range(1, 50))]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_from_windows_reads_the_same(tmp_path, encoding):
    (tmp_path / "s.yaml").write_bytes("feeders:\r\n- name: Süd\r\n".encode(encoding))
    with capture_logs() as logs:
        assert load_yaml(tmp_path / "s.yaml", Station).feeders == (Feeder(name="Süd"),)
    assert [each["guess"] for each in logs] == ([] if encoding.startswith("utf") else [encoding])


def test_a_file_above_the_limit_is_refused(tmp_path):
    (tmp_path / "s.yaml").write_text("#" * (MAX_YAML_BYTES + 1))
    with pytest.raises(InputError, match="limit of 1 MB"):
        load_yaml(tmp_path / "s.yaml", Station)
