"""The `busbar` key of a scenario. Times are in seconds from the first sample."""

from math import sqrt
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, NonNegativeFloat, PositiveInt, model_validator

from ied.files.yaml_models import KeyProblem
from ied.sim.busbar.presets import PRESETS
from ied.sim.schema import InstrumentFailure, Part, Spell

BUSBAR = "busbar"


def _each_phase(value: object) -> object:
    return value if isinstance(value, list | tuple) else (value,) * 3


def _upper(value: object) -> object:
    return value.strip().upper() if isinstance(value, str) else value


Size = Annotated[float, Field(ge=1e-6, le=1e9)]  # beyond these, floating point could not solve the circuit
Amount = Annotated[float, Field(ge=0, le=1e9)]
PerPhase = Annotated[tuple[Size, Size, Size], BeforeValidator(_each_phase)]
Phase = Annotated[Literal["A", "B", "C"], BeforeValidator(_upper)]
Position = Annotated[float, Field(ge=0, le=1)]  # along a feeder, from the busbar


class Source(Part):
    voltage_pct: Size = 100
    resistance_ohm: Size = 0.05
    inductance_mh: Size = 1.0
    frequency_offset_hz: float = Field(default=0, ge=-10, le=10)
    drift_hz_per_s: float = 0
    harmonics_pct: dict[Annotated[int, Field(ge=2, le=50)], Amount] = Field(default_factory=dict)


class Feeder(Part):
    name: str = Field(min_length=1)
    capacitance_uf: PerPhase
    leakage_kohm: PerPhase | None = None  # if absent, it follows from `damping_pct`
    damping_pct: Size = 2
    length_km: Size = 8
    r1_ohm_per_km: Size = 0.17
    l1_mh_per_km: Size = 0.35
    r0_ohm_per_km: Size = 0.6
    l0_mh_per_km: Size = 1.1
    load_kw: Amount = 500
    closed: bool = True
    ct: Literal["core_balance", "phases", "both", "none"] = "core_balance"
    reports_position: bool = True


class Taps(Part):
    count: int = Field(ge=2, le=200)
    position: PositiveInt  # at the start, where the coil has its given size
    step_a: float = Field(gt=0, le=100)
    travel_s: Size = 0.3

    @model_validator(mode="after")
    def _position_exists(self) -> Self:
        if self.position > self.count:
            raise ValueError(f"position {self.position} is past the last of {self.count} taps")
        return self


class Coil(Part):
    detuning_pct: float = Field(
        default=-10, ge=-1000, lt=100
    )  # of the feeders closed at the start; negative is over-compensated
    inductance_h: Size | None = None
    loss_pct: Amount = 1.5
    taps: Taps | None = None

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        if self.inductance_h is not None and "detuning_pct" in self.model_fields_set:
            raise ValueError("give detuning_pct or inductance_h, not both")
        return self


class Inverter(Part):
    limit_a: float = Field(default=30, ge=1, le=1000)
    lag_s: Size = 0.002
    timeout_s: Size = 0.5  # its own watchdog; on a real bus the GOOSE's time allowed to live counts too


class Arc(Part):
    extinction_a: Size = 100  # it goes out at a zero no steeper than that of this RMS current
    strength_pct: Size = 80  # it restrikes above this share of the phase voltage's peak
    heal_s: NonNegativeFloat | None = None  # kept out for this long, it never strikes again


class Fault(Spell):
    feeder: str  # or "busbar"
    phase: Phase
    to_phase: Phase | None = None  # instead of earth
    resistance_ohm: float = Field(ge=0.01, le=1e9)
    at_s: NonNegativeFloat
    angle_deg: float | None = None  # it waits for this angle of the phase's EMF; 90 is the positive peak
    position: Position = 0.5
    arc: Arc | None = None

    @model_validator(mode="after")
    def _joins_two_phases(self) -> Self:
        if self.to_phase == self.phase:
            raise ValueError("to_phase must differ from phase")
        return self


class Switching(Part):
    at_s: NonNegativeFloat
    feeder: str
    closed: bool
    position: float = Field(default=0, ge=0, lt=1)  # 0 is the breaker; a switch further out tells nobody its state


class LoadStep(Part):
    at_s: NonNegativeFloat
    feeder: str
    load_kw: Amount


class TapChange(Part):
    at_s: NonNegativeFloat
    position: PositiveInt


class Rain(Part):
    at_s: NonNegativeFloat
    rise_s: Size
    leakage_factor: Size


class InverterFailure(Spell):
    kind: Literal["silent", "unready", "reversed"]


class ChannelError(Part):
    ratio_pct: float = Field(default=0, gt=-100)
    angle_deg: float = Field(default=0, ge=-10, le=10)


class Instruments(Part):
    snr_db: float | None = Field(default=None, ge=0, le=300)
    ct_error: ChannelError = ChannelError()  # each channel's is drawn evenly within ± these
    vt_error: ChannelError = ChannelError()
    errors: dict[str, ChannelError] = Field(default_factory=dict)  # by channel, instead of the drawn one
    residual_voltage: bool = True
    coil_current: bool = True
    injection_current: bool = True
    failures: tuple[InstrumentFailure, ...] = ()


class BusbarScenario(Part):
    preset: str | None = None
    nominal_kv: float = Field(default=10, ge=0.1, le=1200)
    source: Source = Source()
    capacitance_uf: float = Field(default=0.002, ge=1e-4, le=1e4)  # the busbar's own, per phase
    feeders: tuple[Feeder, ...] = Field(min_length=1, max_length=96)
    coil: Coil | None = None
    inverter: Inverter | None = None
    breaker_time_s: Size = 0.05
    instruments: Instruments = Instruments()
    faults: tuple[Fault, ...] = ()
    switching: tuple[Switching, ...] = ()
    load_steps: tuple[LoadStep, ...] = ()
    tap_changes: tuple[TapChange, ...] = ()
    rain: Rain | None = None
    inverter_failures: tuple[InverterFailure, ...] = ()

    @property
    def phase_voltage_v(self) -> float:
        return self.nominal_kv * 1000 / sqrt(3)

    @property
    def feeder_names(self) -> list[str]:
        return [feeder.name for feeder in self.feeders]

    @model_validator(mode="before")
    @classmethod
    def _fill_from_preset(cls, given: Any) -> Any:
        if not isinstance(given, dict) or (preset := given.get("preset")) is None:
            return given
        if str(preset) not in PRESETS:
            raise KeyProblem(f"{preset} is not one of {', '.join(PRESETS)}", "preset")
        return PRESETS[preset] | given

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        names = self.feeder_names
        if len({*names, BUSBAR}) <= len(names):
            raise KeyProblem(f"each needs a name of its own, other than {BUSBAR}", "feeders")
        for key, known in (("faults", [*names, BUSBAR]), ("switching", names), ("load_steps", names)):
            for index, entry in enumerate(getattr(self, key)):
                if entry.feeder not in known:
                    raise KeyProblem(f"{entry.feeder} is not one of {', '.join(known)}", key, index, "feeder")
        return self

    @model_validator(mode="after")
    def _equipment_exists(self) -> Self:
        tap_count = self.coil.taps.count if self.coil and self.coil.taps else 0
        if any(change.position > tap_count for change in self.tap_changes):
            raise KeyProblem(f"a position is past the coil's {tap_count} taps", "tap_changes")
        if self.inverter_failures and self.inverter is None:
            raise KeyProblem("there is no inverter", "inverter_failures")
        if self.coil and self.coil.inductance_h is None and not any(feeder.closed for feeder in self.feeders):
            raise ValueError("with every feeder open, the coil needs inductance_h")
        return self
