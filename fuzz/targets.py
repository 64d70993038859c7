"""Each target takes any bytes as far as a user's command would. Only `InputError` may come out."""

import io
import json
from collections.abc import Callable
from functools import cache
from pathlib import Path

from fuzz import seeds
from ied.files.text import decode_text
from ied.files.yaml_models import Located, parse_yaml
from ied.inspection.recording import describe_recording
from ied.inspection.scl import describe_scl
from ied.process_bus.goose_frame import GooseReader
from ied.process_bus.goose_subscriber import GooseSubscriber
from ied.process_bus.sv_capture import align, survey
from ied.records.capture import Capture
from ied.records.comtrade.reader import parse_combined, parse_recording
from ied.records.draft import draft_map
from ied.records.map_model import ChannelMap
from ied.records.recording import Recording
from ied.records.resample import resample, steady_count, steady_rate
from ied.replay.mapped import MappedRecords
from ied.replay.recordings import device_wirings
from ied.scl.read.config import read_config
from ied.scl.read.document import Document
from ied.scl.read.xml import xml_text

FILE = Path("input")

_MOST_SAMPLES = 100_000  # a long pause is legal, but filling it would starve the fuzzer


def comtrade(data: bytes) -> None:
    """A `.cfg` and a `.dat` with a divider between them, or else a `.cff`."""
    config, divider, samples = data.partition(seeds.DIVIDER)
    recording = parse_recording(config, samples, FILE, FILE) if divider else parse_combined(data, FILE)
    json.dumps(describe_recording(recording), allow_nan=False)
    rate_hz = steady_rate(recording.timing, 50.0)
    if rate_hz and recording.config.analogs and steady_count(recording.timing, rate_hz) < _MOST_SAMPLES:
        resample(recording.primary(0), recording.timing, rate_hz, 50.0, recording.config.analogs[0].skew_s)
    draft = draft_map(recording)
    assert _parse_map(draft).model.record_count == 1


def capture(data: bytes) -> None:
    frames = list(Capture(FILE).frames_in(io.BytesIO(data)))
    assert sum(len(frame) for _, frame in frames) <= len(data)


def channel_map(data: bytes) -> None:
    located = parse_yaml(decode_text(data, FILE), ChannelMap, FILE)
    if located.model.record_count <= 2:
        records = MappedRecords(located, [_recording()] * 2)
        for wirings in device_wirings(located):
            for wiring in wirings:
                records.feed(wiring)


def sampled_values(data: bytes) -> None:
    frames = [(250_000 * number, frame) for number, frame in enumerate(data.split(seeds.DIVIDER))]
    survey(frames)
    for samples, _ in align(frames, seeds.device()):
        assert samples.shape[1] == len(seeds.device().spec.channels)


def goose(data: bytes) -> None:
    frames = data.split(seeds.DIVIDER)
    GooseReader().read(frames[0])
    subscriber = GooseSubscriber(each.stream for each in seeds.device().goose_subscriptions)
    subscriber.receive(frames, 0)


def scl(data: bytes) -> None:
    document = Document(xml_text(data, FILE), FILE)
    describe_scl(document)
    for name in document.ieds:
        read_config(document, name)


def _parse_map(text: str) -> Located[ChannelMap]:
    try:
        return parse_yaml(text, ChannelMap)
    except Exception as error:
        raise AssertionError(f"the drafted map cannot be read:\n{text}") from error


@cache
def _recording() -> Recording:
    return parse_combined(seeds.small_recording().cff(), FILE)


# name: the target, and what gives it sound inputs to start from
TARGETS: dict[str, tuple[Callable[[bytes], None], Callable[[], list[bytes]]]] = {
    "comtrade": (comtrade, seeds.comtrade),
    "capture": (capture, seeds.capture),
    "map": (channel_map, seeds.channel_map),
    "sv": (sampled_values, seeds.sampled_values),
    "goose": (goose, seeds.goose),
    "scl": (scl, seeds.scl),
}
