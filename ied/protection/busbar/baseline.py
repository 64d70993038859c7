"""What is known of the healthy network, and since when it has been unchanged."""

from ied.core.spec import FunctionSpec
from ied.measure.regression import Prior
from ied.measure.smoothing import ROWS_PER_CYCLE
from ied.protection.busbar.coil import coil_has_moved, coil_susceptance_s
from ied.protection.busbar.leakage import Leak, find_leak
from ied.protection.busbar.network import Equation, NetworkModel, possible_equations
from ied.protection.busbar.observer import Observer
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.busbar.survey import Survey, take_survey

_WINDOW_ROWS = 60 * ROWS_PER_CYCLE
_LEAST_ROWS = 12 * ROWS_PER_CYCLE
_HOLD_BACK_ROWS = 8 * ROWS_PER_CYCLE  # a weak fault in the latest rows may not have been noticed yet
_REFRESH_S = 1.0


class Baseline:
    def __init__(self, observer: Observer, spec: FunctionSpec) -> None:
        self._observer = observer
        self._measured = ("coil_current" in spec.channels, "injection_current" in spec.channels)
        self.knows_tap = "coil.tap" in spec.inputs
        self.unchanged_from = 0
        self.switched_row = -_WINDOW_ROWS
        self.survey: Survey | None = None  # None once the network has changed
        self.latest: Survey | None = None  # even if it has
        self.leak: Leak | None = None

    @property
    def model(self) -> NetworkModel | None:
        return self.latest.model if self.latest else None

    def equations(self, settings: BusbarSettings) -> list[Equation]:
        return [self.survey.equation] if self.survey else possible_equations(settings.earthing, *self._measured)

    def prior(self, equation: Equation) -> Prior:
        if self.survey and self.survey.equation == equation:
            return self.survey.network_prior(self._observer.time_s)
        return equation.typical()

    def feeder_prior(self, feeder: int) -> Prior | None:
        if self.survey and self.survey.live[feeder]:
            return self.survey.feeder_prior(feeder, self._observer.time_s)
        return None

    def interrupt(self, row: int) -> None:
        """Rows before this one are of no use, though the network may be the same."""
        self.unchanged_from = max(self.unchanged_from, row)

    def network_changed(self, row: int) -> None:
        self.interrupt(row)
        self.survey = None

    def note_switching(self) -> None:
        """A breaker or the tap has moved. A fault can still be judged against the rows before that."""
        self.survey, self.switched_row = None, self._observer.row

    def learn(self, settings: BusbarSettings) -> Survey | None:
        """Survey the latest healthy rows. Gives the survey if it is a new one."""
        observer = self._observer
        stop = observer.row - _HOLD_BACK_ROWS
        start = max(self.unchanged_from, self.switched_row + ROWS_PER_CYCLE, observer.neutral_from, stop - _WINDOW_ROWS)
        if not self._measured[1] or stop - start < _LEAST_ROWS:
            return None
        if self.survey and self._measured[0]:
            recent = observer.rows(stop - _LEAST_ROWS, stop)
            if coil_has_moved(self.survey.coil_s, coil_susceptance_s(recent)):
                self.network_changed(stop)
                return None
        equations = possible_equations(settings.earthing, *self._measured)
        valid = observer.valid_feeders(start)
        new = take_survey(observer.rows(start, stop), equations, valid, observer.nominal_hz, observer.time_s)
        if new is None or not self._improves(new):
            return None
        self.leak = find_leak(new, self.latest, observer.positive_v, 1 / settings.reach_ohm)
        if self.leak is None:
            self.survey = self.latest = new
        return None if self.leak else new

    def _improves(self, new: Survey) -> bool:
        """The tail of a probe must not replace the whole of it, but a fresh look replaces an old one."""
        if self.survey is None:
            return True
        age_s = new.time_s - self.survey.time_s
        return new.error < self.survey.error * (1 + age_s / _REFRESH_S if age_s > _REFRESH_S else 1)
