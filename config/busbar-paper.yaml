version: 1
title: The station of Zhang et al., with a permanent 400 Ω fault on L2.
duration_s: 7
busbar:
  preset: paper  # 10 kV, feeders L1 to L3, a coil at 10 % over-compensation and a 30 A inverter
  faults:
    - {feeder: L2, phase: B, resistance_ohm: 400, at_s: 4, angle_deg: 90}
