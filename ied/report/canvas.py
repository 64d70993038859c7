"""One look for every chart, and its way out as SVG."""

import io
import warnings
from collections.abc import Callable, Sequence
from typing import Any

import matplotlib
from markupsafe import Markup
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

INK = "#1b2430"
MUTED = "#8a94a0"
ACCENT = "#c2410c"
# Okabe and Ito's colours stay apart for the colour-blind. Dashes and shapes keep series apart on paper.
_COLOURS = ("#0072b2", "#009e73", "#7b3294", "#b07d00", "#56b4e9", "#cc79a7")
_DASHES = ("-", (0, (4, 1.5)), (0, (1, 1.2)), (0, (5, 1.5, 1, 1.5)))
MOST_NAMED = 8  # more series than this are drawn alike, since no legend could tell them apart
_LONGEST_NAME = 28

_STYLE: Any = {
    "font.size": 9,
    "text.color": INK,
    "text.parse_math": False,  # a "$" in a feeder's name is no formula
    "svg.fonttype": "none",  # the browser sets the text, in any script
    "svg.hashsalt": "flexground",
    "axes.edgecolor": MUTED,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 9.5,
    "axes.titlelocation": "left",
    "axes.formatter.useoffset": False,
    "grid.color": "#e6e9ed",
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "lines.linewidth": 1.1,
}


def svg(draw: Callable[[Figure], None], width_in: float, height_in: float) -> Markup:
    """What `draw` puts on a figure, as an element to stand inside HTML. Matplotlib escapes the text."""
    text = io.StringIO()
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure = Figure(figsize=(width_in, height_in), layout="constrained")
        draw(figure)
        figure.savefig(text, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    document = text.getvalue()
    return Markup(document[document.index("<svg") :])


def line_style(index: int, count: int, highlighted: bool) -> dict[str, Any]:
    if highlighted:
        return {"color": ACCENT, "linewidth": 1.9, "zorder": 3}
    if count > MOST_NAMED:
        return {"color": MUTED, "linewidth": 0.7}
    return {"color": _COLOURS[index % len(_COLOURS)], "linestyle": _DASHES[index % len(_DASHES)]}


def short(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"


def legend(axes: Axes, drawn: Sequence[tuple[Artist, str]], highlight: str | None) -> None:
    """Name the series beside the axes. Of very many, only the highlighted one is named."""
    if len(drawn) > MOST_NAMED:
        others = [artist for artist, name in drawn if name != highlight]
        named = [each for each in drawn if each[1] == highlight]
        drawn = [*named, (others[0], f"{len(others)} others" if named else f"all {len(others)}")]
    if drawn:
        names = [short(name) for _, name in drawn]
        axes.legend([artist for artist, _ in drawn], names, loc="upper left", bbox_to_anchor=(1, 1), labelspacing=0.25)


def threshold(axes: Axes, level: float, label: str) -> None:
    axes.axhline(level, color=INK, linewidth=1, linestyle=(0, (6, 3)))
    axes.annotate(
        label,
        (0, level),
        xycoords=("axes fraction", "data"),
        xytext=(3, 3),
        textcoords="offset points",
        fontsize=8.5,
        bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 0.6},
        zorder=1.9,  # under the traces
    ).set_in_layout(False)


def logarithmic(axes: Axes) -> None:
    axes.set_yscale("log")
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axes.yaxis.set_minor_formatter(NullFormatter())
