"""The time and memory that loading our IED takes, as the SCD around it grows.

Each file is a station with many IEDs, and is loaded in a process of its own. With --from, the other IEDs are copies of
those in another maker's SCD. Otherwise they are copies of those that `ied init` writes, which are denser.
"""

import argparse
import re
import resource
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from itertools import count, cycle
from multiprocessing import get_context
from pathlib import Path

from ied.cli.output import add_json_option, print_json, print_table
from ied.files.reading import MEGABYTE
from ied.files.yaml_models import parse_yaml
from ied.scl.generate.description import Station
from ied.scl.generate.init import make_scd
from ied.scl.load import load_ied

DESCRIPTION = "busbar: {nominal_kv: 10, feeders: 8, inverter: true, breakers: true}"


def write_station(path: Path, size_mb: float, theirs: Path | None) -> None:
    text = make_scd(parse_yaml(DESCRIPTION, Station), path, theirs)[0].decode()
    ieds = re.findall(r"(?s)<IED\s.*?</IED>\s*", theirs.read_text() if theirs else text)
    head, _, tail = text.partition("<DataTypeTemplates")
    with path.open("w") as file:
        size = file.write(head) + len(tail)
        for number, ied in zip(count(), cycle(ieds)):
            if size >= size_mb * MEGABYTE:
                break
            size += file.write(re.sub(r'\bname="', f'name="Copy{number}', ied, count=1))
        file.write(f"<DataTypeTemplates{tail}")


def measure(path: Path) -> dict[str, float]:
    start_s, start_cpu_s = time.perf_counter(), time.process_time()
    load_ied(path, "EF1")
    return {
        "size_mb": path.stat().st_size / MEGABYTE,
        "wall_s": time.perf_counter() - start_s,
        "cpu_s": time.process_time() - start_cpu_s,
        "peak_mb": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / MEGABYTE,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=float, nargs="+", default=[0, 10, 30, 100], metavar="MB")
    parser.add_argument("--from", dest="theirs", type=Path, metavar="FILE.scd", help="an SCD in UTF-8")
    add_json_option(parser)
    arguments = parser.parse_args()
    results = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "station.scd"
        for size_mb in arguments.sizes:
            write_station(path, size_mb, arguments.theirs)
            with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
                results.append(fresh.submit(measure, path).result())
    if arguments.json:
        print_json({"loads": results})
    else:
        print_table(None, ("MB", "Wall s", "CPU s", "Peak MB"), [tuple(each.values()) for each in results])


if __name__ == "__main__":
    main()
