"""Every foreign call. Each module declares the part of the C API that it uses, so a process parses only its own."""
