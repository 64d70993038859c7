"""What an SCL file, a capture or a recording holds, as data fit for JSON."""
