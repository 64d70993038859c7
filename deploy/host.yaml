# For systemd, copy this to /etc/flexground/EF1.yaml. For Docker Compose, put it in ./station as host.yaml.
version: 1
scl: station.scd
ied: EF1
state_folder: /var/lib/flexground/EF1
process_bus:
  interfaces: [process0]
logging:
  format: json
