"""Sampled Values and GOOSE. Only the ports do I/O."""
