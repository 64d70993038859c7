"""The two ends of a section, from one recording or from two whose clocks and rates differ."""

from collections.abc import Mapping
from dataclasses import replace
from math import ceil, sqrt
from typing import Any, cast

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.errors import InputError
from ied.core.signals import Value
from ied.protection.section.results import merge_ends
from ied.protection.section.settings import SectionSettings
from ied.protection.section.signals import PEER, peer_links
from ied.records.comtrade.timing import Timing
from ied.records.resample import resample
from ied.records.wiring import CURRENT_ROLES, VOLTAGE_ROLES
from ied.replay.feed import Feed
from ied.report.case import Case
from ied.sim.loop import run_loop
from ied.sim.plant import Address

_PEER_DELAY_S = 0.005  # the link has none, and two recordings are aligned better than this
_GRID_S = 0.0005
_VOLTAGE_CHANGE = 0.04  # of the nominal peak
_PEAK_OVER_DECILE = 7  # of a sinusoid's magnitude, such as a frequency error leaves
_QUIET_S = 0.03
_LASTING_S = 0.002  # less is a bad sample
_MOST_ONSETS = 30


def replay_section(first: Feed, second: Feed) -> list[Case]:
    """Both ends as one device on the first end's time axis, linked without delay."""
    if first.spec.frequency_hz != second.spec.frequency_hz:
        cause = f"its line frequency differs from that of {first.title}; put frequency_hz: 50 or 60 in the map"
        raise InputError(cause, second.title)
    if (first.title, first.started, len(first.samples)) != (second.title, second.started, len(second.samples)):
        second = _moved(second, _lag_s(first, second), first)
    feed = _joined(first, second)
    outcome = run_loop(_Recorded(feed), len(feed.samples) / feed.spec.sample_rate_hz, goose_delay_s=0.0)
    return [feed.case(merge_ends(outcome.events))]


def _lag_s(first: Feed, second: Feed) -> float:
    """When the second recording begins, on the first's time axis.

    Recorders' clocks cannot be trusted, but a disturbance reaches both ends at once. Of the ways to pair their
    disturbances, take the one under which they look most alike.
    """
    ours, theirs = _disturbance(first), _disturbance(second)
    if lags := sorted({a - b for a in _onsets(ours) for b in _onsets(theirs)}, key=abs):
        return _GRID_S * max(lags, key=lambda lag: _likeness(ours, theirs, lag))
    if not (_onsets(ours) or _onsets(theirs)):
        return 0.0
    # Only an end that is open can miss a fault in the section. Then the clocks are all there is to go by.
    quiet = second if _onsets(ours) else first
    if first.started and second.started and not _carries_current(quiet):
        lag_s = (second.started.replace(tzinfo=None) - first.started.replace(tzinfo=None)).total_seconds()
        if -len(theirs) < lag_s / _GRID_S < len(ours):
            return lag_s
    return len(ours) * _GRID_S + 1  # they do not overlap, so each end finds its peer silent


def _disturbance(feed: Feed) -> Floats:
    """On a common grid, how far each voltage and current differs from a cycle before. It is 0 within the noise."""
    function, rate_hz = feed.spec.functions[0], feed.spec.sample_rate_hz
    settings = cast(SectionSettings, function.settings)
    values = _with_gaps(feed)
    rows = np.arange(len(values))
    grid = np.arange(0, len(values), _GRID_S * rate_hz)
    columns = []
    for role in VOLTAGE_ROLES + CURRENT_ROLES:
        wave = values[:, function.channels[role]]
        change = abs(wave - np.interp(rows - rate_hz / feed.spec.frequency_hz, rows, wave, left=np.nan))
        known = change[np.isfinite(change)]
        noise = _PEAK_OVER_DECILE * np.quantile(known, 0.1) if len(known) else 0.0
        least = _VOLTAGE_CHANGE * sqrt(2) * settings.phase_voltage_v if role in VOLTAGE_ROLES else settings.start_a / 2
        columns.append(np.log(np.fmax(np.interp(grid, rows, change) / (least + noise), 1)))
    return np.column_stack(columns)


