"""Puts one IED together, and notes in the document all that is wrong with it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ied.core.spec import DeviceSpec, FunctionSpec
from ied.scl.config import (
    DEVICE,
    GooseStream,
    GooseSubscription,
    IedConfig,
    SettingGroups,
    SvStream,
    SvSubscription,
)
from ied.scl.kinds import KINDS
from ied.scl.model import IedModel, Leaf
from ied.scl.names import tag_text
from ied.scl.points import INVALID, Point
from ied.scl.read.blocks import goose_control, sv_control
from ied.scl.read.declarations import Declarations, read_declarations
from ied.scl.read.document import Document, own_private
from ied.scl.read.ied import IedReader
from ied.scl.read.inputs import Inputs, goose_stream
from ied.scl.read.layout import Unusable, sv_stream
from ied.scl.read.settings import read_settings
from ied.scl.read.soundness import check_soundness
from ied.scl.read.supervision import assign_supervision
from ied.scl.read.tags import Tagged, read_tags
from ied.scl.read.tree import read_model
from ied.scl.read.xml import children, text_of

SAMPLES_PER_CYCLE = (32, 2000)  # from the least that shows a fault's transient to IEC 61869-9's 96 kHz


def read_config(document: Document, name: str) -> IedConfig:
    """It is fit to run only if the document then holds no error."""
    ied = IedReader(document, name, strict=own_private(document.ieds[name], "Device") is not None)
    declarations = read_declarations(ied)
    tagged = read_tags(ied, declarations)
    inputs = Inputs(ied, declarations)
    functions = list(declarations.functions.values()) if declarations.is_device else []
    settings = tuple(read_settings(ied, function, tagged.settings) for function in functions)
    sampled, goose = list(inputs.sampled.values()), list(inputs.goose.values())
    sv_numbers, sv_presets = assign_supervision(ied, tagged.outputs, "sv", [each.stream.control for each in sampled])
    goose_numbers, goose_presets = assign_supervision(ied, tagged.outputs, "goose", [each.control for each in goose])
    model = read_model(ied, sv_presets | goose_presets | _never_given(ied, tagged))
    spec = DeviceSpec(
        _common_rate_hz(ied, inputs, declarations.frequency_hz),
        declarations.frequency_hz,
        tuple(inputs.channels),
        tuple(_function_specs(ied, declarations, inputs, settings)),
    )
    _check_told_apart(ied, inputs)
    outputs: dict[tuple[str, str], tuple[Point, ...]] = {}
    for point in tagged.outputs:
        outputs[point.function, point.key] = (*outputs.get((point.function, point.key), ()), point)
    config = IedConfig(
        path=document.path,
        model=model,
        spec=spec,
        sv_subscriptions=tuple(SvSubscription(n, s.stream, s.feeds) for n, s in zip(sv_numbers, sampled, strict=True)),
        goose_subscriptions=tuple(map(GooseSubscription, goose_numbers, goose)),
        goose_publications=tuple(_goose_publications(ied, tagged.outputs, declarations)),
        sv_publications=tuple(_sv_publications(ied, declarations.frequency_hz)),
        outputs=outputs,
        controls=tuple(tagged.controls),
        settings=settings,
        node_functions=_node_functions(model, tagged),
        mode_nodes={function.name: function.node for function in functions},
        feeder_descriptions={name: text for function in functions for name, text in function.feeders.items()},
    )
    if declarations.is_device:
        check_soundness(ied, declarations, config)
    return replace(config, warnings=tuple(str(problem) for problem in document.problems if not problem.is_error))


def _never_given(ied: IedReader, tagged: Tagged) -> dict[str, Leaf]:
    """Invalid quality for what the standard demands in a node, but no function gives."""
    spoken_for = {point.quality for point in tagged.outputs}
    presets: dict[str, Leaf] = {}
    for node in ied.nodes if ied.strict else ():
        for data_object in ied.objects(node):
            leaves = [leaf for leaf in data_object.leaves() if leaf.fc in ("ST", "MX")]
            if all(leaf.value is None for leaf in leaves):
                qualities = {leaf.reference for leaf in leaves if leaf.type == "Quality"}
                presets |= dict.fromkeys(qualities - spoken_for, INVALID)
    return presets


def _function_specs(
    ied: IedReader, declarations: Declarations, inputs: Inputs, settings: Sequence[SettingGroups]
) -> Iterator[FunctionSpec]:
    fed = {(point.function, point.key) for stream in inputs.goose.values() for point in stream.points}
    for (owner, function), groups in zip(declarations.functions.items(), settings, strict=False):
        name = function.name
        for key, why in KINDS[function.kind].needs(inputs.attempted(name), len(function.feeders)):
            signal = {**function.channels, **function.takes}[key]
            ied.report(
                inputs.ext_refs.get((name, key), function.element),
                f"the input {tag_text(owner, key)} ({signal.meaning}) is not bound, but {why}",
                "bind the ExtRef with this intAddr to its source",
            )
        roles = {role: inputs.roles[name, role] for role in function.channels if (name, role) in inputs.roles}
        _check_no_channel_twice(ied, inputs, name, roles)
        keys = frozenset(key for key in function.takes if (name, key) in fed)
        yield FunctionSpec(function.kind, name, groups.groups[groups.active - 1], roles, keys, tuple(function.feeders))


def _check_no_channel_twice(ied: IedReader, inputs: Inputs, function: str, roles: dict[str, int]) -> None:
    users: dict[int, str] = {}
    for role, column in roles.items():
        if users.setdefault(column, role) != role:
            cause = f"{users[column]} and {role} of {function} are bound to the same channel"
            ied.report(inputs.ext_refs[function, role], cause, "bind each to its own transformer")


def _common_rate_hz(ied: IedReader, inputs: Inputs, frequency_hz: float) -> float:
    rates = Counter(bound.stream.sample_rate_hz for bound in inputs.sampled.values())
    common = rates.most_common(1)[0][0] if rates else 0.0
    low, high = (frequency_hz * each for each in SAMPLES_PER_CYCLE)
    for reference, bound in inputs.sampled.items():
        rate = bound.stream.sample_rate_hz
        cause = f"{reference} sends {rate:g} samples a second"
        if not low <= rate <= high:
            ied.report(bound.element, cause, f"use a stream of {low:g} to {high:g}, or correct smpRate and smpMod")
        elif rate != common:
            ied.report(bound.element, f"{cause}, but other streams {common:g}", "give all of one device one rate")
    return common


def _check_told_apart(ied: IedReader, inputs: Inputs) -> None:
    seen: dict[tuple[bytes, int, str], str] = {}
    for reference, bound in inputs.sampled.items():
        stream = bound.stream
        first = seen.setdefault((stream.address.mac, stream.address.app_id, stream.control.sv_id), reference)
        if first != reference:
            cause = f"{first} and {reference} have the same address and smvID, so their frames cannot be told apart"
            ied.report(bound.element, cause, "give one another smvID")


def _goose_publications(ied: IedReader, outputs: Sequence[Point], declarations: Declarations) -> Iterator[GooseStream]:
    """A block without an address is an error only where it carries a command that someone waits for."""
    by_leaf = {point.leaves[0]: point for point in outputs}
    awaited = _awaited_blocks(ied) if declarations.is_device else set()
    for node, element in ied.blocks("GSEControl"):
        if text_of(element, "type") == "GSSE" or not text_of(element, "datSet"):
            continue
        control = goose_control(ied, node, element)
        try:
            yield goose_stream(control, by_leaf)
        except Unusable as flaw:
            is_error = control.name in awaited or (ied.strict and any(True for _ in children(element, "IEDName")))
            ied.document.report(element, f"{flaw.args[0]}, so it is not sent", flaw.args[1], is_error)


def _awaited_blocks(ied: IedReader) -> set[str]:
    ext_refs = (each for other in ied.document.ieds.values() for each in other.iter("{*}ExtRef"))
    return {text_of(each, "srcCBName") for each in ext_refs if text_of(each, "iedName") == ied.name}


def _sv_publications(ied: IedReader, frequency_hz: float) -> Iterator[SvStream]:
    for node, element in ied.blocks("SampledValueControl"):
        try:
            yield sv_stream(ied, sv_control(ied, node, element), frequency_hz)
        except Unusable as flaw:
            ied.document.warn(element, *flaw.args)


def _node_functions(model: IedModel, tagged: Tagged) -> dict[str, str]:
    points = (*tagged.outputs, *(point for point, _ in tagged.settings))
    owners = {point.leaves[0].partition(".")[0]: point.function for point in points if point.function != DEVICE}
    return {node.reference: owners[node.reference] for node in model.nodes() if node.reference in owners}
