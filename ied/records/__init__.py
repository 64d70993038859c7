"""Recordings and captures, and the maps that say which channel is what."""
