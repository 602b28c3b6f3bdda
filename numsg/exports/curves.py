"""Polynomials and curves."""
