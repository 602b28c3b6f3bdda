"""Families of semigroups by their invariants."""
