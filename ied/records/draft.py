"""A first map for a recording, guessed from its channels' names, units and values."""

import json
import re
from dataclasses import dataclass

import numpy as np

from ied.core.errors import InputError
from ied.records.recording import Recording, rms
from ied.records.units import base_unit

_RESIDUAL = "N"
_PHASE_LETTERS = {
    **dict.fromkeys(("A", "R", "L1", "А"), "A"),
    **dict.fromkeys(("B", "S", "L2", "В"), "B"),
    **dict.fromkeys(("C", "T", "L3", "С"), "C"),
    **dict.fromkeys(("N", "E", "G", "0", "O"), _RESIDUAL),
}
_NAMED_RESIDUAL = re.compile(r"3[UVI][0O]|[UVI][0O](?![A-Z])|(?<![A-Z])[UVI][NEG](?![A-Z])|RESID|零序")
_NAMED_PHASE = re.compile(r"[UVI][ _]?L?([ABCRST])[NGE]?(?![A-Z])|[UVI][ _]?L?([123])[NGE]?(?![0-9])|([ABC])相")
_NAMED_COIL = re.compile(r"^IL$|COIL|PETERSEN|消弧")
_NAMED_INJECTION = re.compile(r"^IZ$|INJ|INVERTER|注入")
_NOT_A_WAVEFORM = re.compile(r"\b(MAG|ANGLE|RMS)\b")
_USUAL_KV = (0.4, 3, 6, 10, 11, 13.8, 15, 20, 22, 33, 35, 66, 110, 132, 150, 220, 275, 330, 400, 500, 750, 1000)
_LONGEST_NAME = 128
_HIGHEST_BUSBAR_KV = 72.5  # above it, networks are solidly earthed


@dataclass(frozen=True)
class _Guess:
    index: int
    name: str
    reference: str  # as the map names it
    unit: str | None
    phase: str | None


def draft_map(recording: Recording) -> str:
    """A busbar at medium voltage, and a line above it."""
    guesses = _guesses(recording)
    voltages = _triples([each for each in guesses if each.unit == "V"])
    currents = _triples([each for each in guesses if each.unit == "A"])
    if not voltages:
        raise InputError("no three channels look like the phase voltages, so the map must be written", recording.path)
    measured_kv = [_line_voltage_kv(recording, triple) for triple in voltages]
    live = next(index for index, each in enumerate(measured_kv) if each >= max(measured_kv) / 100)
    nominal_kv = min(_USUAL_KV, key=lambda usual: abs(np.log(max(measured_kv[live], 1e-9) / (1.02 * usual))))
    is_line = nominal_kv > _HIGHEST_BUSBAR_KV and bool(currents)
    lines = [
        "# Guessed from the channels' names and units. Check every line.",
        "version: 1",
        *([] if recording.config.frequency_hz else ["frequency_hz: 50  # the recording does not say"]),
        "line:" if is_line else "busbar:",
        f"  nominal_kv: {nominal_kv:g}  # the recording begins at {measured_kv[live]:.3g} kV",
        f"  voltages: {_listed(voltages[live])}",
    ]
    if is_line:
        lines += [f"  currents: {_listed(currents[0])}", "  dead_time_s: 1.0  # put the recloser's setting here"]
    else:
        lines += _busbar_lines([each for each in guesses if not any(each in t for t in voltages + currents)], currents)
    return "\n".join(lines) + "\n"


def _busbar_lines(singles: list[_Guess], currents: list[list[_Guess]]) -> list[str]:
    lines = ["  earthing: unknown  # or isolated, or coil"]
    if residual := next((each for each in singles if each.unit == "V" and each.phase == _RESIDUAL), None):
        lines.append(f"  residual_voltage: {residual.reference}  # 3U0; give U0 a scale of 3")
    spare = [each for each in singles if each.unit == "A"]
    for key, pattern in (("coil_current", _NAMED_COIL), ("injection_current", _NAMED_INJECTION)):
        if found := next((each for each in spare if pattern.search(each.name.upper())), None):
            lines.append(f"  {key}: {found.reference}")
            spare.remove(found)
    residuals = [each for each in spare if each.phase == _RESIDUAL]
    # A residual current right behind three phase currents is of the same feeder, and is the more exact.
    alone = [triple for triple in currents if all(each.index != triple[-1].index + 1 for each in residuals)]
    feeders = sorted([[each] for each in residuals] + alone, key=lambda channels: channels[0].index)
    names = [re.sub(r"(?i)^3?I[0ONE][ _]+|[ _]+3?I[0ONE]$", "", each[0].name) for each in feeders]
    lines += ["  feeders:  # positive out of the busbar"] if feeders else []
    for number, (name, channels) in enumerate(zip(names, feeders, strict=True), 1):
        is_own = len(channels) == 1 and name != channels[0].name and _can_stand_for(name, names)
        label = name if is_own and not re.fullmatch(r"F\d+|busbar|<<", name) else f"F{number}"
        lines.append(f"    {_quoted(label)}: {channels[0].reference if len(channels) == 1 else _listed(channels)}")
    return lines


def _guesses(recording: Recording) -> list[_Guess]:
    names = [each.name for each in recording.config.analogs]
    return [
        _Guess(
            index,
            channel.name,
            _quoted(channel.name) if _can_stand_for(channel.name, names) else str(index + 1),
            base_unit(channel.unit)[0],
            _phase(channel.name.upper(), channel.phase.upper()),
        )
        for index, channel in enumerate(recording.config.analogs)
        if not _NOT_A_WAVEFORM.search(channel.name.upper())
    ]


def _can_stand_for(name: str, names: list[str]) -> bool:
    return 0 < len(name) <= _LONGEST_NAME and name.isprintable() and names.count(name) == 1


def _phase(name: str, stated: str) -> str | None:
    if _NAMED_RESIDUAL.search(name):
        return _RESIDUAL
    if found := _NAMED_PHASE.search(name):
        letter = found[1] or found[3] or f"L{found[2]}"
        return _PHASE_LETTERS[letter]
    return _PHASE_LETTERS.get(stated)


def _triples(guesses: list[_Guess]) -> list[list[_Guess]]:
    runs = (guesses[start : start + 3] for start in range(len(guesses)))
    return [run for run in runs if [each.phase for each in run] == ["A", "B", "C"]]


def _line_voltage_kv(recording: Recording, phases: list[_Guess]) -> float:
    """Between phases, which an earth fault does not change, over the first tenth of a second."""
    rows = recording.timing.times_s < 0.1
    volts = [
        recording.primary(each.index)[rows] * base_unit(recording.config.analogs[each.index].unit)[1] for each in phases
    ]
    return max(rms(volts[phase] - volts[phase - 1]) or 0.0 for phase in range(3)) / 1000


def _listed(guesses: list[_Guess]) -> str:
    return f"[{', '.join(each.reference for each in guesses)}]"


def _quoted(name: str) -> str:
    if re.fullmatch(r"(?![0-9]+$)\w[\w ]*\w", name) and name.lower() != "null" and not name.startswith("0x"):
        return name
    return json.dumps(name, ensure_ascii=False)
