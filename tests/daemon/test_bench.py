import json

from ied.cli.main import main


def test_bench_runs_the_real_loop_through_a_fault(capsys):
    assert main(["bench", "--streams", "3", "--profile", "61869-9", "--json"]) == 0
    (run,) = json.loads(capsys.readouterr().out)["runs"]
    assert (run["streams"], run["found_fault"], run["step_us"]) == (3, True, 5000)
    assert run["load"] > 0


def test_bench_refuses_a_number_of_streams_out_of_range(capsys):
    assert main(["bench", "--streams", "0"]) == 2
    assert "--streams: must be from 1 to 96" in capsys.readouterr().err
