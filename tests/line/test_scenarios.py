"""The scenarios in config/, and what the scenario's reader refuses."""

import pytest

from ied.core.errors import InputError
from ied.sim.scenario import load_scenario, simulate
from tests.support.line import alarms, details


@pytest.mark.parametrize(
    ("name", "result", "printed_blocked"),
    [("transient", "reclosed", False), ("permanent", "blocked", False), ("no-reactors", "reclosed", True)],
)
def test_each_shows_what_it_says(pytestconfig, name, result, printed_blocked):
    outcome = simulate(load_scenario(pytestconfig.rootpath / f"config/line-{name}.yaml"))
    assert (outcome.truth["faults"][0]["result"], alarms(outcome)) == (result, set())
    assert details(outcome)["printed_blocked"] == printed_blocked


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{c0_nf_per_km: 20}", "c0_nf_per_km: must not exceed"),
        ("{instruments: {failures: [{kind: dead, channels: [UX]}]}}", "channel UX is not one of"),
        ("{fault: {place_pct: 120}}", "place_pct"),
    ],
)
def test_a_bad_line_is_refused_with_its_key(tmp_path, line, cause):
    path = tmp_path / "scenario.yaml"
    path.write_text(f"line: {line}")
    with pytest.raises(InputError, match=cause):
        load_scenario(path)
