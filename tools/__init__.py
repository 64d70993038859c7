"""For those who work on Flexground. Nothing here is installed."""
