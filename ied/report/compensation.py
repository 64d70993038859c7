"""Did compensation bring the faulted phase down? Answered from the samples, not from the device's belief."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup
from matplotlib.figure import Figure

from ied.core.arrays import Flags, Floats, Phasors
from ied.core.events import Event
from ied.core.spec import FunctionSpec
from ied.measure.phasor import TO_SEQUENCES, phasor_filter
from ied.protection.busbar.signals import PHASES
from ied.report import canvas
from ied.report.case import Case
from ied.report.waveforms import Span, mark_instants, thinned
from ied.report.wording import quantity

LEVELS_PCT = (10, 2)
_HELD_S = 0.04
_FLOOR_PCT = 0.1


@dataclass(frozen=True)
class Compensation:
    phase: str
    start_s: float
    end_s: float
    times_s: Floats  # the end of each one-cycle window
    voltage_pct: Floats  # the faulted phase at power frequency, of the positive-sequence voltage
    injected_a: float  # the most during the fault

    def sentence(self) -> str:
        during = (self.times_s >= self.start_s) & (self.times_s <= self.end_s)
        times_s, voltage_pct = self.times_s[during], self.voltage_pct[during]
        settled = {level: _first_held(times_s, voltage_pct < level) for level in LEVELS_PCT}
        if (first := settled[LEVELS_PCT[0]]) is None:
            outcome = f"was not brought down: its median was {np.nanmedian(voltage_pct):.0f} % of normal"
        else:
            reached = " and ".join(
                f"under {level} % after {(times_s[index] - self.start_s) * 1000:.0f} ms"
                for level, index in settled.items()
                if index is not None
            )
            from_then_pct = np.nanmedian(voltage_pct[first:])
            verb = "came down" if from_then_pct < LEVELS_PCT[0] else "did not stay down"
            outcome = f"{verb}: {reached}, with a median of {from_then_pct:.1f} % of normal from then on"
        return f"Phase {self.phase} {outcome}. The inverter gave up to {quantity(self.injected_a, 'A')}."

    def chart(self, marks: Mapping[str, float], span: Span) -> Markup:
        def draw(figure: Figure) -> None:
            axes = figure.subplots()
            axes.plot(*thinned(self.times_s, np.maximum(self.voltage_pct, _FLOOR_PCT)), **canvas.line_style(0, 1, True))
            canvas.logarithmic(axes)
            for level in LEVELS_PCT:
                canvas.threshold(axes, level, f"{level} %")
            axes.set(xlabel="Time (s)", ylabel=f"Phase {self.phase}\n(% of normal)", ylim=(0.8 * _FLOOR_PCT, 250))
            mark_instants([axes], marks, span)

        return canvas.svg(draw, 10.4, 2.1)


def _first_held(times_s: Floats, under: Flags) -> int | None:
    """Where the first stretch under a level starts, leaving out those in which the voltage only swings through."""
    edges = np.flatnonzero(np.diff(under, prepend=False, append=False))
    stretches = zip(edges[::2], edges[1::2], strict=True)
    return next((int(first) for first, end in stretches if times_s[end - 1] - times_s[first] >= _HELD_S), None)


def compensation(case: Case, function: FunctionSpec, event: Event, span: Span) -> Compensation | None:
    """None unless this is an earth fault on a known phase, with the inverter's current and the fault recorded."""
    phase, start_s = event.details.get("phase"), event.details.get("start_s")
    if event.kind != "earth_fault" or phase not in PHASES or start_s is None:
        return None
    if "injection_current" not in function.channels:
        return None
    weights = phasor_filter(round(case.samples_per_cycle), case.samples_per_cycle)

    def phasors(role: str) -> Phasors:
        return np.convolve(case.excerpt(function.channels[role], span)[1], weights[::-1], "valid").astype(complex)

    times_s = case.excerpt(0, span)[0][len(weights) - 1 :]
    voltages = np.array([phasors(role) for role in ("ua", "ub", "uc")])
    positive = np.abs(TO_SEQUENCES[1] @ voltages)
    # A dead busbar is no success.
    live = positive > 0.5 * np.fmax.reduce(positive)
    voltage_pct = 100 * np.abs(voltages[PHASES.index(phase)]) / np.where(live, positive, np.nan)
    end_s = event.details.get("end_s") or span[1]
    # An arc goes out early, and compensation then holds the phase down until the device knows it.
    still_down = (voltage_pct < LEVELS_PCT[0]) & (times_s <= event.sample / case.spec.sample_rate_hz)
    end_s = float(times_s[still_down].max(initial=end_s))
    during = (times_s >= start_s) & (times_s <= end_s) & live
    if not during.any():
        return None
    injected_a = float(np.fmax.reduce(np.abs(phasors("injection_current"))[during]))
    return Compensation(phase, start_s, end_s, times_s, voltage_pct, injected_a)
