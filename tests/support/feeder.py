"""Runs the simulated feeder, and draws random ones."""

import numpy as np

from ied.protection.section.results import merge_ends
from ied.sim.loop import run_loop
from ied.sim.schema import Conditions
from ied.sim.section.plant import SectionsPlant
from ied.sim.section.scenario import SectionsScenario

FAULT_S = 0.08
TYPES = ("AG", "BG", "CG", "AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC")
M, N = "MN.M", "MN.N"


def plant(rate_hz=4000, frequency_hz=50, seed=0, settings=None, **scenario):
    conditions = Conditions(frequency_hz, rate_hz, seed, settings or {})
    return SectionsPlant(SectionsScenario.model_validate(scenario), conditions)


def run(duration_s=0.16, delay_s=0.0, hook=None, **keys):
    return run_loop(plant(**keys), duration_s, delay_s, hook)


def trips(outcome):
    return [event.details for event in merge_ends(outcome.events) if event.kind == "section_trip"]


def fault(place, kind="ABC", **keys):
    """At a bus such as "N", or at a percentage of section MN."""
    where = {"bus": place} if isinstance(place, str) else {"section": "MN", "place_pct": place}
    return {"type": kind, "at_s": FAULT_S, **where, **keys}


def one_section(**far_bus):
    return {"buses": [{"name": "M"}, {"name": "N", **far_bus}], "tie": False}


def random_case(seed, inside):
    """The keys for `run`: a section behind a feeder, with a fault in it or at a bus beside it."""
    random = np.random.default_rng([seed, inside])

    def pick(*choices):
        return choices[random.integers(len(choices))]

    def spread(low, high):
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    def core():
        return pick(None, {"knee_multiple": spread(3, 20), "remanence_pct": random.uniform(-80, 80)})

    frequency_hz, reactance_ohm = pick(50, 60), spread(0.3, 3)
    generator = {"kind": pick("synchronous", "inverter"), "rated_kva": spread(500, 6000)}
    generator["blocks_below_pct"] = pick(0, 50)
    far = {"km": spread(0.3, 12), "load_kw": pick(0, spread(100, 5000), spread(100, 5000))}
    place = random.uniform(0, 100) if inside else pick("M", "N", "N")
    keys = {"resistance_ohm": spread(0.01, 10), "at_s": FAULT_S + random.uniform(0, 0.02)}
    if not inside:
        keys["until_s"] = pick(None, keys["at_s"] + random.uniform(0.03, 0.1))
    return {
        **one_section(**far, generator=pick(None, generator, generator)),
        "seed": seed,
        "frequency_hz": frequency_hz,
        "rate_hz": pick(1200, 2400, 4000, 4800, 6400, 80 * frequency_hz),
        "capacitance_uf_per_km": spread(0.005, 0.4),
        "source": {
            "z_ohm": (reactance_ohm / spread(3, 25), reactance_ohm),
            "earthing": pick("resistance", "resistance", "solid", "isolated", "coil"),
            "capacitance_uf": spread(2, 15),
            "frequency_offset_hz": random.uniform(-0.5, 0.5),
        },
        "ends": {end: {"vt": pick("bus", "line"), "saturation": core()} for end in (M, N)},
        "instruments": {"snr_db": random.uniform(40, 70), "ratio_error_pct": 1, "angle_error_deg": 0.5},
        "settings": pick({}, {"r1_ohm": 0, "x1_ohm": 0, "r0_ohm": 0, "x0_ohm": 0, "earthing": "unknown"}),
        "faults": [fault(place, pick(*TYPES), **keys)],
    }
