"""Loading our own IED."""

import pickle
import re
from dataclasses import replace

import numpy as np
import pytest

from ied.core.errors import InputError
from ied.core.function import Mode
from ied.scl.load import load_ied, load_ieds
from ied.scl.model import Address, Trigger
from ied.scl.points import INVALID
from tests.support.scl import EXAMPLES, altered, line_with, unbind

PHASES = tuple(enumerate("ABC", 1))
READY = 'intAddr="busbar:inverter.ready"'
UA = 'intAddr="busbar:ua"'


@pytest.fixture(scope="module")
def config():
    return load_ied(EXAMPLES / "busbar.scd")


def leaf(config, reference):
    return next(each for each in config.model.leaves() if each.reference == reference)


def feed(config, role):
    column = config.spec.functions[0].channels[role]
    return next((each.stream, each.feeds[column]) for each in config.sv_subscriptions if column in each.feeds)


def test_it_gives_the_function_with_its_channels_inputs_and_settings(config):
    (function,) = config.spec.functions
    assert (config.spec.sample_rate_hz, config.spec.frequency_hz, config.warnings) == (4000, 50, ())
    assert function.feeders == ("L1", "L2", "L3")
    assert {"inverter.ready", "coil.tap", "feeder.3.closed"} <= function.inputs
    assert [each.trip_enabled for each in config.settings[0].groups] == [False, True, False, False]
    stream, channel = feed(config, "ub")
    assert stream.address == Address(bytes.fromhex("010ccd040001"), 0x4001, 0, 4)
    assert (stream.size, channel.position, channel.quality_position, channel.scale) == (64, 40, 44, 0.01)
    assert feed(config, "feeder.2.residual")[1].scale == 0.001


def test_it_can_be_pickled(config):
    assert pickle.loads(pickle.dumps(config)) == config


def test_reports_and_logs(config):
    root = config.model.devices[0].nodes[0]
    report = root.reports[0]
    assert (report.buffered, report.instances[-1], root.logs) == (True, "brcbEvents04", ("Journal",))
    assert report.triggers == Trigger.DATA_CHANGE | Trigger.QUALITY_CHANGE | Trigger.INTERROGATION
    assert {"EF1PROT/PSDE2.Op", "EF1PROT/RFLO1.FltR"} <= {member.reference for member in report.data_set.members}
    assert root.log_controls[0].log == "EF1PROT/LLN0.Journal"


def test_what_no_function_gives_is_invalid(config):
    assert leaf(config, "EF1PROT/RFLO1.FltX.q").value == INVALID


def test_an_unknown_phase_leaves_the_start_valid(config):
    leaves = {
        key: value for point in config.outputs["busbar", "fault.phase"] for key, value in point.encode(None).items()
    }
    assert leaves["EF1PROT/PTRC1.FltPhs.q"] == INVALID
    assert "EF1PROT/PTRC1.Str.q" not in leaves


def test_the_inverter_reads_the_setpoint_that_the_device_writes():
    device, inverter = load_ieds(EXAMPLES / "busbar.scd", ["EF1", "INV1"])
    sent = device.outputs["busbar", "inverter.current_a"][0].encode(3 + 4j)
    stream = inverter.goose_subscriptions[0].stream
    assert set(sent) <= {each.reference for each in stream.data_set.leaves()}
    assert next(e for e in stream.points if e.key == "inverter.current_a").decode(sent) == pytest.approx(3 + 4j)


def test_settings_at_their_limits_survive_a_32_bit_float(config):
    groups = config.settings[0]
    for side in (0, 1):
        limits = {name: each.limits[side] for name, each in groups.groups[0].describe().items() if each.limits}
        wanted = replace(groups.groups[0], **limits)
        sent = {key: float(np.float32(e)) if isinstance(e, float) else e for key, e in groups.encode(wanted).items()}
        assert groups.decode(sent) == wanted
    with pytest.raises(InputError, match="current_limit_a"):
        groups.decode(groups.encode(wanted) | {"EF1PROT/ANCR1.InjLimA.setMag.f": 5000.0})


def test_the_active_group_is_the_one_in_force(tmp_path):
    assert load_ied(altered(tmp_path, ('actSG="1"', 'actSG="2"'))).spec.functions[0].settings.trip_enabled


def test_a_group_without_a_value_follows_the_first(tmp_path):
    path = altered(tmp_path, (r'(sAddr="busbar:nominal_kv">).*?(</DAI>)', r'\1<Val sGroup="1">20</Val>\2'))
    assert [each.nominal_kv for each in load_ied(path).settings[0].groups] == [20] * 4


