"""Writes SCL: a whole station, one ICD, or our IED into another tool's file."""
