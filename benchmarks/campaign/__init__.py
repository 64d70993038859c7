"""Random busbar cases, and how they are judged."""
