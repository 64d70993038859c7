import argparse
from pathlib import Path

from ied.cli.logs import configure_logs
from ied.daemon.start import run_daemon
from ied.files.yaml_models import load_located
from ied.host.model import Host

EXAMPLES = """\
  ied run host.yaml                  run until SIGTERM or Ctrl-C
  ied check host.yaml                first list all that would stop it
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("host", metavar="HOST.yaml", type=Path, help="names the SCL file, the interfaces and the ports")


def run(arguments: argparse.Namespace) -> int:
    located = load_located(arguments.host, Host)
    configure_logs(located.model.logging.level, as_json=located.model.logging.format == "json")
    run_daemon(located)
    return 0
