"""Gives each subscription its LSVS or LGOS."""

import re
from collections.abc import Sequence
from itertools import count

from ied.scl.model import Attribute, GooseControl, Leaf, SvControl
from ied.scl.points import Point
from ied.scl.read.ied import IedReader

_BLOCK_OBJECTS = {"sv": "SvCBRef", "goose": "GoCBRef"}


def assign_supervision(
    ied: IedReader, outputs: Sequence[Point], service: str, controls: Sequence[GooseControl | SvControl]
) -> tuple[list[int], dict[str, Leaf]]:
    """Each control block's number, and the initial values of the nodes.

    A node that names a block keeps it. The others are handed out in order, since not every tool fills them in.
    """
    nodes = {
        int(found[1]): point.leaves[0].partition(".")[0]
        for point in outputs
        if (found := re.fullmatch(rf"{service}\.([0-9]{{1,9}})\.ok", point.key))
    }
    sources = {number: f"{node}.{_BLOCK_OBJECTS[service]}.setSrcRef" for number, node in nodes.items()}
    named = {leaf.value: number for number, each in sources.items() if isinstance(leaf := ied.find(each), Attribute)}
    taken = {named[control.reference] for control in controls if control.reference in named}
    spare = (number for number in count(1) if number not in taken)
    numbers = [named.get(control.reference) or next(spare) for control in controls]
    presets: dict[str, Leaf] = dict.fromkeys(sources.values(), "")
    for number, control in zip(numbers, controls, strict=True):
        if number in nodes:
            presets[sources[number]] = control.reference
            presets[f"{nodes[number]}.ConfRevNum.stVal"] = min(control.conf_rev, 2**31 - 1)
        elif ied.strict:
            cause = f"no node is left to supervise {control.reference}"
            ied.document.warn(ied.element, cause, "write the IED again with `ied init`, for this many streams")
    return numbers, presets
