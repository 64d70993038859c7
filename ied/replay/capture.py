"""Replaying captured frames, bound to the functions as the SCL file binds them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

import numpy as np

from ied.core.errors import InputError
from ied.core.signals import Value
from ied.core.spec import FunctionSpec
from ied.process_bus.ethernet import GOOSE, SAMPLED_VALUES, open_envelope
from ied.process_bus.goose_subscriber import GooseSubscriber
from ied.process_bus.sv_capture import align, survey
from ied.records.capture import Capture, Frame
from ied.records.wiring import replayed_inputs
from ied.replay.feed import MAX_VALUES, Feed, InputChange, run_feed
from ied.replay.result import Result
from ied.scl.config import IedConfig
from ied.scl.load import load_ied


def replay_capture(path: Path, scl: Path, ied: str | None) -> Result:
    feed, warnings = read_capture(path, load_ied(scl, ied))
    return Result([run_feed(feed)], warnings)


def read_capture(path: Path, config: IedConfig) -> tuple[Feed, list[str]]:
    """The feed, and warnings about the capture."""
    replayed = [each for each in config.spec.functions if each.kind != "section"]
    if not replayed:
        cause = f"{config.name} has no busbar or line function; sections are replayed from recordings"
        raise InputError(cause, config.path)
    capture = Capture(path)
    listener = _Listener(config, replayed)
    blocks, row_count = [], 0
    for block, valid in align(listener.overhear(capture), config):
        blocks.append(block.copy() if valid is None else np.where(valid, block, np.nan))
        row_count += len(block)
        if row_count * block.shape[1] > MAX_VALUES:
            raise InputError(f"it passes the limit of {MAX_VALUES} values; split it with editcap", path)
    if not row_count:
        raise _no_stream(capture, config)
    rate_hz = config.spec.sample_rate_hz
    start_ns = listener.last_sample_ns - round(row_count / rate_hz * 1e9)
    changes = [
        InputChange(min(max(round((time_ns - start_ns) * rate_hz / 1e9), 0), row_count), function, key, value)
        for time_ns, function, key, value in listener.changes
    ]
    # An input whose publisher was not captured counts as unbound, not as failed.
    functions = tuple(
        replace(each, inputs=frozenset(change.key for change in changes if change.function == each.name))
        for each in replayed
    )
    spec = replace(config.spec, functions=functions)
    feed = Feed.of(path.name, spec, np.concatenate(blocks), changes, datetime.fromtimestamp(start_ns / 1e9, UTC))
    absent = [
        f"the stream {each.stream.control.sv_id} gave no valid sample"
        for each in config.sv_subscriptions
        if feed.valid is not None and not feed.valid[:, list(each.feeds)].any()
    ]
    left_out = ["sections are not replayed from a capture"] if len(replayed) < len(config.spec.functions) else []
    return feed, [f"{path}: {warning}" for warning in (*capture.warnings, *absent, *left_out)]


class _Listener:
    """Follows the GOOSE inputs while the frames pass on to the sample receiver."""

    def __init__(self, config: IedConfig, functions: Sequence[FunctionSpec]) -> None:
        self.changes: list[tuple[int, str, str, Value]] = []
        self.last_sample_ns = 0
        self._subscriber = GooseSubscriber(each.stream for each in config.goose_subscriptions)
        self._sample_macs = {each.stream.address.mac for each in config.sv_subscriptions}
        self._values: dict[tuple[str, str], Value] = {
            (each.name, key): None for each in functions for key in replayed_inputs(each.kind, len(each.feeders))
        }

    def overhear(self, capture: Capture) -> Iterator[Frame]:
        for time_ns, frame in capture:
            envelope = open_envelope(frame)
            kind = envelope.ether_type if envelope else None
            if kind == SAMPLED_VALUES and frame[:6] in self._sample_macs:
                self.last_sample_ns = time_ns
            for (function, key), value in self._subscriber.receive([frame] if kind == GOOSE else [], time_ns).items():
                if self._values.get((function, key), value) != value:
                    self._values[function, key] = value
                    self.changes.append((time_ns, function, key, value))
            yield time_ns, frame


def _no_stream(capture: Capture, config: IedConfig) -> InputError:
    wanted = ", ".join(each.stream.control.sv_id for each in config.sv_subscriptions[:8])
    held = ", ".join(each.sv_id + " (simulated)" * each.simulated for each in survey(capture)[:8]) or "none"
    cause = f"it holds no stream with the svID, address and confRev that {config.name} subscribes to"
    return InputError(f"{cause} (wanted: {wanted}; captured: {held}); compare both with `ied inspect`", capture.path)
