"""Recordings seen through a map: primary volts and amperes at one steady rate."""

from collections.abc import Iterator, Sequence

import numpy as np

from ied.core.arrays import Floats
from ied.core.errors import InputError
from ied.core.signals import Signal, Value, per_feeder
from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.files.suggest import suggestion
from ied.files.yaml_models import Located
from ied.protection.registry import function_class
from ied.records.lookup import NoChannel, find_channel
from ied.records.map_model import ChannelMap, ChannelRef
from ied.records.recording import Recording
from ied.records.resample import FEWEST_PER_CYCLE, hold, resample, steady_count, steady_rate
from ied.records.units import Unit, base_unit
from ied.records.wiring import VOLTAGE_ROLES, Keys, Wiring, replayed_inputs
from ied.replay.feed import MAX_VALUES, Feed, InputChange

_FREQUENCIES_HZ = (45.0, 65.0)
_QUANTITIES = {"V": "a voltage", "A": "a current"}
_LARGEST = 1e9  # volts or amperes: more is a recorder's mark for a bad value
_PLAUSIBLE_VOLTAGE = (0.3, 2.5)  # of the nominal peak, for the highest phase


class MappedRecords:
    def __init__(self, located: Located[ChannelMap], recordings: Sequence[Recording]) -> None:
        self.located = located
        self.recordings = recordings
        self.warnings = [f"{each.path}: {warning}" for each in self.recordings for warning in each.warnings]

    def recording(self, wiring: Wiring) -> Recording:
        return self.recordings[wiring.place.record - 1]

    def feed(self, *wirings: Wiring) -> Feed:
        """For one device with these functions, which must all lie in one recording."""
        recording = self.recording(wirings[0])
        frequency_hz = self._frequency_hz(recording)
        rate_hz = _rate_hz(recording, frequency_hz, sum(len(each.roles) + len(each.place.inputs) for each in wirings))
        channels: list[Channel] = []
        changes: list[InputChange] = []
        columns, functions = [], []
        for wiring in wirings:
            roles = {}
            for role, (index, unit, factor) in self._resolve(wiring).items():
                analog = recording.config.analogs[index]
                roles[role] = len(channels)
                channels.append(Channel(analog.name or f"channel {index + 1}", unit))
                with np.errstate(over="ignore", invalid="ignore"):
                    values = recording.primary(index) * factor
                values[~(np.abs(values) < _LARGEST)] = np.nan
                columns.append(resample(values, recording.timing, rate_hz, frequency_hz, analog.skew_s))
            self._check_voltage(wiring, np.array([columns[roles[role]] for role in VOLTAGE_ROLES]))
            changes += self._input_changes(wiring, rate_hz)
            inputs = frozenset(wiring.place.inputs)
            functions.append(FunctionSpec(wiring.kind, wiring.name, wiring.settings, roles, inputs, wiring.feeders))
        spec = DeviceSpec(rate_hz, frequency_hz, tuple(channels), tuple(functions))
        return Feed.of(recording.path.name, spec, np.column_stack(columns), changes, recording.config.started)

    def _frequency_hz(self, recording: Recording) -> float:
        frequency_hz = self.located.model.frequency_hz or recording.config.frequency_hz
        if not _FREQUENCIES_HZ[0] <= frequency_hz <= _FREQUENCIES_HZ[1]:
            cause = f"the line frequency is given as {frequency_hz:g} Hz; put frequency_hz: 50 or 60 in the map"
            raise InputError(cause, recording.path)
        return 50.0 if frequency_hz < 55 else 60.0  # some recorders write what they measured

    def _resolve(self, wiring: Wiring) -> dict[str, tuple[int, Unit, float]]:
        """For each role: the channel's index, the role's unit, and the factor to it."""
        recording = self.recording(wiring)
        signals = per_feeder(function_class(wiring.kind).CHANNELS, len(wiring.feeders))
        resolved: dict[str, tuple[int, Unit, float]] = {}
        for role, (ref, keys) in wiring.roles.items():
            index = self._find(recording, ref, keys)
            analog = recording.config.analogs[index]
            wanted: Unit = "V" if signals[role].unit == "V" else "A"
            unit, factor = base_unit(analog.unit)
            if ref.scale == 0:
                raise self.located.error("must not be 0", *keys, "scale")
            if ref.scale is None and unit not in (None, wanted):
                cause = f"{analog.name!r} is in {analog.unit}, but {_QUANTITIES[wanted]} belongs here"
                raise self.located.error(f"{cause}; if the channel is right, give it a scale", *keys)
            if any(index == other for other, _, _ in resolved.values()) and ref.scale is None:
                raise self.located.error(f"{analog.name!r} is used twice; if that is meant, give it a scale", *keys)
            if ref.scale is None and analog.to_primary is None:
                self.warnings.append(f"{recording.path}: {analog.name!r} holds secondary values but no ratio")
            if ref.scale is None and unit is None and analog.unit:
                self.warnings.append(f"{recording.path}: {analog.name!r} is in {analog.unit!r}, taken as {wanted}")
            resolved[role] = index, wanted, factor * (ref.scale or 1.0) * (-1.0 if ref.invert else 1.0)
        return resolved

    def _find(self, recording: Recording, ref: ChannelRef, keys: Keys, kind: str = "analogue") -> int:
        names = recording.config.digitals if kind == "digital" else [each.name for each in recording.config.analogs]
        try:
            return find_channel(ref.channel, names, kind, recording.encoding)
        except NoChannel as missing:
            raise self.located.error(f"{recording.path.name} {missing}", *keys) from None

    def _check_voltage(self, wiring: Wiring, phases_v: Floats) -> None:
        """A wrong ratio would pass for a dead network, and the replay would find nothing without saying why."""
        nominal_kv = vars(wiring.settings)["nominal_kv"]
        present = np.abs(phases_v[~np.isnan(phases_v)])
        share = np.quantile(present, 0.99) / (nominal_kv * 1000 * np.sqrt(2 / 3)) if len(present) else 0.0
        if not _PLAUSIBLE_VOLTAGE[0] <= share <= _PLAUSIBLE_VOLTAGE[1]:
            self.warnings.append(
                f"{self.recording(wiring).path}: the voltages of {wiring.name} reach {100 * share:.3g} % of "
                f"{nominal_kv:g} kV; check nominal_kv and the channels' scale"
            )

    def _input_changes(self, wiring: Wiring, rate_hz: float) -> Iterator[InputChange]:
        recording = self.recording(wiring)
        signals = replayed_inputs(wiring.kind, len(wiring.feeders))
        for key, ref in wiring.place.inputs.items():
            keys = (*wiring.keys, "inputs", key)
            if key not in signals:
                raise self.located.error(f"unknown input{suggestion(key, signals)}", *keys)
            states = hold(self._state(recording, signals[key], ref, keys), recording.timing, rate_hz)
            differs = (states[1:] != states[:-1]) & ~(np.isnan(states[1:]) & np.isnan(states[:-1]))
            for sample in (0, *(np.flatnonzero(differs) + 1)):
                yield InputChange(int(sample), wiring.name, key, _value(signals[key], states[sample], ref.invert))

    def _state(self, recording: Recording, signal: Signal, ref: ChannelRef, keys: Keys) -> Floats:
        """A flag is a digital channel, unless its name is that of an analogue one, which can also say "unknown"."""
        if signal.type is bool and all(ref.channel != each.name for each in recording.config.analogs):
            return recording.data.digital(self._find(recording, ref, keys, "digital")).astype(float)
        return recording.primary(self._find(recording, ref, keys)) * (ref.scale or 1.0)


def _rate_hz(recording: Recording, frequency_hz: float, channel_count: int) -> float:
    rate_hz = steady_rate(recording.timing, frequency_hz)
    if recording.timing.duration_s * frequency_hz < 1:
        raise InputError("the recording is shorter than one cycle", recording.path)
    if rate_hz is None:
        cause = f"no part of the recording has the {FEWEST_PER_CYCLE:.0f} samples a cycle that replay needs"
        raise InputError(cause, recording.path)
    if steady_count(recording.timing, rate_hz) * channel_count > MAX_VALUES:
        cause = (
            f"{recording.timing.times_s[-1]:.0f} s of {channel_count} channels pass the limit of {MAX_VALUES} values"
        )
        raise InputError(cause, recording.path)
    return rate_hz


def _value(signal: Signal, state: float, invert: bool) -> Value:
    if not np.isfinite(state):
        return None
    if signal.type is bool:
        return bool(abs(state) > 0.5) != invert
    return round(state) if signal.type is int else float(state)
