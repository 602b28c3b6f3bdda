"""The polynomial of a semigroup, and its factors 1 − xᵏ."""

from collections.abc import Iterator
from itertools import chain, count, takewhile
from typing import Any

import gmpy2

from numsg import limits
from numsg.base.integers import at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics.definitions import semigroup_from_gaps
from numsg.theory.classes.gluings import is_complete_intersection
from numsg.theory.classes.symmetry import is_symmetric

_TASK = "the cyclotomic exponents"
_EXPONENT_BYTES = 200
_FIRST_PRECISION = 16


def semigroup_from_polynomial(polynomial: object) -> NumericalSemigroup:
    """Return the semigroup S for which this is `semigroup_polynomial(S)`.

    Give a sympy expression, or the coefficients from the constant on. If there is no such
    semigroup, the ValueError says why. The time is proportional to the genus.

    >>> from sympy.abc import x
    >>> semigroup_from_polynomial(x**6 - x**5 + x**3 - x + 1)
    NumericalSemigroup(3, 4)
    """
    from numsg.theory.curves.expressions import read_one

    return semigroup_with_terms(read_one(polynomial)[0])


def semigroup_with_terms(terms: dict[tuple[int, ...], Any]) -> NumericalSemigroup:
    # A run of elements starts at each coefficient 1, and a run of gaps at each −1.
    turns = sorted(exponent for (exponent,) in terms)
    if turns[:1] != [0] or [terms[e,] for e in turns] != [1, -1] * (len(turns) // 2) + [1]:
        raise ValueError(
            "the non-zero coefficients of a semigroup's polynomial are 1, -1, 1, ..., -1, 1, "
            "starting with the constant"
        )
    starts, stops = turns[1::2], turns[2::2]
    limits.require("listing the gaps", memory=3 * limits.listing_bytes(sum(stops) - sum(starts)))
    return semigroup_from_gaps(list(chain.from_iterable(map(range, starts, stops))))


def is_cyclotomic(S: NumericalSemigroup | object) -> bool:
    """Tell whether the polynomial of a semigroup is a product of cyclotomic polynomials.

    Every complete intersection is cyclotomic, and every cyclotomic semigroup is symmetric. Between
    the two, the time is nearly linear in the conductor. S may also be a polynomial itself, as a
    sympy expression or its coefficients from the constant on.

    >>> is_cyclotomic(NumericalSemigroup(4, 6, 9)), is_cyclotomic(NumericalSemigroup(5, 6, 7, 8))
    (True, False)
    """
    if isinstance(S, NumericalSemigroup):
        if not is_symmetric(S):
            return False
        if is_complete_intersection(S):
            return True
    return _all_exponents(S) is not None


def cyclotomic_exponents(S: NumericalSemigroup | object, n: int | None = None) -> tuple[int, ...]:
    """Return the first n of the integers e₁, e₂, … for which the polynomial of S is ∏ (1 − xᵏ)^eₖ.

    Without n the result ends with the last that is not 0, and S must be cyclotomic. S may also be
    a polynomial with integer coefficients and the constant 1, given as for `is_cyclotomic`. The
    time is nearly linear in the digits of the result.

    >>> cyclotomic_exponents(NumericalSemigroup(2, 3))
    (1, -1, -1, 0, 0, 1)
    >>> cyclotomic_exponents(NumericalSemigroup(3, 5, 7), 12)
    (1, 0, -1, 0, -1, 0, -1, 0, 0, 1, 0, 1)
    """
    if n is not None:
        n = at_least(0, n, "n")
        limits.require(_TASK, memory=n * _EXPONENT_BYTES)
    polynomial = _integral(S, None if n is None else n + 1)
    if polynomial is None or polynomial[0] != 1:
        raise ValueError("cyclotomic exponents need integer coefficients, and the constant 1")
    if n is None:
        if (exponents := _finite_exponents(polynomial)) is None:
            raise ValueError("infinitely many cyclotomic exponents are not 0: say how many to give")
        return exponents
    for precision, sums in _power_sums(polynomial, n):
        # Beyond the degree, the sums have left the unit circle, and their digits grow linearly.
        if (bits := sums.height_bits() - n.bit_length() - polynomial.degree().bit_length()) > 0:
            limits.require(_TASK, memory=n * n * bits // precision)
    return tuple(_exponents(sums, n)[1:])


def _integral(value: object, below: int | None = None) -> Any:
    """Return a polynomial, cut off `below` an exponent, in FLINT; None if it has a fraction."""
    from numsg.theory.curves.expressions import dense, read_one

    if isinstance(value, NumericalSemigroup):
        stop = value.conductor() + 1 if below is None else below
        limits.require(_TASK, memory=stop * _EXPONENT_BYTES)
        small = value.small_elements() if below is None else takewhile(stop.__gt__, value)
        series = dense({(element,): 1 for element in small})
        return (series - series.left_shift(1)).truncate(stop).numer()
    terms, _ = read_one(value)
    if any(coefficient.denominator != 1 for coefficient in terms.values()):
        return None
    return dense(terms, below).numer()


def _all_exponents(value: object) -> tuple[int, ...] | None:
    """Return the exponents of ± a product of cyclotomic polynomials, and None for anything else."""
    polynomial = _integral(value)
    if polynomial is None or polynomial.leading_coefficient() != 1 or abs(polynomial[0]) != 1:
        return None
    return _finite_exponents(polynomial * polynomial[0])


def _power_sums(polynomial: Any, last: int) -> Iterator[tuple[int, Any]]:
    """Yield −x·P′/P up to ever higher powers of x, by Newton's iteration for 1/P.

    Its coefficient of xᵏ is the sum of the −k-th powers of the roots, and Σ d·e_d over d | k.
    """
    numerator = -polynomial.derivative().left_shift(1)
    inverse, known = polynomial.truncate(1), 1
    while known <= last or known == 1:
        known = min(2 * known, max(last + 1, 2))
        limits.require(_TASK, memory=known * (_EXPONENT_BYTES + 2 * inverse.height_bits()))
        inverse = inverse.mul_low(2 - polynomial.mul_low(inverse, known), known)
        if known >= min(_FIRST_PRECISION, last + 1):
            yield known - 1, numerator.mul_low(inverse, known)


def _exponents(sums: Any, last: int) -> list[int]:
    """Return e₀ = 0, e₁, … up to the last, by Möbius inversion."""
    rest = list(map(int, sums.coeffs()[: last + 1]))
    rest += [0] * (last + 1 - len(rest))
    for k in range(1, last + 1):
        if share := rest[k]:
            rest[k] //= k
            for multiple in range(2 * k, last + 1, k):
                rest[multiple] -= share
    return rest


def _finite_exponents(polynomial: Any) -> tuple[int, ...] | None:
    """Return all exponents of a polynomial with the constant 1, or None if they have no end."""
    degree = polynomial.degree()
    if abs(polynomial.leading_coefficient()) != 1:
        return None
    for last, sums in _power_sums(polynomial, _largest_order(degree)):
        if sums.height_bits() > degree.bit_length():
            return None
        if last < degree:
            continue
        # If the product so far is a polynomial of this degree, it agrees with P in every term.
        exponents = _exponents(sums, last)
        if sum([k * e for k, e in enumerate(exponents) if e]) == degree:
            while exponents and not exponents[-1]:
                exponents.pop()
            if all(sum(exponents[order::order]) >= 0 for order in range(1, len(exponents))):
                return tuple(exponents[1:])
    return None


def _largest_order(degree: int) -> int:
    """Bound the n with φ(n) ≤ degree. The ratio n/φ(n) is largest for the first primes."""
    primes = totients = 1
    for prime in filter(gmpy2.is_prime, count(2)):
        if totients * (prime - 1) > degree:
            break
        primes, totients = primes * prime, totients * (prime - 1)
    return degree * primes // totients
