"""Reading text and YAML as people save them, and writing files that survive a power cut."""
