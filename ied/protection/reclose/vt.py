"""Supervision of the voltage transformers while the line is in service."""

from ied.measure.phasor import TO_SEQUENCES
from ied.protection.reclose.meter import Reading
from ied.protection.reclose.poles import is_live
from ied.protection.reclose.settings import RecloseSettings

_PICKUP_S = 0.1
_UNBALANCE_SHARE = 0.15  # of the positive-sequence current: more than an untransposed line gives


class VtSupervision:
    """A voltage that is lost with no sign of a fault in the currents. It holds until all three are back."""

    def __init__(self) -> None:
        self.failed = False
        self._suspect_s = 0.0

    def update(self, reading: Reading, settings: RecloseSettings, elapsed_s: float) -> None:
        live = is_live(reading, settings)
        if live.all():
            self.failed, self._suspect_s = False, 0.0
            return
        zero_a, *rotating_a = abs(TO_SEQUENCES @ reading.currents_a)
        reverse_a, forward_a = sorted(rotating_a)  # the phases may be wired in either order
        balanced = max(zero_a, reverse_a) < _UNBALANCE_SHARE * forward_a + settings.open_current_a / 3
        in_service = live.any() or forward_a > settings.open_current_a
        self._suspect_s = self._suspect_s + elapsed_s if balanced and in_service else 0.0
        self.failed |= self._suspect_s >= _PICKUP_S
