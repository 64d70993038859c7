# At 60 Hz with IEC 61869-9 streams: a line's reclose block, and two adjoining sections before a tie switch.
name: Lines example
frequency_hz: 60
profile: 61869-9
lines:
  - {name: North, nominal_kv: 500, settings: {dead_time_s: 0.8}}
sections:
  - name: MN
    nominal_kv: 13.8
    ends:
      - {name: M, ied: EF1}
      - {name: N, ied: EF2, next_end: NP.N, settings: {releases_tie: true}}
  - name: NP
    nominal_kv: 13.8
    ends:
      - {name: N, ied: EF2}
      - {name: P, ied: EF3, settings: {releases_tie: true}}
