"""The protection functions, and the device that runs them."""
