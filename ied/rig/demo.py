"""Runs a rig's scenario to its verdict, and tells what happens on the way."""

from collections.abc import Callable
from functools import partial

from ied.rig.comparison import Row, compare, earth_faults
from ied.rig.rig import Rig, is_surveyed
from ied.rig.story import DeviceStory, PlantStory
from ied.station_bus.client import ResultReader

Teller = Callable[[float, str, str], None]  # the plant's time, who it is about, and a sentence

_CALM_S = 0.5  # between the survey and the fault
_AFTERMATH_S = 1.0  # between the verdict and its reading, in which a wrong one would show
_OVERTIME_S = 20.0  # for a verdict that a busy host has delayed
_SURVEY_S = 75.0  # a survey that a stalled host has spoilt is tried again after a minute


class Demo:
    def __init__(self, rig: Rig, reader: ResultReader, tell: Teller) -> None:
        self._rig, self._reader, self._tell = rig, reader, tell
        self._config = rig.device.config
        self._plant_story = PlantStory()
        self._stories = {function.name: DeviceStory(function) for function in self._config.spec.functions}
        self._progress = rig.progress()

    def run(self) -> list[Row]:
        if self._rig.scenario.busbar:
            self._run_busbar(len(self._rig.scenario.busbar.faults))
        else:
            self._follow(self._rig.scenario.duration_s)
        return compare(self._config, self._reader, self._progress.truth)

    def _run_busbar(self, fault_count: int) -> None:
        function = self._config.spec.functions[0]
        self._follow(_SURVEY_S, partial(is_surveyed, self._reader, function))
        self._follow(_CALM_S)
        self._rig.release()
        self._follow(self._rig.scenario.duration_s, lambda: 0 < fault_count == len(self._progress.truth["faults"]))
        self._follow(_CALM_S)
        if earth_faults(self._progress.truth):
            self._follow(_OVERTIME_S, lambda: self._reader.output(function.name, "fault.nature") is not None)
            self._follow(_AFTERMATH_S)
            self._tell_voltage(function.name)

    def _follow(self, span_s: float, until: Callable[[], bool] = lambda: False) -> None:
        end_s = self._progress.time_s + span_s

        def is_over() -> bool:
            self._look()
            return self._progress.time_s >= end_s or until()

        self._rig.wait_for(is_over, "the simulated substation", 60 + 10 * span_s)

    def _look(self) -> None:
        self._rig.device.check()
        sentences = [(name, each) for name, story in self._stories.items() for each in story.news(self._reader)]
        self._progress = self._rig.progress()  # after the device, so that no effect is told before its cause
        for time_s, sentence in self._plant_story.news(self._progress.truth):
            self._tell(time_s, "substation", sentence)
        for name, sentence in sentences:
            self._tell(self._progress.time_s, self._config.name if len(self._stories) == 1 else name, sentence)

    def _tell_voltage(self, function: str) -> None:
        read = partial(self._reader.output, function)
        if read("state") != "compensating":
            return
        left, normal, injected = map(
            read, (f"voltage.{read('fault.phase')}".lower(), "voltage.positive", "current.injected")
        )
        if isinstance(left, complex) and isinstance(normal, complex) and isinstance(injected, complex) and normal:
            sentence = (
                f"{abs(injected):.1f} A hold the faulted phase at {abs(left / normal):.1%} of its normal voltage."
            )
            self._tell(self._progress.time_s, self._config.name, sentence.replace("%", " %"))
