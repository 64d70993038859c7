from dataclasses import dataclass
from math import sqrt

from ied.core.settings import Settings, setting


@dataclass(frozen=True)
class RecloseSettings(Settings):
    # The line
    nominal_kv: float = setting(500.0, "The line's rated line voltage.", "kV", (1, 1200))
    length_km: float = setting(0.0, "The line's length. 0 if it is not known.", "km", (0, 2000))
    r1_ohm_per_km: float = setting(0.0, "The positive-sequence resistance. 0 if it is not known.", "Ω/km", (0, 10))
    x1_ohm_per_km: float = setting(0.0, "The positive-sequence reactance. 0 if it is not known.", "Ω/km", (0, 10))
    r0_ohm_per_km: float = setting(0.0, "The zero-sequence resistance. 0 if it is not known.", "Ω/km", (0, 10))
    x0_ohm_per_km: float = setting(0.0, "The zero-sequence reactance. 0 if it is not known.", "Ω/km", (0, 10))

    # The recloser
    dead_time_s: float = setting(
        0.8, "The recloser's single-pole dead time, from the pole's opening to its closing.", "s", (0.2, 60)
    )
    block_lead_s: float = setting(
        0.1,
        "How long before the dead time ends the block is given. Cover the breaker's closing time and the GOOSE's way.",
        "s",
        (0.01, 1),
    )
    open_current_a: float = setting(
        10.0,
        "A pole with less current may be open. Set it above the noise and below the charging current.",
        "A",
        (1, 500),
    )

    # The criteria
    criterion: str = setting(
        "corrected",
        "What decides the block. Use the paper's printed rule only to compare: it errs both ways.",
        choices=("corrected", "printed"),
    )
    window_s: float = setting(
        0.1, "How long the open phase must look faulted. Lengthen it only with a long dead time.", "s", (0.06, 0.5)
    )
    angle_band_deg: float = setting(
        10.0, "How far a faulted phase's angle may stray from its mean. Widen it for noisy instruments.", "°", (2, 30)
    )
    earthed_pct: float = setting(
        2.0,
        "Below this share of the sound phases' voltage the open phase is earthed. Keep it under the recovery voltage.",
        "%",
        (0.2, 10),
    )
    polarising_pct: float = setting(
        80.0, "The least voltage on the sound phases at which the open phase is judged.", "%", (50, 95)
    )

    @property
    def phase_voltage_v(self) -> float:
        return self.nominal_kv * 1000 / sqrt(3)
