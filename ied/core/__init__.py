"""What every function and every driver of functions agree on. No I/O, no clock: time is counted in samples."""
