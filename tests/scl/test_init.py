"""`ied init`, and the generator behind it."""

import re

import pytest

from ied.cli.main import main
from ied.core.errors import InputError
from ied.scl.check import check_scl
from ied.scl.generate.from_specs import station_scd
from ied.scl.load import load_ied
from tests.support.scl import EXAMPLES, write_station

UNIT = "merging_units: [{name: A, sv_id: S, mac: 01-0C-CD-04-00-01, app_id: 4001}]\n"
SECTION = "sections: [{name: MN, nominal_kv: 10, ends: [{name: M}, {name: N, %s}]}]"


@pytest.mark.parametrize(
    ("text", "streams", "rate_hz"),
    [
        ("busbar: {nominal_kv: 10}", 1, 4000),
        ("frequency_hz: 60\nbusbar: {nominal_kv: 10, feeders: 2}", 2, 4800),
        ("profile: 61869-9\nbusbar: {nominal_kv: 10, feeders: [{name: A, currents: true}], inverter: true}", 1, 4800),
        ("busbar: {nominal_kv: 10, feeders: 48, inverter: true, coil_current: true}", 48, 4000),
        ("stream_per_feeder: false\nbusbar: {nominal_kv: 10, feeders: 100, coil_current: true}", 26, 4000),
        (
            "busbar: {nominal_kv: 10}\nlines: [{name: A, nominal_kv: 220}, {name: B, nominal_kv: 220}]\n"
            + SECTION % "ied: EF2",
            4,
            4000,
        ),
    ],
)
def test_any_station_is_valid_and_clean(tmp_path, schema_errors, text, streams, rate_hz):
    path = write_station(tmp_path / "a.scd", text)
    configs, problems = check_scl(path)
    assert (problems, schema_errors(path)) == ([], [])
    assert (len(configs[0].sv_subscriptions), configs[0].spec.sample_rate_hz) == (streams, rate_hz)


def test_each_end_hears_its_peer_and_the_next_section():
    config = load_ied(EXAMPLES / "lines.scd", "EF2")
    sources = {(e.function, e.key): e.leaves[0] for each in config.goose_subscriptions for e in each.stream.points}
    assert sources["MN.N", "peer.trip"] == "EF1LINE/PTRC1.Tr.general"
    assert sources["NP.N", "peer.trip"] == "EF3LINE/PTRC1.Tr.general"
    assert sources["MN.N", "tie.blocked"] == "EF2LINE/PDIF2.TieBlk.stVal"


@pytest.mark.parametrize("name", ["busbar.scd", "lines.scd"])
def test_a_spec_comes_back_from_its_scd(tmp_path, name):
    spec = load_ied(EXAMPLES / name, "EF1").spec
    if name == "lines.scd":
        spec = type(spec)(spec.sample_rate_hz, spec.frequency_hz, spec.channels[:6], spec.functions[:1])
    (tmp_path / "a.scd").write_bytes(station_scd({"EF1": spec}))
    assert load_ied(tmp_path / "a.scd").spec == spec


def test_users_text_stays_text(tmp_path):
    text = """busbar: {nominal_kv: 10, feeders: [{name: '<b>{n} & "x"', description: <script>母线</script>}, no, 01]}"""
    config = load_ied(write_station(tmp_path / "a.scd", text))
    assert config.feeder_descriptions == {'<b>{n} & "x"': "<script>母线</script>", "no": "", "01": ""}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name: A", "give a `busbar`"),
        ("busbar:\n  nominal_kv: 10\n  feders: 3", "line 3: .*did you mean 'feeders'"),
        ("busbar:\n  nominal_kv: 10000", "line 2: .*from 0.1 to 1200 kV"),
        ("busbar:\n  nominal_kv: 10\n  groups: {2: {probe_pct: 90}}", "line 3: .*must be from"),
        ("busbar:\n  nominal_kv: 10\n  feeders:\n  - A\n  - A", "line 5: .*'A' is taken"),
        ("busbar: {nominal_kv: 10, feeders: [busbar]}", "'busbar' is taken"),
        ('busbar: {nominal_kv: 10, feeders: ["a\\x01"]}', "one line"),
        ("busbar: {nominal_kv: 10, ied: 1st}", "a letter and"),
        ("busbar: {nominal_kv: 10, voltages: X}", "no stream 'X'"),
        ("busbar: {nominal_kv: 10, voltages: false}", "cannot be left out"),
        (UNIT + "busbar: {nominal_kv: 10, coil_current: S}", "line 2: .*give its `channel`"),
        (UNIT + "busbar: {nominal_kv: 10, coil_current: {stream: S, channel: 9}}", "only 8 channels"),
        (UNIT + "busbar: {nominal_kv: 10, coil_current: {stream: S, channel: 5}}", "line 2: .*not a current"),
        ("busbar: {nominal_kv: 10, inputs: {coil.tab: A/B.C}}", "did you mean 'coil.tap'"),
        ("busbar: {nominal_kv: 10, inputs: {coil.tap: A/B.C}}", "no GOOSE carries"),
        ("sample_rate_hz: 500\nbusbar: {nominal_kv: 10}", "500 samples a second"),
        (SECTION % "", "an IED each"),
        (SECTION % "ied: EF2, next_end: NP.N", "no end 'NP.N'"),
    ],
)
def test_a_bad_description_is_refused_with_its_place(tmp_path, text, words):
    with pytest.raises(InputError, match=f"station.yaml: .*{words}"):
        write_station(tmp_path / "a.scd", text)


def test_a_second_device_joins_our_own_file(tmp_path, schema_errors):
    text = "busbar: {nominal_kv: 10, feeders: 2, voltages: MU1, breakers: true}"
    with pytest.raises(InputError, match="has an IED EF1 already"):
        write_station(tmp_path / "a.scd", text, EXAMPLES / "busbar.scd")
    path = write_station(tmp_path / "a.scd", f"ieds: [EF2]\n{text}", EXAMPLES / "busbar.scd")
    configs, problems = check_scl(path)
    assert ([each.name for each in configs], problems, schema_errors(path)) == (["EF1", "EF2"], [], [])


@pytest.mark.parametrize("inside", ["", "<Communication/><DataTypeTemplates/>"])
def test_it_joins_a_file_that_holds_next_to_nothing(tmp_path, schema_errors, inside):
    start = '<SCL xmlns="http://www.iec.ch/61850/2003/SCL" version="2007" revision="B" release="4">'
    (tmp_path / "theirs.scd").write_text(f'{start}<Header id="a"/>{inside}</SCL>')
    path = write_station(tmp_path / "a.scd", "busbar: {nominal_kv: 10}", tmp_path / "theirs.scd")
    assert schema_errors(path) == []


def test_the_command_replaces_a_file_only_when_forced(tmp_path, capsys):
    description = tmp_path / "north.yaml"
    description.write_text("busbar: {nominal_kv: 10, feeders: [Harbour]}", "utf-16")
    (tmp_path / "north.scd").write_text("mine")
    assert main(["init", str(description)]) == 2
    assert (tmp_path / "north.scd").read_text() == "mine"
    assert main(["init", str(description), "--force"]) == 0
    assert re.search("Harbour residual +MU1MU0101", capsys.readouterr().out)
    assert main(["init", str(description), "--icd"]) == 0
    assert 'name="TEMPLATE"' in (tmp_path / "north.icd").read_text()
