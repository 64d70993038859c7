from lxml import etree

from ied.scl.names import SCL_NAMESPACE
from ied.scl.read.xml import Element


def add(parent: Element | None, tag: str, text: str | None = None, /, **attributes: object) -> Element:
    """A new SCL element. An attribute that is None is left out."""
    given = {
        name: str(value).lower() if isinstance(value, bool) else str(value)
        for name, value in attributes.items()
        if value is not None
    }
    name = f"{{{SCL_NAMESPACE}}}{tag}"
    element = (
        etree.Element(name, given, {None: SCL_NAMESPACE}) if parent is None else etree.SubElement(parent, name, given)
    )
    element.text = text
    return element
