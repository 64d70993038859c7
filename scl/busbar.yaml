# A coil-earthed 10 kV busbar with three feeders and an inverter at the neutral.
name: Busbar example
busbar:
  nominal_kv: 10
  feeders: [L1, L2, L3]
  residual_voltage: true
  coil_current: true
  inverter: true
  tap_changer: true
  breakers: true
  settings: {earthing: coil, tap_count: 15, tap_step_a: 2}
  groups:
    2: {trip_enabled: true}
