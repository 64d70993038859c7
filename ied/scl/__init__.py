"""SCL (IEC 61850-6), the device's configuration: reading it, checking it and writing it."""
