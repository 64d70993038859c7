"""A feeder of adjoining sections, with local generation and a tie switch."""
