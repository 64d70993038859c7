"""Draws an event's waveforms close up, and their RMS values over its whole length."""

import math
import textwrap
from collections.abc import Mapping, Sequence

import numpy as np
from markupsafe import Markup
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ied.core.arrays import Floats
from ied.core.events import Event
from ied.report import canvas
from ied.report.case import Case
from ied.report.traces import Panel

Span = tuple[float, float]
_MOST_POINTS = 1200  # of one trace: about what the chart can show
_CYCLES_BEFORE, _CYCLES_AFTER = 2, 6


def event_span(case: Case, event: Event | None, marks: Mapping[str, float]) -> Span:
    """The samples worth showing: the event with some context, and all the rest if it has not ended."""
    first_s, end_s = case.span_s
    if event is None:
        return first_s, end_s
    start_s, last_s = min(marks.values()), max(*marks.values(), event.sample / case.spec.sample_rate_hz)
    context_s = max(0.25, 0.2 * (min(last_s, end_s) - start_s))
    return max(first_s, start_s - context_s), min(end_s, last_s + 2 * context_s) if event.closed else end_s


def waveform_chart(case: Case, panels: Sequence[Panel], marks: Mapping[str, float], span: Span) -> Markup:
    """The close-up lies about the first of `marks`."""
    cycle_s = 1 / case.spec.frequency_hz
    focus_s = next(iter(marks.values())) if marks else _greatest_change_s(case, panels, span)
    close_start_s = max(span[0], min(focus_s, span[1]) - _CYCLES_BEFORE * cycle_s)
    close = close_start_s, min(span[1], close_start_s + (_CYCLES_BEFORE + _CYCLES_AFTER) * cycle_s)

    def draw(figure: Figure) -> None:
        grid = figure.subplots(len(panels), 2, sharex="col", squeeze=False)
        for (left, right), panel in zip(grid, panels, strict=True):
            waves = {name: _trace(case, columns, close) for name, columns in panel.traces.items()}
            levels = {name: _rms(case, *_trace(case, columns, span)) for name, columns in panel.traces.items()}
            _plot(left, panel, waves, panel.title)
            canvas.legend(right, _plot(right, panel, levels, "RMS"), panel.highlight)
            right.set_ylim(bottom=0)
            right.axvspan(*close, color=canvas.MUTED, alpha=0.12, linewidth=0)
        mark_instants(list(grid[:, 0]), marks, close)
        mark_instants(list(grid[:, 1]), marks, span)
        grid[-1, 0].set_xlabel("Time (s): close up" if marks else "Time (s): close up at the greatest change")
        grid[-1, 1].set_xlabel("Time (s): RMS over one cycle, with the close-up shaded")

    return canvas.svg(draw, 10.4, 0.8 + 1.35 * len(panels))


def mark_instants(column: Sequence[Axes], marks: Mapping[str, float], span: Span) -> None:
    """Rule each instant through a column of axes and name it above them, on a higher row if it is crowded."""
    column[0].set_xlim(span)
    row_ends: dict[int, float] = {}
    for label, time_s in sorted(marks.items(), key=lambda mark: mark[1]):
        place = (time_s - span[0]) / (span[1] - span[0])
        if not 0 <= place <= 1:
            continue
        row = next(row for row in range(len(marks)) if row_ends.get(row, -1) < place)
        row_ends[row] = place + 0.018 * (len(label) + 2)
        for axes in column:
            axes.axvline(time_s, color=canvas.INK, linewidth=0.7, zorder=4)
        column[0].annotate(
            f"▼ {label}",
            (time_s, 1),
            xycoords=("data", "axes fraction"),
            xytext=(-3.3, 2 + 10 * row),
            textcoords="offset points",
            fontsize=8.5,
        )


def thinned(times: Floats, values: Floats) -> tuple[Floats, Floats]:
    """Few enough points to draw, with every peak and every gap kept."""
    if len(values) <= _MOST_POINTS:
        return times, values
    starts = np.arange(0, len(values), math.ceil(2 * len(values) / _MOST_POINTS))
    low, high = np.minimum.reduceat(values, starts), np.maximum.reduceat(values, starts)
    falling = values[starts] > (low + high) / 2
    pairs = np.column_stack([np.where(falling, high, low), np.where(falling, low, high)])
    return np.repeat(times[starts], 2), pairs.ravel()


def _plot(
    axes: Axes, panel: Panel, traces: Mapping[str, tuple[Floats, Floats]], title: str
) -> list[tuple[Artist, str]]:
    peak = max(np.fmax.reduce(np.abs(values), initial=0) for _, values in traces.values())
    scale, unit = (1e-3, f"k{panel.unit}") if peak >= 2000 else (1, panel.unit)
    axes.set_ylabel(textwrap.fill(f"{title} ({unit})", 14))
    drawn: list[tuple[Artist, str]] = []
    for index, (name, (times, values)) in enumerate(traces.items()):
        style = canvas.line_style(index, len(traces), name == panel.highlight)
        drawn.append((axes.plot(*thinned(times, values * scale), **style)[0], name))
    return drawn


def _trace(case: Case, columns: Mapping[int, float], span: Span) -> tuple[Floats, Floats]:
    parts = [(*case.excerpt(column, span), weight) for column, weight in columns.items()]
    return parts[0][0], np.sum([values * weight for _, values, weight in parts], axis=0)


def _rms(case: Case, times: Floats, values: Floats) -> tuple[Floats, Floats]:
    count = round(case.samples_per_cycle)
    return times[count - 1 :], np.sqrt(np.convolve(values**2, np.full(count, 1 / count), "valid"))


def _greatest_change_s(case: Case, panels: Sequence[Panel], span: Span) -> float:
    """Where a trace differs most from its previous cycle, for its panel's size."""
    count = round(case.samples_per_cycle)
    best = (0.0, span[0])
    for panel in panels:
        for columns in panel.traces.values():
            times, values = _trace(case, columns, span)
            change = np.nan_to_num(np.abs(values[count:] - values[:-count]))
            if change.any():
                # Against the trace's usual change, so that a channel of mere noise does not win.
                best = max(best, (change.max() / change.mean(), times[count + change.argmax()]))
    return best[1]