@pytest.mark.parametrize(
    ("whole", "own", "behaviour"),
    [
        (Mode.ON, Mode.TEST, Mode.TEST),
        (Mode.BLOCKED, Mode.ON, Mode.BLOCKED),
        (Mode.TEST, Mode.BLOCKED, Mode.TEST_BLOCKED),
        (Mode.OFF, Mode.TEST, Mode.OFF),
    ],
)
def test_behaviour_joins_the_modes_of_device_and_node(whole, own, behaviour):
    found = load_ied(EXAMPLES / "lines.scd", "EF1").behaviours({"EF1LINE/LLN0": whole, "EF1LINE/PDIF1": own})
    assert found["EF1LINE/PDIF1"] == found["EF1LINE/PTRC1"] == found["EF1MEAS/SecMMXU1"] == behaviour
    assert (found["EF1LINE/RREC1"], found["EF1SYS/LLN0"]) == (whole, Mode.ON)


def test_a_binding_may_name_only_the_data_object(tmp_path, config):
    bare = [(rf'(<ExtRef {each}[^>]*?) daName="[^>]*/>', r"\1/>") for each in (UA, READY)]
    loaded = load_ied(altered(tmp_path, *bare))
    assert (loaded.sv_subscriptions, loaded.goose_subscriptions) == (
        config.sv_subscriptions,
        config.goose_subscriptions,
    )


def test_a_second_binding_for_the_quality_changes_nothing(tmp_path, config):
    path = altered(tmp_path, (rf'(<ExtRef {UA}[^>]*daName=")instMag.i("[^>]*/>)', r"\g<0>\1q\2"))
    assert load_ied(path).sv_subscriptions == config.sv_subscriptions


def test_a_factor_in_the_address_scales_the_channel(tmp_path):
    path = altered(tmp_path, ('intAddr="busbar:feeder.1.residual', r"\g<0>*-1"))
    assert feed(load_ied(path), "feeder.1.residual")[1].scale == -0.001


def test_supervision_follows_the_block_that_a_node_names_and_fills_in_the_rest(tmp_path):
    path = altered(tmp_path, ("<Val>MU1MU01/", "<Val>MU3MU01/"), (r"(?s)(.*)<Val>MU3MU01/LLN0.MSVCB01", r"\1<Val>"))
    loaded = load_ied(path)
    numbers = {each.stream.control.sv_id: each.number for each in loaded.sv_subscriptions}
    assert numbers == {"MU3MU0101": 1, "MU2MU0101": 2, "MU1MU0101": 3}
    assert leaf(loaded, "EF1SYS/LSVS3.SvCBRef.setSrcRef").value == "MU1MU01/LLN0.MSVCB01"


@pytest.mark.parametrize(
    ("change", "marker", "words"),
    [
        (unbind("busbar:ub"), "busbar:ub", "busbar:ub .* is not bound"),
        (unbind("busbar:feeder.2.residual"), "busbar:feeder.2.residual", "residual current or all three"),
        (unbind("busbar:injection_current"), "busbar:injection_current", "an inverter cannot be used without it"),
        ((f'({UA}.*)iedName="MU1"', r'\1iedName="MU11"'), UA, "MU11 is not in this file; did you mean 'MU1'"),
        ((f'({UA}.*)doName="VolSv"', r'\1doName="Vol"'), UA, "is not a data object"),
        ((f'({UA}.*)"MSVCB01"', r'\1"MSVCB02"'), UA, "has no SampledValueControl"),
        ((f'({UA}.*)"U01A.*"VolSv"', r'\1"I01C" lnClass="TCTR" lnInst="3" doName="AmpSv"'), UA, "is not a voltage"),
        ((f'({UA}.*)"U01A"(.*)lnInst="1"', r'\1"U01B"\2lnInst="2"'), "busbar:ub", "bound to the same channel"),
        ((f'({UA}.*)serviceType="SMV"', r'\1serviceType="Report"'), UA, "bind it by SMV"),
        ((UA, 'intAddr="busbar:uaa"'), "busbar:uaa", "no input 'busbar:uaa'; did you mean 'busbar:ua'"),
        (
            (
                '(intAddr="busbar:coil.tap".*?)iedName.*?( serviceType)',
                r'\1iedName="CB1" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos"\2',
            ),
            'intAddr="busbar:coil.tap"',
            "is Dbpos; bind an integer",
        ),
        (
            ('(current_limit_a".*?sGroup="3">)30', r"\g<1>3000"),
            "current_limit_a",
            "is 3000.0; it must be from 1 to 1000 A",
        ),
        (('(current_limit_a".*?>)30', r"\g<1>2,5"), "current_limit_a", "cannot be '2,5'; write a number"),
        (('(busbar:earthing".*?>)coil', r"\1solid"), "busbar:earthing", "write one of unknown, isolated, coil"),
        (('sAddr="busbar:trip"', 'sAddr="busbar:trips"'), "busbar:trips", "busbar has no trips"),
        (
            ('(smvID="MU2MU0101" smpRate=)"80"', r'\1"256"'),
            "MU2MU0101",
            "12800 samples a second, but other streams 4000",
        ),
        (('actSG="1"', 'actSG="5"'), "actSG", "from 1 to 4"),
        (('<fg:Feeder name="L3"', '<fg:Feeder name="L2" '), '<fg:Feeder name="L2" ', "name 'L2' is taken"),
        (('(<fg:Device [^>]*version=)"1"', r'\1"2"'), "fg:Device", "version 2, but this Flexground reads up to 1"),
        ((' sAddr="busbar:nominal_kv"', ""), 'DOI name="NomV"', "NomV.setMag.f has lost its sAddr"),
        (('<FCDA [^>]*"InvOn" daName="stVal"[^>]*>', ""), "fg:Function", "no GOOSE carries inverter.enable"),
        (('name="urcbEvents"', 'name="brcbEvents" desc="twin"'), "twin", "two of the name brcbEvents"),
        (('name="urcbValues"', 'name="my values"'), "my values", "cannot be a name in MMS"),
        (('<DataSet name="dsCoil"', r'<DataSet name="dsNone"/>\g<0>'), "dsNone", "is empty"),
        (('name="vendor" fc="DC"', 'name="vendor" fc="XX"'), "<LN0 ", "unknown constraint 'XX'"),
        (('lnClass="PHIZ" inst="1"', 'lnClass="PHIZ" inst="1.1"'), 'inst="1.1"', "holds a dot"),
        (('doName="InvOn"', 'doName="InvOff"'), "InvOff", "not in the model"),
    ],
)
def test_a_fault_gives_one_message_with_its_line(tmp_path, change, marker, words):
    path = altered(tmp_path, change)
    with pytest.raises(InputError, match=words) as raised:
        load_ied(path)
    assert (raised.value.file, raised.value.place) == (path, line_with(path, marker))


