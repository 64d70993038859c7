"""One end of a section."""

from ied.core.arrays import Flags, Floats
from ied.core.function import Function
from ied.core.spec import FunctionSpec
from ied.protection.section import signals
from ied.protection.section.settings import SectionSettings


class SectionFunction(Function[SectionSettings]):
    SETTINGS = SectionSettings
    CHANNELS = signals.CHANNELS
    INPUTS = signals.INPUTS
    OUTPUTS = signals.OUTPUTS

    def __init__(self, spec: FunctionSpec, sample_rate_hz: float, frequency_hz: float) -> None:
        super().__init__(spec, sample_rate_hz, frequency_hz)
        self.hop = max(1, int(sample_rate_hz / frequency_hz / 40))

    def step(self, samples: Floats, valid: Flags | None) -> None:
        self.publish("alarm.samples", valid is not None)

    def command(self, name: str) -> bool:
        return name == "reset"
