"""A dead time in words, figures and charts."""

from typing import Any

import numpy as np

from ied.core.events import Evidence
from ied.protection.reclose.dead_time import DeadTime
from ied.protection.reclose.signals import PHASES

_MOST_POINTS = 1200


def summary(dead_time: DeadTime) -> str:
    verdict, phase = dead_time.verdict, PHASES[dead_time.phase]
    reason = verdict.reason[0].lower() + verdict.reason[1:]
    if verdict.arc_out_s is not None:
        reason += f" (arc out {verdict.arc_out_s - dead_time.start_s:.2f} s after the pole opened)"
    if dead_time.outcome == "three_pole" and not verdict.blocked:
        lasted_s = (dead_time.end_s or 0) - dead_time.start_s
        return f"The dead time of phase {phase} turned three-pole after {lasted_s:.2f} s, unblocked: {reason}."
    if verdict.fallback:
        return f"Phase {phase} is left to ordinary reclosing: {reason}."
    if not verdict.blocked:
        return f"Phase {phase} may reclose: {reason}."
    if dead_time.blocked_s is not None:
        return f"Reclosing of phase {phase} is blocked: {reason}."
    if dead_time.outcome == "reclosed":
        return f"Phase {phase} was reclosed onto its fault, with no block in force: {reason}."
    return f"Reclosing of phase {phase} will be blocked unless the fault clears: {reason}."


def details(dead_time: DeadTime) -> dict[str, Any]:
    verdict = dead_time.verdict
    return {
        "phase": PHASES[dead_time.phase],
        "blocked": verdict.blocked,
        "nature": verdict.nature,
        "start_s": dead_time.start_s,
        "arc_out_s": verdict.arc_out_s,
        "blocked_s": dead_time.blocked_s,
        "end_s": dead_time.end_s,
        "outcome": dead_time.outcome,
        "reason": verdict.reason,
        "fallback": verdict.fallback,
        "printed_blocked": verdict.printed_blocked,
    }


def evidence(dead_time: DeadTime) -> tuple[Evidence, ...]:
    track, settings = dead_time.track, dead_time.settings
    if not track.count:
        return ()
    whole, window = track.last(track.count), track.last(dead_time.window_hops)
    shown = slice(None, None, track.count // _MOST_POINTS + 1)
    times_s = whole.times_s[shown].round(4).tolist()
    mean = window.ratios.mean()
    mean_deg = float(np.angle(mean, deg=True))
    # Drawn about the mean, so that an angle near ±180° does not jump across the chart.
    angles_deg = mean_deg + np.angle(whole.ratios[shown] * np.conj(mean), deg=True)
    angle = Evidence(
        "The open phase's angle against the sum of the sound phases",
        "Time (s)",
        "Angle (°)",
        "lines",
        {"Angle": (times_s, angles_deg.round(2).tolist())},
        {
            f"Last window's mean + {settings.angle_band_deg:g}°": mean_deg + settings.angle_band_deg,
            f"Last window's mean − {settings.angle_band_deg:g}°": mean_deg - settings.angle_band_deg,
        },
        highlight="Angle",
    )
    amplitude = Evidence(
        "The open phase's voltage",
        "Time (s)",
        "Share of the sound phases' sum (%)",
        "lines",
        {
            "Power frequency": (times_s, (100 * abs(whole.ratios[shown])).round(3).tolist()),
            "Third harmonic": (times_s, (100 * whole.distortions[shown]).round(3).tolist()),
        },
        {
            "Earthed below": settings.earthed_pct,
            "No fault above": 100 * dead_time.coupling.fault_limit(complex(window.loads.mean())),
        },
        highlight="Power frequency",
    )
    return angle, amplitude
