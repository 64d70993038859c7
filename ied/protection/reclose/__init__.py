"""The reclose block: tells a permanent fault from a transient one during the single-pole dead time."""
