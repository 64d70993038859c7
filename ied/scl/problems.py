from dataclasses import dataclass
from pathlib import Path

from ied.core.errors import InputError


@dataclass(frozen=True)
class Problem:
    file: Path
    line: int | None
    cause: str
    remedy: str
    is_error: bool = True  # an error stops the start; a warning does not

    @classmethod
    def of(cls, error: InputError, file: Path) -> "Problem":
        """A message gives its remedy, if it has one, after a semicolon."""
        cause, _, remedy = error.cause.partition("; ")
        return cls(file, error.place if isinstance(error.place, int) else None, cause, remedy)

    def as_error(self) -> InputError:
        return InputError(f"{self.cause}; {self.remedy}" if self.remedy else self.cause, self.file, self.line)

    def __str__(self) -> str:
        return str(self.as_error())
