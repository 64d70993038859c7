# ied simulate config/line-permanent.yaml
# The paper's printed rule would reclose here: the fault's resistance lifts the voltage above its limit.
version: 1
title: A permanent 300 Ω fault on a lightly loaded line, so reclosing is blocked
duration_s: 2.5
line:
  load_angle_deg: 3
  reactors: {compensation_pct: 60, neutral_share: 0.2}
  fault:
    phase: B
    at_s: 1.0
    place_pct: 20
    resistance_ohm: 300
  instruments: {snr_db: 60, ratio_error_pct: 0.5}
