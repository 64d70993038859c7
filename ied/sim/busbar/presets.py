"""The network of Zhang et al. (DOI 10.19783/j.cnki.pspc.231183), as the keys of a `busbar` scenario.

The lengths, series impedances and loads are ours.
"""

from typing import Any

_CAPACITANCE_UF = (14.636, 14.003, 14.809)
_LEAKAGE_KOHM = (13.140, 13.116, 13.086)


def _station(shares: tuple[float, ...], unbalance_shares: tuple[float, ...]) -> dict[str, Any]:
    mean_uf = sum(_CAPACITANCE_UF) / 3
    feeders = [
        {
            "name": f"L{number}",
            "capacitance_uf": [share * mean_uf + unbalance * (each - mean_uf) for each in _CAPACITANCE_UF],
            "leakage_kohm": [each / share for each in _LEAKAGE_KOHM],
            "length_km": round(20 * share, 1),
        }
        for number, (share, unbalance) in enumerate(zip(shares, unbalance_shares, strict=True), 1)
    ]
    # The paper's table 7 implies |Yeq| = 1.370 mS, which leaves no room for a loss in the coil.
    return {"nominal_kv": 10, "feeders": feeders, "coil": {"detuning_pct": -10, "loss_pct": 0}, "inverter": {}}


_PAPER_SHARES = (0.289, 0.420, 0.291)
PRESETS = {
    "paper": _station(_PAPER_SHARES, _PAPER_SHARES),
    # The same totals, but a tenth of the capacitance carries 30 % of the unbalance.
    "paper_uneven": _station((0.10, 0.45, 0.45), (0.30, 0.35, 0.35)),
}
