"""The tame degree and ω-primality."""

from collections.abc import Sequence

from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import as_element, atoms_of
from numsg.theory.factorization.degrees.bullets import longest_bullets, widest_bullet
from numsg.theory.factorization.degrees.catenary import catenary_degree
from numsg.theory.factorization.listing import to_compare
from numsg.theory.factorization.written import Factorizations, as_factorizations, chosen, whole
from numsg.theory.shared import as_semigroup, cached

__all__ = ["omega_primality", "tame_degree"]


def tame_degree(
    S: NumericalSemigroup | Factorizations, n: int | None = None, *, as_written: bool | None = None
) -> int:
    """Return the least t such that each factorization of n is within t of one that uses a, for
    every generator a with n − a in S.

    The distance is that of `catenary_degree`. The time is at most quadratic in the number of
    factorizations. An n outside S raises ValueError, and `as_written` is as in `length_set`. A
    list of factorizations may stand in place of S and n. Without n it is the greatest tame degree
    of an element, at about the cost of `omega_primality(S)`.

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> tame_degree(S), tame_degree(S, 18)
    (10, 3)
    """
    if not isinstance(S, NumericalSemigroup):
        factorizations = as_factorizations(S, n)
    elif n is None:
        return _tame_degree(whole(S, as_written))
    else:
        n = as_element(S, n)
        S = chosen(S, as_written)
        if len(S.generators) <= 2:
            omits_one = any(n % generator == 0 for generator in S.generators)
            return max(S.generators) if omits_one and S.denumerant(n) > 1 else 0
        factorizations = to_compare(S, n, "the tame degree of an element")
    from numsg.theory.factorization.degrees.distances import farthest_from_a_generator

    return farthest_from_a_generator(factorizations)


@cached
def _tame_degree(S: NumericalSemigroup) -> int:
    generators = S.minimal_generators()
    if len(generators) <= 2:
        return catenary_degree(S)
    return widest_bullet(S, generators, tame=True)


def omega_primality(S: NumericalSemigroup, n: int | None = None) -> int:
    """Return the least ω such that when n divides a sum, it divides a part of at most ω terms.

    Here n divides s when s − n is in S. The ω-primality of 0 is 0, and an n outside S raises
    ValueError. It does not depend on how S is written. Without n it is the greatest ω-primality of
    a minimal generator.

    It comes from tables as long as n plus the conductor, with a large n first reduced by the
    multiplicity. For large generators the minimal sums that n divides are listed instead, from a
    minimal presentation, in time that follows their number.

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> omega_primality(S), omega_primality(S, 6), omega_primality(S, 1000)
    (10, 3, 170)
    """
    if n is None:
        return _omega_primality(as_semigroup(S).minimal())
    return omega_primalities(S, [n])[0]


def omega_primalities(S: NumericalSemigroup, elements: Sequence[int]) -> list[int]:
    """Return the ω-primality of each element, from tables that they share."""
    ns = [as_element(S, n) for n in elements]
    S = S.minimal()
    if len(S.generators) == 1 or not any(ns):
        return ns
    a, b = S.generators[:2]
    if len(S.generators) == 2:
        pairs = map(atoms_of(S).greatest, ns)
        return [max(x + b if y else x, y - a * (-x // b)) for x, y in pairs]
    # From here on every longest bullet uses a, so that adding a to n adds 1.
    linear = (S.conductor() + b) * b // (b - a)
    reduced = [n if n < linear else linear + (n - linear) % a for n in ns]
    targets = tuple(sorted(set(reduced) - {0}))
    longest = {0: 0, **dict(zip(targets, longest_bullets(S, targets), strict=True))}
    return [longest[low] + (n - low) // a for n, low in zip(ns, reduced, strict=True)]


@cached
def _omega_primality(S: NumericalSemigroup) -> int:
    generators = S.minimal_generators()
    return generators[-1] if len(generators) <= 2 else widest_bullet(S, generators, tame=False)
