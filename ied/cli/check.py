"""`ied check`: list what is wrong with an SCL file, or with a host file and the SCL that it names."""

import argparse
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from ied.cli.output import add_json_option, print_json, print_line
from ied.core.errors import InputError
from ied.daemon import preflight
from ied.files.reading import read_start
from ied.files.text import marked_encoding
from ied.files.yaml_models import load_located
from ied.host.model import Host
from ied.process_bus.goose_publisher import GoosePublisher
from ied.scl.check import check_scl
from ied.scl.config import IedConfig
from ied.scl.problems import Problem

EXAMPLES = """\
  ied check station.scd              bindings, rates, addresses and settings of every Flexground device in it
  ied check station.scd --ied EF2    of one device
  ied check host.yaml                the same, and this host's interfaces, rights, ports and folders

It exits with 2 if there is an error, and with 0 if there are only warnings."""

_SCL_SUFFIXES = (".scd", ".cid", ".icd", ".iid", ".sed", ".ssd", ".scl", ".xml")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="an SCD, CID or ICD, or a host file")
    parser.add_argument("--ied", metavar="NAME", help="the device to check")
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> int:
    is_scl = _is_scl(arguments.file)
    configs, problems = (check_scl if is_scl else _check_host)(arguments.file, arguments.ied)
    problems += (problem for config in configs for problem in _oversized_goose(config))
    errors = sum(problem.is_error for problem in problems)
    if arguments.json:
        print_json({"ok": not errors, "ieds": [each.name for each in configs], "problems": list(map(asdict, problems))})
        return 2 if errors else 0
    for problem in problems:
        severity, style = ("error", "red") if problem.is_error else ("warning", "yellow")
        print_line(f"{severity}: {InputError(problem.cause, problem.file, problem.line)}", style)
        if problem.remedy:
            print_line(f"  remedy: {problem.remedy}")
    for config in () if errors else configs:
        print_line(_description(config))
    print_line(f"{_counted(errors, 'error')}, {_counted(len(problems) - errors, 'warning')}", "bold")
    return 2 if errors else 0


def _is_scl(path: Path) -> bool:
    start = read_start(path, 1024)
    text = start.decode(marked_encoding(start) or "latin-1", "ignore")
    return path.suffix.lower() in _SCL_SUFFIXES or text.lstrip("\ufeff \t\r\n").startswith("<")


def _check_host(path: Path, name: str | None) -> tuple[list[IedConfig], list[Problem]]:
    host = load_located(path, Host)
    problems = [Problem.of(error, path) for error in preflight.problems(host)]
    try:
        configs, found = check_scl(host.model.scl, name or host.model.ied, one=True)
    except InputError as error:
        configs, found = [], [Problem.of(error, host.model.scl)]
    return configs, problems + found


def _oversized_goose(config: IedConfig) -> Iterator[Problem]:
    for stream in config.goose_publications:
        try:
            GoosePublisher(stream, bytes(6))
        except InputError as error:
            yield Problem.of(error, config.path)


def _description(config: IedConfig) -> str:
    functions = (
        f"{each.name} ({_counted(len(each.feeders), 'feeder')})" if each.feeders else each.name
        for each in config.spec.functions
    )
    streams = f"{_counted(len(config.sv_subscriptions), 'SV stream')} at {config.spec.sample_rate_hz:g} Hz"
    goose = f"{len(config.goose_subscriptions)} GOOSE in and {len(config.goose_publications)} out"
    return f"{config.name}: {', '.join(functions)}; {streams}; {goose}"


def _counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'' if count == 1 else 's'}"
