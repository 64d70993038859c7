# docker compose up                                 the device with the simulated substation
# docker compose --profile process-bus up device    the device on a real process bus

x-flexground: &flexground
  build:
    context: .
    dockerfile: deploy/Dockerfile
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 15s

services:
  demo:
    <<: *flexground
    init: true
    ports:
      - "127.0.0.1:8061:8061"
      - "127.0.0.1:10102:10102"

  device:
    <<: *flexground
    profiles: [process-bus]
    # Sampled Values and GOOSE are Ethernet frames, which no Docker bridge passes on.
    network_mode: host
    restart: unless-stopped
    # Docker gives capabilities only to root. setpriv keeps two of them, and leaves root before the device starts.
    user: root
    cap_add: [NET_RAW, NET_BIND_SERVICE, SETUID, SETGID]
    entrypoint:
      - setpriv
      - --reuid=850
      - --regid=850
      - --clear-groups
      - --inh-caps=-all,+net_raw,+net_bind_service
      - --ambient-caps=-all,+net_raw,+net_bind_service
      - ied
    command: [run, /etc/flexground/host.yaml]
    ulimits:
      rtprio: 99
      memlock: -1
    volumes:
      - ./station:/etc/flexground:ro
      - state:/var/lib/flexground

volumes:
  state:
