"""Whether a fault lies inside the section, and where, from both ends' reports on one and the same window."""

import numpy as np

from ied.core.arrays import Flags, Floats, Phasors
from ied.measure.phasor import TO_SEQUENCES
from ied.protection.section.disturbance import MOST_DOUBT_RAD
from ied.protection.section.memory import UNLOADED
from ied.protection.section.report import Report
from ied.protection.section.settings import SectionSettings

HIGHEST_RATIO = 99.0  # at an end with no current, K is infinite
_SLOPE = 0.5
_CT_ERRORS = 0.3  # both ends' CTs, short of saturation, and the sampling of a steep front
_STEADY_CT_ERRORS = 0.1
_TAPPED_MARGIN = 1.5
_INRUSH = 6
_COARSE_PICKUP = 0.5  # of rated current
_LEAST_DROP = 0.15  # of the voltage's change; below it, 1.5 % between the VTs is a tenth of the section
_OFF_THE_LINE = 0.15  # of the section's length


def ratios(own: Report, peer: Report, settings: SectionSettings) -> Floats:
    """K = |ZM + ZN| / min(|ZM|, |ZN|) for each sequence (Li et al. 2019, eq. 15 to 17); NaN where none has started."""
    largest_a = np.maximum(abs(TO_SEQUENCES @ own.change_a), abs(TO_SEQUENCES @ peer.change_a))
    operating = abs(own.impedances_ohm + peer.impedances_ohm)
    restraining = np.minimum(abs(own.impedances_ohm), abs(peer.impedances_ohm))
    ratio = operating / np.maximum(restraining, operating / HIGHEST_RATIO + 1e-12)
    # One phase's current puts a third into each sequence.
    return np.where(largest_a >= settings.start_a / 3, ratio, np.nan)


def loads_disagree(own_a: Phasors, peer_a: Phasors, doubt_rad: float, settings: SectionSettings) -> bool:
    """What flows in at one end of a healthy section must flow out at the other."""
    allowed = settings.start_a / 2 + settings.tapped_a + _SLOPE * np.maximum(abs(own_a), abs(peer_a))
    return bool((_imbalance(own_a, peer_a, doubt_rad) > allowed).any())


def passes_through(own: Report, peer: Report, settings: SectionSettings) -> bool:
    """Whether the change of current plainly leaves the section again, as it does before any CT saturates."""
    through_a = np.minimum(abs(own.change_a), abs(peer.change_a)).max()
    lost_a = _imbalance(own.change_a, peer.change_a, own.doubt_rad + peer.doubt_rad).max()
    return bool(through_a > settings.start_a / 2 and lost_a < _CT_ERRORS * through_a)


def faulted_phases(own: Report, changes_a: Phasors, peer: Report, settings: SectionSettings, *, wary: bool) -> Flags:
    """The guard on K: the phases whose current does not leave the section again.

    `changes_a` holds this end's change at each instant at which the peer's window may have ended. All must agree.
    K alone would also trip for a saturated CT, a failed VT, or a breaker that opens between the two ends' VTs.
    Be `wary` after an outside fault: then only clean waveforms count.
    """
    doubt_rad = own.doubt_rad + peer.doubt_rad
    if not (own.started or peer.started) or loads_disagree(own.load_a, peer.load_a, doubt_rad, settings):
        return np.zeros(3, dtype=bool)
    settled = own.settled and peer.settled
    if wary and not settled:
        return np.zeros(3, dtype=bool)
    pickup_a = _pickup_a(own, peer, settings)
    # A dead section's charging current is unknown, and a CT that has saturated leaves a tail.
    if doubt_rad > MOST_DOUBT_RAD or (wary and (own.heavy or peer.heavy)):
        pickup_a = max(pickup_a, _COARSE_PICKUP * settings.rated_a)
    slope = _SLOPE if doubt_rad > MOST_DOUBT_RAD else max(_SLOPE, _CT_ERRORS + doubt_rad * 2 / 3)
    faulted = np.ones(changes_a.shape, dtype=bool)
    # The whole currents must tell the same as the changes, in case the ends remember different states.
    for ours, theirs, restraint in (
        (changes_a, peer.change_a, slope),
        (changes_a + own.load_a, peer.change_a + peer.load_a, _STEADY_CT_ERRORS),
    ):
        larger_a = np.maximum(abs(ours), abs(theirs))
        faulted &= _imbalance(ours, theirs, doubt_rad) > np.maximum(pickup_a, restraint * larger_a)
    own_larger = abs(changes_a) > abs(peer.change_a)
    if doubt_rad > MOST_DOUBT_RAD:
        faulted &= own_larger == own_larger[0]  # else the magnitudes were equal somewhere in between
    if not settled:
        faulted &= _despite_saturation(own, changes_a, peer, own_larger)
    phases = np.asarray(faulted.all(axis=0))
    if settings.earthing in ("isolated", "coil") and phases.sum() == 1:
        # One phase alone is an earth fault, which has its own delay, unless a second one elsewhere feeds it.
        phases &= np.maximum(abs(own.change_a), abs(peer.change_a)) > settings.rated_a
    return phases


