"""Making and altering SCL files."""

import re
from pathlib import Path

from ied.files.yaml_models import parse_yaml
from ied.scl.generate.description import Station
from ied.scl.generate.init import make_scd

EXAMPLES = Path(__file__).resolve().parents[2] / "scl"


def write_station(path, description, into=None):
    """Writes the SCD for a description in YAML, and gives its path."""
    path.write_bytes(make_scd(parse_yaml(description, Station, "station.yaml"), path, into)[0])
    return path


def altered(folder, *changes, source=EXAMPLES / "busbar.scd"):
    """A copy with the first match of each (pattern, replacement) replaced."""
    text = source.read_text()
    for pattern, replacement in changes:
        text, count = re.subn(pattern, replacement, text, count=1)
        assert count, pattern
    path = folder / "altered.scd"
    path.write_text(text)
    return path


def line_with(path, text):
    return next(number for number, line in enumerate(path.read_text().split("\n"), 1) if text in line)


def unbind(address):
    return rf'<ExtRef intAddr="{address}"[^>]*/>', f'<ExtRef intAddr="{address}"/>'
