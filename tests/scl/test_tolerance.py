"""SCL as other tools write it and as editors save it."""

import re
from dataclasses import replace

import pytest

from ied.core.errors import InputError
from ied.scl.load import load_ied
from ied.scl.read import document
from tests.support.scl import EXAMPLES, altered, line_with, unbind, write_station

SMALL = EXAMPLES / "one-stream.scd"


def content(path, name=None):
    return replace(load_ied(path, name), path=None, warnings=())


@pytest.mark.parametrize(
    ("name", "declared", "encoding"),
    [
        ("母线一", "GB2312", "gb2312"),
        ("母线一", "GB2312", "utf-8"),
        ("镕城", "gb2312", "gbk"),
        ("城北一号馈线", "UTF-8", "gbk"),
        ("母线一", "UTF-16", "utf-16"),
        ("母线一", "UTF-8", "utf-16-be"),
        ("母线一", "UTF-16", "utf-8-sig"),
        ("Северная", "windows-1251", "cp1251"),
        ("Süd", "ISO-8859-1", "latin-1"),
        ("Süd", "ISO-8859-1", "utf-8"),
        ("Süd", "ANSI", "cp1252"),
    ],
)
def test_any_encoding_and_windows_line_ends(tmp_path, name, declared, encoding):
    text = SMALL.read_text().replace('"L1"', f'"{name}"').replace('"UTF-8"', f'"{declared}"').replace("\n", "\r\n")
    (tmp_path / "a.scd").write_bytes(text.encode(encoding, "xmlcharrefreplace"))
    assert load_ied(tmp_path / "a.scd").spec.functions[0].feeders == (name,)


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        ((' smpMod="SmpPerPeriod"', ""), None),
        (('smpRate="80" smpMod="SmpPerPeriod"', 'smpRate="4000"'), "read as samples per second"),
        (("61850/2003/SCL", "61850/2006/SCL"), "namespace"),
        (("61850/2003/SCL", "61850/2003/SCL "), None),
        ((' xmlns="[^"]*"', ""), "namespace"),
        (("<SCL ", '<SCL xmlns:v="http://vendor.example/My Tool 2" '), None),
        ((r"\A", "\n  "), None),
        ((r"\?>", '?><!DOCTYPE SCL SYSTEM "absent.dtd"><!-- <!ENTITY -->'), None),
        (("01-0C-CD-04-00-00", " 01:0c:cd:04:00:00\n"), None),
        (("<Val>0.001</Val>", ""), None),
        (('<Val sGroup="1">false</Val>', '<Val sGroup="1"> FALSE </Val>'), None),
    ],
)
def test_it_is_read_as_meant(tmp_path, change, warning):
    found, clean = load_ied(altered(tmp_path, change, source=SMALL)), load_ied(SMALL)
    assert found.spec == clean.spec
    assert [(e.stream.address, e.feeds) for e in found.sv_subscriptions] == [
        (e.stream.address, e.feeds) for e in clean.sv_subscriptions
    ]
    assert [warning in each for each in found.warnings] == ([True] if warning else [])


def test_an_sv_id_of_digits_stays_text(tmp_path):
    path = altered(tmp_path, ('smvID="A1MU0101"', 'smvID="0042"'), source=SMALL)
    assert load_ied(path).sv_subscriptions[0].stream.control.sv_id == "0042"


def test_a_block_without_an_address_matters_only_if_it_is_needed(tmp_path):
    def without(tag, block):
        return rf'(?s)<{tag} ldInst="\w+" cbName="{block}">.*?</{tag}>', ""

    unused = load_ied(altered(tmp_path, without("GSE", "gcbTrip"), source=SMALL))
    assert "gcbTrip" not in [each.control.name for each in unused.goose_publications]
    assert "gcbTrip has no address, so it is not sent" in unused.warnings[0]
    for change in (without("SMV", "MSVCB01"), without("GSE", "gcbStatus"), without("GSE", "gcbTrip")):
        with pytest.raises(InputError, match="has no address"):
            load_ied(altered(tmp_path, change))


def test_a_member_without_a_data_object_is_the_whole_node(tmp_path):
    whole = '<FCDA ldInst="PROT" lnClass="LLN0" fc="ST"/>'
    path = altered(tmp_path, ('<DataSet name="dsCoil"[^>]*>', rf"\g<0>{whole}"), source=SMALL)
    member = next(e for e in load_ied(path).goose_publications if e.control.name == "gcbCoil").data_set.members[0]
    assert member.reference == "EF1PROT/LLN0"
    assert {part.name for part in member.children} == {"Beh", "Mod", "Health", "LEDRs"}
    assert {leaf.fc for leaf in member.leaves()} == {"ST"}


