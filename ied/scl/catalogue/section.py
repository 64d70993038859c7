"""One end of a section."""

from ied.protection.section.signals import EXCHANGED, PHASES
from ied.scl.catalogue.entries import (
    BY_SETTING,
    MODE,
    Catalogue,
    Entry,
    Message,
    Node,
    command,
    phasors,
    private,
    settings,
    standard,
)

_DIFFERENTIAL = (
    MODE,
    Entry("Str", "ACD", {"general": "start", "dirGeneral": "direction"}),
    Entry("Op", "ACT_PHASES", {"general": "fault", **{f"phs{each.upper()}": f"fault.{each}" for each in PHASES}}),
    *standard(Blk="blocked"),
    command("FltIndRs", "reset", "Reset the verdict", private=True),
    Entry("EFStr", "ACD", {"general": "earth.start", "dirGeneral": "earth.direction"}, private=True),
    *private(
        FltRatio="fault.ratio",
        FltCnt="fault.count",
        EndOpn="open",
        TieRel="tie.release",
        TieBlk="tie.block",
        FctSt="state",
        PeerAlm="alarm.peer",
        SmpAlm="alarm.samples",
        CTAlm="alarm.ct",
        VTAlm="alarm.vt",
    ),
    *settings(
        NomV="nominal_kv",
        NomA="rated_a",
        SecR1="r1_ohm",
        SecX1="x1_ohm",
        SecR0="r0_ohm",
        SecX0="x0_ohm",
        LinLenkm="length_km",
        TappedA="tapped_a",
        NeutGnd="earthing",
        StrPct="start_pct",
        RatioSet="ratio_set",
        EFStrPct="earth_start_pct",
        EFDlTmms="earth_delay_s",
        EFTrEna="earth_trip",
        PeerDlTmms="peer_delay_s",
        TieRelEna="releases_tie",
        TieDlTmms="tie_delay_s",
    ),
)

_LINK = private(
    Tick="link.tick",
    Echo="link.echo",
    MeasRdy="link.ready",
    WinAge="window.age_ms",
    WinAng="window.angle_deg",
    WinAngDbt="window.doubt_deg",
    WinSettled="window.settled",
    WinHeavy="window.heavy",
    VirtZZer="impedance.zero",
    VirtZPs="impedance.positive",
    VirtZNg="impedance.negative",
    **{f"ChgAPhs{each.upper()}": f"change.i{each}" for each in PHASES},
    **{f"LodAPhs{each.upper()}": f"load.i{each}" for each in PHASES},
    ChgVPs="change.u1",
    ChgVNg="change.u2",
    EFAmp="earth.current_a",
)

_LOCATOR = (
    *standard(FltZ="fault.impedance_ohm", FltDiskm="fault.distance_km"),
    *private(FltDisPct="fault.distance_pct"),
)
_BREAKER_FAILURE = (
    Entry("OpEx", "ACT", {"general": "alarm.breaker"}),
    Entry("FailTmms", BY_SETTING, {"": "breaker_failure_s*1000"}),
)
_MEASUREMENTS = (
    phasors("PhV", "V", "This end's voltages", phsA="voltage.a", phsB="voltage.b", phsC="voltage.c"),
    phasors("A", "A", "The currents into the section", phsA="current.a", phsB="current.b", phsC="current.c"),
)

SECTION = Catalogue(
    device="LINE",
    mode_node="PDIF",
    nodes=(
        Node("LINE", "PDIF", "Section location", _DIFFERENTIAL, measurand_set="dsEvents"),
        Node("LINE", "PTRC", "Trip", (Entry("Tr", "ACT", {"general": "trip"}),)),
        Node("LINE", "RFLO", "The fault's distance", _LOCATOR, measurand_set="dsEvents"),
        Node("LINE", "RBRF", "Breaker failure", _BREAKER_FAILURE),
        Node("MEAS", "MMXU", "Measurements", _MEASUREMENTS, "Sec"),
        # These change many times a second, and would flood a report.
        Node("LINE", "GGIO", "To the other end", _LINK, "Lnk", status_set="", measurand_set=""),
    ),
    messages=(
        Message("Peer{i}", "To the other end", tuple(signal.key for signal in EXCHANGED)),
        Message(
            "Section{i}", "To the breaker, the tie switch and the next section", ("trip", "tie.release", "tie.block")
        ),
    ),
)
