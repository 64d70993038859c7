"""The device's state as Prometheus metrics, in base units. What is not known is left out."""

from collections.abc import Iterable, Iterator, Mapping
from operator import attrgetter

from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from ied.core.signals import Value
from ied.core.spec import DeviceSpec
from ied.link.messages import Status
from ied.web.freshness import health, staleness
from ied.web.source import DeviceState, Source

_Rows = Iterable[tuple[tuple[str, ...], float]]  # the labels' values, and the number
_HEALTH_NUMBERS = {"ok": 1, "warning": 2, "alarm": 3}  # as `Health` in IEC 61850-7-4
_STREAM_COUNTS = {
    "received": "Samples received",
    "lost": "Samples that did not come in time",
    "bridged": "Lost samples that were interpolated",
    "duplicates": "Samples that came again",
    "late": "Samples that came too late",
}
_PORT_COUNTS = {
    "received": "Frames received",
    "dropped": "Frames that the kernel had no room for",
    "unsent": "Frames that could not be sent",
}


class DeviceCollector(Collector):
    def __init__(self, source: Source) -> None:
        self._source = source

    def collect(self) -> Iterator[Metric]:
        state = self._source.state()
        stale = staleness(state) is not None
        yield _gauge("health", "1 ok, 2 warning, 3 alarm", (), [((), _HEALTH_NUMBERS[health(state)[0]])])
        yield _gauge("stale", "The protection process is silent, so its metrics are left out", (), [((), stale)])
        if stale:
            return
        yield from _functions(self._source.spec, state)
        if state.status:
            yield from _loop(state.status)
            yield from _subscriptions(state.status)


def _gauge(name: str, meaning: str, labels: tuple[str, ...], rows: _Rows) -> Metric:
    return _filled(GaugeMetricFamily(f"flexground_{name}", meaning, labels=labels), rows)


def _counter(name: str, meaning: str, labels: tuple[str, ...], rows: _Rows) -> Metric:
    return _filled(CounterMetricFamily(f"flexground_{name}", meaning, labels=labels), rows)


def _filled(family: GaugeMetricFamily | CounterMetricFamily, rows: _Rows) -> Metric:
    for labels, number in rows:
        family.add_metric(labels, float(number))
    return family


def _functions(spec: DeviceSpec, state: DeviceState) -> Iterator[Metric]:
    modes = [((name,), function.mode) for name, function in state.functions.items()]
    yield _gauge("mode", "1 on, 2 blocked, 3 test, 4 test/blocked, 5 off", ("function",), modes)
    yield _gauge("setting_group", "The active setting group", (), [((), state.setting_group)])
    outputs = [
        ((function.name, key), number)
        for function in spec.functions
        for key, number in _numbers(state.functions[function.name].outputs)
    ]
    meaning = "A function's output, in its own unit; of a phasor, the RMS value"
    yield _gauge("output", meaning, ("function", "signal"), outputs)


def _numbers(outputs: Mapping[str, Value]) -> Iterator[tuple[str, float]]:
    for key, value in outputs.items():
        if value is not None and not isinstance(value, str):
            yield key, abs(value) if isinstance(value, complex) else value


def _loop(status: Status) -> Iterator[Metric]:
    loop = status.loop
    times_us = {"mean": loop.mean_us, "p99": loop.p99_us, "max": loop.longest_us, "max_ever": loop.longest_ever_us}
    times = [((statistic,), time_us / 1e6) for statistic, time_us in times_us.items()]
    yield _gauge("loop_seconds", "The time of one pass of the protection loop", ("statistic",), times)
    yield _gauge("loop_load_ratio", "The loop's share of one core", (), [((), loop.load)])
    yield _gauge("loop_real_time", "The loop has a real-time priority", (), [((), loop.real_time)])
    yield _gauge("clock_synchronised", "Time stamps are globally synchronised", (), [((), status.clock.synchronised)])
    yield _counter("loop_overruns", "Passes that ended after the next was due", (), [((), loop.overruns)])
    yield _counter("restarts", "Restarts of the protection process", (), [((), status.restarts)])


def _subscriptions(status: Status) -> Iterator[Metric]:
    streams, ports = status.streams, status.ports
    yield _gauge("sv_good", "The stream is healthy", ("stream",), [((s.sv_id,), s.state == "good") for s in streams])
    for name, meaning in _STREAM_COUNTS.items():
        yield _counter(f"sv_{name}", meaning, ("stream",), [((s.sv_id,), attrgetter(name)(s)) for s in streams])
    goose = [((each.reference,), each.state == "good") for each in status.goose]
    yield _gauge("goose_good", "The subscription is healthy", ("reference",), goose)
    yield _gauge("port_up", "The port has a link", ("port",), [((port.name,), port.up) for port in ports])
    for name, meaning in _PORT_COUNTS.items():
        yield _counter(f"port_{name}", meaning, ("port",), [((port.name,), attrgetter(name)(port)) for port in ports])
