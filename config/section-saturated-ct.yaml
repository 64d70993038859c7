version: 1
title: A fault in section NP saturates a CT of section MN, with an inverter beyond it. Only NP trips.
duration_s: 1
sections:
  buses:
    - {name: M}
    - {name: N, km: 1, load_kw: 1000}
    - {name: P, km: 4, load_kw: 500, generator: {kind: inverter, rated_kva: 3000}}
  ends:
    MN.N: {saturation: {knee_multiple: 3, remanence_pct: 70}}
  instruments: {snr_db: 50, ratio_error_pct: 1, angle_error_deg: 0.5}
  faults:
    - {section: NP, place_pct: 10, type: ABC, at_s: 0.2}
