"""Runs one case through the device and compares its verdict with the truth."""

from dataclasses import dataclass, field

from benchmarks.campaign import rivals
from benchmarks.campaign.cases import Case
from ied.sim.scenario import Scenario, simulate

RIGHT, UNKNOWN, WRONG = "right", "unknown", "wrong"
DEVICE = "Flexground"


@dataclass(frozen=True)
class Score:
    seed: int
    kind: str
    has_inverter: bool
    resistance_ohm: float | None  # None for a healthy case, where wrong is a false alarm
    marks: dict[str, str]  # by method
    details: dict[str, str] = field(default_factory=dict)  # the marks for phase and nature
    decided_after_s: float | None = None
    resistance_error: float | None = None


def _mark(answers: list[str | None], wanted: str | None) -> str:
    given = {answer for answer in answers if answer is not None}
    if wanted is None:
        return WRONG if answers and given else RIGHT
    return UNKNOWN if not given else RIGHT if given <= {wanted, rivals.FAULT} else WRONG


def judge(case: Case, with_rivals: bool = False) -> Score:
    outcome = simulate(Scenario.model_validate(case.scenario))
    found = [event.details for event in outcome.events if event.kind == "earth_fault"]
    answers = rivals.open_loop(case) | rivals.flexible_grounding(outcome) if with_rivals else {}
    wanted = case.fault["feeder"] if case.fault else None
    marks = {method: _mark([answer], wanted) for method, answer in answers.items()}
    if case.fault is None:
        return Score(case.seed, case.kind, case.has_inverter, None, {DEVICE: WRONG if found else RIGHT} | marks)

    (truth,) = outcome.truth["faults"]
    early = any(each["start_s"] < truth["start_s"] - 0.2 for each in found)
    marks = {DEVICE: WRONG if early else _mark([each["feeder"] for each in found], wanted)} | marks
    nature = "transient" if case.kind == "clearing" else "permanent"
    details = {
        "phase": _mark([each["phase"] for each in found], truth["phase"]),
        "nature": _mark([each["nature"] for each in found], nature),
    }
    first = found[0] if found else {}
    ohm, decided_s = first.get("resistance_ohm"), first.get("decided_s")
    total_ohm = truth["resistance_ohm"] + truth["line_resistance_ohm"]
    return Score(
        case.seed,
        case.kind,
        case.has_inverter,
        truth["resistance_ohm"],
        marks,
        details,
        None if decided_s is None else decided_s - truth["start_s"],
        None if ohm is None else abs(ohm / total_ohm - 1),
    )
