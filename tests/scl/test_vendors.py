"""Other makers' files, against an independent reading with ElementTree."""

import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from ied.scl.check import check_scl
from ied.scl.load import load_ied, load_ieds
from tests.support.scl import write_station

FILES = [
    "abb-ed1.icd",
    "abb-siemens-ed1-a.scd",
    "abb-spazc-ed1-bom.cid",
    "locamation-mu.scd",
    "multivendor-demo-substation.scd",
    "sel-nr-sv-goose.scd",
    "siemens-ed1.cid",
    "siemens-ed21.scd",
    "siemens-sv-goose.scd",
    "wago-ed2-bom.icd",
]
BOUND = (
    "busbar: {{nominal_kv: 10, voltages: {0}, inverter: true, feeders: [{{name: Süd, currents: {0}, residual: {0}}}]}}"
)


def saved(source, target, encoding):
    text = re.sub(r"^\s*<\?xml.*?\?>", "", source.read_text("utf-8-sig"))
    target.write_bytes(f'<?xml version="1.0" encoding="{encoding}"?>{text}'.encode(encoding, "xmlcharrefreplace"))
    return target


@pytest.mark.parametrize("name", FILES)
def test_every_node_data_set_and_block_is_read(shared, name):
    path = shared / "scl" / name
    ieds = ElementTree.parse(path).findall("{*}IED")
    for ied, config in zip(ieds, load_ieds(path, [each.get("name") for each in ieds]), strict=True):
        nodes = list(config.model.nodes())
        expected = [node for device in ied.findall(".//{*}LDevice") for node in device if node.get("lnType")]
        assert len(nodes) == len(expected)
        assert all(node.objects for node in nodes)
        assert sum(len(each.members) for node in nodes for each in node.data_sets) == len(
            ied.findall(".//{*}DataSet/{*}FCDA")
        )
        assert sum(len(node.reports) for node in nodes) == len(ied.findall(".//{*}ReportControl"))
        assert len(config.model.goose_controls) == len(ied.findall(".//{*}GSEControl"))
        assert [each.sv_id for each in config.model.sv_controls] == [
            each.get("smvID") for each in ied.findall(".//{*}SampledValueControl")
        ]


@pytest.mark.parametrize("name", FILES)
def test_gb2312_and_utf16_give_the_same(shared, tmp_path, name):
    path = shared / "scl" / name
    ieds = ElementTree.parse(path).findall("{*}IED")
    smallest = min((each for each in ieds if each.find(".//{*}LN0") is not None), key=lambda e: len(list(e.iter())))
    paths = [path, *(saved(path, tmp_path / encoding, encoding) for encoding in ("GB2312", "UTF-16"))]
    clean, *others = (load_ied(each, smallest.get("name")).model for each in paths)
    assert others == [clean, clean]


@pytest.mark.parametrize(
    ("name", "ied", "app_id", "vlan", "units"),
    [
        ("locamation-mu.scd", "T_VMU_Alliander", 0x4000, 0, "AAAAVVVV"),
        ("multivendor-demo-substation.scd", "MU_FieldB", 0x4001, 0, "AAAAVVVV"),
        ("sel-nr-sv-goose.scd", "NRR_PCS221S_001", 0, 0x3E9, "AAAAVVVV"),
        ("siemens-sv-goose.scd", "SIEMENS_6MU85_001", 0x6000, 0x3EF, "AAAAAAAAVVVV"),
    ],
)
def test_a_stream_has_the_layout_of_its_data_set(shared, name, ied, app_id, vlan, units):
    stream = load_ied(shared / "scl" / name, ied).sv_publications[0]
    assert (stream.address.app_id, stream.address.vlan_id, stream.sample_rate_hz) == (app_id, vlan, 4000)
    assert [(each.unit, each.scale, each.position, each.quality_position) for each in stream.channels] == [
        (unit, 0.001 if unit == "A" else 0.01, 8 * index, 8 * index + 4) for index, unit in enumerate(units)
    ]


@pytest.mark.parametrize(
    ("name", "stream", "currents"),
    [
        ("sel-nr-sv-goose.scd", "XAT_242_M1_PhsMeas1", [0, 8, 16, 24]),
        ("multivendor-demo-substation.scd", "MU_FieldA", [0, 16, 8, 24]),  # its data set lists A, C, B
        ("siemens-sv-goose.scd", "24576", [0, 8, 16, 24]),
        ("locamation-mu.scd", "T_VMU_AllianderMU01/LLN0.MSVCB01", [0, 8, 16, 24]),
    ],
)
def test_our_ied_joins_a_file_and_leaves_it_untouched(shared, tmp_path, schema_errors, name, stream, currents):
    theirs = shared / "scl" / name
    path = write_station(tmp_path / "a.scd", BOUND.format(stream), theirs)
    lines = iter(path.read_bytes().splitlines())
    assert all(line in lines for line in theirs.read_bytes().splitlines())
    assert schema_errors(path) == schema_errors(theirs)
    (config,), problems = check_scl(path)
    assert not [each for each in problems if each.is_error]
    roles, feeds = config.spec.functions[0].channels, config.sv_subscriptions[0].feeds
    assert [feeds[roles[f"feeder.1.{role}"]].position for role in ("ia", "ib", "ic", "residual")] == currents


@pytest.mark.parametrize("encoding", ["GB2312", "UTF-16"])
def test_the_joined_file_keeps_its_encoding(shared, tmp_path, encoding):
    theirs = saved(shared / "scl/siemens-sv-goose.scd", tmp_path / "theirs.scd", encoding)
    path = write_station(tmp_path / "a.scd", BOUND.format("24576"), theirs)
    assert path.read_bytes()[:1000] == theirs.read_bytes()[:1000]
    assert load_ied(path).spec.functions[0].feeders == ("Süd",)


def test_an_input_binds_to_another_makers_goose(shared, tmp_path):
    theirs = shared / "scl/multivendor-demo-substation.scd"
    sent = (leaf for each in load_ied(theirs, "Relay_VELDA").goose_publications for leaf in each.data_set.leaves())
    position = next(leaf.reference for leaf in sent if leaf.type == "Dbpos").removesuffix(".stVal")
    text = f"busbar: {{nominal_kv: 10, feeders: 1, inputs: {{feeder.1.closed: {position}}}}}"
    (point,) = load_ied(write_station(tmp_path / "a.scd", text, theirs)).goose_subscriptions[0].stream.points
    assert replace(point, time=None).decode({f"{position}.stVal": 2, f"{position}.q": 0}) is True
