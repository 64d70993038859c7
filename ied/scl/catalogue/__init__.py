"""Our logical nodes, declared: which data object holds which output, setting and command.

Standard objects come first. A private one has its own `dataNs` and a name of at most 12 characters.
"""
