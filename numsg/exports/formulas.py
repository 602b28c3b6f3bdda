"""Formulas and resolutions."""
