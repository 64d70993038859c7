"""How many times faster than real time `ied simulate` and `ied replay` run, by CPU time and start-up aside."""

import argparse
import io
import json
import tempfile
import time
from contextlib import redirect_stdout
from datetime import UTC, datetime
from pathlib import Path

from ied.cli.main import main as ied
from ied.cli.output import add_json_option, print_json, print_table
from ied.files.yaml_models import dump_yaml
from ied.records.comtrade.writer import Heading
from ied.records.device_record import encode_record
from ied.sim.scenario import load_scenario, simulate

FAULT = {"feeder": "F2", "phase": "B", "at_s": 5}
CASES = {
    "healthy": [],
    "permanent fault": [FAULT | {"resistance_ohm": 500}],
    "restriking fault": [FAULT | {"resistance_ohm": 20, "arc": {"strength_pct": 70}}],
}


def station(feeder_count: int, faults: list[dict[str, object]]) -> dict[str, object]:
    each_uf = 12 / feeder_count
    feeders = [
        {"name": f"F{number}", "capacitance_uf": [each_uf, each_uf * (1 + number % 3 / 100), each_uf]}
        for number in range(1, feeder_count + 1)
    ]
    return {"feeders": feeders, "coil": {}, "inverter": {}, "instruments": {"snr_db": 60}, "faults": faults}


def timed(*words: object) -> tuple[float, int]:
    """A command's CPU seconds, the least of two runs since the first loads modules, and its count of earth faults."""
    runs_s = []
    for _ in range(2):
        start_s = time.process_time()
        with redirect_stdout(io.StringIO()) as output:
            ied([*map(str, words), "--json"])
        runs_s.append(time.process_time() - start_s)
    return min(runs_s), len(json.loads(output.getvalue())["earth_faults"])


def measure(case: str, feeder_count: int, duration_s: float, folder: Path) -> dict[str, object]:
    scenario = folder / "scenario.yaml"
    scenario.write_text(dump_yaml({"duration_s": duration_s, "busbar": station(feeder_count, CASES[case])}))
    outcome = simulate(load_scenario(scenario))
    now = datetime.now(UTC)
    record = encode_record(Heading("Benchmark", "EF1", now, now), outcome.spec, outcome.samples)
    for suffix, content in record._asdict().items():
        (folder / f"record.{suffix}").write_bytes(content)
    simulate_s, simulated = timed("simulate", scenario)
    replay_s, replayed = timed("replay", folder / "record.cfg", "--map", folder / "record.map")
    return {
        "case": case,
        "feeders": feeder_count,
        "simulate_speed": round(duration_s / simulate_s, 1),
        "replay_speed": round(duration_s / replay_s, 1),
        "simulated_faults": simulated,
        "replayed_faults": replayed,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--feeders", type=int, nargs="+", default=[8])
    parser.add_argument("--seconds", type=float, default=15, help="of each case; its fault comes after 5")
    add_json_option(parser)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        rows = [measure(case, count, arguments.seconds, Path(folder)) for count in arguments.feeders for case in CASES]
    if arguments.json:
        print_json({"cases": rows})
    else:
        print_table("Times real time", list(rows[0]), [list(row.values()) for row in rows])


if __name__ == "__main__":
    main()
