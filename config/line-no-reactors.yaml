# ied simulate config/line-no-reactors.yaml
# Without reactors nothing beats, and the paper's printed rule would block this sound line.
version: 1
title: A flashover on a line without reactors, followed from its currents alone
duration_s: 2.5
line:
  nominal_kv: 400
  length_km: 250
  c1_nf_per_km: 13
  c0_nf_per_km: 9.5
  reactors: null
  load_angle_deg: 45
  fault:
    phase: C
    at_s: 1.0
    place_pct: 60
    resistance_ohm: 5
    arc: {length_m: 3, growth_m_s: 60}
  recloser:
    reports_position: false
  instruments: {snr_db: 60, ratio_error_pct: 0.5}
