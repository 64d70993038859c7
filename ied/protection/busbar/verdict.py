"""Tells a fault: as outputs, and as an event with its evidence."""

from typing import Any

from ied.core.events import Evidence
from ied.core.function import Function
from ied.protection.busbar import evidence
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.selection import BUSBAR
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.signals import PHASES

_NEWS = 0.001  # a resistance that moves by less is not worth a report


class Verdict:
    def __init__(self, function: Function[BusbarSettings], fault: Fault, origin_s: float) -> None:
        """The fault's times count from `origin_s`, when the function was last switched on."""
        self._origin_s = origin_s
        self._function = function
        self._fault = fault
        self._names = function.spec.feeders
        self._opened = function.sample
        self._told: tuple[object, ...] = ()
        self._resistance_ohm: float | None = None
        self.feeder: int | None = None
        self._decided_s: float | None = None

    def nature(self, closed: bool) -> str | None:
        """One that has gone is only likely to be transient, until it has stayed away."""
        fault = self._fault
        if fault.permanent_s is not None:
            return "permanent"
        if fault.present or fault.disconnected:
            return None
        return "transient" if closed or fault.strike_count <= 1 or fault.tested_s else None

    def tell(self, closed: bool, injecting: bool) -> None:
        fault, function = self._fault, self._function
        awaits_step = function.settings.criterion == "printed" and "printed" not in fault.findings
        feeder = None if awaits_step and "injection_current" in function.spec.channels else fault.feeder
        if feeder != self.feeder:
            self.feeder, self._decided_s = feeder, None if feeder is None else function.time_s
        measured, told = None if feeder is None else fault.resistance_ohm, self._resistance_ohm
        if measured is None or told is None or abs(measured / told - 1) > _NEWS or closed:
            self._resistance_ohm = measured
        nature = self.nature(closed)
        if injecting and nature == "transient":
            nature = None  # the withdrawal may yet relight it
        # A restriking fault is told again each time its count has grown by a fifth or so.
        strikes = fault.strike_count if fault.strike_count < 20 or closed else int(fault.strike_count**0.5 * 2)
        news = (
            feeder,
            fault.phase,
            self._resistance_ohm,
            nature,
            strikes,
            len(fault.findings),
            len(fault.evidence),
            closed,
        )
        function.publish("fault.active", fault.present and not closed)
        function.publish("fault.strikes", fault.strike_count)
        if news == self._told:
            return
        self._told = news
        self._publish(nature if closed or nature == "permanent" else None)
        function.emit(
            "earth_fault",
            self._summary(nature),
            self._details(nature),
            opened=self._opened,
            closed=closed,
            evidence=self._evidence(),
        )

    def _name(self, feeder: int | None) -> str | None:
        return None if feeder is None else "busbar" if feeder == BUSBAR else self._names[feeder]

    def _publish(self, nature: str | None) -> None:
        fault, publish = self._fault, self._function.publish
        publish("fault", True)
        publish("fault.phase", None if fault.phase is None else PHASES[fault.phase])
        publish("fault.feeder", None if self.feeder is None else self.feeder + 1)
        publish("fault.resistance_ohm", self._resistance_ohm)
        publish("fault.nature", nature)
        by_transient = fault.findings.get("transient")
        publish("transient.started", bool(fault.strikes))
        publish("transient.feeder", None if by_transient is None else by_transient + 1)
        for index in range(len(self._names)):
            backward = index in fault.selection.backward
            forward = index in (fault.selection.feeder, fault.findings.get("tap_change"))
            publish(f"feeder.{index + 1}.faulted", index == self.feeder)
            publish(f"feeder.{index + 1}.direction", "forward" if forward else "backward" if backward else "unknown")

    def _summary(self, nature: str | None) -> str:
        phase = self._fault.phase
        place = {None: "an unknown feeder", BUSBAR: "the busbar's side"}.get(
            self.feeder
        ) or f"feeder {self._name(self.feeder)}"
        words = [f"{nature} earth fault" if nature else "earth fault", f" on {place}"]
        words.append(", phase unknown" if phase is None else f", phase {PHASES[phase]}")
        if self._resistance_ohm is not None:
            words.append(f", {self._resistance_ohm:.0f} Ω")
        if self._fault.strike_count > 1:
            words.append(f", {self._fault.strike_count} strikes")
        text = "".join(words)
        return f"{text[0].upper()}{text[1:]}."

    def _details(self, nature: str | None) -> dict[str, Any]:
        fault = self._fault
        return {
            "start_s": round(self._origin_s + fault.start_s, 5),
            "decided_s": self._decided_s,
            "feeder": self._name(self.feeder),
            "phase": None if fault.phase is None else PHASES[fault.phase],
            "resistance_ohm": None if self._resistance_ohm is None else round(self._resistance_ohm, 2),
            "nature": nature,
            "strikes": fault.strike_count,
            "end_s": None if fault.present else round(self._origin_s + fault.seen_s, 5),
            "found_by": fault.found_by,
            "methods": {method: self._name(feeder) for method, feeder in fault.findings.items()},
        }

    def _evidence(self) -> tuple[Evidence, ...]:
        fault, names = self._fault, self._names
        charts = evidence.of_selection(fault.selection, names)
        if fault.strikes and names:
            charts.append(evidence.of_strike(fault.strikes[0], names))
        if len(fault.displacements_pct) > 1 and not charts:
            setting = self._function.settings.displacement_pct
            charts.append(evidence.trend("Neutral displacement", "RMS (%)", fault.displacements_pct, setting))
        return (*charts, *fault.evidence.values())
