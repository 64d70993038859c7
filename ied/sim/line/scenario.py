"""The `line` key of a scenario. The defaults are the line of Li et al. (DOI 10.16081/j.issn.1006-6047.2019.03.002)."""

from math import sqrt
from typing import Literal, Self

from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from ied.files.yaml_models import KeyProblem
from ied.sim.schema import InstrumentFailure, Part

CHANNEL_NAMES = ("UA", "UB", "UC", "IA", "IB", "IC")

Impedance = tuple[NonNegativeFloat, PositiveFloat]  # resistance and reactance, at the nominal frequency


class Source(Part):
    z1_ohm: Impedance
    z0_ohm: Impedance
    voltage_pct: float = Field(default=100, ge=50, le=150)


class Reactors(Part):
    """A star of reactors on the line's side of a breaker, earthed through a fourth."""

    compensation_pct: float = Field(default=75.6, ge=0, le=150)  # of the line's charging power, all stars together
    neutral_share: NonNegativeFloat = 0.2582  # the fourth reactor over one of the three; 0 is solidly earthed
    ends: Literal["both", "local", "remote"] = "both"
    quality: float = Field(default=300, ge=10)  # reactance over resistance


class Arc(Part):
    """The secondary arc. It restrikes each half cycle until it is too long for the recovery voltage."""

    length_m: NonNegativeFloat = 4
    growth_m_s: NonNegativeFloat = 30
    out_after_s: NonNegativeFloat | None = None  # from both poles' opening: it goes out then at the latest
    healing_s: PositiveFloat = 0.3  # until its path has regained `strength_pct`
    strength_pct: PositiveFloat = 400  # of the phase voltage's peak. Under 100, a damaged insulator


class Fault(Part):
    phase: Literal["A", "B", "C"] = "A"
    at_s: NonNegativeFloat = 0.2
    place_pct: float = Field(default=50, ge=0, le=100)  # from the device's end
    resistance_ohm: NonNegativeFloat = 0
    arc: Arc | None = None  # without one the fault is permanent


class Recloser(Part):
    """The line protection, which never errs, and the recloser, which drives the breakers of both ends."""

    clearing_s: PositiveFloat = 0.06  # from a fault until the contacts part
    remote_delay_s: NonNegativeFloat = 0  # the far end clears this much later
    three_pole: bool = False  # trip all poles, and do not reclose
    dead_time_s: float = Field(default=0.8, ge=0.2, le=60)
    operating_s: PositiveFloat = 0.04  # from a command to the breaker's move
    obeys_block: bool = True
    after_arc_out_s: NonNegativeFloat | None = None  # close this long after `arc_out`, rather than wait
    reports_position: bool = True


class Instruments(Part):
    snr_db: float | None = Field(default=None, ge=0, le=300)  # of the nominal voltage and of the line's natural load
    ratio_error_pct: float = Field(default=0, ge=0, le=10)  # each channel's is drawn evenly within ± this
    failures: tuple[InstrumentFailure, ...] = ()

    @model_validator(mode="after")
    def _names_its_channels(self) -> Self:
        for index, failure in enumerate(self.failures):
            if unknown := set(failure.channels) - set(CHANNEL_NAMES):
                cause = f"channel {min(unknown)} is not one of {', '.join(CHANNEL_NAMES)}"
                raise KeyProblem(cause, "failures", index, "channels")
        return self


class LineScenario(Part):
    nominal_kv: float = Field(default=500, ge=1, le=1200)
    length_km: float = Field(default=358, ge=5, le=800)
    z1_ohm_per_km: Impedance = (0.0195, 0.28695)
    z0_ohm_per_km: Impedance = (0.1675, 0.85423)
    c1_nf_per_km: PositiveFloat = 14.0
    c0_nf_per_km: PositiveFloat = 8.34
    outer_coupling_pct: float = Field(default=100, gt=0, le=100)  # capacitance A to C over A to B; 100 is transposed
    reactors: Reactors | None = Reactors()
    local: Source = Source(z1_ohm=(1, 49.36), z0_ohm=(1, 41.34))
    remote: Source = Source(z1_ohm=(1, 46.03), z0_ohm=(1, 103.36))
    load_angle_deg: float = Field(default=20, ge=-80, le=80)  # the local source leads by this
    frequency_offset_hz: float = Field(default=0, ge=-5, le=5)
    fault: Fault | None = None
    recloser: Recloser = Recloser()
    instruments: Instruments = Instruments()

    @model_validator(mode="after")
    def _is_a_line(self) -> Self:
        if self.c0_nf_per_km > self.c1_nf_per_km:
            raise KeyProblem("must not exceed c1_nf_per_km", "c0_nf_per_km")
        return self

    @property
    def phase_voltage_v(self) -> float:
        return self.nominal_kv * 1000 / sqrt(3)
