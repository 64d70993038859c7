"""Turns a journalled event and its record into what a report is made from."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

import numpy as np

from ied.core.errors import InputError
from ied.files.yaml_models import load_located
from ied.records.map_model import ChannelMap
from ied.replay.feed import Feed
from ied.replay.recordings import read_feed
from ied.report.case import Case
from ied.web.studio import ReportJob


def case_of(job: ReportJob) -> Case:
    stored, event = job.stored, job.stored.event
    if feed := _read(stored.record):
        spec, samples, valid, first = feed.spec, feed.samples, feed.valid, stored.record_first_sample
    else:
        spec, samples, valid, first = job.spec, np.empty((0, len(job.spec.channels))), None, event.opened
    started = datetime.fromtimestamp(stored.time_s + (first - event.opened) / spec.sample_rate_hz, UTC)
    title = f"{job.device}, event {stored.number}"
    first_s = started.timestamp()
    end_s = first_s + len(samples) / spec.sample_rate_hz
    meanwhile = [
        each.event for each in job.neighbours if each.number != stored.number and first_s <= each.time_s < end_s
    ]
    events = sorted([event, *meanwhile], key=lambda each: each.opened)
    return Case(title, spec, samples, events, valid, first, started, subject=event)


def _read(record: Sequence[Path]) -> Feed | None:
    """By the record's own map, since the device may have another configuration now. None if it has gone."""
    files = {path.suffix: path for path in record}
    if not {".cfg", ".yaml"} <= files.keys():
        return None
    try:
        located = load_located(files[".yaml"], ChannelMap)
        return read_feed(files[".cfg"], replace(located, model=_only_drawn(located.model)))
    except InputError:
        return None


def _only_drawn(channel_map: ChannelMap) -> ChannelMap:
    """A feeder's phase currents are not drawn beside its residual, and would be most of the memory."""
    if channel_map.busbar is None:
        return channel_map
    feeders = {
        name: feeder.model_copy(update={"currents": None}) if feeder.residual else feeder
        for name, feeder in channel_map.busbar.feeders.items()
    }
    return channel_map.model_copy(update={"busbar": channel_map.busbar.model_copy(update={"feeders": feeders})})
