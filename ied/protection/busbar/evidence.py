"""Each method's quantity against its threshold, as charts."""

from collections.abc import Mapping, Sequence

from ied.core.events import Evidence
from ied.protection.busbar.selection import BUSBAR, Selection
from ied.protection.busbar.strikes import Strike

Names = tuple[str, ...]


def _highlight(names: Names, feeder: int | None) -> str | None:
    return None if feeder is None or feeder == BUSBAR else names[feeder]


def feeder_bars(
    title: str, y_label: str, names: Names, values: Sequence[float], feeder: int | None, thresholds: Mapping[str, float]
) -> Evidence:
    bars = {name: ([index], [value]) for index, (name, value) in enumerate(zip(names, values, strict=True))}
    return Evidence(title, "Feeder", y_label, "bars", bars, thresholds, _highlight(names, feeder))


def trend(title: str, y_label: str, points: Sequence[tuple[float, float]], setting: float) -> Evidence:
    times_s, values = zip(*points, strict=True)
    return Evidence(title, "Time (s)", y_label, "lines", {title: (times_s, values)}, {"Setting": setting})


def of_selection(selection: Selection, names: Names) -> list[Evidence]:
    charts = []
    if len(selection.admittances_s):
        admittances_ms = (selection.admittances_s * 1e3).tolist()
        points = {name: ([y.real], [y.imag]) for name, y in zip(names, admittances_ms, strict=True)}
        title = "The admittance plane: healthy feeders lie along the upper axis"
        highlight = _highlight(names, selection.feeder)
        charts.append(Evidence(title, "Conductance (mS)", "Susceptance (mS)", "points", points, {}, highlight))
    if len(selection.unexplained_a):
        title, values = "Current that no capacitance explains", selection.unexplained_a.tolist()
        least = {"Faulted above": selection.least_fault_a}
        charts.append(feeder_bars(title, "RMS (A)", names, values, selection.feeder, least))
    return charts


def of_strike(strike: Strike, names: Names) -> Evidence:
    values = (strike.capacitances_f * 1e6).tolist()
    label = "Charge over voltage (µF)"
    return feeder_bars("The first transient", label, names, values, strike.feeder, {"Faulted below": 0.0})
