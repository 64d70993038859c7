"""A busbar with its feeders, coil, inverter and merging units, in the time domain."""
