"""Replaying recordings by a map."""

from collections.abc import Sequence
from pathlib import Path

from ied.core.errors import InputError
from ied.files.yaml_models import Located
from ied.records.comtrade.reader import read_recording
from ied.records.map_model import ChannelMap
from ied.records.wiring import Wiring, busbar_wiring, end_wirings, line_wiring
from ied.replay.feed import Feed, run_feed
from ied.replay.mapped import MappedRecords
from ied.replay.result import Result


def replay_recordings(paths: Sequence[Path], located: Located[ChannelMap]) -> Result:
    """`paths` are the recordings of one event, in the order that the map's `record` counts."""
    if len(paths) < (count := located.model.record_count):
        raise InputError(f"the map needs {count} recordings together; name them in its order", located.file)
    records = _read(paths, located)
    cases, lonely = [], []
    for wirings in device_wirings(located):
        if len(wirings) == 2:
            from ied.replay.section import replay_section

            cases += replay_section(*map(records.feed, wirings))
        elif wirings[0].kind != "section":
            cases.append(run_feed(records.feed(wirings[0])))
        else:
            lonely.append(
                located.error("a section needs both its ends; add the other, with `record: 2`", *wirings[0].keys[:-1])
            )
    if not cases:
        raise lonely[0]
    return Result(cases, list(dict.fromkeys([*records.warnings, *map(str, lonely)])))


def device_wirings(located: Located[ChannelMap]) -> list[list[Wiring]]:
    """The functions that run together: the busbar, the line, and the ends of each section."""
    channel_map = located.model
    return [
        *([[busbar_wiring(located, channel_map.busbar)]] if channel_map.busbar else []),
        *([[line_wiring(located, channel_map.line)]] if channel_map.line else []),
        *(end_wirings(located, name) for name in channel_map.sections),
    ]


def read_feed(path: Path, located: Located[ChannelMap]) -> Feed:
    """All of a map's functions as one device, as the device that wrote this record and its map had them."""
    wirings = [wiring for together in device_wirings(located) for wiring in together]
    return _read([path], located).feed(*wirings)


def _read(paths: Sequence[Path], located: Located[ChannelMap]) -> MappedRecords:
    return MappedRecords(located, [read_recording(path, located.model.encoding) for path in paths])
