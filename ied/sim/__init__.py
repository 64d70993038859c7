"""Simulated plant, to test the device against. The core never sees its truth."""
