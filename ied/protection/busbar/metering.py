"""Publishes the measurements and what the survey found."""

from math import sqrt, tau

from ied.core.function import Function
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.rows import COIL, FEEDERS
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.survey import Survey


class Meter:
    def __init__(self, function: Function[BusbarSettings], observer: Observer) -> None:
        self._publish = function.publish
        self._observer = observer
        roles = {role: index for index, role in enumerate(function.spec.channels)}
        numbers = range(1, len(function.spec.feeders) + 1)
        self._has_coil, self._has_injection = "coil_current" in roles, "injection_current" in roles
        self._residual_keys = [f"feeder.{number}.current.residual" for number in numbers]
        self._phase_currents = [
            (f"feeder.{number}.current.{phase}", roles[f"feeder.{number}.i{phase}"])
            for number in numbers
            for phase in "abc"
            if f"feeder.{number}.i{phase}" in roles
        ]

    def publish_voltages(self) -> None:
        observer = self._observer
        values = {
            "frequency_hz": observer.frequency.frequency_hz if observer.frequency.settled else None,
            "voltage.a": observer.phases[0],
            "voltage.b": observer.phases[1],
            "voltage.c": observer.phases[2],
            "voltage.positive": complex(observer.positive_v),
            "voltage.negative": observer.negative,
            "voltage.neutral": observer.neutral,
        }
        for key, value in values.items():
            self._publish(key, value if observer.phasors_valid else None)

    def publish_residual_currents(self) -> None:
        observer = self._observer
        count = len(observer.filter)
        phasors = (observer.filter @ observer.signals.last(count) * observer.to_reference).tolist()
        valid = (observer.valid_from <= observer.row - 4).tolist()
        for column, key in enumerate(self._residual_keys, FEEDERS):
            self._publish(key, phasors[column] if valid[column] else None)
        self._publish("current.coil", phasors[COIL] if self._has_coil and valid[COIL] else None)
        self._publish("current.injected", observer.injection if self._has_injection and valid[COIL - 1] else None)

    def publish_phase_currents(self) -> None:
        observer = self._observer
        phasors = (observer.filter @ observer.channels.last(len(observer.filter)) * observer.to_reference).tolist()
        valid = (observer.channel_valid_from <= observer.row).tolist()
        for key, column in self._phase_currents:
            self._publish(key, phasors[column] if valid[column] else None)

    def publish_survey(self, survey: Survey, nominal_v: float) -> None:
        model, publish = survey.model, self._publish
        capacitive_a = model.susceptance_s * nominal_v
        publish("network.capacitive_current_a", capacitive_a)
        publish("network.detuning_pct", 100 * model.detuning(model.nominal_hz))
        publish("network.damping_pct", 100 * model.conductance_s / model.susceptance_s)
        publish("network.unbalance_pct", 100 * abs(model.unbalance_a) / capacitive_a)
        publish("network.resonance_hz", model.nominal_hz * sqrt(model.tuning) if model.tuning else None)
        publish("network.standing_voltage_v", model.standing_voltage_v(self._observer.frequency.frequency_hz))
        columns = survey.valid, survey.susceptances_s, survey.conductances_s, survey.unbalances_a
        feeders = zip(*(column.tolist() for column in columns), strict=True)
        for number, (valid, susceptance_s, conductance_s, unbalance_a) in enumerate(feeders, 1):
            publish(f"feeder.{number}.capacitance_uf", susceptance_s / tau / model.nominal_hz * 1e6 if valid else None)
            publish(f"feeder.{number}.conductance_us", conductance_s * 1e6 if valid else None)
            publish(f"feeder.{number}.unbalance_a", unbalance_a if valid else None)
