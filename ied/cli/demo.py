"""`ied demo`."""

import argparse
import math
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from ipaddress import ip_address
from pathlib import Path

from ied.cli.output import print_line, print_table
from ied.core.errors import InputError
from ied.rig.child import RigError
from ied.rig.comparison import Row
from ied.rig.demo import Demo
from ied.rig.rig import LOOPBACK, Rig, RigOptions
from ied.sim.busbar.scenario import BUSBAR, Arc, BusbarScenario, Fault
from ied.sim.scenario import Scenario, load_scenario
from ied.station_bus.client import MmsError

EXAMPLES = """\
  ied demo
  ied demo --feeder L3 --phase A --ohms 2000
  ied demo --transient
  ied demo --hold 600 --mms-port 10102 --web-port 8061
  ied demo --scenario config/busbar-restriking.yaml

It exits with 1 if the device's results differ from what was injected.
"""

_TRANSIENT_ARC = Arc(strength_pct=20, heal_s=0.2)


def _number(kind: Callable[[str], float], least: float, most: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= (value := kind(text)) <= most:
            raise argparse.ArgumentTypeError(f"{text} is not from {least:g} to {most:g}")
        return value

    return number


def add_arguments(parser: argparse.ArgumentParser) -> None:
    fault = parser.add_argument_group("the fault")
    fault.add_argument("--feeder", metavar="NAME", help=f"L1, L2, L3 or {BUSBAR} (default: the second feeder)")
    fault.add_argument("--phase", type=str.upper, choices=("A", "B", "C"), help="(default: B)")
    fault.add_argument("--ohms", type=_number(float, 0.01, 1e9), help="its resistance (default: 700)")
    fault.add_argument("--transient", action="store_true", help="an arc that heals once it is kept out")
    parser.add_argument("--scenario", type=Path, metavar="FILE", help="another station; the above replace its faults")
    parser.add_argument(
        "--hold", type=_number(float, 0, math.inf), metavar="SECONDS", help="stay up after the verdict; inf for ever"
    )
    for name, service in (("mms", "MMS"), ("web", "the page")):
        parser.add_argument(
            f"--{name}-port", type=_number(int, 0, 65535), default=0, metavar="N", help=f"of {service} (default: any)"
        )
    parser.add_argument(
        "--listen", type=ip_address, default=LOOPBACK, metavar="ADDRESS", help="of both (default: %(default)s)"
    )
    parser.add_argument("--embedded", action="store_true", help="pass the frames over sockets, with no namespace")


def run(arguments: argparse.Namespace) -> int:
    scenario = _scenario(arguments)
    options = RigOptions(
        embedded=arguments.embedded,
        listen=str(arguments.listen),
        mms_port=arguments.mms_port,
        web_port=arguments.web_port,
    )
    print_line(f"Starting a simulated substation and the device. {scenario.title}".strip(), "bold")
    try:
        with _interrupted_by_signals(), Rig(scenario, options) as rig:
            _introduce(rig)
            with rig.device.reader() as reader:
                agreed = _conclude(Demo(rig, reader, _tell).run())
            _hold(rig, arguments.hold)
    except (RigError, MmsError) as error:
        print(f"ied: {error}", file=sys.stderr)
        return 1
    return 0 if agreed else 1


@contextmanager
def _interrupted_by_signals() -> Iterator[None]:
    """Being terminated, or losing the terminal, stops things in good order as Ctrl-C does."""
    heeded = [each for each in (signal.SIGTERM, signal.SIGHUP) if signal.getsignal(each) != signal.SIG_IGN]
    before = {number: signal.signal(number, signal.default_int_handler) for number in heeded}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def _scenario(arguments: argparse.Namespace) -> Scenario:
    if arguments.scenario is None:
        busbar = BusbarScenario.model_validate({"preset": "paper"})
        scenario = Scenario(title="A 10 kV busbar with three feeders, a coil and a 30 A inverter.", busbar=busbar)
    else:
        scenario = load_scenario(arguments.scenario)
        if not (arguments.feeder or arguments.phase or arguments.ohms or arguments.transient):
            return scenario
    if scenario.busbar is None:
        raise InputError("--feeder, --phase, --ohms and --transient need a busbar scenario", arguments.scenario)
    fault = Fault(
        feeder=_place(arguments.feeder, scenario.busbar.feeder_names),
        phase=arguments.phase or "B",
        resistance_ohm=arguments.ohms or 700,
        at_s=0.1,
        angle_deg=90,
        arc=_TRANSIENT_ARC if arguments.transient else None,
    )
    return scenario.model_copy(update={"busbar": scenario.busbar.model_copy(update={"faults": (fault,)})})


def _place(asked: str | None, feeders: list[str]) -> str:
    if asked is None:
        return feeders[:2][-1]
    places = [*feeders, BUSBAR]
    alike = [place for place in places if place.casefold() == asked.casefold()]
    if not alike:
        raise InputError(f"{asked} is not one of {', '.join(places)}", place="--feeder")
    return asked if asked in alike else alike[0]


def _introduce(rig: Rig) -> None:
    device = rig.device
    if rig.network:
        print_line("Process bus: Sampled Values and GOOSE over a veth pair, in private network namespaces.")
    else:
        print_line(f"Process bus: Sampled Values and GOOSE over the embedded transport ({rig.no_network_because}).")
    print_line(f"MMS: {device.config.name} at {device.address}, port {device.mms_port}")
    print_line(f"Page: {device.page_url}")
    print_line()


def _tell(time_s: float, who: str, sentence: str) -> None:
    print_line(f"{time_s:6.2f} s  {who:<10}  {sentence}", "yellow" if who == "substation" else None)


def _conclude(rows: list[Row]) -> bool:
    print_line()
    print_table(
        "The results, read back over MMS",
        ("", "Injected", "Read over MMS", "Agrees", "Object"),
        [(row.quantity, row.injected, row.found, row.agrees, row.reference) for row in rows],
    )
    if wrong := [row.quantity.lower() for row in rows if row.agrees is False]:
        print_line(f"The device disagrees with what was injected: {', '.join(wrong)}.", "bold red")
    else:
        print_line("The device agrees with what was injected.", "bold green")
    return not wrong


def _hold(rig: Rig, seconds: float | None) -> None:
    if seconds is None:
        print_line("To keep the device and its page up, run `ied demo --hold 600`.")
        return
    end_s = time.monotonic() + seconds
    with suppress(KeyboardInterrupt):
        span = "until Ctrl-C" if math.isinf(seconds) else f"for {seconds:g} s"
        print_line(f"Holding {span}, with the results latched: {rig.device.page_url}")
        while (left_s := end_s - time.monotonic()) > 0:
            rig.device.check()
            time.sleep(min(left_s, 1))
