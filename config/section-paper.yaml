version: 1
title: A fault between two phases in section MN. Both ends open, and the tie switch restores buses N and P.
duration_s: 1
sections:
  buses:  # a section joins each bus to the next
    - {name: M}
    - {name: N, km: 3, load_kw: 1500, generator: {kind: synchronous, rated_kva: 2000}}
    - {name: P, km: 3, load_kw: 1500}
  faults:
    - {section: MN, place_pct: 25, type: AB, at_s: 0.2}
