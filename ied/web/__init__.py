"""The read-only page, with `/metrics` and `/healthz`. The station process serves it."""
