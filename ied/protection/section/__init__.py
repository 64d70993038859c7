"""Section location: one end of a section, which finds a fault inside it together with its peer."""
