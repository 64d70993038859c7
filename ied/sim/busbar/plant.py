"""The station's equipment: what it does by the scenario, and what it does when told."""

from collections.abc import Callable, Mapping
from functools import partial
from math import pi
from typing import Any

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.settings import SettingValue
from ied.core.signals import Value
from ied.core.spec import DeviceSpec, FunctionSpec
from ied.protection.busbar.settings import BusbarSettings
from ied.sim.busbar.arc import FaultPath
from ied.sim.busbar.instruments import MergingUnits
from ied.sim.busbar.network import Network
from ied.sim.busbar.scenario import BusbarScenario, InverterFailure
from ied.sim.busbar.solver import Solver
from ied.sim.busbar.sources import SimulatedInverter, Sources
from ied.sim.plant import Address
from ied.sim.schema import Conditions, Spell

FUNCTION = "busbar"
_DRIFT_STEP_S = 0.02
_RAIN_STEPS = 30


def _spell(
    spell: Spell, begin: Callable[[], None], end: Callable[[], None]
) -> list[tuple[float | None, Callable[[], None]]]:
    return [(spell.at_s, begin), (spell.until_s, end)]


class BusbarPlant:
    def __init__(self, scenario: BusbarScenario, conditions: Conditions) -> None:
        self.scenario = scenario
        self.links: Mapping[Address, Address] = {}
        self._network = Network(scenario, conditions.frequency_hz)
        self._sources = Sources(scenario, conditions.frequency_hz)
        self._inverter = self._sources.inverter
        self._units = MergingUnits(scenario, self._network, conditions)
        omega = 2 * pi * conditions.frequency_hz
        self._paths = [FaultPath(fault, scenario.phase_voltage_v, omega) for fault in scenario.faults]
        self._solver = Solver(
            self._network, self._sources, self._paths, self._units.transducers, conditions.sample_rate_hz
        )
        self._taps = scenario.coil.taps if scenario.coil else None
        self._tap_moving = False
        self._levels: dict[str, bool] = {}
        self._heard_s = 0.0
        self._trips: list[dict[str, Any]] = []
        self._true_voltages: list[Floats] = []
        self._keeps_voltages = not conditions.live
        self._inputs: dict[Address, Value] | None = None
        self.held = False  # while true, the scenario's entries wait, but for those at time zero
        self._script = self._write_script()
        self._delay_s: float | None = None  # of the script, once it has started
        for time_s, action in self._script:
            if time_s == 0:
                self._solver.at(0, action)
        if conditions.live:
            self._solver.prepare_faults()
        if scenario.source.drift_hz_per_s:
            self._solver.at(_DRIFT_STEP_S, self._drift)
        if self._inverter:
            self._check_timeout(self._inverter)
        self.spec = self._device_spec(conditions)

    def advance(self, count: int) -> tuple[Floats, Flags | None]:
        if self._delay_s is None and not self.held:
            self._start_script()
        first, width = self._solver.sample_count, len(self._units.channels)
        rows = self._solver.advance(count)
        if self._keeps_voltages:
            self._true_voltages.append(rows[:, width : width + 3].copy())
        samples = rows[:, :width].copy()
        times_s = np.arange(first, first + count) / self.spec.sample_rate_hz
        return samples, self._units.spoil(samples, 0 * times_s if self._delay_s is None else times_s - self._delay_s)

    def obey(self, function: str, outputs: Mapping[str, Value]) -> None:
        self._heard_s = self._solver.time_s
        if self._inverter:
            was_timed_out = self._inverter.timed_out
            if self._inverter.obey(outputs):
                self._redrive()
            if was_timed_out:
                self._check_timeout(self._inverter)
        for key, value in outputs.items():
            if key.startswith("feeder.") and key.endswith(".trip") and self._rises(key, value):
                feeder = self._units.feeders[int(key.split(".")[1]) - 1]
                self._solver.at(self._heard_s + self.scenario.breaker_time_s, partial(self._trip, feeder))
            elif key in ("coil.raise", "coil.lower") and self._rises(key, value):
                self._start_tap(self._solver.topology.tap + (1 if key == "coil.raise" else -1))

    def inputs(self) -> Mapping[Address, Value]:
        if self._inputs is None:
            signals = self._inverter.signals() if self._inverter else {}
            if self._taps:
                signals["coil.tap"] = self._solver.topology.tap
            for number, index in enumerate(self._units.feeders, 1):
                if self.scenario.feeders[index].reports_position:
                    signals[f"feeder.{number}.closed"] = (index, 0.0) not in self._solver.topology.open_switches
            self._inputs = {(FUNCTION, key): value for key, value in signals.items()}
        return self._inputs

    def truth(self) -> Mapping[str, Any]:
        faults = [
            path.truth() | {"line_resistance_ohm": self._network.line_resistance_ohm(path.fault)}
            for path in self._paths
        ]
        return {
            "faults": [fault for fault in faults if fault["start_s"] is not None],
            "trips": list(self._trips),
            "capacitive_current_a": self._network.capacitive_current_a,
            "tap": self._solver.topology.tap if self._taps else None,
            "inverter": self._inverter.truth() if self._inverter else None,
        }

    def busbar_voltages(self) -> Floats:
        """The true voltages of phases A, B and C at each sample so far, before any instrument or filter."""
        return np.vstack(self._true_voltages)

    def _device_spec(self, conditions: Conditions) -> DeviceSpec:
        scenario = self.scenario
        known: dict[str, SettingValue] = {
            "nominal_kv": scenario.nominal_kv,
            "earthing": "coil" if scenario.coil else "isolated",
        }
        if scenario.inverter:
            known["current_limit_a"] = scenario.inverter.limit_a
        if self._taps:
            known |= {"tap_count": self._taps.count, "tap_step_a": self._taps.step_a}
        function = FunctionSpec(
            "busbar",
            FUNCTION,
            conditions.settings(BusbarSettings, **known),
            self._units.roles,
            frozenset(key for _, key in self.inputs()),
            tuple(scenario.feeders[index].name for index in self._units.feeders),
        )
        return DeviceSpec(conditions.sample_rate_hz, conditions.frequency_hz, self._units.channels, (function,))

    def _write_script(self) -> list[tuple[float, Callable[[], None]]]:
        scenario, solver, index = self.scenario, self._solver, self._network.feeder_index
        entries: list[tuple[float | None, Callable[[], None]]] = []
        for path in self._paths:
            entries += _spell(path.fault, partial(solver.apply, path), partial(solver.remove, path))
        for outage in scenario.inverter_failures:
            entries += _spell(outage, *(partial(self._set_inverter, outage, failed) for failed in (True, False)))
        for each in scenario.switching:
            entries.append((each.at_s, partial(self._switch, index[each.feeder], each.position, each.closed)))
        entries += [
            (each.at_s, partial(self._set_load, index[each.feeder], each.load_kw)) for each in scenario.load_steps
        ]
        entries += [(each.at_s, partial(self._set_tap, each.position)) for each in scenario.tap_changes]
        if rain := scenario.rain:
            for share in (step / _RAIN_STEPS for step in range(1, _RAIN_STEPS + 1)):
                factor = 1 + share * (rain.leakage_factor - 1)
                entries.append((rain.at_s + share * rain.rise_s, partial(solver.change, leakage_factor=factor)))
        return [(time_s, action) for time_s, action in entries if time_s is not None]

    def _start_script(self) -> None:
        """If it was held past its first entry, all of it comes that much later."""
        failures = self.scenario.instruments.failures
        times_s = [time_s for time_s, _ in self._script] + [t for each in failures for t in (each.at_s, each.until_s)]
        self._delay_s = max(self._solver.time_s - min(filter(None, times_s), default=0), 0)
        for time_s, action in self._script:
            if time_s > 0:
                self._solver.at(time_s + self._delay_s, action)

    def _set_inverter(self, failure: InverterFailure, failed: bool) -> None:
        assert self._inverter is not None
        (self._inverter.failures.append if failed else self._inverter.failures.remove)(failure.kind)
        self._redrive()

    def _rises(self, key: str, value: Value) -> bool:
        was, self._levels[key] = self._levels.get(key), bool(value)
        return bool(value) and not was

    def _redrive(self) -> None:
        self._solver.redrive()
        self._inputs = None

    def _check_timeout(self, inverter: SimulatedInverter) -> None:
        due_s = self._heard_s + inverter.rating.timeout_s
        if due_s > self._solver.time_s + 1e-6:
            self._solver.at(due_s, partial(self._check_timeout, inverter))
        else:
            inverter.timed_out = True
            self._redrive()

    def _drift(self) -> None:
        self._sources.drift(self._solver.time_s)
        self._solver.redrive()
        self._solver.at(self._solver.time_s + _DRIFT_STEP_S, self._drift)

    def _switch(self, feeder: int, position: float, closed: bool) -> None:
        others = self._solver.topology.open_switches - {(feeder, position)}
        self._solver.change(open_switches=others if closed else others | {(feeder, position)})
        self._inputs = None

    def _trip(self, feeder: int) -> None:
        self._trips.append({"feeder": self.scenario.feeders[feeder].name, "opened_s": self._solver.time_s})
        self._switch(feeder, 0.0, closed=False)

    def _set_load(self, feeder: int, load_kw: float) -> None:
        loads_kw = list(self._solver.topology.loads_kw)
        loads_kw[feeder] = load_kw
        self._solver.change(loads_kw=tuple(loads_kw))

    def _start_tap(self, position: int) -> None:
        if self._taps and not self._tap_moving and 1 <= position <= self._taps.count:
            self._tap_moving = True
            self._solver.at(self._solver.time_s + self._taps.travel_s, partial(self._set_tap, position))

    def _set_tap(self, position: int) -> None:
        self._tap_moving = False
        self._solver.change(tap=position)
        self._inputs = None
