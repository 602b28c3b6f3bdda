"""The Todd series ∏ b·t/(1 − e^(−b·t)), without its factor e^(t·Σb/2), which leaves it even.

Its logarithm is linear in the power sums of the b, with Bernoulli numbers for coefficients, so it
is found as moments are from cumulants. The b may be integers, or arrays of them.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import comb, factorial
from typing import Any

import gmpy2


def clearing_scale(degree: int) -> int:
    """Return an even scale that makes every moment up to `degree` an integer."""
    # The denominator of Bₚ/p has only primes up to p + 1, each at most p times.
    return int(gmpy2.primorial(degree + 2))


def even_moments(values: Sequence[Any], degree: int, scale: int = 1) -> dict[int, Any]:
    """Return scale^p times the p-th derivative at t = 0, for each even p <= degree."""
    squares = powers = [b * b for b in values]
    cumulants: dict[int, Any] = {}
    moments: dict[int, Any] = {0: 1}
    for p, factor in _cumulant_factors(degree, scale).items():
        if p > 2:
            powers = [power * square for power, square in zip(powers, squares, strict=True)]
        cumulants[p] = moment = sum(powers[1:], powers[0]) * factor
        for q in range(2, p, 2):
            moment = moment + cumulants[q] * (moments[p - q] * comb(p - 1, q - 1))
        moments[p] = moment
    return moments


def series(values: Sequence[int]) -> list[Any]:
    """Return the first len(values) coefficients of the whole series, with that factor."""
    half = gmpy2.mpq(sum(values), 2)
    exponential = [half**p / factorial(p) for p in range(len(values))]
    moments = even_moments(values, len(values) - 1)
    even = [gmpy2.mpq(moment) / factorial(p) for p, moment in moments.items()]
    return [
        sum(even[q] * exponential[p - 2 * q] for q in range(p // 2 + 1)) for p in range(len(values))
    ]


@lru_cache(maxsize=64)
def _cumulant_factors(degree: int, scale: int) -> dict[int, Any]:
    from flint import fmpq

    factors = {}
    for p in range(2, degree + 1, 2):
        bernoulli = fmpq.bernoulli(p)
        factor = gmpy2.mpq(-int(bernoulli.p) * scale**p, int(bernoulli.q) * p)
        factors[p] = int(factor) if factor.denominator == 1 else factor
    return factors
