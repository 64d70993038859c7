"""An SCL file's IEDs and what they publish."""

from contextlib import suppress
from typing import Any

from ied.inspection.addresses import describe_address
from ied.scl.model import GooseControl, SvControl
from ied.scl.read.blocks import goose_control, sv_control
from ied.scl.read.document import Document
from ied.scl.read.ied import IedReader
from ied.scl.read.layout import Unusable, layout
from ied.scl.read.xml import text_of


def describe_scl(document: Document) -> dict[str, Any]:
    devices, sv_streams, goose_streams = [], [], []
    for name, element in document.ieds.items():
        ied = IedReader(document, name, strict=False)
        sampled = [_sampled(ied, sv_control(ied, *each)) for each in ied.blocks("SampledValueControl")]
        goose = [_block(ied, goose_control(ied, *each)) for each in ied.blocks("GSEControl")]
        devices.append(
            {
                "name": name,
                "manufacturer": text_of(element, "manufacturer"),
                "type": text_of(element, "type"),
                "logical_devices": len(ied.devices),
                "logical_nodes": len(ied.nodes),
            }
        )
        sv_streams += sampled
        goose_streams += goose
    return {
        "kind": "scl",
        "edition": document.edition,
        "title": document.title,
        "ieds": list(document.ieds),
        "devices": devices,
        "sv_streams": sv_streams,
        "goose_streams": goose_streams,
        "warnings": [str(problem) for problem in document.problems],
    }


def _block(ied: IedReader, control: SvControl | GooseControl) -> dict[str, Any]:
    return {
        "ied": ied.name,
        "reference": control.reference,
        **describe_address(control.address),
        "conf_rev": control.conf_rev,
        "data_set": control.data_set.name if control.data_set else None,
    }


def _sampled(ied: IedReader, control: SvControl) -> dict[str, Any]:
    channels = None
    with suppress(Unusable):
        channels = [
            {"reference": each.reference, "unit": each.unit, "scale": each.scale} for each in layout(ied, control)[1]
        ]
    return {
        "sv_id": control.sv_id,
        **_block(ied, control),
        "rate": control.rate,
        "rate_per": "cycle" if control.per_period else "second",
        "asdus": control.asdus,
        "channels": channels,
    }
