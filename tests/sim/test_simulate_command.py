import json
from pathlib import Path

import pytest

from ied.cli.main import main
from ied.files.yaml_models import load_yaml
from ied.host.model import Host
from ied.scl.load import load_ied
from ied.sim.scenario import load_scenario

CONFIG = Path(__file__).parents[2] / "config"
SHORT = """\
title: Übung
duration_s: 1.2
busbar:
  preset: paper
  inverter: null
  faults:
    - {feeder: L3, phase: c, resistance_ohm: 300, at_s: 0.8}
"""


def simulated(capsys, path, *flags):
    assert main(["simulate", str(path), "--json", *flags]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.fixture
def short(tmp_path):
    path = tmp_path / "short.yaml"
    path.write_text(SHORT, encoding="utf-8")
    return path


@pytest.mark.parametrize("path", sorted(CONFIG.glob("busbar-*.yaml")), ids=lambda path: path.stem)
def test_each_example_gives_the_fault_that_it_simulates(path, capsys):
    result = simulated(capsys, path)
    [found], [true] = result["earth_faults"], result["truth"]["faults"]
    assert [found[key] for key in ("feeder", "phase", "nature")] == [true[key] for key in ("feeder", "phase", "nature")]
    if found["resistance_ohm"] is not None or len(true["strikes_s"]) == 1:  # brief strikes may leave it unknown
        assert found["resistance_ohm"] == pytest.approx(true["resistance_ohm"], rel=0.1, abs=5)


def test_the_example_host_file_names_an_ied_that_loads():
    host = load_yaml(CONFIG / "host.yaml", Host)
    assert load_ied(host.scl, host.ied).spec.functions


def test_the_table_the_report_and_the_scd_are_written(short, tmp_path, capsys):
    assert main(["simulate", str(short), "--report", str(tmp_path / "report.html")]) == 0
    verdict, truth = capsys.readouterr().out.split("What was simulated")
    assert "L3" in verdict
    assert "L3" in truth
    assert "Übung" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert main(["simulate", str(short), "--write-scd", str(tmp_path / "station.scd")]) == 0
    assert load_ied(tmp_path / "station.scd").spec.functions[0].feeders == ("L1", "L2", "L3")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_scenario_as_windows_saves_it_reads_the_same(short, tmp_path, encoding):
    saved = tmp_path / "saved.yaml"
    saved.write_bytes(SHORT.replace("\n", "\r\n").encode(encoding))
    assert load_scenario(saved) == load_scenario(short)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("resistance_ohm", "resistence_ohm", ["line 7", "resistence_ohm", "did you mean"]),
        ("feeder: L3", "feeder: L9", ["line 7", "L9 is not one of L1, L2, L3, busbar"]),
        ("300", "-300", ["line 7", "resistance_ohm"]),
        ("at_s: 0.8", "at_s: 0.8, until_s: 0.5", ["line 7", "later than at_s"]),
        ("preset: paper", "preset: papers", ["line 4", "paper_uneven"]),
        ("inverter: null", "instruments: {failures: [{kind: dead, channels: [UX]}]}", ["line 5", "UX is not one of"]),
        ("inverter: null", "coil: {taps: {count: 9, position: 9, step_a: 50}}", ["line 5", "first tap"]),
        ("inverter: null", "inverter: {limit_a: 5000}", ["line 5", "limit_a"]),
        ("duration_s: 1.2", "settings: {trip_enable: true}", ["line 2", "trip_enabled"]),
        ("duration_s: 1.2", "settings: {probe_pct: 99}", ["line 2", "from 1 to 15"]),
        ("duration_s: 1.2", "line: {}", ["exactly one of"]),
        ("duration_s: 1.2", "version: 2", ["line 2", "version 2"]),
        ("duration_s: 1.2", "duration_s: 3600\nsample_rate_hz: 96000", ["line 2", "duration_s"]),
    ],
)
def test_a_bad_scenario_gets_one_message(short, capsys, old, new, words):
    short.write_text(SHORT.replace(old, new), encoding="utf-8")
    assert main(["simulate", str(short)]) == 2
    [message] = capsys.readouterr().err.splitlines()
    assert [word for word in [short.name, *words] if word not in message] == []
