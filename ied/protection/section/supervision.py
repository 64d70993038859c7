"""Finds a failed instrument transformer while the section is healthy, before an outside fault does."""

from collections.abc import Mapping
from math import degrees, radians
from typing import Any

import numpy as np

from ied.core.signals import Value
from ied.measure.phasor import TO_SEQUENCES, phasor_filter
from ied.protection.section.criteria import loads_disagree
from ied.protection.section.memory import Memory
from ied.protection.section.monitor import VOLTAGES, Monitor
from ied.protection.section.report import LOAD_KEYS
from ied.protection.section.settings import SectionSettings
from ied.protection.section.signals import PEER, PHASES

ALARMS = {
    "samples": "Samples are missing or invalid: the section is not protected.",
    "peer": "The peer is silent, late, in test mode or not measuring: the section is not protected.",
    "ct": "The two ends' load currents disagree: check the CTs and the tapped load. The section is not protected.",
    "vt": "Current flows, but a voltage is missing: the section's protection is slower and less sensitive.",
    "breaker": "The breaker did not open when tripped.",
}
_CHECKS_TO_AGREE = 4  # the two ends measure their load at different times
_MOST_UNBALANCE = 0.25


class Instruments:
    def __init__(self) -> None:
        self.failed = {"ct": False, "vt": False}
        self._contrary = dict.fromkeys(self.failed, 0)

    def check(self, monitor: Monitor, peer: Mapping[str, Any] | None, settings: SectionSettings) -> dict[str, Value]:
        """Measure the load, compare it with the peer's if that is given, and return the outputs that tell the peer."""
        memory = Memory(monitor, settings, monitor.now)
        doubt_rad = memory.doubt_rad(monitor.now)
        loaded = bool(abs(memory.load_a).max() > settings.start_a)
        self._note("vt", loaded and (not memory.live or memory.unbalance > _MOST_UNBALANCE))
        if peer is not None:
            peer_a = np.array([peer[PEER + key] for key in LOAD_KEYS], dtype=complex)
            both_rad = doubt_rad + radians(peer[PEER + "window.doubt_deg"])
            self._note("ct", loads_disagree(memory.load_a, peer_a, both_rad, settings))
        return {"window.doubt_deg": degrees(doubt_rad), **dict(zip(LOAD_KEYS, memory.load_a.tolist(), strict=True))}

    def _note(self, name: str, looks_failed: bool) -> None:
        self._contrary[name] = self._contrary[name] + 1 if looks_failed != self.failed[name] else 0
        if self._contrary[name] == _CHECKS_TO_AGREE:
            self.failed[name], self._contrary[name] = looks_failed, 0


def measurements(monitor: Monitor) -> dict[str, Value]:
    """The phase voltages and currents, against the positive-sequence voltage."""
    keys = [f"{quantity}.{phase}" for quantity in ("voltage", "current") for phase in PHASES]
    if not monitor.ready:
        return dict.fromkeys(keys)
    phasors = phasor_filter(monitor.span, monitor.cycle) @ monitor.rows(monitor.span, monitor.now)[:, : len(keys)]
    phasors *= np.exp(-1j * np.angle(TO_SEQUENCES[1] @ phasors[VOLTAGES]))
    return dict(zip(keys, phasors.tolist(), strict=True))
