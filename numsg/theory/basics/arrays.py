"""The Apéry set as a numpy array, for work that passes over all of it."""

from typing import Any, TypeAlias

from numsg.base.integers import abbreviate, as_integer
from numsg.internal import apery_of
from numsg.residues.table import WORD_VALUES
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets

# Of machine words or of Python's integers. numpy is imported only once one is needed.
Array: TypeAlias = Any


def as_modulus(S: NumericalSemigroup, n: object) -> int:
    """Return the non-zero element n, or the multiplicity for None."""
    modulus = S.multiplicity() if n is None else as_integer(n, "n")
    if modulus == 0 or modulus not in S:
        raise ValueError(
            f"an Apéry set needs a non-zero element of {S!r}, not {abbreviate(modulus)}"
        )
    return modulus


def apery_array(
    S: NumericalSemigroup, task: str, modulus: int | None = None, *, beside: int = 0
) -> Array:
    """Return the Apéry set of an element, by default the multiplicity, not to be written to.

    It holds words only if any four of its entries and of numbers as long as `beside` add up to one.
    """
    modulus = modulus or S.multiplicity()
    residue_sets.require_table(task, modulus, modulus * max(S.generators) + abs(beside))
    table = apery_of(S).table(modulus).values
    return table if abs(beside) < WORD_VALUES else table.astype(object)


def moved(table: Array, by: int) -> Array:
    """Return the table of the set with `by` added to each member."""
    import numpy as np

    return np.roll(table, by % len(table)) + by


def mirrored(table: Array, n: int) -> Array:
    """Return the table of the x for which n − x is outside the set."""
    return moved(-table[::-1], n + 1) + (len(table) - 1)


def rounded_up(bounds: Array) -> Array:
    """Return for each residue the least number of its class that is at least its bound."""
    import numpy as np

    return bounds + (np.arange(len(bounds)) - bounds) % len(bounds)


def are_members(table: Array, numbers: Array) -> Array:
    """Tell of each number whether it is in the set."""
    return numbers >= table[(numbers % len(table)).astype(int, copy=False)]
