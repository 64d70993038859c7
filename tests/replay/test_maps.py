import numpy as np
import pytest
from numpy.testing import assert_allclose

from ied.core.errors import InputError
from ied.files.yaml_models import load_located
from ied.records.map_model import ChannelMap
from ied.replay.feed import InputChange
from ied.replay.recordings import read_feed, replay_recordings
from tests.support.comtrade_files import Analog, Comtrade, voltage_channels

COUNT = 400
BUSBAR = "busbar:\n  nominal_kv: 10\n  voltages: [Ua, Ub, Uc]\n"
TERMINAL = "voltages: [1, 2, 3], currents: [4, 5, 6]"


def steady(name, value, unit="A", **others):
    return Analog(name, [value] * COUNT, unit, **others)


CHANNELS = [
    *voltage_channels(np.arange(COUNT) / 4000),
    steady("I1", 1, "kA"),
    steady("I2", 2, tail="100,5,S"),
    steady("Прилив", 3),
    steady("1", 4),
    steady("twin", 5),
    steady("twin", 6),
    Analog("Tap", [3] * 100 + [None] * 100 + [4] * 200, ""),
]


@pytest.fixture
def files(tmp_path):
    def write(text, encoding="utf-8", **recorded):
        (tmp_path / "m.yaml").write_bytes(text.encode(encoding))
        source = Comtrade(CHANNELS, {"52b": [0] * 300 + [1] * 100}, **recorded)
        return source.save(tmp_path, "r", "cp1251"), load_located(tmp_path / "m.yaml", ChannelMap)

    return write


@pytest.mark.parametrize(
    ("channel", "amperes"),
    [
        ("I1", 1000),
        ("i2", 40),
        ("6", 3),
        ("Прилив", 3),
        ("'1'", 4),
        ("'9'", 6),
        ("{channel: I2, scale: -0.5}", -20),
        ("{channel: 8, invert: true}", -5),
        ("{residual: {channel: Tap, scale: 2}}", 6),
    ],
)
def test_a_channel_is_a_name_a_number_or_scaled(files, channel, amperes):
    feed = read_feed(*files(f"{BUSBAR}  feeders:\n    010: {channel}"))
    (function,) = feed.spec.functions
    assert function.feeders == ("010",)
    assert feed.samples[0, function.channels["feeder.1.residual"]] == amperes


def test_a_name_is_found_though_the_code_page_was_guessed_wrongly(files):
    feed = read_feed(*files(f"encoding: cp1252\n{BUSBAR}  coil_current: Прилив"))
    assert feed.samples[0, 3] == 3


def test_a_feeder_may_have_phase_currents(files):
    feed = read_feed(*files(f"{BUSBAR}  feeders: {{a: [4, 5, 6], b: {{residual: 7, currents: [8, 9, Tap]}}}}"))
    roles = feed.spec.functions[0].channels
    assert_allclose(feed.samples[0, [roles[f"feeder.{each}"] for each in ("1.ic", "2.residual", "2.ia")]], [3, 4, 5])
    assert feed.valid[:, roles["feeder.2.ic"]].sum() == 300


def test_inputs_follow_digital_and_analogue_channels(files):
    inputs = "  inputs: {coil.tap: Tap, feeder.1.closed: {channel: 52b, invert: true}}"
    changes = read_feed(*files(f"{BUSBAR}  feeders: {{a: I1}}\n{inputs}")).changes
    tap, closed = "coil.tap", "feeder.1.closed"
    expected = [(0, tap, 3), (0, closed, True), (100, tap, None), (200, tap, 4), (300, closed, False)]
    assert changes == [InputChange(sample, "busbar", key, value) for sample, key, value in expected]


