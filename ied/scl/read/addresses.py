"""Every address in the Communication section."""

from collections.abc import Iterator
from dataclasses import dataclass

from ied.scl.model import Address
from ied.scl.read.blocks import address_of, parameters_of
from ied.scl.read.document import Document
from ied.scl.read.xml import Element, children, text_of


@dataclass(frozen=True)
class StreamAddress:
    ied: str
    name: str
    element: Element  # the GSE or SMV
    network: Element
    address: Address


@dataclass(frozen=True)
class IpAddress:
    ied: str
    element: Element
    network: Element
    address: str


def stream_addresses(document: Document) -> Iterator[StreamAddress]:
    for ied, connections in document.connections.items():
        for element in (each for connection in connections for each in children(connection, "GSE", "SMV")):
            if address := address_of(element, document.warn):
                name = f"{ied}{text_of(element, 'ldInst')}/LLN0.{text_of(element, 'cbName')}"
                yield StreamAddress(ied, name, element, element.getparent().getparent(), address)


def ip_addresses(document: Document) -> Iterator[IpAddress]:
    for ied, connections in document.connections.items():
        for connection in connections:
            element = parameters_of(connection).get("IP")
            if element is not None and (text := (element.text or "").strip()) not in ("", "0.0.0.0"):
                yield IpAddress(ied, element, connection.getparent(), text)
