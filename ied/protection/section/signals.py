"""What one end of a section takes and gives."""

from dataclasses import replace

from ied.core.signals import Signal

PHASES = ("a", "b", "c")
SEQUENCES = ("zero", "positive", "negative")
DIRECTIONS = ("unknown", "forward", "backward")
STATES = ("starting", "blocked", "healthy", "disturbed", "tripped", "isolated", "failed")
PEER = "peer."

# All but the last are needed.
CHANNELS = (
    *(Signal(f"u{phase}", float, f"Phase {phase.upper()} to earth", "V") for phase in PHASES),
    *(Signal(f"i{phase}", float, f"Phase {phase.upper()}, into the section", "A") for phase in PHASES),
    Signal("residual_current", float, "3I0 from a core-balance CT, into the section", "A"),
)

# One GOOSE data set, so that the peer sees them change together. Each has a value even when it has nothing to tell,
# which leaves None to mean a peer that is silent, invalid or in test mode.
EXCHANGED = (
    Signal("link.tick", int, "This end's sample count at its latest message", rest=0),
    Signal("link.echo", int, "The latest tick heard from the peer", rest=0),
    Signal("link.ready", bool, "This end is measuring", rest=False),
    Signal("window.age_ms", float, "The time since the disturbance began; 0 if there is none", "ms", rest=0.0),
    Signal("window.angle_deg", float, "The angle of the remembered voltage at the window's end", "°", rest=0.0),
    Signal("window.doubt_deg", float, "How far that angle may be off; 180 without a voltage", "°", rest=180.0),
    Signal("window.settled", bool, "The currents are clean sinusoids", rest=False),
    Signal("window.heavy", bool, "The current has been high enough to saturate a CT", rest=False),
    Signal("start", bool, "The current has changed by the start setting", rest=False),
    Signal("direction", str, "Forward is into the section", choices=DIRECTIONS, rest="unknown"),
    *(
        Signal(f"impedance.{each}", complex, f"The {each}-sequence virtual impedance", "Ω", rest=0j)
        for each in SEQUENCES
    ),
    *(Signal(f"change.i{each}", complex, f"The change of current {each.upper()}", "A", rest=0j) for each in PHASES),
    *(Signal(f"load.i{each}", complex, f"Current {each.upper()} before the change", "A", rest=0j) for each in PHASES),
    Signal("change.u1", complex, "The change of the positive-sequence voltage at the middle", "V", rest=0j),
    Signal("change.u2", complex, "The change of the negative-sequence voltage at the middle", "V", rest=0j),
    Signal("earth.start", bool, "An earth fault has displaced the neutral", rest=False),
    Signal("earth.direction", str, "The earth fault's direction", choices=DIRECTIONS, rest="unknown"),
    Signal("earth.current_a", float, "The residual current behind that direction; forward is positive", "A", rest=0.0),
    Signal("open", bool, "This end's breaker is open and carries no current", rest=False),
    Signal("trip", bool, "Open this end's breaker, and the peer's", rest=False, acts=True),
    Signal("alarm.breaker", bool, "The breaker did not open when tripped", rest=False),
)

INPUTS = (
    Signal("breaker.closed", bool, "This end's breaker is closed. Without it no tie is released"),
    Signal("tie.blocked", bool, "`tie.block` of the next section towards the tie switch"),
    *(replace(signal, key=PEER + signal.key, rest=None, acts=False) for signal in EXCHANGED),
)

OUTPUTS = (
    *EXCHANGED,
    # The verdict. It stays until the next fault or a reset.
    Signal("fault", bool, "A fault was found inside the section", rest=False),
    *(Signal(f"fault.{each}", bool, f"Phase {each.upper()} is faulted", rest=False) for each in PHASES),
    Signal("fault.ratio", float, "K at the decision"),
    Signal("fault.distance_pct", float, "The distance from this end, of the section's length", "%"),
    Signal("fault.distance_km", float, "The distance from this end", "km"),
    Signal("fault.impedance_ohm", complex, "The line's positive-sequence impedance up to the fault", "Ω"),
    Signal("fault.count", int, "Faults inside since start", rest=0),
    # Restoration
    Signal(
        "tie.release", bool, "The fault is isolated: close the tie switch, on the rising edge", rest=False, acts=True
    ),
    Signal("tie.block", bool, "This section, or one nearer the tie, may hold a fault that is not isolated", rest=True),
    # Supervision
    Signal("state", str, "What the function is doing", choices=STATES, rest="starting"),
    Signal("blocked", bool, "The function cannot trip", rest=True),
    Signal("alarm.peer", bool, "The peer is silent, late, in test mode or not measuring", rest=False),
    Signal("alarm.samples", bool, "Samples are missing or invalid", rest=False),
    Signal("alarm.ct", bool, "The ends' load currents disagree: a CT is open or reversed", rest=False),
    Signal("alarm.vt", bool, "Current flows, but a voltage is missing", rest=False),
    # Measurements, a few times a second
    *(Signal(f"voltage.{each}", complex, f"Phase {each.upper()} to earth", "V") for each in PHASES),
    *(Signal(f"current.{each}", complex, f"Phase {each.upper()}, into the section", "A") for each in PHASES),
)


def end_name(section: str, end: str) -> str:
    """The function's name for one end of a section."""
    return f"{section}.{end.replace('.', '_')}"


def section_name(function: str) -> str:
    return function.rpartition(".")[0] or function


def peer_links(first: str, second: str) -> dict[tuple[str, str], tuple[str, str]]:
    """For the two ends' functions, each (function, input) with the (function, output) that feeds it."""
    return {
        (listener, PEER + signal.key): (speaker, signal.key)
        for listener, speaker in ((first, second), (second, first))
        for signal in EXCHANGED
    }
