"""`ied check`."""

import json

from ied.cli.main import main
from tests.support.scl import EXAMPLES, altered, line_with, unbind


def check(capsys, path):
    status = main(["check", str(path), "--json"])
    return status, json.loads(capsys.readouterr().out)["problems"]


def test_a_sound_file_passes(capsys):
    assert main(["check", str(EXAMPLES / "busbar.scd")]) == 0
    assert "EF1: busbar (3 feeders); 3 SV streams at 4000 Hz" in capsys.readouterr().out


def test_every_problem_is_listed_with_its_line_and_a_remedy(tmp_path, capsys):
    path = altered(
        tmp_path,
        unbind("busbar:uc"),
        ('(current_limit_a".*?>)30', r"\g<1>3000"),
        ('(smvID="MU2MU0101" smpRate=)"80"', r'\1"256"'),
        (r"01-00-02(</P>\s*.*)0002", r"01-00-01\g<1>0001"),
        (">4003<", ">4002<"),
    )
    status, problems = check(capsys, path)
    errors = [each for each in problems if each["is_error"]]
    markers = ('cbName="gcbTrip"', "busbar:uc", "current_limit_a", "MU2MU0101")
    assert (status, [each["line"] for each in errors]) == (2, [line_with(path, marker) for marker in markers])
    assert all(each["remedy"] for each in problems)
    assert ["has the APPID 4002" in each["cause"] for each in problems if not each["is_error"]] == [True]


def test_clashing_streams_and_ip_addresses(tmp_path, capsys):
    twin = r"04-00-02(</P>\s*.*)4002", r"04-00-01\g<1>4001"
    status, problems = check(capsys, altered(tmp_path, twin))
    assert (status, ["MAC address and APPID" in each["cause"] for each in problems]) == (0, [True])
    status, problems = check(capsys, altered(tmp_path, twin, ('smvID="MU2MU0101"', 'smvID="MU1MU0101"')))
    assert (status, "cannot be told apart" in problems[-1]["cause"]) == (2, True)
    status, problems = check(capsys, altered(tmp_path, ("192.0.2.11", "192.0.2.10"), source=EXAMPLES / "lines.scd"))
    assert (status, "EF2 has the IP address 192.0.2.10 of EF1" in problems[0]["cause"]) == (2, True)


def test_a_host_file_is_checked_with_its_scl(tmp_path, capsys):
    altered(tmp_path, unbind("busbar:ua"))
    host = tmp_path / "host.yaml"
    host.write_text(
        "scl: altered.scd\nprocess_bus:\n  interfaces: [absent0]\nmms: {address: 127.0.0.1}\nweb: {port: null}\n"
    )
    status, problems = check(capsys, host)
    assert (status, problems[0]["file"], problems[0]["line"]) == (2, str(host), 3)
    assert "absent0" in problems[0]["cause"]
    assert problems[0]["remedy"]
    assert "busbar:ua" in problems[-1]["cause"]


def test_a_file_without_our_device_says_how_to_add_one(capsys):
    assert main(["check", str(EXAMPLES / "inverter.icd")]) == 2
    assert "remedy: add one with `ied init --into`" in capsys.readouterr().out


def test_a_goose_too_long_for_a_frame(tmp_path, capsys):
    whole_node = '<FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" fc="MX"/>'
    status, problems = check(capsys, altered(tmp_path, ('<DataSet name="dsCoil"[^>]*>', r"\g<0>" + whole_node * 4)))
    assert (status, "does not fit in one GOOSE frame" in problems[0]["cause"]) == (2, True)
