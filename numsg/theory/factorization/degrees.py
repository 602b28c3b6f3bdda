"""How far factorization is from unique: the catenary and tame degrees, and ω-primality.

The distance between two factorizations over the minimal generators is the greater of their lengths
once their common part is removed.
"""

from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization, as_element, atoms_of
from numsg.theory.bits import members
from numsg.theory.factorization.bullets import widest_bullet
from numsg.theory.factorization.extremes import extreme_length, listing_or_ladder
from numsg.theory.factorization.listing import all_factorizations
from numsg.theory.presentations.betti import betti_classes
from numsg.theory.shared import cached

__all__ = ["catenary_degree", "omega_primality", "tame_degree"]


def catenary_degree(S: NumericalSemigroup, n: int | None = None) -> int:
    """Return the least c such that steps of distance at most c join all the factorizations of n.

    The distance between two factorizations over the minimal generators is the greater of their
    lengths once their common part is removed. The time is quadratic in the number of
    factorizations. An n outside S raises ValueError.

    Without n it is the greatest catenary degree of an element. That costs the Betti elements and
    their shortest factorizations, so it works for huge generators.

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> catenary_degree(S), catenary_degree(S, 18), catenary_degree(S, 20)
    (7, 3, 0)
    """
    if n is None:
        return _catenary_degree(S)
    n = as_element(S, n)
    generators = S.minimal_generators()
    if len(generators) <= 2:
        return generators[-1] if S.minimal().denumerant(n) > 1 else 0
    from numsg.theory.factorization.distances import bottleneck

    return bottleneck(_to_compare(S, n, "the catenary degree of an element"))


def _to_compare(S: NumericalSemigroup, n: int, task: str) -> list[Factorization]:
    # Coordinates beyond a machine word are compared as Python objects.
    nanoseconds = 1 if n // S.multiplicity() < 2**60 else 60
    return all_factorizations(S, n, task, pair_nanoseconds=nanoseconds * S.embedding_dimension())


@cached
def _catenary_degree(S: NumericalSemigroup) -> int:
    """It is the greatest, over the classes of the Betti elements, of the least length in one."""
    generators = S.minimal_generators()
    degree = 0
    for n, classes in betti_classes(S).items():
        if n // generators[0] <= degree:
            continue
        listed = len(generators) > 3 and listing_or_ladder(S, n, generators, n, longest=False)
        for mask in classes:
            if isinstance(listed, list):
                least = min(sum(x) for x in listed if any(x[place] for place in members(mask)))
            else:
                rests = (n - generators[place] for place in members(mask))
                least = 1 + min(extreme_length(S, rest, longest=False) for rest in rests)
            degree = max(degree, least)
    return degree


def tame_degree(S: NumericalSemigroup, n: int | None = None) -> int:
    """Return the least t such that each factorization of n is within t of one that uses a, for
    every minimal generator a with n − a in S.

    The distance is that of `catenary_degree`. The time is at most quadratic in the number of
    factorizations. An n outside S raises ValueError. Without n it is the greatest tame degree of
    an element, at about the cost of `omega_primality(S)`.

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> tame_degree(S), tame_degree(S, 18)
    (10, 3)
    """
    if n is None:
        return _tame_degree(S)
    n = as_element(S, n)
    generators = S.minimal_generators()
    if len(generators) <= 2:
        omits_one = any(n % generator == 0 for generator in generators)
        return catenary_degree(S, n) if omits_one else 0
    from numsg.theory.factorization.distances import farthest_from_a_generator

    return farthest_from_a_generator(_to_compare(S, n, "the tame degree of an element"))


@cached
def _tame_degree(S: NumericalSemigroup) -> int:
    generators = S.minimal_generators()
    if len(generators) <= 2:
        return _catenary_degree(S)
    return widest_bullet(S, generators, tame=True)


def omega_primality(S: NumericalSemigroup, n: int | None = None) -> int:
    """Return the least ω such that when n divides a sum, it divides a part of at most ω terms.

    Here n divides s when s − n is in S. The ω-primality of 0 is 0, and an n outside S raises
    ValueError. Without n it is the greatest ω-primality of a minimal generator.

    It comes from tables as long as n plus the conductor, with a large n first reduced by the
    multiplicity. For large generators the minimal sums that n divides are listed instead, from a
    minimal presentation, in time that follows their number.

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> omega_primality(S), omega_primality(S, 6), omega_primality(S, 1000)
    (10, 3, 170)
    """
    if n is None:
        return _omega_primality(S)
    n = as_element(S, n)
    generators = S.minimal_generators()
    if len(generators) == 1 or n == 0:
        return n
    a, b = generators[:2]
    if len(generators) == 2:
        x, y = atoms_of(S).greatest(n)
        return max(x + b if y else x, y - a * (-x // b))
    # From here on every longest bullet uses a, so that adding a to n adds 1.
    linear = (S.conductor() + b) * b // (b - a)
    periods = max(0, (n - linear) // a)
    return periods + widest_bullet(S, (n - periods * a,), tame=False)


@cached
def _omega_primality(S: NumericalSemigroup) -> int:
    generators = S.minimal_generators()
    return generators[-1] if len(generators) <= 2 else widest_bullet(S, generators, tame=False)
