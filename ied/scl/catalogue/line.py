"""A line's reclose block."""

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

_RECLOSE = (
    MODE,
    *standard(Blk="blocked"),
    Entry("OpCls", "ACT", meaning="Never set: the recloser closes the breaker", values={"general": "false"}),
    Entry("AutoRecSt", "ENS", meaning="Not known here: the recloser has it", enum="AutoReclosingKind"),
    command("FltIndRs", "reset", "Reset the verdict", private=True),
    *private(
        ArcOut="arc_out",
        Fallback="fallback",
        FltPhs="phase",
        FltNature="nature",
        ArcTm="arc_duration_s",
        PrintedBlk="printed.blocked",
        OpnPhV="open_phase.voltage_v",
        OpnPhAng="open_phase.angle_deg",
        OpnPhSwg="open_phase.swing_deg",
        DeadTmCnt="dead_time.count",
        BlkCnt="blocked.count",
        FctSt="state",
        SmpAlm="alarm.samples",
        VTAlm="alarm.vt",
        PosAlm="alarm.position",
    ),
    Entry("Rec1Tmms1", BY_SETTING, {"": "dead_time_s*1000"}),
    *settings(
        NomV="nominal_kv",
        LinLenkm="length_km",
        R1PerKm="r1_ohm_per_km",
        X1PerKm="x1_ohm_per_km",
        R0PerKm="r0_ohm_per_km",
        X0PerKm="x0_ohm_per_km",
        BlkLeadTmms="block_lead_s",
        OpnPoleA="open_current_a",
        SelCrit="criterion",
        WinTmms="window_s",
        AngBnd="angle_band_deg",
        GndPct="earthed_pct",
        PolPct="polarising_pct",
    ),
)

_MEASUREMENTS = (
    phasors("PhV", "V", "The line's voltages", phsA="voltage.a", phsB="voltage.b", phsC="voltage.c"),
    phasors("A", "A", "The line's currents", phsA="current.a", phsB="current.b", phsC="current.c"),
    *standard(Hz="frequency_hz"),
)

LINE = Catalogue(
    device="LINE",
    mode_node="RREC",
    nodes=(Node("LINE", "RREC", "Reclose block", _RECLOSE), Node("MEAS", "MMXU", "Measurements", _MEASUREMENTS, "Lin")),
    messages=(Message("Line{i}", "To the recloser", ("blocked", "arc_out", "fallback")),),
)
