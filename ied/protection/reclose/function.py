"""The reclose block."""

from ied.core.arrays import Flags, Floats
from ied.core.function import Function
from ied.core.spec import FunctionSpec
from ied.protection.reclose import signals
from ied.protection.reclose.settings import RecloseSettings


class RecloseFunction(Function[RecloseSettings]):
    SETTINGS = RecloseSettings
    CHANNELS = signals.CHANNELS
    INPUTS = signals.INPUTS
    OUTPUTS = signals.OUTPUTS

    def __init__(self, spec: FunctionSpec, sample_rate_hz: float, frequency_hz: float) -> None:
        super().__init__(spec, sample_rate_hz, frequency_hz)
        self.hop = max(1, round(sample_rate_hz / frequency_hz / 4))

    def step(self, samples: Floats, valid: Flags | None) -> None:
        self.publish("alarm.samples", valid is not None)

    def command(self, name: str) -> bool:
        return name == "reset"
