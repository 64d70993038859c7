version: 1
title: The breaker at N fails to open for a fault in section MN, so the tie switch stays open.
duration_s: 1
sections:
  ends:
    MN.N: {breaker_fails: true}
  faults:
    - {section: MN, place_pct: 60, type: BCG, at_s: 0.2}
