"""The host file: all that belongs to the computer and not to the station."""
