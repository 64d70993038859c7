"""The fault report: one self-contained HTML file."""
