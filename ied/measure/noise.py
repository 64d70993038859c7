from collections import deque

_LEAST_VALUES = 4
_REFRESH = 4


class NoiseLevel:
    """A running quantile, which bursts cannot raise and which forgets a noisy past completely."""

    def __init__(self, length: int, quantile: float) -> None:
        self._values: deque[float] = deque(maxlen=length)
        self._quantile = quantile
        self.count = 0
        self.level = 0.0

    def add(self, value: float) -> None:
        self._values.append(value)
        self.count += 1
        if self.count <= _LEAST_VALUES or self.count % _REFRESH == 0:
            self.level = sorted(self._values)[int(self._quantile * len(self._values))]
