"""Binds the functions' channels and inputs to the streams that their `ExtRef` name."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ied.core.spec import Channel
from ied.files.suggest import suggestion
from ied.scl.config import GooseStream, SvChannel, SvStream
from ied.scl.model import GooseControl
from ied.scl.names import Tag
from ied.scl.points import Point
from ied.scl.read.declarations import Declarations, Declared
from ied.scl.read.forms import holder_of, holds, point_at
from ied.scl.read.ied import IedReader
from ied.scl.read.layout import COUNT, QUANTITIES, Unusable, sv_stream
from ied.scl.read.publishers import Publishers
from ied.scl.read.xml import Element, descend, line_of, text_of


@dataclass
class BoundStream:
    stream: SvStream
    element: Element  # its control block
    feeds: dict[int, SvChannel] = field(default_factory=dict)


class Inputs:
    def __init__(self, ied: IedReader, declarations: Declarations) -> None:
        self._ied = ied
        self._declarations = declarations
        self._publishers = Publishers(ied)
        self._columns: dict[tuple[str, SvChannel], int] = {}
        self._sources: dict[tuple[str, str], str] = {}
        self.channels: list[Channel] = []
        self.roles: dict[tuple[str, str], int] = {}  # function and role: column
        self.sampled: dict[str, BoundStream] = {}  # by the control block's reference
        self.goose: dict[str, GooseStream] = {}
        self.ext_refs: dict[tuple[str, str], Element] = {}  # by function and key; a bound one, if there is one
        for node in ied.nodes.values() if declarations.functions else ():
            for ext_ref in descend(node, "Inputs", "ExtRef"):
                self._take(ext_ref)

    def attempted(self, function: str) -> set[str]:
        """The keys that the file binds, whether or not it could be followed."""
        return {key for (name, key), each in self.ext_refs.items() if name == function and text_of(each, "iedName")}

    def _take(self, ext_ref: Element) -> None:
        address, is_bound = text_of(ext_ref, "intAddr"), bool(text_of(ext_ref, "iedName"))
        tag = Tag.parse(address)
        function = self._declarations.functions.get(tag.owner) if tag else None
        if tag is None or function is None or tag.key not in {**function.channels, **function.takes}:
            if is_bound:
                self._report_unknown(ext_ref, address)
            return
        earlier = self.ext_refs.get((function.name, tag.key))
        if is_bound or earlier is None:
            self.ext_refs[function.name, tag.key] = ext_ref
        if not is_bound:
            return
        try:
            if tag.key in function.channels:
                self._bind_channel(ext_ref, function, tag, earlier)
            else:
                self._bind_input(ext_ref, function, tag, earlier)
        except Unusable as flaw:
            self._ied.report(ext_ref, f"the input {address} cannot be used: {flaw.args[0]}", flaw.args[1])

    def _report_unknown(self, ext_ref: Element, address: str) -> None:
        if not address:
            self._ied.document.warn(ext_ref, "an ExtRef without intAddr feeds no input", "give it one, or remove it")
            return
        functions = self._declarations.functions
        known = [f"{name}:{key}" for name, each in functions.items() for key in (*each.channels, *each.takes)]
        self._ied.report(ext_ref, f"there is no input {address!r:.80}", suggestion(address, known)[2:] or "remove it")

    def _is_new(self, function: Declared, tag: Tag, source: str, earlier: Element | None) -> bool:
        known = self._sources.get((function.name, tag.key))
        if known not in (None, source):
            raise Unusable(f"line {line_of(earlier)} binds it to {known} already", "remove one of the two")
        self._sources[function.name, tag.key] = source
        return known is None

    def _bind_channel(self, ext_ref: Element, function: Declared, tag: Tag, earlier: Element | None) -> None:
        source, signal = self._publishers.sampled(ext_ref), function.channels[tag.key]
        reference = source.control.reference
        bound = self.sampled.get(reference) or BoundStream(
            sv_stream(source.ied, source.control, self._declarations.frequency_hz), source.element
        )
        values = [leaf.reference for leaf in source.values]
        channel = next((each for each in bound.stream.channels if each.reference in values), None)
        if channel is None or channel.unit not in (signal.unit, ""):
            raise Unusable(f"{values[0]} is not a {QUANTITIES[signal.unit]}", f"bind a {QUANTITIES[signal.unit]} to it")
        if not self._is_new(function, tag, channel.reference, earlier):
            return
        self._warn_about(ext_ref, channel)
        scaled = replace(channel, scale=channel.scale * tag.scale, bias=channel.bias * tag.scale)
        column = self._columns.setdefault((reference, scaled), len(self._columns))
        if column == len(self.channels):
            self.channels.append(Channel(_channel_name(function, tag.key), "V" if signal.unit == "V" else "A"))
        bound.feeds[column] = scaled
        self.sampled[reference] = bound
        self.roles[function.name, tag.key] = column

    def _warn_about(self, ext_ref: Element, channel: SvChannel) -> None:
        warn = self._ied.document.warn
        if channel.quality_position is None:
            warn(ext_ref, f"{channel.reference} is sent without its quality", "add q to the data set")
        if channel.dtype == ">i4" and (not channel.unit or channel.scale > COUNT[channel.unit] * 1.001):
            cause = f"one count of {channel.reference} is {channel.scale:g} {channel.unit}".rstrip()
            warn(ext_ref, f"{cause}, coarser than the usual 1 mA or 10 mV", "check its sVC.scaleFactor")

    def _bind_input(self, ext_ref: Element, function: Declared, tag: Tag, earlier: Element | None) -> None:
        source, signal = self._publishers.goose(ext_ref), function.takes[tag.key]
        stream = self.goose.get(source.control.reference) or goose_stream(source.control)
        sent = {leaf.reference for leaf in stream.data_set.leaves()}
        points = (point_at(source.ied, leaf, function.name, tag, sent) for leaf in source.values)
        point = next((each for each in points if each and holds(each, signal)), None)
        if point is None:
            raise Unusable(
                f"{source.values[0].reference} is {source.values[0].type}", f"bind {holder_of(signal)} to it"
            )
        if self._is_new(function, tag, point.leaves[0], earlier):
            if point.quality is None:
                cause = f"{point.leaves[0]} is sent without its quality"
                self._ied.document.warn(ext_ref, cause, "add q to the data set")
            self.goose[source.control.reference] = replace(stream, points=(*stream.points, point))


def goose_stream(control: GooseControl, points: Mapping[str, Point] | None = None) -> GooseStream:
    """`points` are by their first leaf; those that the data set holds are taken."""
    if control.address is None:
        raise Unusable(f"{control.reference} has no address", "give it a GSE element with a MAC-Address and an APPID")
    if control.data_set is None:
        raise Unusable(f"{control.reference} has no data set that can be read", "correct its data set")
    sent = (leaf.reference for leaf in control.data_set.leaves())
    carried = tuple(points[each] for each in dict.fromkeys(sent) if each in points) if points else ()
    return GooseStream(control, control.address, control.data_set, carried)


def _channel_name(function: Declared, role: str) -> str:
    if role.startswith("feeder."):
        _, number, quantity = role.split(".")
        return f"{list(function.feeders)[int(number) - 1]} {quantity}"
    return f"{function.name} {role}"
