"""The model holds all that the functions declare, under the names that clients rely on."""

import pytest

from ied.core.signals import per_feeder
from ied.scl.catalogue import system
from ied.scl.config import DEVICE
from ied.scl.kinds import KINDS
from ied.scl.load import load_ied
from tests.support.scl import EXAMPLES
from tools.generate import ROOT, generated_files


@pytest.fixture(scope="module")
def devices():
    return [load_ied(EXAMPLES / name, "EF1") for name in ("busbar.scd", "lines.scd")]


def test_the_committed_files_are_those_that_the_code_gives():
    stale = [str(path.relative_to(ROOT)) for path, content in generated_files().items() if path.read_bytes() != content]
    assert not stale, "run `python -m tools.generate`"


@pytest.mark.parametrize("kind", KINDS)
def test_every_output_and_setting_has_its_attribute(devices, kind):
    config, function = next((each, f) for each in devices for f in each.spec.functions if f.kind == kind)
    outputs = {key for name, key in config.outputs if name == function.name}
    assert outputs == set(per_feeder(KINDS[kind].outputs, len(function.feeders)))
    groups = next(each for each in config.settings if each.function == function.name)
    assert sorted(point.key for point in groups.points) == sorted(KINDS[kind].settings.describe())


def test_every_command_to_plant_is_in_a_goose(devices):
    for config in devices:
        sent = {(point.function, point.key) for stream in config.goose_publications for point in stream.points}
        for function in config.spec.functions:
            outputs = per_feeder(KINDS[function.kind].outputs, len(function.feeders))
            assert {(function.name, key) for key, signal in outputs.items() if signal.acts} <= sent


def test_every_point_of_the_device_has_its_attribute(devices):
    assert {(DEVICE, key) for key in per_feeder(system.SIGNALS, 3)} <= set(devices[0].outputs)


@pytest.mark.parametrize(
    ("function", "key", "value", "reference", "leaf"),
    [
        ("busbar", "feeder.2.faulted", True, "EF1PROT/PSDE2.Op.general", True),
        ("busbar", "fault.phase", "B", "EF1PROT/PTRC1.Str.phsB", True),
        ("busbar", "fault.phase", "B", "EF1PROT/PTRC1.Str.phsA", False),
        ("busbar", "fault.resistance_ohm", 700.0, "EF1PROT/RFLO1.FltR.mag.f", 700.0),
        ("busbar", "voltage.a", 5000j, "EF1MEAS/MMXU1.PhV.phsA.cVal.ang.f", 90.0),
        ("North", "blocked", True, "EF1LINE/RREC1.Blk.stVal", True),
        ("MN.M", "fault", True, "EF1LINE/PDIF1.Op.general", True),
    ],
)
def test_the_fixed_names(devices, function, key, value, reference, leaf):
    points = [point for config in devices for point in config.outputs.get((function, key), ())]
    assert [point.encode(value)[reference] for point in points if reference in point.leaves] == [leaf]


def test_every_command_has_its_control(devices):
    commands = {each.command(value) for each in devices[0].controls if each.function for value in (True, False)}
    assert commands == {"reset", "reset_counters", "survey", "injection_on", "injection_off", None}
    assert {each.model for each in devices[0].controls} == {1, 4}
