"""From a station description to a file that is known to load."""

from pathlib import Path

from ied.core.errors import InputError
from ied.files.reading import read_bytes
from ied.files.yaml_models import Located
from ied.scl.config import IedConfig
from ied.scl.generate.description import Station
from ied.scl.generate.merge import add_to_scd
from ied.scl.generate.planner import Planner
from ied.scl.generate.scd import write_icd, write_scd
from ied.scl.read.config import read_config
from ied.scl.read.document import MAX_SCL_BYTES, Document
from ied.scl.read.xml import xml_text


def make_scd(station: Located[Station], output: Path, into: Path | None = None) -> tuple[bytes, list[IedConfig]]:
    """The file that belongs at `output`, and our devices as they load from it."""
    if into is None:
        plan = Planner(station).plan()
        content = write_scd(plan)
    else:
        data = read_bytes(into, MAX_SCL_BYTES)
        existing = Document(xml_text(data, into), into)
        plan = Planner(station, existing).plan()
        content = add_to_scd(plan, existing, data)
    written = Document(xml_text(content, output), output)
    configs = [read_config(written, device.name) for device in plan.devices]
    for problem in written.problems:
        if problem.is_error:
            raise InputError(problem.as_error().cause, station.file)
    return content, configs


def make_icd(station: Located[Station]) -> bytes:
    """Of the description's first IED."""
    plan = Planner(station).plan()
    return write_icd(plan.devices[0], plan.sampling.frequency_hz)
