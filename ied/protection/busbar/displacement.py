"""The last resort: a neutral that stays displaced, with no start that the other methods could judge."""

from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.detection import collapsed_phase
from ied.protection.busbar.fault import Fault
from ied.protection.busbar.observer import ROWS_PER_STEP, Observer
from ied.protection.busbar.rows import FEEDERS, NEUTRAL, mean_phasors
from ied.protection.busbar.selection import select_in_steady_state
from ied.protection.busbar.settings import BusbarSettings

_LASTING_ROWS = 3 * ROWS_PER_CYCLE
_WINDOW_ROWS = 4 * ROWS_PER_CYCLE
_STEADY = 0.02
_NOISE_MARGIN = 2.0  # times a row's noise: five standard errors of a phasor over two cycles
_EARTHED = 0.08  # of the phase voltage


class DisplacementWatch:
    def __init__(self, observer: Observer) -> None:
        self._observer = observer
        self._since: int | None = None
        self._ringing = False

    @property
    def displaced(self) -> bool:
        return self._since is not None and self._observer.row - self._since >= _LASTING_ROWS

    @property
    def unexplained(self) -> bool:
        """Displaced for so long that a fault would have been found."""
        return self._since is not None and self._observer.row - self._since >= 12 * _LASTING_ROWS and not self._ringing

    def follow(self, settings: BusbarSettings, expected: bool) -> None:
        """A displacement that is `expected`, from a known fault or an injection, counts for nothing until it ends."""
        if self._observer.neutral_rms_v() < settings.displacement_pct / 100 * settings.phase_voltage_v:
            self._since, self._ringing = None, False
        else:
            self._since = self._observer.row if self._since is None else self._since
            self._ringing = self._ringing or expected

    def find(self, settings: BusbarSettings) -> Fault | None:
        """A resonance displaces a healthy neutral too. So where there are currents, they must show the fault."""
        observer = self._observer
        if self._since is None or not self.displaced or (observer.row - self._since) % _WINDOW_ROWS >= ROWS_PER_STEP:
            return None
        start_s = max(self._since - ROWS_PER_CYCLE, 0) * observer.row_s
        valid = observer.valid_feeders(observer.row - _WINDOW_ROWS)
        rows = observer.rows(observer.row - _WINDOW_ROWS)
        early, late = mean_phasors(rows[: _WINDOW_ROWS // 2]), mean_phasors(rows[_WINDOW_ROWS // 2 :])
        steady = abs(late[NEUTRAL] - early[NEUTRAL]) < _STEADY * abs(late[NEUTRAL])
        fault = Fault(start_s, "displacement", phase=collapsed_phase(observer) if steady else None)
        if steady:
            error = settings.instrument_error_pct / 100
            doubts_a = error * observer.summed_loads_a() + _NOISE_MARGIN * observer.row_noise()[FEEDERS:]
            isolated = settings.earthing == "isolated"
            fault.selection = select_in_steady_state(late, doubts_a, observer.positive_v, valid, isolated, error)
        if fault.selection.feeder is not None:
            fault.findings["steady_state"] = fault.selection.feeder
            return fault
        earthed = steady and collapsed_phase(observer, _EARTHED) is not None
        return fault if not self._ringing and (earthed or not valid.any()) else None
