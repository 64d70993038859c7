"""Flexground: an IEC 61850 protection device."""

import os

# The arrays are small, and a BLAS thread pool would only add jitter. This must precede numpy's import.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
