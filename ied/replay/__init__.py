"""Recordings and captures through the same core that runs live."""
