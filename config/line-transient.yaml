# ied simulate config/line-transient.yaml
# The line is the default one: 500 kV, 358 km, with four-legged reactors at both ends.
version: 1
title: A flashover whose arc goes out, so the recloser shortens its dead time
duration_s: 2.5
line:
  load_angle_deg: 30
  fault:
    phase: A
    at_s: 1.0
    place_pct: 30
    resistance_ohm: 10
    arc: {length_m: 4, growth_m_s: 60}
  recloser:
    dead_time_s: 1.0
    after_arc_out_s: 0.15
  instruments: {snr_db: 60, ratio_error_pct: 0.5}
