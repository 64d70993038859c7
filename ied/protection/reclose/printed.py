"""The rule of Li et al. (2019, DOI 10.16081/j.issn.1006-6047.2019.03.002) as printed, for comparison."""

from ied.protection.reclose.coupling import Coupling
from ied.protection.reclose.settings import RecloseSettings
from ied.protection.reclose.track import Span, swing_deg


def is_permanent(window: Span, coupling: Coupling, settings: RecloseSettings) -> bool:
    """Eq. 21 to 23, on one window. Without the line's length, eq. 22 is taken for a long line."""
    amplitudes = abs(window.one_cycle_ratios)
    enabled = amplitudes > settings.earthed_pct / 100
    if not enabled.all():
        return not enabled.any()
    steady = swing_deg(window.one_cycle_ratios) < settings.angle_band_deg
    return steady and bool((amplitudes <= abs(coupling.mutual_ohm * window.loads)).all())
