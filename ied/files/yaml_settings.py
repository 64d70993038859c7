"""A function's settings as a YAML mapping."""

from collections.abc import Mapping
from typing import TypeVar

from pydantic import PlainValidator

from ied.core.errors import InputError
from ied.core.settings import Setting, Settings, SettingValue
from ied.files.suggest import as_spelt, suggestion
from ied.files.yaml_models import KeyProblem

S = TypeVar("S", bound=Settings)

_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def setting_values(settings: type[Settings], given: object) -> dict[str, SettingValue]:
    """The given settings, checked and in their own types. For validators: it raises `KeyProblem`."""
    if not isinstance(given, Mapping):
        raise KeyProblem("must hold settings and their values")
    described = settings.describe()
    values = {}
    for name, value in given.items():
        if name not in described:
            raise KeyProblem(f"unknown setting{suggestion(str(name), described)}", name)
        if isinstance(value, str):
            value = _from_text(value, described[name])
        if problem := described[name].problem(value):
            raise KeyProblem(f"{problem}, but is {value!r:.60}", name)
        values[name] = type(described[name].default)(value)
    return values


def _from_text(text: str, setting: Setting) -> SettingValue:
    """The text itself if it cannot be what the setting takes."""
    if setting.choices:
        return as_spelt(text, setting.choices)
    if isinstance(setting.default, bool):
        return _FLAGS.get(text.lower(), text)
    try:
        return type(setting.default)(text)
    except ValueError:
        return text


def settings_from(settings: type[S], given: object) -> S:
    """The defaults, but for what is given. For validators: it raises `KeyProblem`."""
    if isinstance(given, settings):
        return given
    try:
        return settings(**setting_values(settings, given))
    except InputError as error:  # a rule between settings
        raise KeyProblem(error.cause) from None


def as_overrides(settings: type[Settings]) -> PlainValidator:
    """Only those given: `settings: Annotated[dict[str, SettingValue], as_overrides(BusbarSettings)] = {}`"""
    return PlainValidator(lambda given: setting_values(settings, given))
