"""Writes the files that follow from the code: `python -m tools.generate`. A test holds them current."""

from pathlib import Path

from ied.files.yaml_models import load_located
from ied.scl.generate.description import Station
from ied.scl.generate.init import make_icd, make_scd
from ied.scl.generate.scd import write_inverter_icd
from ied.scl.read.config import read_config
from ied.scl.read.document import Document
from tools.model_page import model_page
from tools.settings_page import settings_page

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ("busbar", "lines", "one-stream")


def generated_files() -> dict[Path, bytes]:
    folder = ROOT / "scl"
    files = {folder / "inverter.icd": write_inverter_icd(50)}
    for name in EXAMPLES:
        path = folder / f"{name}.scd"
        files[path] = make_scd(load_located(path.with_suffix(".yaml"), Station), path)[0]
    devices = []
    for name in ("flexground", "flexground-lines"):
        path = folder / f"{name}.icd"
        files[path] = make_icd(load_located(path.with_suffix(".yaml"), Station))
        document = Document(files[path].decode(), path)
        devices.append(read_config(document, document.choose(None)))
    files[ROOT / "docs/data-model.md"] = model_page(devices).encode()
    files[ROOT / "docs/settings.md"] = settings_page(devices).encode()
    return files


if __name__ == "__main__":
    for path, content in generated_files().items():
        path.write_bytes(content)
