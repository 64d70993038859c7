version: 1
title: A 25 kΩ fault on F3, such as a tree makes, seen through imperfect instruments.
duration_s: 12
settings:
  tones: together
busbar:
  nominal_kv: 10
  source:
    harmonics_pct: {5: 2, 7: 1}
  feeders:
    - {name: F1, capacitance_uf: [2.50, 2.46, 2.53], length_km: 8, load_kw: 800}
    - {name: F2, capacitance_uf: [3.95, 4.00, 3.97], length_km: 12, load_kw: 1200}
    - {name: F3, capacitance_uf: [1.18, 1.22, 1.20], length_km: 6, load_kw: 400}
    - {name: F4, capacitance_uf: [3.02, 2.98, 3.05], length_km: 10, load_kw: 600}
  coil: {detuning_pct: -8, loss_pct: 1.5}
  inverter: {limit_a: 30}
  instruments:
    snr_db: 60
    ct_error: {ratio_pct: 0.5, angle_deg: 0.5}
    vt_error: {ratio_pct: 0.2, angle_deg: 0.2}
  faults:
    - {feeder: F3, phase: C, resistance_ohm: 25000, at_s: 6}
