"""The `sections` key of a scenario. The default is a 10 kV feeder laid out as in Li et al. 2019, fig. 1."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import sqrt
from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeFloat, PositiveFloat, StringConstraints, model_validator

from ied.files.yaml_models import KeyProblem
from ied.protection.section.signals import end_name
from ied.sim.schema import InstrumentFailure, Part

QUANTITIES = ("UA", "UB", "UC", "IA", "IB", "IC")
FaultType = Literal["AG", "BG", "CG", "AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC", "ABCG"]
Impedance = tuple[NonNegativeFloat, PositiveFloat]  # resistance and reactance, at the nominal frequency


class Source(Part):
    z_ohm: Impedance = (0.1, 0.8)
    earthing: Literal["resistance", "solid", "isolated", "coil"] = "resistance"
    neutral_ohm: PositiveFloat = 10
    capacitance_uf: PositiveFloat = 3  # to earth, a phase, of the substation's other feeders
    detuning_pct: float = Field(default=-10, ge=-50, le=50)  # negative is over-compensated
    damping_pct: float = Field(default=3, gt=0, le=50)  # leakage, of the capacitive current
    frequency_offset_hz: float = Field(default=0, ge=-5, le=5)


class Generator(Part):
    """It has no earthed neutral, and drops out once it has been cut off from the grid for `island_s`."""

    kind: Literal["synchronous", "inverter"] = "synchronous"
    rated_kva: PositiveFloat = 2000
    power_pct: float = Field(default=80, ge=0, le=100)
    reactance_pct: float = Field(default=20, ge=5, le=100)  # a synchronous machine's, with its transformer
    limit_pct: float = Field(default=120, ge=100, le=200)  # an inverter's highest current
    blocks_below_pct: float = Field(default=0, ge=0, le=90)  # an inverter stops below this voltage
    island_s: PositiveFloat = 0.15


class Bus(Part):
    name: Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9]{0,7}$")]
    km: float = Field(default=3, ge=0.05, le=100)  # from the bus before
    load_kw: NonNegativeFloat = 0
    capacitance_uf: PositiveFloat = 0.2  # to earth, a phase, of its branches
    generator: Generator | None = None


class Fault(Part):
    section: str | None = None
    place_pct: float = Field(default=50, ge=0, le=100)  # from the section's end nearer the source
    bus: str | None = None
    type: FaultType = "ABC"
    resistance_ohm: NonNegativeFloat = 0.1  # in each faulted phase
    at_s: NonNegativeFloat = 0.2
    until_s: PositiveFloat | None = None  # it goes out at the next current zero

    @model_validator(mode="after")
    def _has_one_place(self) -> Self:
        if (self.section is None) == (self.bus is None):
            raise KeyProblem("a fault needs either a section or a bus")
        if self.until_s is not None and self.until_s <= self.at_s:
            raise KeyProblem("must be later than at_s", "until_s")
        return self


class Saturation(Part):
    knee_multiple: PositiveFloat = 10  # of rated current, with no offset
    remanence_pct: float = Field(default=0, ge=-90, le=90)


class End(Part):
    closed: bool = True
    breaker_fails: bool = False
    vt: Literal["bus", "line"] = "bus"  # its side of the breaker
    saturation: Saturation | None = None


class Switching(Part):
    at_s: NonNegativeFloat
    end: str
    closed: bool


class Instruments(Part):
    snr_db: float | None = Field(default=None, ge=0, le=300)  # of the nominal voltage and the rated current
    ratio_error_pct: float = Field(default=0, ge=0, le=10)  # each channel's is drawn evenly within ± this
    angle_error_deg: float = Field(default=0, ge=0, le=3)
    failures: tuple[InstrumentFailure, ...] = ()


class SectionsScenario(Part):
    """A section joins each bus to the next and takes both their names. Its ends are such as `MN.M` and `MN.N`."""

    nominal_kv: float = Field(default=10, ge=0.4, le=250)
    rated_a: float = Field(default=400, ge=10, le=20000)
    z1_ohm_per_km: Impedance = (0.17, 0.36)
    z0_ohm_per_km: Impedance = (0.32, 1.3)
    capacitance_uf_per_km: PositiveFloat = 0.05  # to earth, a phase
    source: Source = Source()
    buses: tuple[Bus, ...] = Field(
        default=(Bus(name="M"), Bus(name="N", load_kw=1500, generator=Generator()), Bus(name="P", load_kw=1500)),
        min_length=2,
        max_length=7,
    )
    tie: bool = True  # an open switch from the last bus to a like source
    breaker_time_s: PositiveFloat = 0.04
    ends: dict[str, End] = Field(default_factory=dict)
    faults: tuple[Fault, ...] = ()
    switching: tuple[Switching, ...] = ()
    instruments: Instruments = Instruments()

    @model_validator(mode="after")
    def _names_are_known(self) -> Self:
        buses = [bus.name for bus in self.buses]
        if len(set(buses)) < len(buses) or len(self.sections) < len(buses) - 1:
            raise KeyProblem("each bus and each section needs a name of its own", "buses")
        for name in self.ends:
            _check([name], self.end_names, "ends", name)
        for index, fault in enumerate(self.faults):
            _check([fault.section], list(self.sections), "faults", index, "section")
            _check([fault.bus], buses, "faults", index, "bus")
        for index, switching in enumerate(self.switching):
            _check([switching.end], self.end_names, "switching", index, "end")
        for index, failure in enumerate(self.instruments.failures):
            _check(failure.channels, self.channel_names, "instruments", "failures", index, "channels")
        return self

    @property
    def phase_voltage_v(self) -> float:
        return self.nominal_kv * 1000 / sqrt(3)

    @property
    def sections(self) -> dict[str, tuple[Bus, Bus]]:
        return {near.name + far.name: (near, far) for near, far in pairwise(self.buses)}

    @property
    def end_names(self) -> list[str]:
        """From the source outwards."""
        return [end_name(name, bus.name) for name, buses in self.sections.items() for bus in buses]

    @property
    def channel_names(self) -> list[str]:
        return [f"{end}.{quantity}" for end in self.end_names for quantity in QUANTITIES]

    def end(self, name: str) -> End:
        return self.ends.get(name, End())


def _check(names: Iterable[str | None], known: Sequence[str], *keys: str | int) -> None:
    for name in names:
        if name is not None and name not in known:
            raise KeyProblem(f"{name} is not one of {', '.join(known)}", *keys)
