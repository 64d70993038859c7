"""The station process: all that talks to people and to SCADA, or writes to disk."""
