"""The real protection loop against a plant, frame for frame, but in one process and by a clock of its own."""

from collections.abc import Callable, Sequence

from ied.process_bus.ethernet import Frames, Octets, stack

Network = Callable[[list[bytes]], Sequence[bytes]]  # what becomes of the frames on their way

_BLOCK_S = 0.0025


class MemoryPort:
    def __init__(self, name: str) -> None:
        self.name, self.mac = name, b"\x02" + bytes(5)
        self.received = self.unsent = 0
        self.backlog = False
        self.now_ns = 0
        self.sent_samples: list[bytes] = []
        self.sent_goose: list[bytes] = []
        self.samples: list[bytes] = []
        self.goose: list[bytes] = []

    def send(self, frame: bytes) -> None:
        self.sent_goose.append(frame)

    def send_all(self, frames: Octets) -> None:
        self.sent_samples += map(bytes, frames)

    def receive_samples(self) -> Frames | None:
        frames, self.samples = self.samples, []
        self.received += len(frames)
        return stack(frames, self.now_ns) if frames else None

    def receive_goose(self) -> list[bytes]:
        frames, self.goose = self.goose, []
        return frames

    def check(self) -> tuple[bool, int]:
        return True, 0

    def close(self) -> None:
        """There is nothing to give back."""
