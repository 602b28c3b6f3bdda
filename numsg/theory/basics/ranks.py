"""Where an integer stands among the elements."""

from itertools import takewhile
from math import comb

from numsg.arithmetic.bisection import last_true
from numsg.arithmetic.floor_sum import floor_sum
from numsg.base.integers import as_integer
from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics.arrays import apery_array
from numsg.theory.shared import as_semigroup

__all__ = ["count_elements_below", "next_element"]

# So few elements or tests of membership cost less than a table.
_FEW = 200
_LONGEST_WALK = 10**6


def count_elements_below(S: NumericalSemigroup, n: int) -> int:
    """Return the number of elements less than n, so that an element n is `S[that number]`.

    From the conductor on, the cost is that of the genus, and for two generators that of Euclid's
    algorithm. Otherwise it is one pass over the Apéry set, or over the elements if they are few.

    >>> S = NumericalSemigroup(5, 7, 11)
    >>> count_elements_below(S, 12), S[5]
    (5, 12)
    """
    n, m = as_integer(n, "n"), as_semigroup(S).multiplicity()
    if _are_few(S, n):
        return sum(1 for _ in takewhile(n.__gt__, S))
    if n >= S.conductor():
        return n - S.genus()
    if S.embedding_dimension() == 2:
        # Below the conductor each element has one factorization.
        other = S.minimal_generators()[1]
        return floor_sum(-(-n // other), n + m - 1, -other, m)
    table = apery_array(S, "counting the elements")
    return int(((n + m - 1 - table[table < n]) // m).sum())


def next_element(S: NumericalSemigroup, n: int) -> int:
    """Return the least element greater than the integer n.

    The cost is a few tests of membership where elements are dense, and otherwise at most that of
    `count_elements_below`, which for two generators is taken once for each bit.

    >>> next_element(NumericalSemigroup(5, 7, 11), 7)
    10
    """
    start, m = as_integer(n, "n") + 1, as_semigroup(S).multiplicity()
    if _are_few(S, start):
        return next(filter(start.__le__, S))
    for near in range(start, start + _FEW):
        if near in S:
            return near
    if S.embedding_dimension() == 2:
        below = count_elements_below(S, start)
        return start + last_true(lambda k: count_elements_below(S, start + k) == below, most=m)
    import numpy as np

    table = apery_array(S, "finding the next element")
    return int(np.maximum(table, start + (table - start) % m).min())


def _are_few(S: NumericalSemigroup, n: int) -> bool:
    """Tell whether a walk through the elements below n is surely quicker than a table."""
    if n <= 0:
        return True
    most, steps = max(_FEW, min(S.multiplicity() // 100, _LONGEST_WALK)), n // S.multiplicity()
    # No sum below n has more than this many terms.
    usable = len({g for g in S.generators if g < n})
    return steps <= most and comb(steps + usable, min(steps, usable, most.bit_length())) <= most
