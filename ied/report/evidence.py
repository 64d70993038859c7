"""Draws one method's evidence against its thresholds."""

import numpy as np
from markupsafe import Markup
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ied.core.events import Evidence
from ied.report import canvas

_MARKERS = "os^Dv<>P"
_MOST_DOTTED = 30  # a line of so few points shows each of them
_WIDEST_LINEAR = 100  # values this many times a threshold would press it onto the axis


def evidence_chart(evidence: Evidence) -> Markup:
    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        {"lines": _lines, "points": _points, "bars": _bars}[evidence.style](axes, evidence)
        for label, level in evidence.thresholds.items():
            canvas.threshold(axes, level, label)
        if _dwarfs_thresholds(evidence):
            canvas.logarithmic(axes)
        axes.set(xlabel=evidence.x_label, ylabel=evidence.y_label)
        axes.margins(y=0.12)

    return canvas.svg(draw, 5.2, 2.7)


def _dwarfs_thresholds(evidence: Evidence) -> bool:
    values = np.concatenate([[], *(np.asarray(y, dtype=float) for _, y in evidence.series.values())])
    values = values[np.isfinite(values)]
    lowest = min(evidence.thresholds.values(), default=0)
    return bool(lowest > 0 and len(values) and values.min() >= 0 and values.max() > _WIDEST_LINEAR * lowest)


def _lines(axes: Axes, evidence: Evidence) -> None:
    drawn: list[tuple[Artist, str]] = []
    for index, (name, (x, y)) in enumerate(evidence.series.items()):
        style = canvas.line_style(index, len(evidence.series), name == evidence.highlight)
        marker = _MARKERS[index % len(_MARKERS)] if len(x) <= _MOST_DOTTED else ""
        drawn.append((axes.plot(x, y, marker=marker, markersize=3.5, **style)[0], name))
    if len(drawn) > 1:
        canvas.legend(axes, drawn, evidence.highlight)


def _points(axes: Axes, evidence: Evidence) -> None:
    """A plane whose quadrants matter, so its axes are drawn."""
    axes.axhline(0, color=canvas.MUTED, linewidth=0.8)
    axes.axvline(0, color=canvas.MUTED, linewidth=0.8)
    drawn: list[tuple[Artist, str]] = []
    count = len(evidence.series)
    for index, (name, (x, y)) in enumerate(evidence.series.items()):
        style = canvas.line_style(index, count, name == evidence.highlight)
        style["linestyle"] = ""
        if name == evidence.highlight:
            style |= {"marker": "*", "markersize": 13}
        else:
            style |= {"marker": _MARKERS[index if count <= canvas.MOST_NAMED else 0], "fillstyle": "none"}
        drawn.append((axes.plot(x, y, **style)[0], name))
    axes.margins(x=0.12)
    canvas.legend(axes, drawn, evidence.highlight)


def _bars(axes: Axes, evidence: Evidence) -> None:
    crowded = len(evidence.series) > 2 * canvas.MOST_NAMED
    ticks = {}
    for place, (name, (_, y)) in enumerate(evidence.series.items()):
        chosen = name == evidence.highlight
        colour, hatch = (canvas.ACCENT, "///") if chosen else (canvas.MUTED, "")
        bars = axes.bar([place] * len(y), y, width=0.6, color=colour, hatch=hatch, edgecolor="white")
        if chosen or len(evidence.series) <= canvas.MOST_NAMED:
            axes.bar_label(
                bars, fmt=lambda value: f"{float(f'{value:.3g}'):g}".replace("-", "−"), padding=2, fontsize=8.5
            )
        if chosen or not crowded:
            ticks[place] = canvas.short(name)
    slanted = sum(map(len, ticks.values())) > 45
    axes.set_xticks(
        list(ticks), list(ticks.values()), rotation=40 if slanted else 0, ha="right" if slanted else "center"
    )
    axes.grid(False, axis="x")
    axes.axhline(0, color=canvas.INK, linewidth=0.8)
    axes.set_xlim(-1, len(evidence.series))
