from pathlib import Path


class InputError(Exception):
    """A fault in what the user gave. The command prints it as one message and exits with 2."""

    def __init__(self, cause: str, file: Path | str | None = None, place: str | int | None = None) -> None:
        """`place` is a line number, or words such as a key's path."""
        super().__init__(cause, file, place)
        self.cause = cause
        self.file = file
        self.place = place

    def __str__(self) -> str:
        place = f"line {self.place}" if isinstance(self.place, int) else self.place
        return ": ".join(str(part) for part in (self.file, place, self.cause) if part)
