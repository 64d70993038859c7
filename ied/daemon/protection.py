"""The protection loop: frames in, the core, GOOSE out, and only then the station process."""

import time
from collections.abc import Iterable, Sequence

from ied.core.arrays import Flags, Floats
from ied.core.function import Mode
from ied.core.signals import per_feeder
from ied.daemon.goose_exchange import TEST_MODES, GooseExchange
from ied.daemon.monitor import Monitor
from ied.daemon.pace import Pace
from ied.host.model import Host
from ied.link.ends import Link, ProtectionEnd
from ied.link.messages import Command, EnableGoose, Order, SetMode, SetSettings, SetSimulation, Snapshot
from ied.process_bus.ports import Port
from ied.process_bus.sv_subscriber import SvSubscriber
from ied.protection.device import Device
from ied.protection.registry import function_class
from ied.scl.config import IedConfig

_FAREWELL_NS = 30_000_000  # long enough for the last state to be repeated a few times


class Protection:
    def __init__(self, host: Host, config: IedConfig, ports: Sequence[Port], link: Link, restarts: int) -> None:
        spec, max_delay_s = config.spec, host.process_bus.max_delay_ms / 1000
        run = time.time_ns()
        self._device = Device(spec)
        self.step = self._device.samples_until_step  # the fewest samples between two steps of a function
        self._ports = ports
        self._samples = link.samples
        self._samples.begin(run)
        self._settings = {each.name: each.settings for each in spec.functions}
        self._modes = dict.fromkeys(self._settings, Mode.ON)
        self._simulation = False
        self._goose = GooseExchange(config, ports, max_delay_s)
        self._streams = SvSubscriber(spec, config.sv_subscriptions, max_delay_s, time.monotonic_ns())
        self._station = ProtectionEnd(link, run, self._snapshot)
        self.monitor = Monitor(self._streams, self._goose, ports, self._station, restarts=restarts, step=self.step)
        self._clock = self.monitor.clock
        self._pace = Pace()
        for function in self._modes:
            self._show_all(function)

    def restore(self, orders: Iterable[Order]) -> None:
        """Before the first pass, so that no GOOSE leaves under other settings or modes."""
        for order in orders:
            self._obey(order)

    def turn(self, now_ns: int) -> int:
        """Do what is due, and give the time to call again. The caller's clock starts as the monotonic one."""
        if self._pace.is_due(now_ns, self._ports):
            self._pass(now_ns)
        elif now_ns < self._pace.pass_ns:
            self._goose.send(now_ns)
        return self._pace.wake_ns(now_ns, self._goose.due_ns)

    def _pass(self, now_ns: int) -> None:
        began_ns = time.monotonic_ns()
        aligner, device = self._streams.aligner, self._device
        heard_ns = self._receive_samples(now_ns)
        block = aligner.take(heard_ns, device.samples_until_step)
        # After a stall the waiting samples are older than the waiting GOOSE, and must not be judged by it.
        behind = heard_ns < now_ns or (block is not None and len(block[0]) > 2 * self.step)
        if not behind:
            self._receive_inputs(now_ns)
        if block is not None:
            self._process(*block, now_ns)
            device.reflect()
            self.monitor.loop.note(now_ns - (self._pace.pass_ns or now_ns), time.monotonic_ns() - began_ns)
        if behind and heard_ns == now_ns:
            self._receive_inputs(now_ns)
        self._goose.send(now_ns)
        if block is not None or self.monitor.is_overdue(now_ns):
            self._station.serve(self._obey)
            self.monitor.look(heard_ns)
        if behind:
            self._pace.hurry(now_ns)
        else:
            last = device.sample_count + device.samples_until_step - 1
            self._pace.plan(now_ns, self._clock.due_ns(last), self._streams.frames_until(last, now_ns))

    def _receive_samples(self, now_ns: int) -> int:
        """The time up to which every port has been read."""
        for port in self._ports:
            if frames := port.receive_samples():
                self._streams.receive(frames)
                self._clock.follow()
                if port.backlog:
                    now_ns = min(now_ns - 1, frames.time_ns)
        return now_ns

    def _receive_inputs(self, now_ns: int) -> None:
        for (function, key), value in self._goose.receive(now_ns).items():
            self._device.set_input(function, key, value)

    def _process(self, samples: Floats, valid: Flags | None, now_ns: int) -> None:
        stamped = [(self._clock.stamp(update.sample), update) for update in self._device.process(samples, valid)]
        for stamp, update in stamped:
            self._goose.set(update.function, update.values, stamp, self._modes[update.function])
            self._goose.send(now_ns)
        self._samples.write(samples, valid)
        for stamp, update in stamped:
            self._station.publish(stamp, update)

    def stop(self) -> None:
        """Put every output that moves plant at rest, the injection first of all, and repeat that for a moment."""
        for function in self._device.spec.functions:
            signals = per_feeder(function_class(function.kind).OUTPUTS, len(function.feeders))
            at_rest = {key: signal.rest for key, signal in signals.items() if signal.acts}
            self._goose.set(function.name, at_rest, self._clock.now(), self._modes[function.name])
        until_ns = time.monotonic_ns() + _FAREWELL_NS
        while (now_ns := time.monotonic_ns()) < until_ns:
            self._goose.send(now_ns)
            self._station.serve(lambda _: False)
            time.sleep(0.001)
        self._goose.send(now_ns)

    def _show_all(self, function: str) -> None:
        self._goose.set(function, self._device.outputs(function), self._clock.now(), self._modes[function])

    def _snapshot(self) -> Snapshot:
        outputs = {function: self._device.outputs(function) for function in self._modes}
        enabled = {reference: publisher.enabled for reference, publisher in self._goose.publishers.items()}
        return Snapshot(self._clock.now(), outputs, self._settings, self._modes, self._simulation, enabled)

    def _obey(self, order: Order) -> bool:
        match order:
            case SetSettings(settings) if settings.keys() <= self._settings.keys():
                self._settings.update(settings)
                for function, chosen in settings.items():
                    self._device.set_settings(function, chosen)
            case SetMode(function, mode) if function in self._modes:
                self._set_mode(function, mode)
            case Command(function, name) if function in self._modes:
                return self._device.command(function, name)
            case SetSimulation(enabled):
                self._simulation = enabled
                self._streams.set_simulation(enabled)
                self._goose.subscriber.set_simulation(enabled)
            case EnableGoose(reference, enabled):
                return self._goose.enable(reference, enabled, self._clock.now())
            case _:
                return False
        return True

    def _set_mode(self, function: str, mode: Mode) -> None:
        self._modes[function] = mode
        self._device.set_mode(function, mode)
        in_test = {name for name, each in self._modes.items() if each in TEST_MODES}
        self._streams.aligner.columns.set_in_test(in_test)
        self._goose.subscriber.set_in_test(in_test)
        self._show_all(function)
