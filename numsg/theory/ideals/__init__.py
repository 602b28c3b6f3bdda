"""Relative ideals, and what is built on them."""

from numsg.theory.ideals.relative import RelativeIdeal

__all__ = ["RelativeIdeal"]  # stored pickles look for it here
