version: 1
title: A damaged cable joint on L1, whose arc goes out and restrikes and never heals.
duration_s: 10
busbar:
  preset: paper
  instruments: {snr_db: 60}
  faults:
    - feeder: L1
      phase: A
      resistance_ohm: 20
      at_s: 4
      angle_deg: 80
      arc: {strength_pct: 70}
