"""What each kind of function declares, and which of its inputs it cannot do without."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import islice

from ied.core.settings import Settings
from ied.core.signals import Signal
from ied.core.spec import FunctionKind
from ied.protection.busbar import signals as busbar
from ied.protection.busbar.settings import BusbarSettings
from ied.protection.reclose import signals as reclose
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.section import signals as section
from ied.protection.section.settings import SectionSettings

VOLTAGES = ("ua", "ub", "uc")
CURRENTS = ("ia", "ib", "ic")

# From the keys that are bound and the number of feeders: each key that is lacking, and why it is needed.
Needs = Callable[[Collection[str], int], Iterator[tuple[str, str]]]


@dataclass(frozen=True)
class Kind:
    settings: type[Settings]
    channels: tuple[Signal, ...]
    inputs: tuple[Signal, ...]
    outputs: tuple[Signal, ...]
    needs: Needs


def _lacking(keys: Collection[str], bound: Collection[str], why: str) -> Iterator[tuple[str, str]]:
    return ((key, why) for key in keys if key not in bound)


def _busbar_needs(bound: Collection[str], feeder_count: int) -> Iterator[tuple[str, str]]:
    yield from _lacking(VOLTAGES, bound, "the phase voltages are needed")
    for number in range(1, feeder_count + 1):
        phases = [f"feeder.{number}.{role}" for role in CURRENTS]
        needed = phases if any(key in bound for key in phases) else [f"feeder.{number}.residual"]
        yield from _lacking(needed, bound, "a feeder needs its residual current or all three phase currents")
    if "inverter.ready" in bound or "inverter.saturated" in bound:
        yield from _lacking(("inverter.ready", "injection_current"), bound, "an inverter cannot be used without it")


def _three_phase_needs(bound: Collection[str], _feeder_count: int) -> Iterator[tuple[str, str]]:
    return _lacking((*VOLTAGES, *CURRENTS), bound, "all three voltages and currents are needed")


def _section_needs(bound: Collection[str], feeder_count: int) -> Iterator[tuple[str, str]]:
    yield from _three_phase_needs(bound, feeder_count)
    from_peer = [section.PEER + signal.key for signal in section.EXCHANGED]
    lacking = _lacking(from_peer, bound, "a section needs all that its other end sends")
    yield from lacking if any(key in bound for key in from_peer) else islice(lacking, 1)


KINDS: dict[FunctionKind, Kind] = {
    "busbar": Kind(BusbarSettings, busbar.CHANNELS, busbar.INPUTS, busbar.OUTPUTS, _busbar_needs),
    "line": Kind(RecloseSettings, reclose.CHANNELS, reclose.INPUTS, reclose.OUTPUTS, _three_phase_needs),
    "section": Kind(SectionSettings, section.CHANNELS, section.INPUTS, section.OUTPUTS, _section_needs),
}
