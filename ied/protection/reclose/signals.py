"""What the reclose block takes and gives."""

from ied.core.signals import Signal

PHASES = ("A", "B", "C")
STATES = ("starting", "closed", "dead_time", "locked_out", "open")

# All six are needed. The voltage transformers must stand on the line's side of the breaker.
CHANNELS = (
    *(Signal(f"u{phase.lower()}", float, f"Phase {phase} to earth, on the line's side", "V") for phase in PHASES),
    *(Signal(f"i{phase.lower()}", float, f"Phase {phase}, through the breaker into the line", "A") for phase in PHASES),
)

# While any of the three is unbound or not known, the currents tell the poles' positions.
INPUTS = tuple(Signal(f"breaker.{phase.lower()}.closed", bool, f"Pole {phase} is closed") for phase in PHASES)

OUTPUTS = (
    # To the recloser
    Signal("blocked", bool, "Do not reclose: the fault is still there", rest=False, acts=True),
    Signal("arc_out", bool, "The secondary arc is out, so the dead time may be shortened", rest=False, acts=True),
    # The dead time. These stay after it, until the next one or a reset.
    Signal("phase", str, "The open phase", choices=PHASES),
    Signal("nature", str, "What the open phase's voltage says of the fault", choices=("transient", "permanent")),
    Signal("arc_duration_s", float, "From the pole's opening until the secondary arc went out", "s"),
    Signal("printed.blocked", bool, "The verdict of the paper's rule as printed", rest=False),
    Signal("open_phase.voltage_v", float, "The open phase's voltage", "V"),
    Signal("open_phase.angle_deg", float, "Its angle against the sum of the sound phases", "°"),
    Signal("open_phase.swing_deg", float, "That angle's greatest distance from its mean in the window", "°"),
    Signal("dead_time.count", int, "Single-pole dead times since start", rest=0),
    Signal("blocked.count", int, "Blocked recloses since start", rest=0),
    # Supervision
    Signal("state", str, "What the function is doing", choices=STATES, rest="starting"),
    Signal("fallback", bool, "The fault cannot be judged, so reclosing is left to the recloser", rest=False),
    Signal("alarm.samples", bool, "Samples are missing or invalid", rest=False),
    Signal("alarm.vt", bool, "A voltage transformer or its fuse has failed", rest=False),
    Signal("alarm.position", bool, "The breaker's position is not known, or disagrees with the currents", rest=False),
    # Measurements
    *(Signal(f"voltage.{phase.lower()}", complex, f"Phase {phase} to earth", "V") for phase in PHASES),
    *(Signal(f"current.{phase.lower()}", complex, f"Phase {phase} current", "A") for phase in PHASES),
    Signal("frequency_hz", float, "The power frequency", "Hz"),
)
