"""`ied replay`."""

import argparse
from pathlib import Path

from ied.cli.output import add_json_option, print_json
from ied.files.yaml_models import load_located
from ied.records.map_model import ChannelMap
from ied.replay.recordings import replay_recordings

EXAMPLES = """\
  ied replay fault.cfg --map station.map.yaml
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("records", nargs="+", type=Path, metavar="RECORD")
    parser.add_argument("--map", type=Path, metavar="MAP.yaml", required=True)
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> int:
    print_json(replay_recordings(arguments.records, load_located(arguments.map, ChannelMap)).as_json())
    return 0