def distance(own: Report, peer: Report, settings: SectionSettings) -> float | None:
    """The share of the section from this end to the fault: the point where both ends' voltages meet.

    It needs neither the fault's resistance nor the zero-sequence impedance.
    """
    if not (settings.x1_ohm and own.settled and peer.settled) or own.doubt_rad + peer.doubt_rad > MOST_DOUBT_RAD:
        return None
    if not (_sees_fault(own, peer, settings) and _sees_fault(peer, own, settings)):
        return None
    drop_v = settings.z1_ohm * (TO_SEQUENCES @ (own.change_a + peer.change_a))[1:]
    if np.linalg.norm(drop_v) < _LEAST_DROP * np.linalg.norm(own.change_v + peer.change_v) / 2:
        return None
    share = 0.5 + complex(np.vdot(drop_v, own.change_v - peer.change_v) / np.vdot(drop_v, drop_v))
    return share.real if abs(share - min(max(share.real, 0.0), 1.0)) < _OFF_THE_LINE else None


def _imbalance(own_a: Phasors, peer_a: Phasors, doubt_rad: float) -> Floats:
    """The current lost in the section. Without a common angle, the least that it can be."""
    lost_a: Floats = np.abs(abs(own_a) - abs(peer_a) if doubt_rad > MOST_DOUBT_RAD else own_a + peer_a)
    return lost_a


def _pickup_a(own: Report, peer: Report, settings: SectionSettings) -> float:
    doubt_rad = own.doubt_rad + peer.doubt_rad
    tapped_a = max(settings.tapped_a, float(_imbalance(own.load_a, peer.load_a, doubt_rad).max()))
    pickup_a = settings.start_a + _TAPPED_MARGIN * tapped_a
    if max(abs(own.load_a).max(), abs(peer.load_a).max()) < UNLOADED * settings.rated_a:
        pickup_a += _INRUSH * settings.tapped_a  # the section may be being energised
    return pickup_a


def _despite_saturation(own: Report, changes_a: Phasors, peer: Report, own_larger: Flags) -> Flags:
    """Saturation needs a heavy current, only ever takes current away, and sets in after the direction is known."""
    if own.heavy and peer.heavy:
        directions = {own.direction, peer.direction}
        facing = "forward" in directions and "backward" not in directions
        referred = own.doubt_rad + peer.doubt_rad <= MOST_DOUBT_RAD
        return ((changes_a * peer.change_a.conj()).real > 0) & (facing and referred)
    return np.where(
        own_larger, own.direction != "backward" and not peer.heavy, peer.direction != "backward" and not own.heavy
    )


def _sees_fault(end: Report, other: Report, settings: SectionSettings) -> bool:
    """An end with no current must see the fault's own voltage. If not, its VT is beyond an open breaker."""
    if abs(end.change_a).max() > UNLOADED * settings.rated_a:
        return bool(end.change_v.any())
    terminal_v = other.change_v + settings.z1_ohm / 2 * (TO_SEQUENCES @ other.change_a)[1:]
    return bool(np.linalg.norm(end.change_v) > (1 - _STEADY_CT_ERRORS) * np.linalg.norm(terminal_v))
