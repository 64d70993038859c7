"""Completes an entry from the signal or setting that it holds."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace

from ied.core.settings import Setting
from ied.core.signals import Signal
from ied.scl.catalogue.entries import BY_SETTING, BY_SIGNAL, Entry

_FOR_SIGNALS = {
    bool: ("SPS", "stVal"),
    int: ("INS", "stVal"),
    str: ("ENS", "stVal"),
    float: ("MV", "mag.f"),
    complex: ("CMV", "cVal.mag.f"),
}
_FOR_SETTINGS = {bool: ("SPG", "setVal"), int: ("ING", "setVal"), str: ("ENG", "setVal"), float: ("ASG", "setMag.f")}
MILLISECONDS = "*1000"


def bare_key(key: str) -> str:
    return re.split("[=*]", key)[0]


def resolve(entry: Entry, signals: Iterable[Signal], settings: Mapping[str, Setting]) -> Entry:
    key = next(iter(entry.keys.values()), "")
    if entry.cdc == BY_SETTING:
        return _setting(entry, key, settings[bare_key(key)])
    signal = next((each for each in signals if each.key == bare_key(key)), None)
    if signal is None:
        return entry
    entry = replace(entry, meaning=entry.meaning or _with_percent(signal.meaning, signal.unit))
    if entry.cdc != BY_SIGNAL:
        return entry
    cdc, path = _FOR_SIGNALS[signal.type]
    # Number 0 is what a client sees beside invalid quality, and must not look like an answer.
    literals = ((0, "none"), *enumerate(signal.choices, 1)) if signal.choices else ()
    return replace(entry, cdc=cdc, keys={path: key}, unit=signal.unit, literals=literals)


def _with_percent(meaning: str, unit: str) -> str:
    """The standard's units have none for a percentage."""
    return f"{meaning}, in %" if unit == "%" else meaning


def _setting(entry: Entry, key: str, setting: Setting) -> Entry:
    unit, limits, kind = setting.unit, setting.limits, type(setting.default)
    if key.endswith(MILLISECONDS):
        unit, limits, kind = "ms", limits and (limits[0] * 1000, limits[1] * 1000), int
    cdc, path = _FOR_SETTINGS[kind]
    meaning = setting.meaning.partition(". ")[0].rstrip(".")
    literals = tuple(enumerate(setting.choices, 1))
    return replace(
        entry,
        cdc=cdc,
        keys={path: key},
        meaning=_with_percent(meaning, unit),
        unit=unit,
        limits=limits,
        literals=literals,
    )
