"""The line protection and its single-shot recloser."""

from collections.abc import Callable, Sequence
from functools import partial
from math import inf
from typing import Literal

from ied.sim.circuit import Switch
from ied.sim.line.network import Network
from ied.sim.line.scenario import Recloser

Result = Literal["in_service", "tripped", "reclosed", "blocked", "reclosed_onto_fault", "three_pole"]

_FOLLOWER_DELAY_S = 0.04  # the far end closes onto a live line, so after the near one


class Sequencer:
    def __init__(self, recloser: Recloser, network: Network, phase: int) -> None:
        self._recloser = recloser
        self._network = network
        self._pole, self._far_pole = network.local[phase], network.remote[phase]
        self._agenda: list[tuple[float, Callable[[], None]]] = []
        self._arc_out_since_s = inf
        self.blocked = False
        self.arc_out = False
        self.result: Result = "in_service"
        self.opened_s: float | None = None
        self.remote_opened_s: float | None = None
        self.reclosed_s: float | None = None

    @property
    def feeds_fault(self) -> bool:
        return self._pole.closed or self._far_pole.closed

    def tick(self, time_s: float, fault_burns: bool) -> None:
        self._arc_out_since_s = min(self._arc_out_since_s, time_s) if self.arc_out else inf
        self.opened_s = self.opened_s or self._pole.opened_s
        self.remote_opened_s = self.remote_opened_s or self._far_pole.opened_s
        if self.result == "in_service" and fault_burns:
            self._trip(time_s)
        elif self.result == "tripped" and self.opened_s is not None:
            self._await_dead_time(time_s, self.opened_s)
        elif self.result == "reclosed" and self._pole.closed and fault_burns:
            self._lock_out(time_s + self._recloser.clearing_s, "reclosed_onto_fault")
        due = [action for at_s, action in self._agenda if at_s <= time_s]
        self._agenda = [entry for entry in self._agenda if entry[0] > time_s]
        for action in due:
            action()

    def _trip(self, time_s: float) -> None:
        parting_s = time_s + self._recloser.clearing_s
        if self._recloser.three_pole:
            self._lock_out(parting_s, "three_pole")
            return
        self.result = "tripped"
        self._open(parting_s, [self._pole])
        self._open(parting_s + self._recloser.remote_delay_s, [self._far_pole])

    def _await_dead_time(self, time_s: float, opened_s: float) -> None:
        recloser = self._recloser
        moves_s = time_s + recloser.operating_s
        shortened = recloser.after_arc_out_s is not None and time_s >= self._arc_out_since_s + recloser.after_arc_out_s
        if not shortened and moves_s < opened_s + recloser.dead_time_s:
            return
        if self.blocked and recloser.obeys_block:
            self._lock_out(moves_s, "blocked")
            return
        self.result, self.reclosed_s = "reclosed", moves_s
        self._agenda.append((moves_s, partial(setattr, self._pole, "closed", True)))
        self._agenda.append((moves_s + _FOLLOWER_DELAY_S, partial(setattr, self._far_pole, "closed", True)))

    def _lock_out(self, parting_s: float, result: Result) -> None:
        self.result = result
        self._agenda.clear()
        self._open(parting_s, self._network.local + self._network.remote)

    def _open(self, parting_s: float, poles: Sequence[Switch]) -> None:
        self._agenda += [(parting_s, partial(setattr, pole, "opening", True)) for pole in poles]
