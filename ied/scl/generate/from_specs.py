"""The SCD for devices that are known by their `DeviceSpec`, such as those of a simulated plant."""

from collections.abc import Mapping

from ied.core.spec import DeviceSpec, FunctionSpec
from ied.scl.generate.plan import DevicePlan, FunctionPlan, Output, Profile, Sampling, StationPlan
from ied.scl.generate.scd import write_scd

Links = Mapping[tuple[str, str], tuple[str, str]]  # a function's input: the function and output that feed it


def station_scd(
    specs: Mapping[str, DeviceSpec],
    links: Links | None = None,
    profile: Profile = "9-2LE",
    one_feeder_per_stream: bool = False,
    amperes_per_count: float = Sampling.amperes_per_count,
) -> bytes:
    """`specs` are by IED name. Each channel gets a merging unit, and each input that is not linked its equipment."""
    homes = {function.name: ied for ied, spec in specs.items() for function in spec.functions}
    first = next(iter(specs.values()))
    rate_hz = first.sample_rate_hz if profile == "9-2LE" else None
    sampling = Sampling(first.frequency_hz, profile, rate_hz, amperes_per_count, one_feeder_per_stream)
    devices = tuple(
        DevicePlan(ied, tuple(_function(function, links or {}, homes) for function in spec.functions))
        for ied, spec in specs.items()
    )
    return write_scd(StationPlan("Simulated substation", sampling, devices))


def _function(spec: FunctionSpec, links: Links, homes: Mapping[str, str]) -> FunctionPlan:
    linked = {key: Output(homes[source[0]], *source) for (name, key), source in links.items() if name == spec.name}
    inputs = {key: linked.get(key) for key in sorted({*spec.inputs, *linked})}
    feeders = dict.fromkeys(spec.feeders, "")
    return FunctionPlan(spec.kind, spec.name, (spec.settings,), feeders, dict.fromkeys(spec.channels), inputs)
