# An example host file for `ied run`. Every key is described in docs/host-file.md.
version: 1
scl: ../scl/busbar.scd
ied: EF1
state_folder: /var/lib/flexground/EF1
process_bus:
  interfaces: [eth1]  # two names for a PRP network
mms:
  port: 102
  clients:  # anyone may read; only these may do more
    - {address: 192.0.2.10, may: [control, settings]}
web:
  address: 127.0.0.1
  port: 8061
