"""Polynomials of semigroups, and semigroups of curves."""
