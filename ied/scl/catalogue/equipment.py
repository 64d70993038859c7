"""The equipment that works with our functions, as `ied init` describes it. It gives what they take as inputs."""

from dataclasses import dataclass

from ied.scl.catalogue.busbar import BUSBAR
from ied.scl.catalogue.entries import Entry, Node, private

DEVICE = "CTRL"


@dataclass(frozen=True)
class Equipment:
    name: str  # the IED's, before its number
    meaning: str
    nodes: tuple[tuple[int, Node], ...]  # each with its instance number
    takes: tuple[str, ...]  # the function's outputs

    @property
    def gives(self) -> tuple[str, ...]:
        return tuple(key for _, node in self.nodes for entry in node.entries for key in entry.keys.values())


def _breaker(meaning: str, key: str | None) -> Node:
    clear = {"stVal": "false"}
    entries = (
        Entry("Pos", "DPC", {"stVal": key} if key else {}, "The position"),
        Entry("Loc", "SPS", meaning="Local control", values=clear),
        Entry("OpCnt", "INS", meaning="Operations", values={"stVal": "0"}),
        Entry("BlkOpn", "SPC", meaning="Opening is blocked", values=clear),
        Entry("BlkCls", "SPC", meaning="Closing is blocked", values=clear),
    )
    return Node(DEVICE, "XCBR", meaning, entries)


INVERTER = Equipment(
    "INV",
    "The inverter at the neutral",
    ((1, Node(DEVICE, "ZCON", "Inverter", private(InvRdy="inverter.ready", InvSat="inverter.saturated"))),),
    next(message.keys for message in BUSBAR.messages if message.name == "Inverter"),
)
COIL = Equipment(
    "COIL",
    "The coil's tap changer",
    ((1, Node(DEVICE, "YEFN", "Coil", (Entry("ColTapPos", "ISC", {"valWTr.posVal": "coil.tap"}),))),),
    ("coil.raise", "coil.lower"),
)
FEEDER_BREAKER = Equipment(
    "CB", "A feeder's breaker", ((1, _breaker("Breaker", "feeder.{n}.closed")),), ("feeder.{n}.trip",)
)
RECLOSER = Equipment(
    "AR",
    "A line's breaker and recloser",
    tuple((number, _breaker(f"Pole {pole.upper()}", f"breaker.{pole}.closed")) for number, pole in enumerate("abc", 1)),
    ("blocked", "arc_out", "fallback"),
)
SECTION_BREAKER = Equipment("CB", "A section's breaker", ((1, _breaker("Breaker", "breaker.closed")),), ("trip",))
TIE_SWITCH = Equipment("TIE", "A tie switch", ((1, _breaker("Tie switch", None)),), ("tie.release",))
