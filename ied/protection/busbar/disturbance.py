"""One change at the neutral: the rows before it, the rows since, and the fits that compare them."""

from dataclasses import dataclass
from math import atan2, hypot, inf, radians, sqrt

import numpy as np

from ied.core.arrays import Floats
from ied.measure.regression import fit_one, rms
from ied.measure.smoothing import KERNEL_ROWS, ROWS_PER_CYCLE
from ied.protection.busbar.baseline import Baseline
from ied.protection.busbar.network import MODEL_ERROR, Equation
from ied.protection.busbar.observer import ROWS_PER_STEP, Observer
from ied.protection.busbar.onset import Onset
from ied.protection.busbar.rows import PHASE, emf_v, mean_phasors
from ied.protection.busbar.selection import BUSBAR, Selection, select_by_admittance
from ied.protection.busbar.settings import BusbarSettings

LONGEST_ROWS = 45 * ROWS_PER_CYCLE
_BEFORE_ROWS = 25 * ROWS_PER_CYCLE
_LEAST_AFTER_ROWS = ROWS_PER_CYCLE // 2
WIDE_ANGLE = radians(15)  # a capacitance on one phase lies 30° from a conductance on another
_SIGNIFICANT = 6.0  # standard errors
_SHAPE_ERROR = 0.1  # of the fault's term


@dataclass(frozen=True)
class Explanation:
    """The change as a new admittance to earth on one phase, in units of the network's susceptance."""

    equation: Equation
    phase: int
    conductance: float
    susceptance: float
    error: float  # of either
    misfit: float  # beyond the noise, as a share of the fault's term
    fits: bool
    network: Floats  # the coefficients of `equation.regressors`
    network_susceptance_s: float | None
    noise_v: float

    @property
    def size(self) -> float:
        return hypot(self.conductance, self.susceptance)

    @property
    def angle_rad(self) -> float:
        return abs(atan2(self.susceptance, self.conductance))

    @property
    def angle_error_rad(self) -> float:
        return self.error / max(self.size, self.error)

    @property
    def is_resistive(self) -> bool:
        """Whether the change is surely a conductance on its phase."""
        return self.fits and self.angle_rad + 2 * self.angle_error_rad < WIDE_ANGLE and self.exceeds(0.0)

    def exceeds(self, least: float) -> bool:
        return self.size > max(_SIGNIFICANT * self.error, least)


class Disturbance:
    def __init__(self, observer: Observer, baseline: Baseline, onset: Onset, first_row: int) -> None:
        self.onset = onset
        self.first_row = max(first_row, onset.clear_before - _BEFORE_ROWS)
        self.start_s = max(onset.row + 1 - KERNEL_ROWS / 2, 0) * observer.row_s
        self.before = observer.rows(self.first_row, onset.clear_before).copy()
        self._observer = observer
        self._baseline = baseline
        self._explained: tuple[int, Explanation] | None = None
        self._selected: tuple[int, Selection] | None = None
        self.phasors_before = mean_phasors(self.before[-2 * ROWS_PER_CYCLE :])

    @property
    def age(self) -> int:
        return self._observer.row - self.onset.row

    @property
    def after(self) -> Floats:
        return self._observer.rows(self.onset.clear_after)

    @property
    def can_be_fitted(self) -> bool:
        return self._observer.row - self.onset.clear_after >= _LEAST_AFTER_ROWS

    @property
    def is_due(self) -> bool:
        """Every step at first, when speed counts; then ever more rarely, as the fits grow long."""
        if not self.can_be_fitted or self.age > LONGEST_ROWS:
            return False
        cycles = self.age // ROWS_PER_CYCLE
        return cycles < 3 or self.age % (ROWS_PER_CYCLE * (1 if cycles < 10 else 4)) < ROWS_PER_STEP

    @property
    def recent_before(self) -> Floats:
        """Enough rows to match those since. More would only cost time and let slow drift in."""
        return self.before[-max(2 * self.age, 4 * ROWS_PER_CYCLE) :]

    def explain(self, settings: BusbarSettings, known_phase: int | None = None) -> Explanation:
        """By the first equation that fits. `known_phase` already had a fault before the change."""
        if self._explained is None or self._explained[0] != self.age:
            for equation in self._baseline.equations(settings):
                explanation = self._explain(equation, known_phase)
                if explanation.fits:
                    break
            self._explained = self.age, explanation
        return self._explained[1]

    def select(self, settings: BusbarSettings) -> Selection:
        if self._selected is None or self._selected[0] != self.age:
            observer, found = self._observer, self.explain(settings)
            fault_v = found.size * rms(self.after[:, 0, PHASE + found.phase]) if found.is_resistive else inf
            since = observer.rows(self.onset.clear_before)
            rows, valid = np.concatenate([self.recent_before, since]), observer.valid_feeders(self.first_row)
            error = settings.instrument_error_pct / 100
            selection = select_by_admittance(rows, len(since), valid, found.equation.has_coil, error, fault_v)
            # The faulted feeder stands out only during the transient. In a long window, noise can bury that.
            if self._selected and selection.feeder == BUSBAR and self._selected[1].feeder not in (None, BUSBAR):
                selection = self._selected[1]
            self._selected = self.age, selection
        return self._selected[1]

    def _explain(self, equation: Equation, known_phase: int | None) -> Explanation:
        count = len(self.recent_before)
        rows = np.concatenate([self.recent_before, self.after])
        common, faults = equation.regressors(rows), equation.fault_terms(rows)
        width = common.shape[1]
        if known_phase is not None:
            common = np.hstack([common, faults[known_phase]])
        faults[:, :count] = 0.0
        regressors = np.concatenate([np.broadcast_to(common, (3, *common.shape)), faults], axis=2)
        floor_v = MODEL_ERROR * emf_v(self.recent_before)
        rivals = fit_one(regressors, equation.target(rows), self._baseline.prior(equation), floor_v)
        phase = int(np.argmin(np.abs(np.arctan2(rivals.coefficients[:, -1], rivals.coefficients[:, -2]))))
        fit = rivals[phase]
        noise_v, misfit_v = max(rms(fit.residual[:count]), floor_v), rms(fit.residual[count:])
        explained_v = rms(faults[phase, count:] @ fit.coefficients[-2:])
        conductance, susceptance = fit.coefficients[-2:].tolist()
        errors = fit.errors
        return Explanation(
            equation,
            phase,
            conductance,
            susceptance,
            float(errors[-2:].max()) * max(misfit_v / rms(fit.residual + floor_v), 1.0),
            sqrt(max(misfit_v**2 - (2 * noise_v) ** 2, 0.0)) / (explained_v + floor_v),
            misfit_v <= 2 * min(noise_v, explained_v + noise_v / 2) + _SHAPE_ERROR * explained_v,
            fit.coefficients[:width],
            equation.susceptance_s(fit.coefficients, errors),
            noise_v,
        )
