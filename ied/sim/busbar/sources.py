"""The source's EMFs and the inverter's current, as terms for `ied.sim.modal`."""

from collections.abc import Mapping

import numpy as np

from ied.core.arrays import Phasors
from ied.core.signals import Value
from ied.measure.phasor import PHASE_ROTATIONS
from ied.protection.busbar.signals import TONE_COUNT
from ied.sim.busbar.network import INJECTION_INPUT, INPUT_COUNT
from ied.sim.busbar.scenario import BusbarScenario, Inverter

_CARRIERS = 1 + TONE_COUNT  # the power frequency, and then the tones
_MOST_DRIFT_HZ = 5


class SimulatedInverter:
    """What the inverter is told, and what it makes of that."""

    def __init__(self, rating: Inverter) -> None:
        self.rating = rating
        self.failures: list[str] = []
        self.timed_out = False
        self._commands: dict[str, Value] = {}
        self._most_asked_a = 0.0

    def obey(self, outputs: Mapping[str, Value]) -> bool:
        """True if anything changed."""
        commands = {key: value for key, value in outputs.items() if key.startswith("inverter.")}
        self._commands |= commands
        changed, self.timed_out = bool(commands) or self.timed_out, False
        if changed:
            self._most_asked_a = max(self._most_asked_a, float(np.linalg.norm(self._wanted_a())))
        return changed

    @property
    def tones_hz(self) -> list[float]:
        return [self._command(f"tone.{number}.frequency_hz").real for number in range(1, _CARRIERS)]

    def currents_a(self) -> Phasors:
        """The RMS current that it heads for, on each carrier."""
        wanted = self._wanted_a()
        polarity = -1 if "reversed" in self.failures else 1
        return wanted * polarity * self.rating.limit_a / max(float(np.linalg.norm(wanted)), self.rating.limit_a)

    def signals(self) -> dict[str, Value]:
        if "silent" in self.failures:
            return {"inverter.ready": None, "inverter.saturated": None}
        # The margin is for a setpoint at the limit that was rounded to single precision on its way.
        saturated = bool(np.linalg.norm(self._wanted_a()) > self.rating.limit_a * (1 + 1e-5))
        return {"inverter.ready": "unready" not in self.failures, "inverter.saturated": saturated}

    def truth(self) -> dict[str, Value]:
        return {
            "current_a": float(np.linalg.norm(self.currents_a())),
            "most_asked_a": self._most_asked_a,
            "timed_out": self.timed_out or self._commands.get("inverter.enable") is None,
        }

    def _command(self, key: str) -> complex:
        return complex(self._commands.get(f"inverter.{key}") or 0)

    def _wanted_a(self) -> Phasors:
        if self.timed_out or {"silent", "unready"} & set(self.failures) or not self._command("enable"):
            return np.zeros(_CARRIERS, dtype=complex)
        tones = [self._command(f"tone.{n}.current_a") * (hz > 0) for n, hz in enumerate(self.tones_hz, 1)]
        return np.array([self._command("current_a"), *tones])


class Sources:
    """The terms are the EMF's harmonics, the inverter's aim on each carrier, and its dying distance from that aim."""

    def __init__(self, scenario: BusbarScenario, frequency_hz: float) -> None:
        self._source = source = scenario.source
        self._nominal_hz = frequency_hz
        self.inverter = SimulatedInverter(scenario.inverter) if scenario.inverter else None
        self._orders = np.array([1, *source.harmonics_pct])
        peak_v = np.sqrt(2) * scenario.phase_voltage_v * source.voltage_pct / 100
        self._peaks_v = peak_v * np.array([100, *source.harmonics_pct.values()]) / 100
        self._emf_count = len(self._orders)
        self.directions = np.zeros((INPUT_COUNT, self._emf_count + 2 * _CARRIERS * bool(self.inverter)), dtype=complex)
        self.directions[:3, : self._emf_count] = PHASE_ROTATIONS[:, None] ** self._orders
        self.directions[INJECTION_INPUT, self._emf_count :] = 1
        self._time_s = 0.0
        self._angles = np.zeros(_CARRIERS)
        self._omegas = np.full(_CARRIERS, 2 * np.pi * (frequency_hz + source.frequency_offset_hz))

    @property
    def omega(self) -> float:
        return float(self._omegas[0])

    def angle(self, time_s: float) -> float:
        """Of phase A's EMF, as a cosine."""
        return float(self._angles[0]) + self.omega * (time_s - self._time_s)

    def drift(self, time_s: float) -> None:
        self._turn(time_s)
        drifted_hz = np.clip(self._source.drift_hz_per_s * time_s, -_MOST_DRIFT_HZ, _MOST_DRIFT_HZ)
        self._omegas[0] = 2 * np.pi * (self._nominal_hz + self._source.frequency_offset_hz + drifted_hz)

    def terms(self, time_s: float, present: Phasors, busbar_angle: float) -> tuple[Phasors, Phasors]:
        """The rates and amplitudes from now on. The busbar's positive sequence leads the EMF by `busbar_angle`."""
        self._turn(time_s)
        rates = 1j * self._omegas[0] * self._orders
        amplitudes = self._peaks_v * np.exp(1j * self._angles[0] * self._orders)
        if self.inverter is None:
            return rates, amplitudes
        for carrier, frequency_hz in enumerate(self.inverter.tones_hz, 1):
            if frequency_hz > 0:
                self._omegas[carrier] = 2 * np.pi * frequency_hz
        aims = np.sqrt(2) * self.inverter.currents_a() * np.exp(1j * self._angles)
        aims[0] *= np.exp(1j * busbar_angle)
        flowing = present[self._emf_count :].reshape(2, _CARRIERS).sum(axis=0)
        carriers = 1j * self._omegas
        rates = np.concatenate([rates, carriers, carriers - 1 / self.inverter.rating.lag_s])
        return rates, np.concatenate([amplitudes, aims, flowing - aims])

    def _turn(self, time_s: float) -> None:
        self._angles = (self._angles + self._omegas * (time_s - self._time_s)) % (2 * np.pi)
        self._time_s = time_s
