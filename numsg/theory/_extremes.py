"""The choice between listing the factorizations of an element and climbing a ladder."""

from numsg import limits
from numsg.semigroup import NumericalSemigroup
from numsg.theory import _ladder
from numsg.theory._atoms import Factorization
from numsg.theory._ladder import Ladder
from numsg.theory._levels import Levels, TripleLevels
from numsg.theory._listing import all_factorizations, few_factorizations

# Up to this modulus a ladder costs no more than a short listing, and it serves later calls too.
LADDER_MODULUS = 300


def ladder(S: NumericalSemigroup, generators: tuple[int, ...], *, longest: bool) -> Ladder:
    """Return the ladder of the minimal generators of S or of their offsets, kept on S."""
    return S._cached((Ladder, generators, longest), lambda: Ladder(generators, longest=longest))


def listing_or_ladder(
    S: NumericalSemigroup, n: int, generators: tuple[int, ...], *, longest: bool
) -> list[Factorization] | Ladder:
    """Return all the factorizations of the element n, or else the ladder of `generators`."""
    modulus = generators[0 if longest else -1]
    if modulus > LADDER_MODULUS and (Ladder, generators, longest) not in S._cache:
        if not limits.fits(**_ladder.cost(2 * modulus, generators)):
            return all_factorizations(S, n, "finding the lengths of the factorizations")
        if (few := few_factorizations(S, n)) is not None:
            return few
    return ladder(S, generators, longest=longest)


def extreme_length(S: NumericalSemigroup, n: int, *, longest: bool) -> int:
    """Return the greatest or the least length of a factorization of an element."""
    generators = S.minimal_generators()
    extreme = max if longest else min
    if len(generators) == 1:
        return n
    if len(generators) == 2:
        levels = Levels(generators, n)
        return levels.length(levels.count - 1 if longest else 0)
    if len(generators) == 3:
        if S.minimal().denumerant(n) <= generators[-1].bit_length():
            return extreme(map(sum, S.minimal().factorizations(n)))
        triple = TripleLevels(generators, n)
        return triple.length(triple.extreme_level(longest=longest))
    source = listing_or_ladder(S, n, generators, longest=longest)
    if isinstance(source, list):
        return extreme(map(sum, source))
    length = source.length(n)
    assert length is not None
    return length
