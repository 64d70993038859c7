"""Where each kind of function is found."""

from importlib import import_module
from typing import Any, cast

from ied.core.function import Function
from ied.core.spec import FunctionKind

# By name, so that a device loads only the functions that it runs.
_CLASSES: dict[FunctionKind, tuple[str, str]] = {
    "busbar": ("ied.protection.busbar.function", "BusbarFunction"),
    "line": ("ied.protection.reclose.function", "RecloseFunction"),
    "section": ("ied.protection.section.function", "SectionFunction"),
}


def function_class(kind: FunctionKind) -> type[Function[Any]]:
    module, name = _CLASSES[kind]
    return cast(type[Function[Any]], getattr(import_module(module), name))
