"""Replaying recordings by a map."""

from collections.abc import Sequence
from pathlib import Path

from ied.core.errors import InputError
from ied.files.yaml_models import Located
from ied.records.map_model import ChannelMap
from ied.records.wiring import busbar_wiring, end_wirings, line_wiring
from ied.replay.feed import run_feed
from ied.replay.mapped import MappedRecords
from ied.replay.result import Result


def replay_recordings(paths: Sequence[Path], located: Located[ChannelMap]) -> Result:
    """`paths` are the recordings of one event, in the order that the map's `record` counts."""
    channel_map = located.model
    if len(paths) > channel_map.record_count:
        cause = f"the map uses {channel_map.record_count} recordings together, but {len(paths)} were given"
        raise InputError(cause, located.file)
    records = MappedRecords(located, paths)
    alone = [busbar_wiring(located, channel_map.busbar)] if channel_map.busbar else []
    alone += [line_wiring(located, channel_map.line)] if channel_map.line else []
    cases = [run_feed(records.feed(wiring)) for wiring in alone]
    for name in channel_map.sections:
        ends = end_wirings(located, name)
        if len(ends) == 1 and not any(end.place.inputs for end in ends.values()):
            raise located.error("a section needs both ends, or its peer's messages as inputs", "sections", name, "ends")
        feeds = {end_name: records.feed(end) for end_name, end in ends.items()}
        if len(feeds) == 1:
            cases += map(run_feed, feeds.values())
        else:
            from ied.replay.section import replay_section

            cases += replay_section(name, feeds)
    return Result(cases, list(dict.fromkeys(records.warnings)))
