import json
from pathlib import Path

import numpy as np

from ied.cli.output import print_json, print_line, print_table


def test_users_text_is_neither_markup_nor_a_control_code(capsys):
    print_table("[red]", ["[/b]"], [["[bold]L1 :smile: \x1b[2J"]])
    print_line("[/x]")
    printed = capsys.readouterr().out
    assert all(text in printed for text in ("[red]", "[/b]", "[bold]L1 :smile:", "[/x]"))
    assert "\x1b" not in printed


def test_json_is_strict(capsys):
    print_json({"a": [np.float32(0.5), float("nan"), np.bool_(True)], "b": np.array([np.inf]), "c": Path("x")})
    assert json.loads(capsys.readouterr().out) == {"a": [0.5, None, True], "b": [None], "c": "x"}
