version: 1
title: A 20 kV station with a tapped coil and no inverter, which trips a 1.5 kΩ fault on Mill.
duration_s: 7
settings:
  tap_control: test
  trip_enabled: true
busbar:
  nominal_kv: 20
  feeders:
    - {name: Harbour, capacitance_uf: [2.10, 2.08, 2.13], length_km: 7, load_kw: 2500}
    - {name: Mill, capacitance_uf: [0.61, 0.60, 0.62], length_km: 15, load_kw: 900}
    - {name: North, capacitance_uf: [1.49, 1.52, 1.50], length_km: 9, load_kw: 1500, ct: phases}
    - {name: Town, capacitance_uf: [3.30, 3.28, 3.31], length_km: 11, load_kw: 3000}
  coil:
    detuning_pct: -6
    taps: {count: 15, position: 8, step_a: 4, travel_s: 0.3}
  instruments:
    snr_db: 60
    ct_error: {ratio_pct: 0.5, angle_deg: 0.5}
  faults:
    - {feeder: Mill, phase: A, resistance_ohm: 1500, at_s: 2, position: 0.7}