def test_a_setting_without_a_value_takes_its_default_with_a_warning(tmp_path):
    loaded = load_ied(altered(tmp_path, (r'(sAddr="busbar:earthing">).*?(</DAI>)', r"\1\2")))
    assert loaded.spec.functions[0].settings.earthing == "unknown"
    assert ["NeutGnd.setVal has no value" in each for each in loaded.warnings] == [True]


def test_the_icd_runs_once_a_configurator_has_bound_it(tmp_path):
    """As such a tool would: it names the IED, adds the publisher and fills in the ExtRefs, and no more."""
    station = (EXAMPLES / "one-stream.scd").read_text()
    changes = [("TEMPLATE", "Bay")] * 3
    for tag, pattern in (("ConnectedAP", 'iedName="A1"'), ("IED", 'name="A1"')):
        changes.append((f"(?s)(.*</{tag}>)", r"\1" + re.search(rf"(?s)<{tag} {pattern}.*?</{tag}>", station)[0]))
    changes.append(("<DataTypeTemplates>", re.search(r"(?s)(<DataTypeTemplates>.*)</DataTypeT", station)[1]))
    sources = {f"u{phase.lower()}": f'U01{phase}" lnClass="TVTR" lnInst="{n}" doName="VolSv' for n, phase in PHASES}
    sources |= {f"feeder.{n}.residual": f'I01{phase}" lnClass="TCTR" lnInst="{n}" doName="AmpSv' for n, phase in PHASES}
    changes += [(f'"busbar:{key}"', rf'\g<0> iedName="A1" ldInst="MU01" prefix="{to}"') for key, to in sources.items()]
    loaded = load_ied(altered(tmp_path, *changes, source=EXAMPLES / "flexground.icd"))
    assert (len(loaded.spec.channels), loaded.warnings) == (6, ())
    assert leaf(loaded, "BaySYS/LSVS1.SvCBRef.setSrcRef").value == "A1MU01/LLN0.MSVCB01"


def test_an_optional_input_may_be_unbound(tmp_path):
    path = altered(tmp_path, unbind("busbar:coil.tap"), unbind("busbar:residual_voltage"))
    function = load_ied(path).spec.functions[0]
    assert "coil.tap" not in function.inputs
    assert "residual_voltage" not in function.channels


@pytest.mark.parametrize(
    ("file", "name", "words"),
    [
        ("lines.scd", None, "EF1, EF2, EF3; name the one"),
        ("lines.scd", "EF11", "did you mean 'EF1'"),
        ("inverter.icd", None, "none of its IEDs is a Flexground device"),
        ("flexground.icd", None, "busbar:ua .* is not bound"),
        ("absent.scd", None, "no such file"),
    ],
)
def test_a_file_that_gives_no_device_to_run(file, name, words):
    with pytest.raises(InputError, match=words):
        load_ied(EXAMPLES / file, name)
