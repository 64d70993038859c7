"""Turns a journalled event and its record into what a report is made from."""

from datetime import UTC, datetime
from pathlib import Path

import numpy as np

from ied.core.arrays import Floats
from ied.core.errors import InputError
from ied.core.spec import DeviceSpec
from ied.records.comtrade.reader import read_recording
from ied.report.case import Case
from ied.web.studio import ReportJob


def case_of(job: ReportJob) -> Case:
    stored, event = job.stored, job.stored.event
    config = next((path for path in stored.record if path.suffix == ".cfg"), None)
    samples = _samples(config, job.spec) if config else None
    if samples is None:
        samples, first = np.empty((0, len(job.spec.channels))), event.opened
    else:
        first = stored.record_first_sample
    started = datetime.fromtimestamp(stored.time_s + (first - event.opened) / job.spec.sample_rate_hz, UTC)
    title = f"{job.device}, event {stored.number}"
    return Case(title, job.spec, samples, [event], first_sample=first, started=started, subject=event)


def _samples(config: Path, spec: DeviceSpec) -> Floats | None:
    """None if the record has made room for newer ones, or is of another configuration than the device has now."""
    try:
        recording = read_recording(config)
    except InputError:
        return None
    names = [analog.name for analog in recording.config.analogs]
    if names[: len(spec.channels)] != [channel.name for channel in spec.channels]:
        return None
    return np.column_stack([recording.primary(index) for index in range(len(spec.channels))])
