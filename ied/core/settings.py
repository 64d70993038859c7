"""Settings that describe themselves, so that SCL, YAML, the page and the manual share one definition."""

from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

from ied.core.errors import InputError

SettingValue = bool | int | float | str
T = TypeVar("T", bound=SettingValue)


@dataclass(frozen=True)
class Setting:
    default: SettingValue
    meaning: str
    unit: str = ""
    limits: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()

    def problem(self, value: object) -> str | None:
        """Why the value cannot be taken, if it cannot."""
        if self.choices:
            return None if value in self.choices else f"must be one of {', '.join(self.choices)}"
        if isinstance(self.default, bool):
            return None if isinstance(value, bool) else "must be true or false"
        if isinstance(value, bool) or not isinstance(value, int | float):
            return "must be a number"
        if isinstance(self.default, int) and not isinstance(value, int):
            return "must be a whole number"
        if self.limits and not self.limits[0] <= value <= self.limits[1]:
            return f"must be from {self.limits[0]:g} to {self.limits[1]:g} {self.unit}".rstrip()
        return None


def setting(
    default: T, meaning: str, unit: str = "", limits: tuple[float, float] | None = None, choices: tuple[str, ...] = ()
) -> T:
    """Declare a field of a `Settings` class. `meaning` also says how to choose the value."""
    return field(default=default, metadata={"setting": Setting(default, meaning, unit, limits, choices)})


@dataclass(frozen=True)
class Settings:
    """An instance is always valid: building one from a bad value raises `InputError`."""

    @classmethod
    def describe(cls) -> dict[str, Setting]:
        return {each.name: each.metadata["setting"] for each in fields(cls)}

    def __post_init__(self) -> None:
        for name, described in self.describe().items():
            value: Any = getattr(self, name)
            if problem := described.problem(value):
                raise InputError(f"setting {name} is {value!r}, but {problem}")
