"""Recognising the sets of solutions of (a·x mod b) ≤ c·x.

Such a semigroup consists of the denominators of the fractions from (a − c)/b to a/b. Its minimal
generators are then the denominators of a chain of Farey neighbours, along which they first fall
and then rise (Rosales, García-Sánchez and Urbano-Blanco).
"""

import gmpy2

from numsg.arithmetic.floor_sum import floor_sum
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import cached

__all__ = ["is_modular", "is_proportionally_modular"]

# A fraction as its numerator and denominator, and the last two fractions at one end of a chain.
_Fraction = tuple[int, int]
_End = tuple[_Fraction, _Fraction]


@cached
def is_proportionally_modular(S: NumericalSemigroup) -> bool:
    """Tell whether `semigroup_from_modular_inequality`, or `semigroup_from_interval`, can give S.

    The cost is that of the minimal generators, and a division for each.

    >>> is_proportionally_modular(NumericalSemigroup(3, 7, 8))
    True
    >>> is_proportionally_modular(NumericalSemigroup(5, 7, 11))
    False
    """
    return S.multiplicity() == 1 or bool(_intervals(S))


@cached
def is_modular(S: NumericalSemigroup) -> bool:
    """Tell whether S is the set of x with (a·x mod b) ≤ x, for some positive integers a and b.

    The cost is that of `is_proportionally_modular` and of Euclid's algorithm.

    >>> is_modular(NumericalSemigroup(3, 5, 7)), is_modular(NumericalSemigroup(3, 7, 8))
    (True, False)
    """
    if S.multiplicity() == 1:
        return True
    for (p, q), (r, s) in _intervals(S):
        # The gaps x are the lattice points (k, x) inside the triangle with (k − 1)/x < p/q and
        # k/x > r/s. The point (a, b) is on one of its long sides, and the higher the better.
        height = q * s // (r * q - p * s)
        genus = _genus((p, q), (r, s))
        for a, b in ((height // q * p + 1, height // q * q), (height // s * r, height // s * s)):
            if b and _genus((a - 1, b), (a, b)) == genus:
                return True
    return False


def _intervals(S: NumericalSemigroup) -> set[tuple[_Fraction, _Fraction]]:
    """Return the ends of each chain, up to reflection and to adding an integer."""
    m, second, *others = S.minimal_generators()
    if gmpy2.gcd(m, second) > 1:
        return set()
    numerator = int(gmpy2.invert(m, second))
    low, high = ((numerator * m - 1) // second, m), (numerator, second)
    chains = {((high, low), (low, high))}
    for atom in others:
        longer = {(end, right) for left, right in chains if (end := _continued(left, atom))}
        chains = longer | {
            (left, end) for left, right in chains if (end := _continued(right, atom))
        }
        if not chains:
            break
    return {(left[1], right[1]) for left, right in chains}


def _continued(end: _End, denominator: int) -> _End | None:
    (p, q), (r, s) = end
    times, rest = divmod(denominator + q, s)
    return None if rest else ((r, s), (times * r - p, denominator))


def _genus(low: _Fraction, high: _Fraction) -> int:
    """Count the denominators of no fraction in the interval, where none has two fractions yet."""
    (p, q), (r, s) = low, high
    count = -(-q * s // (r * q - p * s))
    return floor_sum(count, q - 1, p, q) - floor_sum(count, 0, r, s)
