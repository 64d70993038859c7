# Voltages and one feeder from a merging unit that has no SCL file, so it is described here.
name: One stream example
merging_units:
  - {name: A1, sv_id: A1MU0101, mac: 01-0C-CD-04-00-00, app_id: 4001, conf_rev: 100}
busbar:
  nominal_kv: 693
  voltages: A1MU0101
  feeders:
    - {name: L1, currents: A1MU0101}
