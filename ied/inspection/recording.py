"""A recording's channels."""

from typing import Any

import numpy as np

from ied.records.recording import Recording, rms


def describe_recording(recording: Recording) -> dict[str, Any]:
    config = recording.config
    return {
        "kind": "recording",
        "station": config.station,
        "device": config.device,
        "revision": config.revision,
        "data_type": config.data_type,
        "encoding": recording.encoding,
        "started": config.started.isoformat() if config.started else None,
        "triggered": config.triggered.isoformat() if config.triggered else None,
        "frequency_hz": config.frequency_hz or None,
        "sample_rates_hz": list(dict.fromkeys(rate for rate, _ in config.rates if rate)),
        "samples": len(recording.timing.times_s),
        "duration_s": round(recording.timing.duration_s, 9),
        "channels": [_analog(recording, index) for index in range(len(config.analogs))],
        "digital_channels": [_digital(recording, index) for index in range(len(config.digitals))],
        "warnings": [f"{recording.path}: {warning}" for warning in recording.warnings],
    }


def _analog(recording: Recording, index: int) -> dict[str, Any]:
    channel, values = recording.config.analogs[index], recording.primary(index)
    return {
        "number": index + 1,
        "name": channel.name,
        "unit": channel.unit,
        "rms": rms(values),
        "ratio": channel.to_primary,
        "missing": int(np.isnan(values).sum()),
    }


def _digital(recording: Recording, index: int) -> dict[str, Any]:
    states = recording.data.digital(index)
    changes = np.flatnonzero(states[1:] != states[:-1]) + 1
    return {
        "number": index + 1,
        "name": recording.config.digitals[index],
        "initial": int(states[0]),
        "changes": len(changes),
        "first_change_s": round(float(recording.timing.times_s[changes[0]]), 9) if len(changes) else None,
    }
