"""Turns the protection process's status into the device's own data objects and its health."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ied.core.signals import Value
from ied.link.messages import Status
from ied.scl.config import IedConfig
from ied.web.source import Health

SILENT = "The protection process is silent."

_ACCURACY = 0x1F  # of the TimeQuality octet
# The functions' alarms that speak of the device and its equipment, where the others speak of the network.
_AILMENTS = {
    "alarm.samples": "samples are missing or invalid",
    "alarm.vt": "a voltage transformer has failed",
    "alarm.inverter": "the inverter cannot be used",
    "alarm.stopped": "a safety rule has stopped the injection",
}


@dataclass(frozen=True)
class Condition:
    health: Health
    problems: tuple[str, ...]


def condition(status: Status | None, other_problems: Iterable[str | None]) -> Condition:
    """An alarm means that some protection is lost; a warning, that something needs attention."""
    warnings = [problem for problem in other_problems if problem]
    if status is None:
        return Condition("alarm", (SILENT, *warnings))
    alarms = [f"Stream {each.sv_id} is {each.state}." for each in status.streams if each.state != "good"]
    warnings += [
        f"GOOSE {each.reference} is {each.state.replace('needs_', 'in need of ')}."
        for each in status.goose
        if each.state != "good"
    ]
    warnings += [f"Port {port.name} is down." for port in status.ports if not port.up]
    if status.clock.stepped:
        warnings.append("The host's clock has jumped.")
    return Condition("alarm" if alarms else "warning" if warnings else "ok", (*alarms, *warnings))


def function_problems(outputs: Mapping[str, Mapping[str, Value]]) -> list[str]:
    return [f"In {name}, {text}." for name, own in outputs.items() for key, text in _AILMENTS.items() if own.get(key)]


def status_outputs(config: IedConfig, status: Status) -> dict[str, Value]:
    """By the keys of the device's own points."""
    outputs: dict[str, Value] = {
        "restarts": status.restarts,
        "loop.mean_us": status.loop.mean_us,
        "loop.max_us": status.loop.longest_us,
        "loop.overruns": status.loop.overruns,
        "samples.lost": status.loop.lost_samples,
        **_time_outputs(status),
    }
    for sv, stream in zip(config.sv_subscriptions, status.streams, strict=True):
        outputs |= {
            f"sv.{sv.number}.ok": stream.state not in ("missing", "mismatched"),
            f"sv.{sv.number}.simulated": stream.simulated,
            f"sv.{sv.number}.needs_commissioning": stream.state == "mismatched",
            f"sv.{sv.number}.conf_rev": stream.conf_rev,
            f"sv.{sv.number}.lost": stream.lost,
        }
    for subscription, goose in zip(config.goose_subscriptions, status.goose, strict=True):
        outputs |= {
            f"goose.{subscription.number}.ok": goose.state == "good",
            f"goose.{subscription.number}.simulated": goose.simulated,
            f"goose.{subscription.number}.needs_commissioning": goose.state in ("mismatched", "needs_commissioning"),
            f"goose.{subscription.number}.conf_rev": goose.conf_rev,
            f"goose.{subscription.number}.st_num": goose.state_number,
        }
    return outputs


def _time_outputs(status: Status) -> dict[str, Value]:
    clock = status.clock
    return {
        "time.source": "merging units" if clock.synchronised else "host",
        "time.source_type": "Unknown",  # neither smpSynch nor the kernel says which protocol steers the clock
        "time.sync": "GlobalAreaClock" if clock.synchronised else "InternalClock",
        "time.accuracy": status.stamp.time_quality & _ACCURACY,
        "time.ok": clock.synchronised and not clock.stepped,
    }
