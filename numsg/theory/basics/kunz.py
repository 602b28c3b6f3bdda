"""Semigroups of one multiplicity as lattice points: coordinates, inequalities and their slack."""

from collections.abc import Iterator
from itertools import combinations_with_replacement

from numsg import limits
from numsg.base.integers import at_least
from numsg.internal import apery_of
from numsg.residues.table import LIST_MODULUS
from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics.arrays import apery_array, as_modulus
from numsg.theory.shared import as_semigroup

__all__ = ["cocycle", "kunz_coordinates", "kunz_polytope"]


def kunz_coordinates(S: NumericalSemigroup, n: int | None = None) -> tuple[int, ...]:
    """Return k₁ to kₙ₋₁, where kᵢ·n + i is the least element congruent to i modulo n.

    n is a non-zero element, by default the multiplicity. The cost is that of the Apéry set.

    >>> kunz_coordinates(NumericalSemigroup(5, 7, 11))
    (2, 1, 3, 2)
    """
    return tuple(listed_coordinates(S, n))


def listed_coordinates(S: NumericalSemigroup, n: int | None = None) -> list[int]:
    modulus = as_modulus(as_semigroup(S), n)
    if modulus <= LIST_MODULUS:
        return [least // modulus for least in S.apery_set(modulus)[1:]]
    limits.require("listing the Kunz coordinates", memory=limits.listing_bytes(modulus))
    coordinates: list[int] = (apery_of(S).table(modulus).values[1:] // modulus).tolist()
    return coordinates


def kunz_polytope(multiplicity: int) -> tuple[tuple[int, ...], ...]:
    """Return the inequalities that the Kunz coordinates of the semigroups of a multiplicity meet.

    A row (a₁, …, aₘ₋₁, b) stands for Σ aᵢ·kᵢ + b ≥ 0, and each integer solution is a semigroup.
    First come the kᵢ ≥ 1, then kᵢ + kⱼ ≥ kᵢ₊ⱼ, and then kᵢ + kⱼ + 1 ≥ kᵢ₊ⱼ₋ₘ. There are about
    m²/2 rows of m numbers.

    >>> kunz_polytope(3)
    ((1, 0, -1), (0, 1, -1), (2, -1, 0), (-1, 2, 1))
    """
    return tuple(map(tuple, inequalities(multiplicity)))


def inequalities(multiplicity: int) -> Iterator[list[int]]:
    m = at_least(1, multiplicity, "the multiplicity")
    limits.require("the Kunz polytope", memory=m * m // 2 * (8 * m + 150))
    for i in range(m - 1):
        row = [0] * m
        row[i], row[-1] = 1, -1
        yield row
    for carry in (0, 1):
        for i, j in combinations_with_replacement(range(1, m), 2):
            if 0 < (k := i + j - carry * m) < m:
                row = [0] * m
                row[i - 1], row[k - 1], row[-1] = 1, -1, carry
                row[j - 1] += 1
                yield row


def cocycle(S: NumericalSemigroup, n: int | None = None) -> tuple[tuple[int, ...], ...]:
    """Return the matrix of the (wᵢ + wⱼ − wᵢ₊ⱼ)/n, where w is the Apéry set of n.

    n is a non-zero element, by default the multiplicity, and the indices are residues modulo n.
    The time is n².

    >>> cocycle(NumericalSemigroup(3, 5, 7))
    ((0, 0, 0), (0, 3, 4), (0, 4, 1))
    """
    return tuple(map(tuple, cocycle_rows(S, n)))


def cocycle_rows(S: NumericalSemigroup, n: int | None) -> Iterator[list[int]]:
    import numpy as np

    modulus = as_modulus(as_semigroup(S), n)
    limits.require("the cocycle", memory=limits.listing_bytes(modulus**2, max(S.generators)))
    quotients = apery_array(S, "the cocycle", modulus) // modulus
    sums = np.concatenate([quotients, quotients - 1])
    return ((quotients - sums[i : i + modulus] + quotients[i]).tolist() for i in range(modulus))
