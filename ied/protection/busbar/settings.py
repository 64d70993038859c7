from dataclasses import dataclass
from math import sqrt

from ied.core.settings import Settings, setting


@dataclass(frozen=True)
class BusbarSettings(Settings):
    # The network
    nominal_kv: float = setting(10.0, "The busbar's line voltage.", "kV", (0.1, 1200))
    earthing: str = setting(
        "unknown", "How the neutral is earthed. Set it if you know it.", choices=("unknown", "isolated", "coil")
    )

    # Detection
    reach_ohm: float = setting(
        30000.0,
        "The highest fault resistance to report. Keep it below the step that switching makes in one phase's leakage.",
        "Ω",
        (100, 100000),
    )
    displacement_pct: float = setting(
        25.0,
        "The neutral voltage that means a fault where no current explains it. Set it above the highest standing one.",
        "%",
        (5, 80),
    )
    instrument_error_pct: float = setting(
        2.0, "The worst error of a current or voltage transformer, ratio and angle together.", "%", (0.1, 10)
    )
    restrike_hold_s: float = setting(
        0.5, "Strikes closer than this are one fault. Set it above the longest pause between them.", "s", (0.1, 10)
    )
    permanent_after_s: float = setting(
        2.0, "Without an inverter, a fault that lasts this long is permanent.", "s", (0.2, 600)
    )
    self_clearing_alarm: int = setting(
        3, "This many self-clearing faults on a feeder raise a warning of a failing cable or a tree.", "", (1, 1000)
    )
    criterion: str = setting(
        "fitted",
        "What selects the feeder after the step. Use the paper's printed one only to compare: unbalance misleads it.",
        choices=("fitted", "printed"),
    )

    # Tripping
    trip_enabled: bool = setting(False, "Trip the feeder of a permanent fault. If false, alarm and keep compensating.")
    trip_delay_s: float = setting(0.0, "The wait from finding a fault permanent to the trip.", "s", (0, 7200))

    # Flexible grounding
    injection_enabled: bool = setting(True, "Use the inverter, if one is bound.")
    cancel_standing_voltage: bool = setting(False, "Hold the healthy network's neutral voltage at zero.")
    arc_delay_s: float = setting(
        0.5, "How long to compensate before the step. Allow the arc's path time to regain its strength.", "s", (0.2, 60)
    )
    retest_period_s: float = setting(
        30.0, "The time between steps that ask whether a permanent fault is still there.", "s", (0.5, 3600)
    )
    survey_period_s: float = setting(600.0, "The time between surveys of the healthy network.", "s", (2, 86400))
    probe_pct: float = setting(
        5.0, "The neutral voltage that a survey adds. Raise it for noisy instruments.", "%", (1, 15)
    )

    # The limiter
    current_limit_a: float = setting(
        30.0, "The most to ask of the inverter: its rating at the neutral.", "A", (1, 1000)
    )
    neutral_limit_pct: float = setting(
        125.0, "Injection stops above this neutral voltage. Keep it within the insulation's rating.", "%", (110, 150)
    )
    step_limit_a: float = setting(
        5.0, "The most that the step may drive through the fault. Most arcs go out below 5 A.", "A", (0.5, 10)
    )
    step_limit_pct: float = setting(
        10.0, "The most that the step may put on the faulted phase. Lower it if arcs restrike.", "%", (2, 20)
    )
    duration_limit_s: float = setting(
        7200.0, "The longest compensation. Set it within the thermal rating of inverter and coil.", "s", (1, 86400)
    )

    # Multi-frequency admittance
    tones: str = setting(
        "off", "Inject tones off the power frequency, all at once or in turn.", choices=("off", "together", "swept")
    )
    tone_limit_pct: float = setting(3.0, "The neutral voltage that all tones together may add.", "%", (0.5, 10))
    damping_set_pct: float = setting(
        20.0, "The accumulated damping that means a fault. Set it above the wet network's damping.", "%", (5, 100)
    )

    # The coil
    detuning_set_pct: float = setting(
        -10.0, "The detuning to advise a tap for. Negative is over-compensated.", "%", (-50, 50)
    )
    tap_count: int = setting(0, "The coil's taps, counted from 1 at the lowest current. 0 if it has none.", "", (0, 63))
    tap_step_a: float = setting(0.0, "The coil current that one tap adds at nominal voltage.", "A", (0, 100))
    tap_control: str = setting(
        "off",
        "Move the tap: never, by one tap to test a fault, or also to the advised tap while healthy.",
        choices=("off", "test", "tune"),
    )

    @property
    def phase_voltage_v(self) -> float:
        return self.nominal_kv * 1000 / sqrt(3)
