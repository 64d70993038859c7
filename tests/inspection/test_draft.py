import numpy as np

from ied.files.yaml_models import load_yaml, parse_yaml
from ied.records.map_model import ChannelMap
from tests.support.command import ied
from tests.support.comtrade_files import Analog, Comtrade, voltage_channels

TIMES_S = np.arange(400) / 4000


def drafted(path):
    return parse_yaml(ied("inspect", path, "--draft-map").out, ChannelMap).model


def test_a_draft_finds_the_channels_of_every_busbar_reference(shared):
    for path in shared.glob("recordings/reference/[hip]*.cfg"):
        given = load_yaml(path.with_suffix(".map.yaml"), ChannelMap).busbar
        assert drafted(path).busbar.model_copy(update={"earthing": given.earthing}) == given


def test_a_draft_at_high_voltage_is_of_a_line(shared):
    line = drafted(shared / "recordings/field/dead-time-330kv/3.cfg").line
    assert (line.nominal_kv, line.voltages[1].channel, line.currents[2].channel) == (330, "F6-VB", "F3-IC")


def test_awkward_names_come_through_and_twins_go_by_number(tmp_path):
    names = ["3I0 no", "3I0 a: [b] #c", "IN\0\0", "IN", "Bay Ia", "Bay Ib", "Bay Ic"]
    currents = [Analog(name, [0] * len(TIMES_S), "A") for name in names]
    feeders = drafted(Comtrade([*voltage_channels(TIMES_S), *currents]).save(tmp_path)).busbar.feeders
    assert list(feeders) == ["no", "a: [b] #c", "F3", "F4", "F5"]
    assert [each.residual.channel for each in list(feeders.values())[:4]] == [*names[:2], 6, 7]
    assert [each.channel for each in feeders["F5"].currents] == names[4:]


def test_what_cannot_be_drafted_or_told_apart_is_refused(tmp_path):
    done = ied("inspect", Comtrade([Analog("P", [1, 2], "W")]).save(tmp_path), "--draft-map")
    assert (done.code, done.out) == (2, "")
    assert "no three channels look like the phase voltages" in done.err
    (tmp_path / "notes.txt").write_text("hello")
    assert "this is not an SCL file, a capture" in ied("inspect", tmp_path / "notes.txt").err
