"""Runs as a short-lived process that draws one job, so that the station process never loads the plotting library."""

import pickle
import sys

import numpy as np
from matplotlib.figure import Figure

from ied.report import canvas
from ied.report.document import render_report
from ied.web.recorded import case_of
from ied.web.resonance import Resonance
from ied.web.studio import Job


def resonance_chart(resonance: Resonance) -> str:
    point_pct = resonance.detuning_pct
    detuning_pct = np.linspace(min(-40, point_pct - 10), max(40, point_pct + 10), 801)
    standing_pct = resonance.neutral_voltage_pct(np.array([point_pct]))

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        axes.plot(detuning_pct, resonance.neutral_voltage_pct(detuning_pct), **canvas.line_style(0, 1, False))
        axes.axvline(point_pct, color=canvas.INK, linewidth=0.8, linestyle=":")
        axes.plot(point_pct, standing_pct, "D", color=canvas.INK, markersize=7, label="Working point", clip_on=False)
        axes.set(xlabel="Detuning (%); negative is over-compensated", ylabel="Standing U0 (%)")
        axes.set_ylim(bottom=0)
        axes.legend(loc="upper right")

    return canvas.svg(draw, 4.4, 2.3)


def draw_job(job: Job) -> str:
    return resonance_chart(job) if isinstance(job, Resonance) else render_report(case_of(job))


if __name__ == "__main__":
    sys.stdout.buffer.write(draw_job(pickle.load(sys.stdin.buffer)).encode())
