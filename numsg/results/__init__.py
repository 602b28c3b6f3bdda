"""Handing results on: as records, and as LaTeX."""
