"""A capture's Sampled Values and GOOSE."""

from collections.abc import Iterator
from typing import Any

from ied.inspection.addresses import describe_address
from ied.process_bus.ethernet import GOOSE, open_envelope
from ied.process_bus.goose_frame import GooseReader
from ied.process_bus.sv_capture import StreamSurvey, survey
from ied.records.capture import Capture, Frame


def describe_capture(capture: Capture) -> dict[str, Any]:
    tally = _Tally()
    streams = survey(tally.count(capture))
    malformed = [f"{tally.malformed} GOOSE frames are malformed"] if tally.malformed else []
    return {
        "kind": "capture",
        "frames": capture.frame_count,
        "duration_s": tally.duration_ns / 1e9,
        "sv_streams": [_sampled(each) for each in streams],
        "goose_streams": list(tally.publishers.values()),
        "warnings": [f"{capture.path}: {warning}" for warning in (*capture.warnings, *malformed)],
    }


def _sampled(stream: StreamSurvey) -> dict[str, Any]:
    return {
        "sv_id": stream.sv_id,
        "samples": stream.samples,
        "lost": stream.lost,
        "rms": stream.rms,
        "units": list("AAAAVVVV") if stream.scaled else ["counts"] * len(stream.rms),
        "duplicates": stream.duplicates,
        "sample_rate_hz": stream.sample_rate_hz,
        **describe_address(stream.address),
        "conf_rev": stream.conf_rev,
        "asdus": stream.asdus,
        "simulated": stream.simulated,
        "smp_synch": stream.synchronisation,
    }


class _Tally:
    """Counts GOOSE while the frames pass on to the survey of samples."""

    def __init__(self) -> None:
        self.publishers: dict[object, dict[str, Any]] = {}
        self.malformed = 0
        self.duration_ns = 0
        self._reader = GooseReader()

    def count(self, capture: Capture) -> Iterator[Frame]:
        first_ns = None
        for time_ns, frame in capture:
            first_ns = time_ns if first_ns is None else first_ns
            self.duration_ns = max(self.duration_ns, time_ns - first_ns)
            self._count_goose(frame)
            yield time_ns, frame

    def _count_goose(self, frame: bytes) -> None:
        envelope = open_envelope(frame)
        if envelope is None or envelope.ether_type != GOOSE:
            return
        if (message := self._reader.read(frame)) is None:
            self.malformed += 1
            return
        publisher = self.publishers.setdefault(
            (message.reference, envelope.address.mac, envelope.address.app_id, message.simulated),
            {
                "reference": message.reference,
                **describe_address(envelope.address),
                "simulated": message.simulated,
                "frames": 0,
                "state_changes": 0,
                "st_num": message.state_number,
            },
        )
        publisher["frames"] += 1
        publisher["state_changes"] += message.state_number != publisher["st_num"]
        publisher.update(st_num=message.state_number, conf_rev=message.conf_rev, data_set=message.data_set)
