"""The streams and GOOSE that exist already, for a description to bind to."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from ied.files.suggest import suggestion
from ied.scl.generate.merging_units import build_unit
from ied.scl.generate.plan import Sampling, Target, UnitPlan
from ied.scl.model import GooseControl, SvControl
from ied.scl.read.blocks import goose_control, sv_control
from ied.scl.read.document import Document
from ied.scl.read.ied import IedReader
from ied.scl.read.layout import QUANTITIES, Unusable, sv_stream
from ied.scl.read.objects import whole_number
from ied.scl.read.xml import Element, text_of

Channels = list[tuple[str, Target]]  # each with its unit, in the stream's order


@dataclass(frozen=True)
class _Stream:
    names: tuple[str, ...]  # the control block's reference comes first
    channels: Callable[[], Channels]


class Sources:
    def __init__(self, sampling: Sampling, units: Sequence[UnitPlan], document: Document | None) -> None:
        self._sampling = sampling
        self._ieds = [IedReader(document, name, strict=False) for name in document.ieds] if document else []
        self._streams = [*map(self._described, units), *(each for ied in self._ieds for each in self._found(ied))]

    def _described(self, unit: UnitPlan) -> _Stream:
        channels = [("A" if each.ln_class == "TCTR" else "V", each) for each in build_unit(unit, self._sampling)[1]]
        return _Stream((channels[0][1].block_reference, unit.sv_id, unit.name), lambda: channels)

    def _found(self, ied: IedReader) -> Iterator[_Stream]:
        for node, block in ied.blocks("SampledValueControl"):
            names = f"{node}.{text_of(block, 'name')}", text_of(block, "smvID"), ied.name
            yield _Stream(names, partial(self._read_channels, ied, node, block))

    def _read_channels(self, ied: IedReader, node: str, block: Element) -> Channels:
        control = sv_control(ied, node, block)
        channels = sv_stream(ied, control, self._sampling.frequency_hz).channels
        return [(each.unit, _target(ied, each.reference, block, control)) for each in channels]

    def channels(self, name: str, unit: str, numbers: Sequence[int], usual: Sequence[int]) -> list[Target]:
        """`numbers` count through the whole stream. Without them, `usual` counts the transformers of this unit."""
        channels = self._stream(name).channels()
        if numbers:
            if max(numbers) > len(channels):
                raise Unusable(f"the stream {name} has only {len(channels)} channels", "`ied inspect` lists them")
            for number in numbers:
                if channels[number - 1][0] not in (unit, ""):
                    raise Unusable(
                        f"channel {number} of {name} is not a {QUANTITIES[unit]}", "`ied inspect` lists them"
                    )
            return [channels[number - 1][1] for number in numbers]
        fitting = [target for its_unit, target in channels if its_unit == unit]
        if max(usual) > len(fitting):
            raise Unusable(f"the stream {name} has {len(fitting)} {QUANTITIES[unit]}s", "say which `channel` is meant")
        # A data set need not list the phases in order, but their nodes are numbered so.
        devices = [target.ld for target in fitting]
        fitting.sort(key=lambda target: (devices.index(target.ld), whole_number(target.inst) or 0))
        return [fitting[number - 1] for number in usual]

    def _stream(self, name: str) -> _Stream:
        found = [stream for stream in self._streams if name in stream.names]
        if len(found) > 1:
            raise Unusable(f"{name} fits several streams", f"write one of {', '.join(e.names[0] for e in found):.400}")
        if not found:
            known = [stream.names[1] or stream.names[0] for stream in self._streams]
            remedy = suggestion(name, known)[2:] or "describe it under `merging_units`, or name its SCD with --into"
            raise Unusable(f"there is no stream {name!r}", remedy)
        return found[0]

    def goose(self, reference: str) -> Target:
        """A data object or attribute, such as "Bay1CTRL/XCBR1.Pos"."""
        for ied in (each for each in self._ieds if reference.partition(".")[0] in each.nodes):
            for node, block in ied.blocks("GSEControl"):
                control = goose_control(ied, node, block)
                sent = control.data_set.leaves() if control.data_set else ()
                if any(f"{leaf.reference}.".startswith(f"{reference}.") for leaf in sent):
                    return _target(ied, reference, block, control)
        remedy = "name a member of a GOOSE data set in the SCD given with --into, like Bay1CTRL/XCBR1.Pos"
        raise Unusable(f"no GOOSE carries {reference}", remedy)


def _target(ied: IedReader, reference: str, block: Element, control: GooseControl | SvControl) -> Target:
    node = reference.partition(".")[0]
    element, owner = ied.nodes[node], ied.owner(reference)
    if owner is None:
        raise Unusable(f"{reference} is not a data object", "add its name after a dot")
    return Target(
        ied=ied.name,
        ld=text_of(element.getparent(), "inst"),
        prefix=text_of(element, "prefix"),
        ln_class=text_of(element, "lnClass"),
        inst=text_of(element, "inst"),
        data_object=owner.reference[len(node) + 1 :],
        attribute=reference[len(owner.reference) + 1 :],
        block_ld=text_of(block.getparent().getparent(), "inst"),
        block=control.name,
        block_reference=control.reference,
    )
