"""`ied init`: write an SCD from a short station description."""

import argparse
from pathlib import Path

from ied.cli.output import print_line, print_table
from ied.core.errors import InputError
from ied.files.atomic import write_output
from ied.files.yaml_models import load_located
from ied.scl.config import IedConfig
from ied.scl.generate.description import Station
from ied.scl.generate.init import make_icd, make_scd

EXAMPLES = """\
  ied init station.yaml                      write station.scd, with merging units and equipment
  ied init station.yaml --into theirs.scd    the same, added to another tool's SCD and bound to its streams
  ied init station.yaml --icd                write station.icd, for a system configurator

a station.yaml:
  busbar: {nominal_kv: 10, feeders: [North, South, Harbour], inverter: true, breakers: true}"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("description", type=Path, metavar="STATION.yaml")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="by default, beside the description")
    parser.add_argument("--force", action="store_true", help="replace the output if it exists")
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--into", type=Path, metavar="SCD", help="start from this SCD, and leave all in it as it is")
    form.add_argument("--icd", action="store_true", help="write only the device, with no input bound")


def run(arguments: argparse.Namespace) -> int:
    station = load_located(arguments.description, Station)
    output = arguments.output or arguments.description.with_suffix(".icd" if arguments.icd else ".scd")
    content, devices = (make_icd(station), []) if arguments.icd else make_scd(station, output, arguments.into)
    if output.is_file() and not arguments.force:
        raise InputError("this file exists; give --force to replace it, or another name with --output", output)
    write_output(output, content)
    for device in devices:
        _print_bindings(device)
    for warning in devices[-1].warnings if devices else ():
        print_line(f"warning: {warning}", "yellow")
    print_line(f"Wrote {output}")
    return 0


def _print_bindings(device: IedConfig) -> None:
    rows = [
        (device.spec.channels[column].name, each.stream.control.sv_id, each.stream.address.mac, channel.reference)
        for each in device.sv_subscriptions
        for column, channel in each.feeds.items()
    ]
    shown = [(name, sv_id, mac.hex("-").upper(), source) for name, sv_id, mac, source in rows]
    print_table(f"{device.name} measures", ("Channel", "svID", "Destination", "Source"), shown)
