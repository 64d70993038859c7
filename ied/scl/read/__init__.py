"""From XML to the plain types of `ied.scl.model` and `ied.scl.config`."""
