"""The lengths of factorizations: a length is the number of generators in a sum."""

from numsg import limits
from numsg.base.rationals import Fraction
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import as_element
from numsg.theory.factorization.extremes import extreme_length, ladder, listing_or_ladder
from numsg.theory.factorization.levels import Levels, TripleLevels, step_and_offsets
from numsg.theory.factorization.listing import all_factorizations
from numsg.theory.factorization.written import chosen, in_order, whole
from numsg.theory.shared import cached

__all__ = ["adjustment", "elasticity", "length_set", "maximal_denumerant"]


def length_set(S: NumericalSemigroup, n: int, *, as_written: bool | None = None) -> tuple[int, ...]:
    """Return the lengths of the factorizations of n, in increasing order.

    The factorizations are over the generators as written if `as_written` is true, and over the
    minimal generators if it is false. Left out it means false, and warns if S is written with a
    redundant generator.

    The time follows the number of lengths, not of factorizations. Four generators or more first
    need a table about as long as their range, or else a listing of the factorizations. An n
    outside S raises ValueError.

    >>> length_set(NumericalSemigroup(6, 9, 20), 60)
    (3, 7, 8, 9, 10)
    >>> length_set(NumericalSemigroup(1, 5, 10), 12, as_written=True)
    (3, 4, 8, 12)
    """
    n = as_element(S, n)
    S = in_order(chosen(S, as_written))
    generators = S.generators
    if len(generators) == 1:
        return (n,)
    task = "listing the lengths"
    levels = TripleLevels(generators, n) if len(generators) == 3 else Levels(generators, n)
    if isinstance(levels, TripleLevels):
        if S.denumerant(n) < levels.count:
            return tuple(sorted(set(map(sum, all_factorizations(S, n, task)))))
        fewest = levels.fewest
    else:
        source = listing_or_ladder(S, n, levels.offsets, levels.excess(0), longest=False)
        if isinstance(source, list):
            return tuple(sorted(set(map(sum, source))))
        fewest = source.length
    limits.require(
        task,
        memory=limits.listing_bytes(levels.count, n),
        instead="call delta_set or elasticity",
    )
    return tuple(levels.attained(fewest))


def elasticity(
    S: NumericalSemigroup, n: int | None = None, *, as_written: bool | None = None
) -> Fraction:
    """Return the greatest length of a factorization of n over the least; 1 for n = 0.

    Without n it is the greatest elasticity of an element, which is the largest minimal generator
    over the multiplicity. The size of n hardly matters. Up to three generators the time is
    polynomial in their digits; with more it is that of `S.shortest_factorization` and
    `S.longest_factorization`. An n outside S raises ValueError, and `as_written` is as in
    `length_set`.

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> elasticity(S), elasticity(S, 58)
    (Fraction(10, 3), Fraction(5, 4))
    """
    if n is None:
        return Fraction(whole(S, as_written).generators[-1], S.multiplicity())
    n = as_element(S, n)
    S = chosen(S, as_written)
    if n == 0:
        return Fraction(1)
    return Fraction(extreme_length(S, n, longest=True), extreme_length(S, n, longest=False))


def maximal_denumerant(
    S: NumericalSemigroup, n: int | None = None, *, as_written: bool | None = None
) -> int:
    """Count the factorizations of n that have the greatest length.

    Without n it is the greatest such count of an element. Up to three generators the time is
    polynomial in the digits. More need a table at least as long as the multiplicity, and up to its
    square if they lie close together; for one element, the part up to n or a listing of its
    factorizations. An n outside S raises ValueError, and `as_written` is as in `length_set`.

    >>> S = NumericalSemigroup(7, 8, 9)
    >>> maximal_denumerant(S), maximal_denumerant(S, 16)
    (4, 2)
    """
    if n is None:
        S = whole(S, as_written)
    else:
        n = as_element(S, n)
        S = chosen(S, as_written)
        if len(set(S.generators)) < len(S.generators):
            return S.denumerant(n, length=extreme_length(S, n, longest=True))
        S = S.minimal()  # a longest factorization uses no generator that is a sum
    generators = S.generators
    if len(generators) <= 2:
        return 1
    if n is None:
        return _of_triple(generators) if len(generators) == 3 else _of_ladder(S)
    if len(generators) == 3:
        levels = TripleLevels(generators, n)
        level = levels.extreme_level(longest=True)
        return levels.factorizations_on(level, level + 1)
    source = listing_or_ladder(S, n, generators, n, longest=True, ties=True)
    if isinstance(source, list):
        lengths = list(map(sum, source))
        return lengths.count(max(lengths))
    return source.counts[source.rung_below(n) or 0]


@cached
def adjustment(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the values of n − ℓ·m over the elements n, in increasing order.

    Here m is the multiplicity and ℓ the greatest length of a factorization of n. There is one for
    each residue modulo m just when adding m always adds 1 to ℓ, that is, when S is additive. The
    time is close to their number for each generator. Source: Bryant and Hamblin, *The maximal
    denumerant of a numerical semigroup*.

    >>> adjustment(NumericalSemigroup(4, 5, 11))
    (0, 1, 2, 3, 7)
    """
    longest = ladder(S, S.minimal_generators(), longest=True)
    return tuple(sorted(n - length * longest.modulus for n, length in longest.rungs.items()))


@cached
def _of_ladder(S: NumericalSemigroup) -> int:
    return max(ladder(S, S.minimal_generators(), longest=True, ties=True).counts.values())


def _of_triple(generators: tuple[int, ...]) -> int:
    """The formula of Bryant, Hamblin and Jones."""
    _, (a, b) = step_and_offsets(generators)
    whole, rest = divmod(-generators[0], a * b)
    return -whole + (rest not in NumericalSemigroup(a, b))
