"""The busbar's earth-fault function."""

from dataclasses import replace

from ied.protection.busbar.signals import PHASES, TONE_COUNT
from ied.scl.catalogue.entries import (
    SELECT_BEFORE_OPERATE,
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

_TONES = {
    f"Tone{quantity}{number}": f"inverter.tone.{number}.{key}"
    for number in range(1, TONE_COUNT + 1)
    for quantity, key in (("Hz", "frequency_hz"), ("A", "current_a"))
}

_FEEDER = (
    Entry(
        "Str",
        "ACD",
        {"dirGeneral": "feeder.{n}.direction", "general": "feeder.{n}.direction=forward"},
    ),
    Entry("Op", "ACT", {"general": "feeder.{n}.faulted"}),
    *private(
        SelfClrCnt="feeder.{n}.self_clearing",
        SelfClrWrn="feeder.{n}.failing",
        CTSt="feeder.{n}.ct",
        GndCapac="feeder.{n}.capacitance_uf",
        GndCndct="feeder.{n}.conductance_us",
        UnbA="feeder.{n}.unbalance_a",
    ),
)

_VERDICT = (
    Entry("Str", "ACD_PHASES", {"general": "fault", **{f"phs{each}": f"fault.phase={each}" for each in PHASES}}),
    Entry("Op", "ACT", {"general": "fault.active"}),
    Entry("Tr", "ACT", {"general": "trip"}),
    *private(
        FltFdr="fault.feeder",
        FltPhs="fault.phase",
        FltNature="fault.nature",
        FltCnt="fault.count",
        FctSt="state",
        SmpAlm="alarm.samples",
        VTAlm="alarm.vt",
        PhFltAlm="alarm.phase_fault",
        UnbAlm="alarm.unbalance",
    ),
    *settings(
        NomV="nominal_kv",
        NeutGnd="earthing",
        RisReach="reach_ohm",
        DsplPct="displacement_pct",
        InstErrPct="instrument_error_pct",
        PermTmms="permanent_after_s",
        SelCrit="criterion",
        TrEna="trip_enabled",
        TrDlTmms="trip_delay_s",
    ),
)

_TONE_METHOD = (
    Entry("Str", "ACD", {"general": "tones.fault"}),
    Entry("Op", "ACT", {"general": "tones.fault"}),
    *private(DampSum="tones.damping_sum_pct"),
    *settings(ToneMod="tones", ToneLimPct="tone_limit_pct", DampSetPct="damping_set_pct"),
)

_TRANSIENT_METHOD = (
    Entry("Str", "ACD", {"general": "transient.started"}),
    *private(FltFdr="transient.feeder", StrikeCnt="fault.strikes"),
    command("SelfClrRs", "reset_counters", "Reset the counts of self-clearing faults", private=True),
    *settings(HoldTmms="restrike_hold_s", SelfClrLim="self_clearing_alarm"),
)

_NEUTRAL = (
    *standard(
        AResoPt="network.capacitive_current_a",
        Damp="network.damping_pct",
        CapacImb="network.unbalance_pct",
        NeutVol="voltage.neutral",
    ),
    Entry("ColTapPos", "ISC", {"valWTr.posVal": "coil.tap"}),
    command("StrClc", "survey", "Survey the network now"),
    Entry(
        "ParColMod",
        "ENG_FIXED",
        meaning="One coil is controlled",
        enum="ParallelCoilModeKind",
        values={"setVal": "Parallel operation without communication"},
    ),
    replace(
        command("InjEna", "injection", "Allow or stop the injection", SELECT_BEFORE_OPERATE, private=True),
        values={"stVal": "true"},
    ),
    *private(
        DetunPct="network.detuning_pct",
        ResoHz="network.resonance_hz",
        StandVol="network.standing_voltage_v",
        AdvTapPos="coil.advised_tap",
        ColRaise="coil.raise",
        ColLower="coil.lower",
        CoilAmp="current.coil",
        InjA="current.injected",
        InvOn="inverter.enable",
        InvSptA="inverter.current_a",
        **_TONES,
        InvAlm="alarm.inverter",
        InvSatAlm="alarm.saturated",
        InjStopAlm="alarm.stopped",
    ),
    *settings(
        InvUse="injection_enabled",
        StandVolOff="cancel_standing_voltage",
        ArcDlTmms="arc_delay_s",
        RetestTmms="retest_period_s",
        SrvyPerTmms="survey_period_s",
        ProbePct="probe_pct",
        InjLimA="current_limit_a",
        NeutLimPct="neutral_limit_pct",
        StepLimA="step_limit_a",
        StepLimPct="step_limit_pct",
        InjLimTmms="duration_limit_s",
        DetunSetPct="detuning_set_pct",
        TapNum="tap_count",
        TapStepA="tap_step_a",
        TapCtlMod="tap_control",
    ),
)

_VOLTAGES = (
    phasors(
        "PhV",
        "V",
        "The busbar's voltages",
        phsA="voltage.a",
        phsB="voltage.b",
        phsC="voltage.c",
        neut="voltage.neutral",
    ),
    *standard(Hz="frequency_hz"),
)
_CURRENTS = phasors(
    "A",
    "A",
    "The feeder's currents",
    **{f"phs{each}": f"feeder.{{n}}.current.{each.lower()}" for each in PHASES},
    res="feeder.{n}.current.residual",
)
_SEQUENCES = Entry(
    "SeqV",
    "SEQ",
    {"c1.cVal.mag.f": "voltage.positive", "c2.cVal.mag.f": "voltage.negative", "c3.cVal.mag.f": "voltage.neutral"},
    "The positive, negative and zero sequence",
    unit="V",
)

BUSBAR = Catalogue(
    device="PROT",
    mode_node="LLN0",
    root_entries=(command("LEDRs", "reset", "Reset the verdict"),),
    nodes=(
        Node("PROT", "PSDE", "Earth-fault direction", _FEEDER, per_feeder=True),
        Node("PROT", "PHIZ", "Multi-frequency admittance", _TONE_METHOD),
        Node("PROT", "PTEF", "Transient and restriking faults", _TRANSIENT_METHOD),
        Node("PROT", "PTRC", "The verdict", _VERDICT),
        Node("PROT", "PTRC", "Trip", (Entry("Tr", "ACT", {"general": "feeder.{n}.trip"}),), "Fdr", per_feeder=True),
        Node(
            "PROT",
            "RFLO",
            "The fault's resistance",
            (*standard(FltR="fault.resistance_ohm"), Entry("FltX", "MV", meaning="Not measured", unit="Ω")),
            measurand_set="dsEvents",
        ),
        Node("PROT", "ANCR", "Survey, inverter and coil", _NEUTRAL),
        # The two share MMXU1, which so holds voltages and currents as clients expect.
        Node("MEAS", "MMXU", "Measurements", _VOLTAGES),
        Node("MEAS", "MMXU", "Measurements", (_CURRENTS,), per_feeder=True),
        Node("MEAS", "MSQI", "Sequence voltages", (_SEQUENCES,)),
    ),
    messages=(
        Message("Inverter", "The inverter's setpoint", ("inverter.enable", "inverter.current_a", *_TONES.values())),
        Message("Trip", "The feeders' trips", ("trip", "feeder.{n}.trip")),
        Message("Coil", "The coil's tap commands", ("coil.raise", "coil.lower")),
    ),
)