def _onsets(disturbance: Floats) -> list[int]:
    """Where the strongest disturbances begin."""
    raised = np.flatnonzero(disturbance.any(axis=1))
    runs = np.split(raised, np.flatnonzero(np.diff(raised) > _QUIET_S / _GRID_S) + 1)
    runs = sorted((run for run in runs if len(run) > _LASTING_S / _GRID_S), key=lambda run: -disturbance[run].sum())
    return [int(run[0]) for run in runs[:_MOST_ONSETS]]


def _likeness(ours: Floats, theirs: Floats, lag: int) -> float:
    """The ends of a section see much the same voltages, whatever their currents do."""
    ours, theirs = ours[max(lag, 0) :], theirs[max(-lag, 0) :]
    ours, theirs = ours[: len(theirs)], theirs[: len(ours)]
    return float(np.minimum(ours, theirs).sum() - abs(ours - theirs)[:, : len(VOLTAGE_ROLES)].sum() / 2)


def _carries_current(feed: Feed) -> bool:
    function = feed.spec.functions[0]
    currents = feed.samples[:, [function.channels[role] for role in CURRENT_ROLES]]
    return bool(currents.std(axis=0).max() > cast(SectionSettings, function.settings).start_a / 2)


def _with_gaps(feed: Feed) -> Floats:
    return feed.samples if feed.valid is None else np.where(feed.valid, feed.samples, np.nan)


def _moved(feed: Feed, lag_s: float, onto: Feed) -> Feed:
    """At the other feed's sampling instants."""
    rate_hz, own_rate_hz = onto.spec.sample_rate_hz, feed.spec.sample_rate_hz
    times_s = lag_s + np.arange(len(feed.samples)) / own_rate_hz
    samples = np.full((len(onto.samples), feed.samples.shape[1]), np.nan)
    timing = Timing(times_s, np.zeros(0, dtype=np.intp))
    for column, values in enumerate(_with_gaps(feed).T):
        moved = resample(values, timing, rate_hz, feed.spec.frequency_hz)[: len(samples)]
        samples[: len(moved), column] = moved
    changes = [each._replace(sample=ceil((lag_s + each.sample / own_rate_hz) * rate_hz)) for each in feed.changes]
    return replace(feed, samples=np.nan_to_num(samples), valid=np.isfinite(samples), changes=changes)


def _joined(first: Feed, second: Feed) -> Feed:
    near, far = first.spec.functions[0], second.spec.functions[0]
    far = replace(far, channels={role: len(first.spec.channels) + column for role, column in far.channels.items()})
    linked = {key for _, key in peer_links(near.name, far.name)}
    settings = replace(cast(SectionSettings, near.settings), peer_delay_s=_PEER_DELAY_S)
    functions = tuple(replace(each, settings=settings, inputs=each.inputs | linked) for each in (near, far))
    spec = replace(first.spec, channels=first.spec.channels + second.spec.channels, functions=functions)
    values = np.hstack([_with_gaps(first), _with_gaps(second)])
    valid = np.isfinite(values)
    changes = sorted(
        (each for each in (*first.changes, *second.changes) if not each.key.startswith(PEER)),
        key=lambda change: change.sample,
    )
    title = " + ".join(dict.fromkeys((first.title, second.title)))
    return Feed(title, spec, np.nan_to_num(values), None if valid.all() else valid, changes, first.started)


class _Recorded:
    """A plant that plays a feed back, and obeys nothing."""

    def __init__(self, feed: Feed) -> None:
        self.spec = feed.spec
        self.links: Mapping[Address, Address] = peer_links(*(function.name for function in feed.spec.functions))
        self._feed = feed
        self._played = 0
        self._changes = list(reversed(feed.changes))
        self._inputs: dict[Address, Value] = {}

    def advance(self, count: int) -> tuple[Floats, Flags | None]:
        rows = slice(self._played, self._played + count)
        self._played += count
        return self._feed.samples[rows], None if self._feed.valid is None else self._feed.valid[rows]

    def obey(self, function: str, outputs: Mapping[str, Value]) -> None:
        """What was recorded cannot change."""

    def inputs(self) -> Mapping[Address, Value]:
        while self._changes and self._changes[-1].sample <= self._played:
            change = self._changes.pop()
            self._inputs[change.function, change.key] = change.value
        return self._inputs

    def truth(self) -> Mapping[str, Any]:
        return {}
