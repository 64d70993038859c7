"""The running device: a supervisor, the protection process and the station process."""
