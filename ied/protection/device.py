"""The one core that the daemon, replay and the simulator all drive."""

from dataclasses import replace
from typing import Any

import numpy as np

from ied.core.arrays import Flags, Floats
from ied.core.events import Update
from ied.core.function import Function, Mode
from ied.core.settings import Settings
from ied.core.signals import Value
from ied.core.spec import DeviceSpec, FunctionSpec
from ied.protection.registry import function_class


class _Runner:
    """Cuts blocks of any length into one function's hops."""

    def __init__(self, function: Function[Any]) -> None:
        self.function = function
        self._owes_reflection = False
        self._columns = np.array(list(function.spec.channels.values()), dtype=np.intp)
        self._samples = np.zeros((function.hop, len(self._columns)))
        self._valid = np.ones(self._samples.shape, dtype=bool)
        self._doubtful = False
        self._filled = 0

    @property
    def missing(self) -> int:
        return self.function.hop - self._filled

    def reflect(self) -> Function[Any]:
        """Finish the last step's slow work, if that is still to do, and give the function."""
        if self._owes_reflection:
            self._owes_reflection = False
            self.function.reflect()
        return self.function

    def feed(self, first: int, samples: Floats, valid: Flags | None, updates: list[Update]) -> None:
        done = 0
        while done < len(samples):
            end = min(done + self.missing, len(samples))
            rows = slice(self._filled, self._filled + end - done)
            self._samples[rows] = samples[done:end].take(self._columns, axis=1)
            if valid is not None:
                self._valid[rows] = valid[done:end].take(self._columns, axis=1)
                self._doubtful = True
            self._filled, done = rows.stop, end
            if not self.missing:
                self._step(first + end - 1)
                if update := self.function.take_update():
                    updates.append(update)

    def _step(self, last: int) -> None:
        self.reflect().sample = last
        all_valid = not self._doubtful or self._valid.all()
        if not all_valid:
            self._samples[~self._valid] = 0.0
        if self.function.mode is not Mode.OFF:
            self.function.step(self._samples, None if all_valid else self._valid)
            self._owes_reflection = True
        if self._doubtful:
            self._valid.fill(True)
        self._filled, self._doubtful = 0, False


class Device:
    """Samples and inputs go in; updates come out. Inputs, settings and commands act from the next step on."""

    def __init__(self, spec: DeviceSpec) -> None:
        self.spec = spec
        self.sample_count = 0
        self._runners = {each.name: _Runner(self._build(each)) for each in spec.functions}

    def _build(self, spec: FunctionSpec) -> Function[Any]:
        return function_class(spec.kind)(spec, self.spec.sample_rate_hz, self.spec.frequency_hz)

    @property
    def samples_until_step(self) -> int:
        """Nothing can change before this many more samples have come."""
        return min(runner.missing for runner in self._runners.values())

    def process(self, samples: Floats, valid: Flags | None = None) -> list[Update]:
        """Take the next rows, a column per channel. A sample that is missing or not finite must be marked invalid."""
        updates: list[Update] = []
        for runner in self._runners.values():
            runner.feed(self.sample_count, samples, valid, updates)
        self.sample_count += len(samples)
        updates.sort(key=lambda update: update.sample)
        return updates

    def reflect(self) -> None:
        """Do the slow work now, once the GOOSE is out. Uncalled, it is done when next needed, to the same effect."""
        for runner in self._runners.values():
            runner.reflect()

    def outputs(self, function: str) -> dict[str, Value]:
        return dict(self._runners[function].reflect().outputs)

    def set_input(self, function: str, key: str, value: Value) -> None:
        self._runners[function].reflect().inputs[key] = value

    def set_settings(self, function: str, settings: Settings) -> None:
        self._runners[function].reflect().settings = settings

    def command(self, function: str, name: str) -> bool:
        return self._runners[function].reflect().command(name)

    def set_mode(self, function: str, mode: Mode) -> None:
        runner = self._runners[function]
        old = runner.reflect()
        if old.mode is Mode.OFF and mode is not Mode.OFF:
            # What it remembers is from before the gap, so it starts anew.
            runner.function = self._build(replace(old.spec, settings=old.settings))
            runner.function.inputs = old.inputs
        runner.function.set_mode(mode)
