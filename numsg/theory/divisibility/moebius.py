"""The Möbius function of the divisibility order. Its series is 1 over the Hilbert series."""

from collections import Counter
from typing import Any

from numsg import limits
from numsg.arithmetic.lattice import dot
from numsg.base.integers import as_integer
from numsg.denumerant.counting import count_solutions
from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics.invariants import divisors
from numsg.theory.classes.gluings import is_complete_intersection
from numsg.theory.presentations.minimal import minimal_presentation
from numsg.theory.shared import as_semigroup

__all__ = ["moebius_function"]

_TASK = "the Möbius function"
# Up to this n, halving costs less than asking what kind of semigroup S is.
HALVED = 100_000
_TERM_BYTES = 100
_PAIR_NANOSECONDS = 60


def moebius_function(S: NumericalSemigroup, n: int) -> int:
    """Return μ(n), where μ(0) = 1 and μ sums to 0 over the divisors of each non-zero element.

    Here s divides n when s and n − s are in S, and μ is 0 outside S. As a rule its digits grow in
    proportion to n, and the time is close to linear in n. A complete intersection costs a few
    denumerants, for n of any size. With large generators the time is quadratic in the number of
    divisors.

    >>> S = NumericalSemigroup(3, 5, 7)
    >>> moebius_function(S, 10), moebius_function(S, 34)
    (2, 25)
    """
    n = as_integer(n, "n")
    if n not in as_semigroup(S):
        return 0
    if n == 0:
        return 1
    if n > HALVED and is_complete_intersection(S):
        return _of_complete_intersection(S, n)
    modulus, count = S.multiplicity(), S.embedding_dimension()
    # A coefficient of the k-th step is at most the 2ᵏ-th power of the sum of those of the first.
    memory = n * modulus.bit_length() + min(n, modulus * S.minimal_generators()[-1]) * _TERM_BYTES
    few_divisors = 2 * count * (n // modulus).bit_length() < n.bit_length()
    if few_divisors or (n < modulus**2 and not limits.fits(memory=memory)):
        return _over_divisors(S, n)
    limits.require(_TASK, memory=memory)
    return _by_halving(S.apery_set(), n)


def _of_complete_intersection(S: NumericalSemigroup, n: int) -> int:
    """The series is ∏(1 − zᵃ) over the generators, divided by the same over the relations."""
    generators = S.minimal_generators()
    degrees = [dot(left, generators) for left, _ in minimal_presentation(S)]
    terms = Counter({n: 1})
    for generator in generators:
        limits.require(_TASK, memory=6 * limits.listing_bytes(len(terms), n))
        terms.subtract(
            {rest - generator: sign for rest, sign in terms.items() if rest >= generator}
        )
    if not degrees:
        return terms[0]
    return sum(sign * count_solutions(rest, degrees) for rest, sign in terms.items() if sign)


def _by_halving(apery_set: tuple[int, ...], n: int) -> int:
    """Return the coefficient of zⁿ in (1 − zᵐ)/Σ zʷ, by the method of Bostan and Mori."""
    from flint import fmpz_poly

    below: list[Any] = [0] * (min(n, max(apery_set)) + 1)
    for w in apery_set:
        if w <= n:
            below[w] = 1
    above: list[Any] = [1, *[0] * (len(apery_set) - 1), -1]
    while n:
        # With Q(z) = E(z²) + z·O(z²), multiplying above and below by Q(−z) leaves an even Q.
        even, odd = fmpz_poly(below[0::2]), fmpz_poly(below[1::2])
        first, second = fmpz_poly(above[0::2]), fmpz_poly(above[1::2])
        if n % 2:
            numerator = second * even - first * odd
        else:
            numerator = first * even - (second * odd).left_shift(1)
        n //= 2
        above = numerator.truncate(n + 1).coeffs()
        below = (even * even - (odd * odd).left_shift(1)).truncate(n + 1).coeffs()
    return int(above[0]) if above else 0


def _over_divisors(S: NumericalSemigroup, n: int) -> int:
    """Follow the definition. A divisor less another is an element just when it is a divisor."""
    parts = divisors(S, n)
    limits.require(_TASK, time=len(parts) ** 2 * _PAIR_NANOSECONDS)
    members, values = set(parts), {0: 1}
    for part in parts[1:]:
        values[part] = -sum([mu for lower, mu in values.items() if part - lower in members])
    return values[n]