def test_a_member_may_leave_out_its_own_logical_device(tmp_path):
    path = altered(tmp_path, ('(<DataSet name="dsTrip"[^>]*>\\s*<FCDA) ldInst="PROT"', r"\1"), source=SMALL)
    assert content(path) == content(SMALL)


def test_ieds_that_reuse_a_data_set_name_keep_their_own(tmp_path):
    units = "".join(
        f"- {{name: U{n}, sv_id: S{n}, mac: 01-0C-CD-04-00-0{n}, app_id: 400{n}, currents: {n}}}\n" for n in (1, 2, 3)
    )
    feeders = ", ".join(f"{{name: F{n}, residual: {{stream: S{n}, channel: {n}}}}}" for n in (1, 2, 3))
    text = f"merging_units:\n{units}busbar: {{nominal_kv: 10, voltages: S1, feeders: [{feeders}]}}"
    streams = [each.stream for each in load_ied(write_station(tmp_path / "a.scd", text)).sv_subscriptions]
    assert {each.control.data_set.name for each in streams} == {"PhsMeas1"}
    assert [(each.size, {c.reference[:2] for c in each.channels}) for each in streams] == [
        (40, {"U1"}),
        (48, {"U2"}),
        (56, {"U3"}),
    ]


def test_scaling_comes_from_the_publisher(tmp_path):
    path = altered(tmp_path, ("<Val>0.001</Val>", "<Val>0.0001</Val>"), source=SMALL)
    assert [each.scale for each in load_ied(path).sv_subscriptions[0].stream.channels[:2]] == [0.0001, 0.001]
    with pytest.raises(InputError, match=r"scaleFactor cannot be read"):
        load_ied(altered(tmp_path, ("<Val>0.001</Val>", "<Val>0,001</Val>"), source=SMALL))


def test_a_logical_device_may_have_a_name_of_its_own(tmp_path):
    config = load_ied(altered(tmp_path, ('<LDevice inst="PROT"', r'\g<0> ldName="Earth"'), source=SMALL))
    assert config.outputs["busbar", "feeder.1.faulted"][0].leaves == ("Earth/PSDE1.Op.general",)
    assert config.mode_nodes == {"busbar": "Earth/LLN0"}


@pytest.mark.parametrize("change", [unbind("busbar:ub"), ('(current_limit_a".*?>)30', r"\g<1>3000")])
def test_lines_are_right_far_into_a_long_file(tmp_path, change):
    path = altered(tmp_path, change, ("<IED ", "\n" * 70000 + "<IED "), source=SMALL)
    with pytest.raises(InputError) as raised:
        load_ied(path)
    assert raised.value.place == line_with(path, "busbar:ub" if "ub" in change[0] else "current_limit_a")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "the file is empty"),
        ("name: a", "holds no XML"),
        ("<html/>", "begins with <html>"),
        ("<SCL>\n<IED>\n</SCL>", "line 3: this is not well-formed"),
        (SMALL.read_text()[:5000], "not well-formed"),
        ('<!DOCTYPE SCL [<!ENTITY a "b">]><SCL>&a;</SCL>', "declares entities"),
        ('<!-- a --><!DOCTYPE SCL SYSTEM "a>b" [<!ENTITY a "b">]><SCL name="&a;"/>', "declares entities"),
        ("<SCL>" + "<a>" * 100000 + "</a>" * 100000 + "</SCL>", "depth"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_no_scl_is_refused(tmp_path, text, words):
    (tmp_path / "a.scd").write_text(text)
    with pytest.raises(InputError, match=words):
        load_ied(tmp_path / "a.scd")


def test_an_external_dtd_is_not_read(tmp_path):
    (tmp_path / "a.dtd").write_text('<!ENTITY name "Secret">')
    changes = (r"\?>", f'?><!DOCTYPE SCL SYSTEM "{tmp_path}/a.dtd">'), ("<Val>L1</Val>", "<Val>&name;</Val>")
    assert "Secret" not in repr(load_ied(altered(tmp_path, *changes, source=SMALL)).model)


def test_a_type_that_holds_itself_is_refused(tmp_path):
    path = altered(tmp_path, (r'<DAType id="(\w+)">', r'\g<0><BDA name="a" bType="Struct" type="\1"/>'), source=SMALL)
    with pytest.raises(InputError, match="contains itself"):
        load_ied(path)


def test_a_file_above_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "a.scd").open("wb") as file:
        file.truncate(document.MAX_SCL_BYTES + 1)
    with pytest.raises(InputError, match=re.escape("limit of 1000 MB")):
        load_ied(tmp_path / "a.scd")