def test_a_lines_and_a_sections_keys_become_settings(files):
    line = f"line: {{nominal_kv: 10, dead_time_s: 0.7, z0_ohm_per_km: [0.2, 0.9], {TERMINAL}}}\n"
    section = f"sections: {{MN: {{nominal_kv: 10, rated_a: 630, z1_ohm: [1, 2], ends: {{M: {{{TERMINAL}}}}}}}}}"
    first, second = read_feed(*files(line + section)).spec.functions
    assert (first.settings.dead_time_s, first.settings.r0_ohm_per_km, first.settings.x0_ohm_per_km) == (0.7, 0.2, 0.9)
    assert (second.name, second.settings.rated_a, second.settings.z1_ohm) == ("MN.M", 630, 1 + 2j)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_map_from_windows_reads_the_same(files, encoding):
    text = f"{BUSBAR}  feeders: {{Ввод: Прилив}}\n"
    assert read_feed(*files(text.replace("\n", "\r\n"), encoding)).spec == read_feed(*files(text)).spec


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BUSBAR + "  coil_curent: I1", "line 4: busbar.coil_curent: unknown key; did you mean 'coil_current'?"),
        (
            BUSBAR + "  feeders: {a: {chanel: I1}}",
            "line 4: busbar.feeders.a.chanel: unknown key; did you mean 'channel'",
        ),
        (BUSBAR + "  coil_current: I11", "line 4: busbar.coil_current: r.cfg has no analogue channel named 'I11'; did"),
        (BUSBAR + "  coil_current: 0", "has no analogue channel 0; it has 10, counted from 1"),
        (BUSBAR + "  coil_current: twin", "several analogue channels named 'twin' (8, 9)"),
        (BUSBAR + "  residual_voltage: I1", "'I1' is in kA, but a voltage belongs here"),
        (BUSBAR + "  feeders: {a: I1, b: 4}", "busbar.feeders.b: 'I1' is used twice"),
        (BUSBAR + "  feeders: {a: {channel: 4, scale: 0}}", "busbar.feeders.a.scale: must not be 0"),
        (BUSBAR + "  feeders: {a: }", "busbar.feeders.a: the feeder needs a channel"),
        (BUSBAR + "  feeders: {busbar: 4}", "this name stands for the busbar itself"),
        (BUSBAR + "  feeders: {a: [4, 5]}", "must list three channels"),
        (BUSBAR + "  earthing: solid", "line 4: busbar.earthing: must be one of"),
        (BUSBAR + "  settings: {nominal_kv: 20}", "this is already given as nominal_kv"),
        (BUSBAR + "  inputs: {inverter.ready: 52b}", "busbar.inputs.inverter.ready: unknown input"),
        (BUSBAR + "  record: 2", "the map needs 2 recordings together"),
        (BUSBAR.replace("10", "10000"), "line 2: busbar.nominal_kv: must be from"),
        (f"sections: {{S: {{nominal_kv: 10, rated_a: 400, ends: {{M: {{{TERMINAL}}}}}}}}}", "needs both its ends"),
        ("version: 1", "one or more of busbar, line and sections"),
    ],
    ids=lambda text: text[-24:],
)
def test_a_fault_in_a_map_is_named(files, text, message):
    with pytest.raises(InputError) as caught:
        path, located = files(text)
        replay_recordings([path], located)
    assert message in str(caught.value)
    assert caught.value.file.name == "m.yaml"


@pytest.mark.parametrize(
    ("recorded", "message"),
    [
        ({"frequency": "0"}, "put frequency_hz: 50 or 60 in the map"),
        ({"rates": [(200, COUNT)]}, "8 samples a cycle"),
        ({"rates": [(1e6, COUNT)]}, "shorter than one cycle"),
        ({"rates": [(4000, 390), (1e-5, COUNT)]}, "pass the limit of 100000000 values"),
    ],
)
def test_a_recording_that_cannot_be_judged_is_refused(files, recorded, message):
    with pytest.raises(InputError, match=message):
        read_feed(*files(BUSBAR, **recorded))


def test_the_map_may_give_the_frequency(files):
    assert read_feed(*files(f"frequency_hz: 60\n{BUSBAR}", frequency="0")).spec.frequency_hz == 60


def test_voltages_far_from_nominal_give_a_warning(files):
    path, located = files(BUSBAR.replace("10", "110"))
    assert "reach 9.09 % of 110 kV" in replay_recordings([path], located).warnings[0]
