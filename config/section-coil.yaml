version: 1
title: A 300 Ω earth fault in a coil-earthed network, found by the directions of the two ends.
duration_s: 1.5
settings: {earth_delay_s: 0.5}
sections:
  source: {earthing: coil, capacitance_uf: 8}
  capacitance_uf_per_km: 0.3
  faults:
    - {section: MN, type: CG, resistance_ohm: 300, at_s: 0.2}
