"""Renders the page's panels. However many browsers ask, the work is done at most about once a second."""

import json
import threading
import time
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from typing import Any

from ied.core.signals import Signal
from ied.core.spec import FunctionSpec
from ied.protection.registry import function_class
from ied.protection.section.signals import section_name
from ied.report.markup import templates
from ied.report.wording import FAULT_KINDS, quantity
from ied.web.freshness import health, staleness
from ied.web.phasors import RADIUS, arrows
from ied.web.resonance import Resonance
from ied.web.source import Source

_REUSE_S = 0.9
LATEST_EVENTS = 12
EVENTS_A_PAGE = 100


def _utc(time_s: float) -> str:
    return datetime.fromtimestamp(time_s, UTC).replace(tzinfo=None).isoformat(" ", "milliseconds")


def _rms(phasor: complex | None, unit: str) -> str:
    return quantity(None if phasor is None else abs(phasor), unit)


class Panels:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._templates = templates("ied.web")
        self._templates.filters |= {"utc": _utc, "rms": _rms}
        self._templates.globals |= {
            "arrows": arrows,
            "RADIUS": RADIUS,
            "FAULT_KINDS": FAULT_KINDS,
            "surveyed": Resonance.surveyed,
            "own_signals": _own_signals,
            "section_name": section_name,
        }
        self._lock = threading.Lock()
        self._latest = b""
        self._rendered_s = -_REUSE_S

    def live(self) -> bytes:
        """JSON: each panel's HTML by the id of its element, and why the values are stale, if they are."""
        with self._lock:
            if time.monotonic() - self._rendered_s >= _REUSE_S:
                self._latest = json.dumps(self._view(), ensure_ascii=False).encode()
                self._rendered_s = time.monotonic()
            return self._latest

    def page(self) -> str:
        return self._render("page.html", functions=self._source.spec.functions, **json.loads(self.live()))

    def event_list(self, before: int | None) -> str:
        events = self._source.events(EVENTS_A_PAGE + 1, before)
        return self._render("events.html", events=events[:EVENTS_A_PAGE], more=len(events) > EVENTS_A_PAGE)

    def _render(self, template: str, **context: object) -> str:
        return self._templates.get_template(template).render(device=self._source.name, **context)

    def _macros(self, template: str) -> Any:
        return self._templates.get_template(template).module

    def _view(self) -> Mapping[str, object]:
        state = self._source.state()
        device, common = self._macros("device.html"), self._macros("function.html")
        panels = {
            "health": device.health(*health(state)),
            "events": device.event_table(self._source.events(LATEST_EVENTS)),
            "streams": device.streams(state.status),
            "loop": device.loop_timing(state.status),
        }
        for index, function in enumerate(self._source.spec.functions):
            own, now = self._macros(f"{function.kind}.html"), state.functions[function.name]
            panels |= {
                f"state-{index}": common.state(function, now),
                f"verdict-{index}": own.verdict(function, now.outputs),
                f"diagram-{index}": own.diagram(function, now.outputs, now.settings),
                f"phasors-{index}": own.phasors(function, now.outputs, now.settings),
                f"values-{index}": common.values(function, now.outputs),
                f"settings-{index}": common.settings(now.settings, state.setting_group),
            }
            if function.kind == "busbar":
                panels |= {
                    f"inverter-{index}": own.inverter(function, now.outputs),
                    f"curve-{index}": own.curve(index, now.outputs),
                    f"network-{index}": own.network(now.outputs),
                    f"feeders-{index}": own.feeders(function, now.outputs),
                }
        layout = [self._source.name, *((function.kind, function.name) for function in self._source.spec.functions)]
        return {"layout": json.dumps(layout), "stale": staleness(state), "panels": panels}


def _own_signals(function: FunctionSpec) -> Iterator[Signal]:
    """The outputs of the function as a whole, without those of each feeder."""
    return (signal for signal in function_class(function.kind).OUTPUTS if "{n}" not in signal.key)
