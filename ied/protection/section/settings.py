from dataclasses import dataclass
from math import sqrt

from ied.core.settings import Settings, setting


@dataclass(frozen=True)
class SectionSettings(Settings):
    """Both ends of a section take the same values, but for `releases_tie`."""

    # The section
    nominal_kv: float = setting(10.0, "The section's line voltage.", "kV", (0.1, 1200))
    rated_a: float = setting(
        400.0, "The section's rated current. Its CTs must not saturate at 1.2 times this.", "A", (1, 20000)
    )
    r1_ohm: float = setting(0.0, "The whole section's positive-sequence resistance.", "Ω", (0, 1000))
    x1_ohm: float = setting(
        0.0, "The whole section's positive-sequence reactance. 0 if unknown: no distance is given.", "Ω", (0, 1000)
    )
    r0_ohm: float = setting(0.0, "The whole section's zero-sequence resistance.", "Ω", (0, 5000))
    x0_ohm: float = setting(0.0, "The whole section's zero-sequence reactance. 0 if unknown.", "Ω", (0, 5000))
    length_km: float = setting(0.0, "The section's length. 0 if unknown: the distance is in % only.", "km", (0, 2000))
    tapped_a: float = setting(
        0.0, "The most load, generation and charging current that lies between the two ends.", "A", (0, 20000)
    )
    earthing: str = setting(
        "unknown",
        "How the network's neutral is earthed. With isolated or coil, an earth fault waits for its own delay.",
        choices=("unknown", "isolated", "coil", "low_impedance"),
    )

    # Short circuits
    start_pct: float = setting(
        10.0, "The change of a phase's current that starts the function, of rated current.", "%", (5, 200)
    )
    ratio_set: float = setting(
        1.0, "The ratio K of the virtual impedances that means a fault inside. K is 0 outside.", "", (0.5, 1.8)
    )

    # Earth faults in isolated and coil-earthed networks
    earth_start_pct: float = setting(
        15.0, "The rise of the neutral voltage that means an earth fault. Set it above any probe's.", "%", (5, 80)
    )
    earth_delay_s: float = setting(
        0.06, "How long an earth fault must last. Raise it to let passing faults go out.", "s", (0.04, 7200)
    )
    earth_trip: bool = setting(True, "Trip for an earth fault found by direction. If false, only name the section.")

    # The peer, the breaker and the tie switch
    peer_delay_s: float = setting(
        0.1,
        "The longest round trip: a slower peer blocks. An end that sees nothing waits this long.",
        "s",
        (0.005, 0.25),
    )
    breaker_failure_s: float = setting(
        0.25, "The trip has failed if the breaker is not open by then. Allow its time twice over.", "s", (0.05, 5)
    )
    releases_tie: bool = setting(
        False, "Release the tie switch. Set it at the end that faces the tie, unless the tie is this end's switch."
    )
    tie_delay_s: float = setting(
        0.3, "The wait from both ends open to the release. Allow local generation time to drop out.", "s", (0, 300)
    )

    @property
    def phase_voltage_v(self) -> float:
        return self.nominal_kv * 1000 / sqrt(3)

    @property
    def start_a(self) -> float:
        return self.rated_a * self.start_pct / 100

    @property
    def z1_ohm(self) -> complex:
        return complex(self.r1_ohm, self.x1_ohm)

    @property
    def z0_ohm(self) -> complex:
        return complex(self.r0_ohm, self.x0_ohm)
