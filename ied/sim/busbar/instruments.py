"""The instrument transformers and merging units: which channels there are, and what is wrong with them."""

from typing import Literal, NamedTuple

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.errors import InputError
from ied.core.spec import Channel
from ied.protection.busbar.signals import PHASES
from ied.sim.busbar.network import COIL_SIGNAL, FIRST_FEEDER_SIGNAL, INJECTION_SIGNAL, Network
from ied.sim.busbar.scenario import BusbarScenario, ChannelError, Feeder
from ied.sim.failures import spoil
from ied.sim.modal import Transducers
from ied.sim.schema import Conditions

# A residual channel has no working level. Its noise refers to this share of its level in a solid earth fault.
RESIDUAL_REFERENCE = 0.1
_CUTOFF_SHARE = 0.3  # of the sample rate


class _Sensor(NamedTuple):
    role: str
    name: str
    unit: Literal["V", "A"]
    signals: list[int]  # the circuit's signals that it sums
    reference: float  # the RMS value that the signal-to-noise ratio refers to


def _busbar_sensors(scenario: BusbarScenario, residual_a: float) -> list[_Sensor]:
    volts, chosen = scenario.phase_voltage_v, scenario.instruments
    sensors = [_Sensor(f"u{phase.lower()}", f"U{phase}", "V", [row], volts) for row, phase in enumerate(PHASES)]
    if chosen.residual_voltage:
        sensors.append(_Sensor("residual_voltage", "3U0", "V", [0, 1, 2], RESIDUAL_REFERENCE * 3 * volts))
    if scenario.coil and chosen.coil_current:
        sensors.append(_Sensor("coil_current", "ICOIL", "A", [COIL_SIGNAL], residual_a))
    if scenario.inverter and chosen.injection_current:
        reference_a = RESIDUAL_REFERENCE * scenario.inverter.limit_a
        sensors.append(_Sensor("injection_current", "IINJ", "A", [INJECTION_SIGNAL], reference_a))
    return sensors


def _feeder_sensors(feeder: Feeder, number: int, first: int, volts: float, omega: float) -> list[_Sensor]:
    charging_a = omega * sum(feeder.capacitance_uf) * 1e-6 * volts
    rows = [first, first + 1, first + 2]
    sensors = []
    if feeder.ct in ("core_balance", "both"):
        name = f"{feeder.name}.3I0"
        sensors.append(_Sensor(f"feeder.{number}.residual", name, "A", rows, RESIDUAL_REFERENCE * charging_a))
    if feeder.ct in ("phases", "both"):
        working_a = float(np.hypot(feeder.load_kw * 1000 / volts, charging_a)) / 3
        sensors += [
            _Sensor(f"feeder.{number}.i{phase.lower()}", f"{feeder.name}.I{phase}", "A", [row], working_a)
            for row, phase in zip(rows, PHASES, strict=True)
        ]
    return sensors


class MergingUnits:
    def __init__(self, scenario: BusbarScenario, network: Network, conditions: Conditions) -> None:
        self._instruments = instruments = scenario.instruments
        self._random = np.random.default_rng(conditions.seed)
        omega = 2 * np.pi * conditions.frequency_hz
        self.feeders = [index for index, feeder in enumerate(scenario.feeders) if feeder.ct != "none"]
        sensors = _busbar_sensors(scenario, RESIDUAL_REFERENCE * network.capacitive_current_a)
        for number, index in enumerate(self.feeders, 1):
            first = FIRST_FEEDER_SIGNAL + 3 * index
            sensors += _feeder_sensors(scenario.feeders[index], number, first, scenario.phase_voltage_v, omega)
        self.channels = tuple(Channel(sensor.name, sensor.unit) for sensor in sensors)
        self._names = [sensor.name for sensor in sensors]
        self.roles = {sensor.role: column for column, sensor in enumerate(sensors)}

        errors = [self._draw_error(sensor) for sensor in sensors]
        for name, error in instruments.errors.items():
            errors[self._column(name)] = error
        wiring = np.zeros((len(sensors), network.signal_count))
        for column, sensor in enumerate(sensors):
            wiring[column, sensor.signals] = 1 + errors[column].ratio_pct / 100
        leads_s = np.radians([error.angle_deg for error in errors]) / omega
        self.transducers = Transducers(wiring, leads_s, _CUTOFF_SHARE * conditions.sample_rate_hz)
        self._noise = None
        if instruments.snr_db is not None:
            self._noise = np.array([sensor.reference for sensor in sensors]) * 10 ** (-instruments.snr_db / 20)
        for failure in instruments.failures:
            for name in failure.channels:
                self._column(name)

    def spoil(self, samples: Floats, times_s: Floats) -> Flags | None:
        """Add the failures and the noise, and say which samples are valid. The times are the scenario's."""
        valid = spoil(samples, times_s, self._names, self._instruments.failures)
        if self._noise is not None:
            samples += self._random.standard_normal(samples.shape) * self._noise
        return valid

    def _draw_error(self, sensor: _Sensor) -> ChannelError:
        most = self._instruments.vt_error if sensor.unit == "V" else self._instruments.ct_error
        ratio_pct, angle_deg = self._random.uniform(-1, 1, 2) * (most.ratio_pct, most.angle_deg)
        return ChannelError(ratio_pct=ratio_pct, angle_deg=angle_deg)

    def _column(self, name: str) -> int:
        if name not in self._names:
            raise InputError(f"channel {name} is not one of {', '.join(self._names)}", place="busbar.instruments")
        return self._names.index(name)
