"""Fuzzing of the parsers. The tests run the same targets on seeded mutations."""
