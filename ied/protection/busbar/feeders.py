"""What is kept for each feeder: its breaker, its trip, its CT's state and its count of self-clearing faults."""

from ied.core.function import Function
from ied.core.signals import Value
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.rows import FEEDERS
from ied.protection.busbar.selection import BUSBAR
from ied.protection.busbar.settings import BusbarSettings

_TRIP_S = 0.5  # long enough for any breaker; if the fault is still there then, compensation returns
_TRUSTED_ROWS = 10 * ROWS_PER_CYCLE
_VANISHED = 0.02  # of the current that the feeder drew per volt


class Feeders:
    def __init__(self, function: Function[BusbarSettings], observer: Observer) -> None:
        self._function = function
        self._observer = observer
        self._names = function.spec.feeders
        self._position_keys = [f"feeder.{index + 1}.closed" for index in range(len(self._names))]
        self._positions: list[Value] = [None] * len(self._names)
        self._self_clearing = [0] * len(self._names)
        self._reversed: set[int] = set()
        self._tripped: tuple[Fault, int, float] | None = None
        self._drawn_s = 0.0
        self.tripping = False

    def have_switched(self) -> bool:
        """Whether a breaker has moved since the last call."""
        old, self._positions = self._positions, list(map(self._function.inputs.get, self._position_keys))
        return old != self._positions and any(
            None not in pair and pair[0] != pair[1] for pair in zip(old, self._positions, strict=True)
        )

    def follow_disconnection(self, fault: Fault) -> None:
        """By the breaker's position, or else by a current that vanishes while the neutral is still displaced."""
        observer, feeder = self._observer, fault.feeder
        if feeder is None or feeder == BUSBAR or fault.disconnected:
            return
        off = self._positions[feeder] is False
        if self._positions[feeder] is None and observer.valid_feeders(observer.row - ROWS_PER_CYCLE)[feeder]:
            current_a = abs(complex(observer.filter @ observer.signals.last(len(observer.filter))[:, FEEDERS + feeder]))
            if abs(observer.neutral) > 0.5 * observer.positive_v and (fault.permanent_s or fault.compensated_s):
                off = current_a < _VANISHED * self._drawn_s * abs(observer.neutral)
                self._drawn_s += 0.05 * (current_a / abs(observer.neutral) - self._drawn_s)
        if off:
            fault.disconnected, fault.present, self._drawn_s = True, False, 0.0

    def trip(self, fault: Fault | None, feeder: int | None, sure: bool) -> None:
        """Once for each fault, and only a permanent one on a named feeder."""
        function, settings = self._function, self._function.settings
        now_s = self._observer.time_s
        if self._tripped and self.tripping and now_s - self._tripped[2] > _TRIP_S:
            self._command(self._tripped[1], False)
        if not (sure and settings.trip_enabled and function.may_act and fault and fault.present):
            return
        if feeder is None or feeder == BUSBAR or (self._tripped and self._tripped[0] is fault):
            return
        trusted_from = self._observer.row - _TRUSTED_ROWS
        if self._observer.neutral_from > trusted_from or not self._observer.valid_feeders(trusted_from)[feeder]:
            return
        if fault.permanent_s is not None and now_s - fault.permanent_s >= settings.trip_delay_s and not self.tripping:
            self._tripped = fault, feeder, now_s
            self._command(feeder, True)
            function.emit(
                "notice",
                f"Feeder {self._names[feeder]} is tripped.",
                {"feeder": self._names[feeder], "start_s": function.time_s},
                name="trip",
            )

    def _command(self, feeder: int, trip: bool) -> None:
        self.tripping = trip
        self._function.publish("trip", trip)
        self._function.publish(f"feeder.{feeder + 1}.trip", trip)

    def turn_round(self, reversed_: tuple[int, ...]) -> None:
        """A CT that a survey finds reversed is turned round, so that its feeder stays protected until it is rewired."""
        for index in reversed_:
            self._reversed ^= {index}
            self._observer.reverse(FEEDERS + index)

    def name_cts(self, good: tuple[int, ...], reversed_: tuple[int, ...], silent: tuple[int, ...]) -> None:
        for index in (*good, *reversed_):
            self._set_ct(index, "reversed" if (index in self._reversed) != (index in reversed_) else "good")
        for index in silent:
            self._set_ct(index, None if self._positions[index] is False else "dead")

    def _set_ct(self, index: int, state: str | None) -> None:
        name = self._names[index]
        self._function.publish(f"feeder.{index + 1}.ct", state)
        self._function.alarm(
            f"ct_reversed.{index + 1}", f"The CT of feeder {name} is reversed." if state == "reversed" else None
        )
        dead = f"Feeder {name} shows no current: its CT is dead, or it is switched off."
        self._function.alarm(f"ct_dead.{index + 1}", dead if state == "dead" else None)

    def count_self_clearing(self, feeder: int) -> None:
        self._self_clearing[feeder] += 1
        self._tell_count(feeder)

    def reset_counters(self) -> None:
        self._self_clearing = [0] * len(self._names)
        for feeder in range(len(self._names)):
            self._tell_count(feeder)

    def _tell_count(self, feeder: int) -> None:
        count = self._self_clearing[feeder]
        failing = count >= self._function.settings.self_clearing_alarm
        self._function.publish(f"feeder.{feeder + 1}.self_clearing", count)
        self._function.publish(f"feeder.{feeder + 1}.failing", failing)
        warning = (
            f"Feeder {self._names[feeder]} has had {count} self-clearing faults: look for a failing cable or a tree."
        )
        self._function.alarm(f"failing.{feeder + 1}", warning if failing else None)
