# The device in flexground.icd. For another size, change this and run `ied init flexground.yaml --icd`.
ieds: [{name: EF1, description: "Earth-fault protection of a busbar with three feeders"}]
busbar: {nominal_kv: 10, feeders: 3}
