# The device in flexground-lines.icd: the first IED below, with one line and one end of a section.
ieds: [{name: EF1, description: "A line's reclose block and one end of a section"}, EF2]
lines:
  - {name: Line, nominal_kv: 500}
sections:
  - {name: MN, nominal_kv: 10, ends: [{name: M}, {name: N, ied: EF2}]}
