"""The choice between listing the factorizations of an element and climbing a ladder."""

from typing import TYPE_CHECKING, Any

from numsg import limits
from numsg.factorizations.ladder import Ladder
from numsg.factorizations.ladder import cost as ladder_cost
from numsg.internal import results_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization
from numsg.theory.factorization.levels import Levels, TripleLevels
from numsg.theory.factorization.listing import all_factorizations, few_factorizations
from numsg.theory.factorization.written import in_order

if TYPE_CHECKING:
    from numpy.typing import NDArray

# Up to this modulus a ladder costs no more than a short listing, and it serves later calls too.
LADDER_MODULUS = 300


def ladder(
    S: NumericalSemigroup,
    generators: tuple[int, ...],
    reach: int | None = None,
    *,
    longest: bool,
    ties: bool = False,
) -> Ladder:
    """Return a ladder of the increasing generators of S or of their offsets, kept on S."""
    key = Ladder, generators, longest, ties
    kept: Ladder | None = results_of(S).get(key)
    if kept is None or not kept.serves(reach):
        if kept is not None and reach is not None:
            reach *= 2  # so that rising questions share a few ladders
        kept = results_of(S)[key] = Ladder(generators, reach, longest=longest, ties=ties)
    return kept


def listing_or_ladder(
    S: NumericalSemigroup,
    n: int,
    generators: tuple[int, ...],
    reach: int,
    *,
    longest: bool,
    ties: bool = False,
) -> list[Factorization] | Ladder:
    """Return all the factorizations of the element n, or else a ladder of `generators`."""
    modulus = generators[0 if longest else -1]
    kept = results_of(S).get((Ladder, generators, longest, ties))
    if modulus > LADDER_MODULUS and not (kept and kept.serves(reach)):
        if not limits.fits(**ladder_cost(2 * modulus, generators)):
            return all_factorizations(S, n, "finding the lengths of the factorizations")
        if (few := few_factorizations(S, n)) is not None:
            return few
    return ladder(S, generators, reach, longest=longest, ties=ties)


def extreme_length(S: NumericalSemigroup, n: int, *, longest: bool) -> int:
    """Return the greatest or the least length of a factorization over the generators as written."""
    S = in_order(S)
    generators = S.generators
    extreme = max if longest else min
    if len(generators) == 1:
        return n
    if len(generators) == 2:
        levels = Levels(generators, n)
        return levels.length(levels.count - 1 if longest else 0)
    if len(generators) == 3:
        if S.denumerant(n) <= generators[-1].bit_length():
            return extreme(map(sum, S.factorizations(n)))
        triple = TripleLevels(generators, n)
        return triple.length(triple.extreme_level(longest=longest))
    if generators[0 if longest else -1] > LADDER_MODULUS and (few := few_factorizations(S, n)):
        return extreme(map(sum, few))
    return sum(S.longest_factorization(n) if longest else S.shortest_factorization(n))


def least_costs(generators: tuple[int, ...], size: int, cost: int) -> "NDArray[Any]":
    """Return the least cost·length of each number below `size`, and more than `size` for a gap."""
    import numpy as np

    table = np.full(size, 3 * size, np.int32 if 4 * size < 2**31 else np.int64)
    table[:: generators[0]] = cost * np.arange(-(-size // generators[0]))
    for generator in generators[1:]:
        times = 1
        while (shift := times * generator) < size:
            np.minimum(table[shift:], table[:-shift] + times * cost, out=table[shift:])
            times *= 2
    return table
