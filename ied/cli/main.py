"""Finds the subcommand and turns bad input into one message."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version

from ied.cli.logs import configure_logs
from ied.core.errors import InputError

# Each is a module here with `EXAMPLES`, `add_arguments(parser)` and `run(arguments) -> int`.
# Only the one that is called is imported, which keeps the daemon's start short.
COMMANDS = {
    "demo": "Run the real daemon against a simulated substation",
    "run": "Run the protection device",
    "simulate": "Run a scenario in closed loop, in memory",
    "replay": "Pass recordings or a capture through the protection functions",
    "inspect": "Describe an SCL file, a capture or a recording",
    "init": "Write an SCD from a short station description",
    "check": "List what is wrong with a configuration",
    "events": "List the events in a device's journal",
    "bench": "Measure how many streams this host can carry",
}


def build_parser(called: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ied",
        description="Flexground, an IEC 61850 protection device.",
        epilog="Start with `ied demo`. `ied COMMAND --help` shows examples.",
    )
    parser.add_argument("--version", action="version", version=f"Flexground {version('flexground')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, job in COMMANDS.items():
        command = commands.add_parser(
            name, help=job, description=f"{job}.", formatter_class=argparse.RawDescriptionHelpFormatter
        )
        if name == called:
            module = import_module(f"ied.cli.{name}")
            command.epilog = f"examples:\n{module.EXAMPLES}"
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    arguments = build_parser(words[0] if words else None).parse_args(words)
    configure_logs()
    try:
        status = int(arguments.run(arguments))
        sys.stdout.flush()
    except InputError as error:
        print(f"ied: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has left, as `head` does. Python would fail again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
