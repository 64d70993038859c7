"""docs/data-model.md, the model implementation conformance statement, from the ICDs."""

import re
from collections.abc import Iterator, Sequence

from ied.scl.config import IedConfig
from ied.scl.kinds import KINDS
from ied.scl.model import DataObject, LogicalNode
from ied.scl.names import DATA_NAMESPACE, PRIVATE_VERSION
from tools.markdown import code, local, page, table

_CONTROL_MODELS = {1: "direct", 4: "select before operate, enhanced security"}
_INTRODUCTION = f"""
# Data model (MICS)

The model follows IEC 61850-7-4 Edition 2.1. The tables come from `scl/flexground.icd` and `scl/flexground-lines.icd`.
An IED may hold any mix of the functions. Its name comes before each logical device: `EF1PROT/PSDE2.Op.general`.

| Logical device | Holds | Numbering |
| --- | --- | --- |
| `PROT` | The busbar's earth-fault function, and the recorder | `PSDE` and `FdrPTRC` by feeder |
| `LINE` | Reclose blocks and section ends; the recorder if there is no busbar | `RREC` by line, the rest by end |
| `MEAS` | Measurements | `MMXU` by feeder; `MMXU1` also has the busbar's voltages |
| `SYS` | Health, subscriptions and time | `LSVS` and `LGOS` by subscription |

- Every node also has `Beh`. A node of a feeder, line or section has its name in `NamPlt.dU`.
- A private object has the `dataNs` `{DATA_NAMESPACE}`. There is no private node class and no private CDC.
- What is not known has invalid quality. Angles are in degrees, against the positive-sequence voltage.
- `Op` and `Str` stay set as long as the function says so, so both edges are reported.
- Settings are on [their own page](settings.md).
"""
_BINDINGS = f"""
## How SCL binds the model

| Where | Example | Meaning |
| --- | --- | --- |
| `Private` of the IED, version {PRIVATE_VERSION} | `<fg:Function id="busbar" kind="busbar" …>` | The functions, \
the feeders' names and the nominal frequency |
| `sAddr` of a `DAI` | `busbar:fault.phase=B` | The output, setting or command that the attribute holds |
| `intAddr` of an `ExtRef` | `busbar:feeder.2.residual` | The input that the source feeds |
| A factor after either | `busbar:residual_voltage*3` | For a stream that sends U0 in place of 3U0; `*-1` turns a CT |

A system configurator must keep all three. Bind an input to a data object or to its value: the quality is found beside
it in the data set. Lines and sections count from 1: `line1:ua`, `section2:breaker.closed`.
"""


def model_page(configs: Sequence[IedConfig]) -> str:
    nodes: dict[str, LogicalNode] = {}
    for node in (each for config in configs for each in config.model.nodes()):
        nodes.setdefault(re.sub(r"\d+$", "", node.reference), node)
    nodes.pop("TEMPLATELINE/RDRE")  # the same as in PROT
    return page(
        _INTRODUCTION,
        "## Logical nodes",
        *map(_node, nodes.values()),
        "## Controls",
        table(("Object", "Model"), dict(row for config in configs for row in _controls(config)).items()),
        "## Control blocks",
        table(("Block", "Kind", "Data set"), dict.fromkeys(row for config in configs for row in _blocks(config))),
        _BINDINGS,
        *(_inputs(function.kind) for config in configs for function in config.spec.functions),
    )


def _node(node: LogicalNode) -> str:
    rows = (
        (code(each.name), each.cdc, "private" if _value(each, "dataNs") else "", _unit(each), _meaning(each))
        for each in node.objects
        if each.name not in ("Beh", "NamPlt") and not any(leaf.fc == "SE" for leaf in each.leaves())
    )
    title = f"### {local(node.reference)}: {node.description.partition(': ')[0]}"
    return f"{title}\n\n{table(('Object', 'CDC', 'Origin', 'Unit', 'Meaning'), rows)}"


def _value(data_object: DataObject, name: str) -> str:
    leaf = next((each for each in data_object.leaves() if each.name == name and each.value is not None), None)
    return "" if leaf is None else str(leaf.enum[leaf.value] if leaf.enum else leaf.value)


def _unit(data_object: DataObject) -> str:
    unit = _value(data_object, "multiplier") + _value(data_object, "SIUnit")
    return unit or ("%" if data_object.description.endswith("in %") else "")


def _meaning(data_object: DataObject) -> str:
    enum = next((leaf.enum for leaf in data_object.leaves() if leaf.name == "stVal" and leaf.enum), {})
    literals = ", ".join(f"{ordinal} {name}" for ordinal, name in enum.items())
    return ": ".join(filter(None, (data_object.description.removesuffix(", in %"), literals)))


def _controls(config: IedConfig) -> Iterator[tuple[str, str]]:
    return ((code(local(control.reference)), _CONTROL_MODELS[control.model]) for control in config.controls)


def _blocks(config: IedConfig) -> Iterator[tuple[str, str, str]]:
    for node in config.model.nodes():
        for report in node.reports:
            kind = f"{'Buffered' if report.buffered else 'Unbuffered'} report, {len(report.instances)} instances"
            yield code(local(report.reference)), kind, code(report.data_set.name)
        for log in node.log_controls:
            yield code(local(log.reference)), f"Log, to {code(local(log.log))}", code(log.data_set.name)
        for goose in node.goose_controls:
            objects = dict.fromkeys(".".join(e.reference.split("/")[1].split(".")[:2]) for e in goose.data_set.members)
            yield code(local(goose.reference)), f"GOOSE, repeated every {goose.max_time_ms} ms", code(*objects)


def _inputs(kind: str) -> str:
    services = (("SV", KINDS[kind].channels), ("GOOSE", KINDS[kind].inputs))
    rows = ((code(signal.key), service, signal.meaning) for service, signals in services for signal in signals)
    return f"### Inputs of a {kind}\n\n{table(('Key', 'By', 'Meaning'), rows)}"
