"""Everything that is wrong with an SCL file, where loading stops at the first."""

from collections.abc import Collection, Hashable, Sequence
from pathlib import Path

from ied.scl.config import IedConfig
from ied.scl.problems import Problem
from ied.scl.read.addresses import IpAddress, StreamAddress, ip_addresses, stream_addresses
from ied.scl.read.config import read_config
from ied.scl.read.document import Document, own_private
from ied.scl.read.xml import line_of, tag_of

_APP_IDS = {"GSE": ((0x0000, 0x3FFF), (0x8000, 0xBFFF)), "SMV": ((0x4000, 0x7FFF),)}


def check_scl(path: Path, name: str | None = None, one: bool = False) -> tuple[list[IedConfig], list[Problem]]:
    """The named device, or else the `one` or all of ours, and the problems by line.

    A file that cannot be read at all raises `InputError`.
    """
    document = Document.read(path, [name] if name else ())
    names = [document.choose(name)] if name or one else document.own_ieds
    if not set(names) & set(document.own_ieds):
        missing = f"{name} is not a Flexground device" if name else "none of its IEDs is a Flexground device"
        document.report(None, missing, "add one with `ied init --into`")
    configs = [read_config(document, each) for each in names]
    for other, element in document.ieds.items():
        if own_private(element, "Equipment") is not None:  # do its inputs still fit what we send?
            read_config(document, other)
    streams = list(stream_addresses(document))
    _check_clashes(document, streams, names)
    _check_ip_addresses(document, list(ip_addresses(document)), names)
    for config in configs:
        _check_streams_in_use(document, streams, config)
    errors = {(each.line, each.cause) for each in document.problems if each.is_error}
    problems = (each for each in document.problems if each.is_error or (each.line, each.cause) not in errors)
    return configs, sorted(problems, key=lambda problem: problem.line or 0)


def _check_clashes(document: Document, streams: Sequence[StreamAddress], ours: Collection[str]) -> None:
    """Flexground tells such streams apart by name, but other subscribers may not."""
    first: dict[Hashable, StreamAddress] = {}
    for stream in streams:
        mac, app_id = stream.address.mac, stream.address.app_id
        same = first.setdefault((stream.network, tag_of(stream.element), mac, app_id), stream)
        similar = first.setdefault((stream.network, tag_of(stream.element), app_id), stream)
        if same is not stream:
            cause = f"{stream.name} has the MAC address and APPID of {same.name} on line {line_of(same.element)}"
            document.report(stream.element, cause, "give each its own", stream.ied in ours or same.ied in ours)
        elif similar is not stream:
            cause = f"{stream.name} has the APPID {app_id:04X} of {similar.name} on line {line_of(similar.element)}"
            document.warn(stream.element, cause, "give each its own")


def _check_ip_addresses(document: Document, addresses: Sequence[IpAddress], ours: Collection[str]) -> None:
    first: dict[Hashable, IpAddress] = {}
    for each in addresses:
        same = first.setdefault((each.network, each.address), each)
        if same.ied != each.ied:
            cause = f"{each.ied} has the IP address {each.address} of {same.ied} on line {line_of(same.element)}"
            document.report(each.element, cause, "give each its own", each.ied in ours or same.ied in ours)


def _check_streams_in_use(document: Document, streams: Sequence[StreamAddress], config: IedConfig) -> None:
    goose = *config.goose_publications, *(each.stream for each in config.goose_subscriptions)
    used = {each.stream.address for each in config.sv_subscriptions} | {each.address for each in goose}
    for stream in (each for each in streams if each.address in used):
        ranges = _APP_IDS[tag_of(stream.element)]
        if not any(low <= stream.address.app_id <= high for low, high in ranges):
            cause = f"the APPID {stream.address.app_id:04X} of {stream.name} is outside the standard's range"
            document.warn(stream.element, cause, f"use {ranges[0][0]:04X} to {ranges[0][1]:04X}")
        if not stream.address.mac[0] & 1:
            cause = f"the MAC address of {stream.name} is not multicast, so only one port receives it"
            document.warn(stream.element, cause, "use one that begins with 01-0C-CD")
