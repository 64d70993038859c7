"""What the busbar function takes and gives."""

from ied.core.signals import Signal

PHASES = ("A", "B", "C")
TONE_COUNT = 4
STATES = ("starting", "blocked", "healthy", "surveying", "fault", "compensating", "stepping", "withdrawing", "stopped")
DIRECTIONS = ("unknown", "forward", "backward")

# Only the phase voltages are needed. A feeder has a residual current or all three phase currents, or both.
CHANNELS = (
    Signal("ua", float, "Phase A to earth", "V"),
    Signal("ub", float, "Phase B to earth", "V"),
    Signal("uc", float, "Phase C to earth", "V"),
    Signal("residual_voltage", float, "3U0", "V"),
    Signal("coil_current", float, "From the neutral to earth", "A"),
    Signal("injection_current", float, "From the inverter into the neutral", "A"),
    Signal("feeder.{n}.residual", float, "3I0, out of the busbar", "A"),
    Signal("feeder.{n}.ia", float, "Phase A, out of the busbar", "A"),
    Signal("feeder.{n}.ib", float, "Phase B, out of the busbar", "A"),
    Signal("feeder.{n}.ic", float, "Phase C, out of the busbar", "A"),
)

# The function injects only if `inverter.ready` has a source and `injection_current` a channel.
INPUTS = (
    Signal("inverter.ready", bool, "The inverter will follow its setpoint"),
    Signal("inverter.saturated", bool, "The inverter is at its current limit"),
    Signal("coil.tap", int, "The coil's tap position"),
    Signal("feeder.{n}.closed", bool, "The feeder's breaker is closed"),
)

_TONES = tuple(
    Signal(f"inverter.tone.{number}.{key}", float, f"Tone {number}: {meaning}", unit, rest=0.0, acts=True)
    for number in range(1, TONE_COUNT + 1)
    for key, meaning, unit in (("frequency_hz", "frequency", "Hz"), ("current_a", "RMS current", "A"))
)

OUTPUTS = (
    # The verdict. It stays after the fault, until the next fault or a reset.
    Signal("fault", bool, "An earth fault was found", rest=False),
    Signal("fault.active", bool, "The fault is still there", rest=False),
    Signal("fault.phase", str, "The faulted phase", choices=PHASES),
    Signal("fault.feeder", int, "The faulted feeder's number; 0 is the busbar"),
    Signal("fault.resistance_ohm", float, "The fault's resistance", "Ω"),
    Signal("fault.nature", str, "Whether the fault went away", choices=("transient", "permanent")),
    Signal("fault.strikes", int, "The strikes of this fault", rest=0),
    Signal("fault.count", int, "Earth faults since start", rest=0),
    Signal("feeder.{n}.faulted", bool, "This feeder is faulted", rest=False),
    # Each method's own finding
    Signal("feeder.{n}.direction", str, "The direction by admittance", choices=DIRECTIONS, rest="unknown"),
    Signal("transient.feeder", int, "The feeder by the first transient; 0 is the busbar"),
    Signal("transient.started", bool, "A strike's transient was seen", rest=False),
    Signal("tones.fault", bool, "The accumulated damping has reached its setting", rest=False),
    Signal("tones.damping_sum_pct", float, "The accumulated damping", "%"),
    Signal("feeder.{n}.self_clearing", int, "Self-clearing faults since the counters were reset", rest=0),
    Signal("feeder.{n}.failing", bool, "Self-clearing faults have reached the warning level", rest=False),
    # Commands
    Signal("trip", bool, "A feeder is being tripped", rest=False, acts=True),
    Signal("feeder.{n}.trip", bool, "Open this feeder's breaker", rest=False, acts=True),
    Signal("inverter.enable", bool, "Inject", rest=False, acts=True),
    Signal("inverter.current_a", complex, "The setpoint at power frequency", "A", rest=0j, acts=True),
    *_TONES,
    Signal("coil.raise", bool, "Go one tap up, on the rising edge", rest=False, acts=True),
    Signal("coil.lower", bool, "Go one tap down, on the rising edge", rest=False, acts=True),
    # The healthy network
    Signal("network.capacitive_current_a", float, "The capacitive current at nominal voltage", "A"),
    Signal("network.detuning_pct", float, "(capacitive − coil current) / capacitive current", "%"),
    Signal("network.damping_pct", float, "Active over capacitive current", "%"),
    Signal("network.unbalance_pct", float, "Unbalance current over capacitive current", "%"),
    Signal("network.resonance_hz", float, "The resonance of coil and capacitance", "Hz"),
    Signal("network.standing_voltage_v", complex, "The neutral voltage without injection", "V"),
    Signal("feeder.{n}.capacitance_uf", float, "The capacitance to earth of all three phases", "µF"),
    Signal("feeder.{n}.conductance_us", float, "The conductance to earth of all three phases", "µS"),
    Signal("feeder.{n}.unbalance_a", complex, "The residual current at zero neutral voltage", "A"),
    Signal("coil.tap", int, "The coil's tap position"),
    Signal("coil.advised_tap", int, "The tap nearest the set detuning"),
    # Supervision
    Signal("state", str, "What the function is doing", choices=STATES, rest="starting"),
    Signal("alarm.samples", bool, "Samples are missing or invalid", rest=False),
    Signal("alarm.vt", bool, "A voltage transformer or its fuse has failed", rest=False),
    Signal("alarm.phase_fault", bool, "A fault between phases", rest=False),
    Signal("alarm.unbalance", bool, "The neutral is displaced, but by no fault", rest=False),
    Signal("alarm.inverter", bool, "The inverter is silent, unready or not following", rest=False),
    Signal("alarm.saturated", bool, "The inverter cannot give the current that is needed", rest=False),
    Signal("alarm.stopped", bool, "A safety rule has stopped the injection", rest=False),
    Signal("feeder.{n}.ct", str, "The state of the current transformer", choices=("good", "reversed", "dead")),
    # Measurements, a few times a second
    Signal("frequency_hz", float, "The power frequency", "Hz"),
    Signal("voltage.a", complex, "Phase A to earth", "V"),
    Signal("voltage.b", complex, "Phase B to earth", "V"),
    Signal("voltage.c", complex, "Phase C to earth", "V"),
    Signal("voltage.positive", complex, "Positive sequence", "V"),
    Signal("voltage.negative", complex, "Negative sequence", "V"),
    Signal("voltage.neutral", complex, "U0", "V"),
    Signal("current.coil", complex, "The coil's current", "A"),
    Signal("current.injected", complex, "The inverter's current", "A"),
    Signal("feeder.{n}.current.residual", complex, "3I0", "A"),
    Signal("feeder.{n}.current.a", complex, "Phase A", "A"),
    Signal("feeder.{n}.current.b", complex, "Phase B", "A"),
    Signal("feeder.{n}.current.c", complex, "Phase C", "A"),
)
