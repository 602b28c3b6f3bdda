"""Relative ideals, and what is built on them."""

from numsg.base.moved import keep_former_names
from numsg.theory.ideals.relative import RelativeIdeal

__all__ = ["RelativeIdeal"]  # stored pickles look for it here

keep_former_names(__name__)
