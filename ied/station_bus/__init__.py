"""MMS: the data model as clients see it, who they are, and how they reach it."""
