"""Runs a simulated plant against the real daemon, on real frames and against the clock."""
