"""Seeded random networks, each with one earth fault or one healthy event."""

from dataclasses import dataclass
from math import pi, sqrt
from typing import Any

import numpy as np

HEALTHY_KINDS = ("switch_feeder", "switch_part", "tap_change", "load_step", "rain", "quiet")
HEALTHY_SEEDS_FROM = 1_000_000
_FAULT_KINDS = {"steady": 0.7, "clearing": 0.1, "restriking": 0.1, "busbar": 0.1}
_LASTS_S = 1.6


@dataclass(frozen=True)
class Case:
    seed: int
    kind: str
    scenario: dict[str, Any]

    @property
    def fault(self) -> dict[str, Any] | None:
        faults = self.scenario["busbar"].get("faults")
        return faults[0] if faults else None

    @property
    def has_inverter(self) -> bool:
        return self.scenario["busbar"]["inverter"] is not None


def _log_uniform(rng: np.random.Generator, low: float, high: float) -> float:
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def _feeders(rng: np.random.Generator, capacitance_uf: float, kv: float) -> list[dict[str, Any]]:
    count = round(_log_uniform(rng, 2, 24))
    shares = rng.uniform(0.2, 1, count)
    shares /= shares.sum()
    # Feeders lean the same way in part, as lines of one build do.
    common = rng.uniform(0, 0.02) * np.exp(2j * pi * rng.random())
    phase_cts = rng.random() < 0.2
    feeders = []
    for number, share in enumerate(shares, 1):
        unbalance = common + rng.uniform(0, 0.02) * np.exp(2j * pi * rng.random())
        unbalance *= min(1, 0.03 / abs(unbalance))
        per_phase = 1 + 2 * (unbalance * np.exp(2j * pi / 3 * np.arange(3))).real
        feeders.append(
            {
                "name": f"L{number}",
                "capacitance_uf": (capacitance_uf * share / 3 * per_phase).tolist(),
                "damping_pct": rng.uniform(1.5, 5),
                "length_km": rng.uniform(2, 12),
                "load_kw": rng.uniform(10, 80) * kv,
                "ct": "phases" if phase_cts else "core_balance",
                "reports_position": False,
            }
        )
    return feeders


def _scenario(rng: np.random.Generator, seed: int, snr_db: float | None) -> tuple[dict[str, Any], float]:
    """A healthy station, and the time by which its device has settled."""
    kv, hz = float(rng.choice([6, 10, 20, 35])), float(rng.choice([50, 60]))
    has_coil, has_inverter = rng.random() < 0.6, rng.random() < 0.5
    capacitive_a = _log_uniform(rng, 20, 200) if has_coil else _log_uniform(rng, 5, 60)
    coil = {
        "detuning_pct": rng.uniform(-25, 25),
        "loss_pct": rng.uniform(1, 3),
        "taps": {"count": 15, "position": 8, "step_a": 0.04 * capacitive_a},
    }
    busbar = {
        "nominal_kv": kv,
        "source": {
            "frequency_offset_hz": rng.uniform(-0.5, 0.5),
            "drift_hz_per_s": rng.uniform(-0.03, 0.03),
            "harmonics_pct": {5: rng.uniform(0, 4), 7: rng.uniform(0, 3), 11: rng.uniform(0, 1.5)},
        },
        "feeders": _feeders(rng, capacitive_a / (kv * 1000 / sqrt(3)) / (2 * pi * hz) * 1e6, kv),
        "coil": coil if has_coil else None,
        "inverter": {"limit_a": 30 if rng.random() < 0.5 else 70} if has_inverter else None,
        "instruments": {
            "snr_db": rng.uniform(50, 70) if snr_db is None else snr_db,
            "ct_error": {"ratio_pct": 1, "angle_deg": 1},
            "vt_error": {"ratio_pct": 0.5, "angle_deg": 0.3},
            "residual_voltage": bool(rng.random() < 0.7),
            "coil_current": bool(rng.random() < 0.7),
        },
    }
    settings = {"tones": "together"} if has_inverter and rng.random() < 0.3 else {}
    settled_s = (2.4 if has_inverter else 0.6) + rng.uniform(0, 0.2)
    return {
        "frequency_hz": hz,
        "seed": seed,
        "duration_s": settled_s + _LASTS_S,
        "busbar": busbar,
        "settings": settings,
    }, settled_s


def fault_case(seed: int, snr_db: float | None = None) -> Case:
    rng = np.random.default_rng(seed)
    scenario, at_s = _scenario(rng, seed, snr_db)
    busbar = scenario["busbar"]
    kind = str(rng.choice(list(_FAULT_KINDS), p=list(_FAULT_KINDS.values())))
    fault: dict[str, Any] = {
        "feeder": "busbar" if kind == "busbar" else f"L{rng.integers(len(busbar['feeders'])) + 1}",
        "phase": str(rng.choice(list("ABC"))),
        "resistance_ohm": _log_uniform(rng, 5, 1000) if rng.random() < 0.4 else _log_uniform(rng, 1000, 25000),
        "at_s": at_s,
        "angle_deg": rng.uniform(0, 360),
        "position": rng.uniform(0.1, 1),
    }
    if kind == "clearing":
        fault |= {"resistance_ohm": _log_uniform(rng, 20, 2000), "until_s": at_s + rng.uniform(0.15, 0.4)}
        scenario["duration_s"] += 1.2
    elif kind == "restriking":
        fault |= {"resistance_ohm": _log_uniform(rng, 5, 100), "arc": {"strength_pct": rng.uniform(50, 85)}}
        scenario["duration_s"] += 0.8
    busbar["faults"] = [fault]
    return Case(seed, kind, scenario)


def healthy_case(seed: int, snr_db: float | None = None) -> Case:
    rng = np.random.default_rng(seed)
    scenario, at_s = _scenario(rng, seed, snr_db)
    busbar = scenario["busbar"]
    kind = str(rng.choice([each for each in HEALTHY_KINDS if busbar["coil"] or each != "tap_change"]))
    feeder = busbar["feeders"][rng.integers(len(busbar["feeders"]))]
    if kind == "switch_feeder":
        feeder["closed"] = bool(rng.random() < 0.5)
        busbar["switching"] = [{"at_s": at_s, "feeder": feeder["name"], "closed": not feeder["closed"]}]
    elif kind == "switch_part":
        switch = {"feeder": feeder["name"], "position": rng.uniform(0.2, 0.8)}
        busbar["switching"] = [switch | {"at_s": at_s, "closed": False}, switch | {"at_s": at_s + 1.2, "closed": True}]
        scenario["duration_s"] += 1.2
    elif kind == "tap_change":
        busbar["tap_changes"] = [{"at_s": at_s, "position": 8 + int(rng.choice([-3, -2, -1, 1, 2, 3]))}]
    elif kind == "load_step":
        busbar["load_steps"] = [
            {"at_s": at_s, "feeder": feeder["name"], "load_kw": feeder["load_kw"] * rng.uniform(0, 3)}
        ]
    elif kind == "rain":
        busbar["rain"] = {"at_s": at_s, "rise_s": rng.uniform(2, 5), "leakage_factor": rng.uniform(1.5, 3)}
        scenario["duration_s"] += 2.5
    return Case(seed, kind, scenario)
