"""Measurement: phasors, frequency and filters."""
