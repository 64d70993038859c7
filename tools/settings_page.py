"""docs/settings.md, from the settings' own descriptions."""

from collections.abc import Iterator, Sequence

from ied.core.settings import Setting
from ied.scl.config import IedConfig, SettingGroups
from tools.markdown import code, local, page, table

_TITLES = {"busbar": "Busbar: earth faults", "line": "Line: reclose block", "section": "Section: fault location"}
_INTRODUCTION = """
# Settings

A setting has one name in a station description, a map and a scenario, and one data object in SCL and over MMS.

```yaml
busbar:
  nominal_kv: 10
  settings: {earthing: coil, current_limit_a: 20}   # in every group
  groups:
    2: {trip_enabled: true}                         # group 2 differs in this
```

- There are four setting groups, and group 1 is active at first. `PROT` and `LINE` each switch theirs as a whole.
- In SCL, a group with no value of its own takes that of group 1. A setting with no value at all takes its default.
- A value out of range, in any group, stops the start. `ied check` names its line.
- An object whose name has `Tmms` holds whole milliseconds. All others have the unit below.
- Clients edit groups while the device runs: see [SCADA](scada.md).
"""


def settings_page(configs: Sequence[IedConfig]) -> str:
    columns = ("Setting", "Data object", "Default", "Range", "Meaning, and how to choose it")
    blocks = [
        f"## {_TITLES[function.kind]}\n\n{table(columns, _rows(groups))}"
        for config in configs
        for function, groups in zip(config.spec.functions, config.settings, strict=True)
    ]
    return page(_INTRODUCTION, *blocks)


def _rows(groups: SettingGroups) -> Iterator[Sequence[str]]:
    objects = {point.key: ".".join(local(point.leaves[0]).split(".")[:2]) for point in groups.points}
    for name, setting in groups.groups[0].describe().items():
        yield code(name), code(objects[name]), _default(setting), _range(setting), setting.meaning


def _default(setting: Setting) -> str:
    if isinstance(setting.default, bool | str):
        return code(str(setting.default).lower())
    return f"{setting.default:g} {setting.unit}".strip()


def _range(setting: Setting) -> str:
    if setting.limits:
        return f"{setting.limits[0]:g} to {setting.limits[1]:g} {setting.unit}".strip()
    return code(*(setting.choices or ("true", "false")))
