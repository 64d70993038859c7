"""What belongs to the device as a whole: its health, its subscriptions, its clock and its recorder."""

from dataclasses import replace

from ied.core.signals import Signal
from ied.scl.catalogue.entries import Entry, Node, command, private, standard

SIGNALS = (
    Signal("health", str, "The device's health"),
    Signal("simulation", bool, "Simulated streams take the place of the real ones"),
    Signal("restarts", int, "Restarts of the protection process"),
    Signal("loop.mean_us", float, "The protection loop's mean time", "µs"),
    Signal("loop.max_us", float, "The protection loop's longest time", "µs"),
    Signal("loop.overruns", int, "Turns of the loop that came too late"),
    Signal("samples.lost", int, "Samples lost, of all streams"),
    *(
        Signal(f"{service}.{{n}}.{key}", kind, meaning)
        for service in ("sv", "goose")
        for key, kind, meaning in (
            ("ok", bool, "The stream arrives and is used"),
            ("simulated", bool, "A simulated stream is used"),
            ("needs_commissioning", bool, "The stream differs from its SCL"),
            ("conf_rev", int, "The confRev that arrives"),
        )
    ),
    Signal("sv.{n}.lost", int, "Samples lost"),
    Signal("goose.{n}.st_num", int, "The last stNum"),
    Signal("time.source", str, "The time's source"),
    Signal("time.source_type", str, "The kind of source"),
    Signal("time.sync", str, "What the samples' clock follows"),
    Signal("time.accuracy", int, "The significant bits of a time stamp's fraction"),
    Signal("time.ok", bool, "The host's clock is synchronised and has not stepped"),
    Signal("record.made", bool, "A record is complete"),
    Signal("record.started", bool, "A record is being taken"),
    Signal("record.number", int, "The last record's number"),
    Signal("record.memory_pct", int, "The part of the records' space that is used", "%"),
)


def _enumerated(name: str, key: str, enum: str, initial: str) -> Entry:
    return Entry(name, "ENS", {"stVal": key}, of_device=True, enum=enum, values={"stVal": initial})


def _subscription(service: str, block: str) -> tuple[Entry, ...]:
    return (
        *standard(
            St=f"{service}.{{n}}.ok",
            SimSt=f"{service}.{{n}}.simulated",
            NdsCom=f"{service}.{{n}}.needs_commissioning",
            RxConfRevNum=f"{service}.{{n}}.conf_rev",
        ),
        Entry("ConfRevNum", "INS", meaning="The confRev that is expected", values={"stVal": "0"}),
        Entry(block, "ORG", meaning="The control block that is subscribed to"),
    )


HEALTH = _enumerated("Health", "health", "HealthKind", "Ok")
_SIMULATION = command("Sim", "simulation", "Use simulated streams in place of the real ones")

PHYSICAL = (
    Entry("PhyNam", "DPL", meaning="The name plate"),
    replace(HEALTH, name="PhyHealth"),
    Entry("Proxy", "SPS", meaning="False: this is the device itself", values={"stVal": "false"}),
)

SV_SUPERVISION = Node(
    "SYS", "LSVS", "Sampled Values", (*_subscription("sv", "SvCBRef"), *private(LostSmp="sv.{n}.lost")), per_feeder=True
)
GOOSE_SUPERVISION = Node(
    "SYS",
    "LGOS",
    "GOOSE",
    (*_subscription("goose", "GoCBRef"), *standard(LastStNum="goose.{n}.st_num")),
    per_feeder=True,
)
NODES = (
    Node(
        "SYS",
        "LPHD",
        "The device",
        (
            *PHYSICAL,
            *standard(WrmStr="restarts"),
            replace(_SIMULATION, keys={**_SIMULATION.keys, "stVal": "simulation"}),
            *private(LoopTm="loop.mean_us", LoopTmMax="loop.max_us", LoopOvCnt="loop.overruns", LostSmp="samples.lost"),
        ),
    ),
    Node(
        "SYS",
        "LTMS",
        "The clock",
        (
            Entry("TmSrc", "VSS", {"stVal": "time.source"}),
            _enumerated("TmSrcTyp", "time.source_type", "ClockSourceKind", "Unknown"),
            _enumerated("TmSyn", "time.sync", "ClockSyncKind", "InternalClock"),
            *standard(TmAcc="time.accuracy", TmChSt1="time.ok"),
        ),
    ),
)
# It stands in PROT, or in LINE if the device has no busbar.
RECORDER = Node(
    "PROT",
    "RDRE",
    "Fault records",
    (
        *standard(RcdMade="record.made", RcdStr="record.started", FltNum="record.number", MemUsed="record.memory_pct"),
        command("RcdTrg", "record", "Take a record now"),
    ),
)

# These count on and on. They are read, or reported with the values, and kept out of the buffered reports.
COUNTERS = frozenset(("LostSmp", "LastStNum", "LoopOvCnt"))
