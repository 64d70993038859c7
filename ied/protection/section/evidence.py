"""The charts behind a section's trip."""

from collections.abc import Sequence
from math import isnan

from ied.core.arrays import Floats
from ied.core.events import Evidence
from ied.protection.section.signals import SEQUENCES


def ratio_chart(ratios: Sequence[tuple[float, Floats]], ratio_set: float) -> Evidence:
    """From each window's end in ms, with K for each sequence."""
    series = {}
    for index, name in enumerate(SEQUENCES):
        if points := [(time_ms, float(each[index])) for time_ms, each in ratios if not isnan(each[index])]:
            series[f"{name} sequence"] = ([x for x, _ in points], [y for _, y in points])
    return Evidence(
        "Ratio of the virtual impedances", "Time from the start (ms)", "K", "lines", series, {"inside": ratio_set}
    )


def direction_chart(own_a: float, peer_a: float) -> Evidence:
    series = {"this end": ([0.0], [own_a]), "peer": ([1.0], [peer_a])}
    return Evidence(
        "Earth-fault direction", "End", "Energy, as a charging current (A)", "bars", series, {"forward": 0.0}
    )
