"""Ways to define a semigroup other than by generators."""

from collections.abc import Iterable

from numsg import limits
from numsg.base.integers import abbreviate, at_least, gcd
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.minimal_generators import missing_sum, semigroup_of
from numsg.theory.shared import as_integers

__all__ = [
    "semigroup_from_affine_map",
    "semigroup_from_apery_set",
    "semigroup_from_fundamental_gaps",
    "semigroup_from_gaps",
    "semigroup_from_kunz_coordinates",
    "semigroup_from_small_elements",
    "semigroup_from_subadditive_function",
]

_PAIRS_TRIED_FIRST = 200
_PAIR_NANOSECONDS = 2


def semigroup_from_gaps(gaps: Iterable[int]) -> NumericalSemigroup:
    """Return the semigroup of the natural numbers outside `gaps`, given in any order.

    If there is none, the ValueError names two elements whose sum is a gap. The time is the number
    of gaps plus at most m·e, for multiplicity m and embedding dimension e.

    >>> semigroup_from_gaps([1, 2, 4, 7])
    NumericalSemigroup(3, 5)
    >>> semigroup_from_gaps([1, 2, 6])
    Traceback (most recent call last):
    ValueError: this is no numerical semigroup: 3 and 3 would be elements, but not their sum 6
    """
    missing = set(as_integers(gaps, "gap", least=1))
    multiplicity = next(n for n in range(1, len(missing) + 2) if n not in missing)
    table = list(range(multiplicity))
    for gap in sorted(missing):
        if gap > multiplicity and gap - multiplicity not in missing:
            raise missing_sum(multiplicity, gap - multiplicity)
        table[gap % multiplicity] = gap + multiplicity
    return semigroup_of(table)


def semigroup_from_small_elements(elements: Iterable[int]) -> NumericalSemigroup:
    """Return the semigroup of `elements`, which include 0, and of all integers above the largest.

    If there is none, the ValueError names two elements whose sum is missing. The time is the
    number of elements plus at most m·e, for multiplicity m and embedding dimension e.

    >>> semigroup_from_small_elements([0, 3, 5, 6, 8])
    NumericalSemigroup(3, 5)
    """
    small = set(as_integers(elements, "element", least=0))
    if 0 not in small:
        raise ValueError("the small elements of a numerical semigroup include 0")
    last = max(small)
    multiplicity = min(small - {0}, default=1)
    residue_sets.require_table("a semigroup of this multiplicity", multiplicity, last)
    table = residue_sets.first_from(last, multiplicity)
    for element in sorted(small, reverse=True):
        if element + multiplicity < last and element + multiplicity not in small:
            raise missing_sum(multiplicity, element)
        table[element % multiplicity] = element
    return semigroup_of(table)


def semigroup_from_apery_set(apery_set: Iterable[int]) -> NumericalSemigroup:
    """Return the semigroup whose least elements modulo n are these n numbers, in any order.

    If there is none, the ValueError names two numbers of one residue, or two whose sum is missing.
    The time is at most n·e for embedding dimension e, whatever the size of the numbers.

    >>> semigroup_from_apery_set([0, 11, 7, 18, 14])
    NumericalSemigroup(5, 7, 11)
    """
    members = as_integers(apery_set, "member", least=0)
    if 0 not in members:
        raise ValueError("an Apéry set includes 0")
    table = [-1] * len(members)
    for member in members:
        if (other := table[member % len(table)]) >= 0:
            raise ValueError(
                f"this is no Apéry set: {abbreviate(other)} and {abbreviate(member)} are congruent "
                f"modulo its size, {len(table)}"
            )
        table[member % len(table)] = member
    return semigroup_of(table)


def semigroup_from_kunz_coordinates(coordinates: Iterable[int]) -> NumericalSemigroup:
    """Return the semigroup whose Apéry set modulo n is 0 and kᵢ·n + i, given k₁ to kₙ₋₁.

    n is the multiplicity unless a coordinate is 0. If there is no such semigroup, the ValueError
    names two elements whose sum is missing. The time is at most n·e for embedding dimension e.

    >>> semigroup_from_kunz_coordinates([2, 1, 3, 2])
    NumericalSemigroup(5, 7, 11)
    """
    rows = (0, *as_integers(coordinates, "coordinate", least=0))
    return semigroup_of([row * len(rows) + residue for residue, row in enumerate(rows)])


def semigroup_from_fundamental_gaps(gaps: Iterable[int]) -> NumericalSemigroup:
    """Return the semigroup with exactly these fundamental gaps; its gaps are their divisors.

    If there is none, the ValueError names two elements whose sum is a gap, or a number that
    divides another. The time is that of a sieve up to the largest and of `semigroup_from_gaps`.

    >>> semigroup_from_fundamental_gaps([4, 7])
    NumericalSemigroup(3, 5)
    """
    given = set(as_integers(gaps, "fundamental gap", least=1))
    S = semigroup_avoiding(given)
    for gap in sorted(given):
        for multiple in (2 * gap, 3 * gap):
            if multiple not in S:
                raise ValueError(
                    f"{gap} is no fundamental gap, since its multiple {multiple} is a gap too"
                )
    return S


def semigroup_avoiding(given: set[int]) -> NumericalSemigroup:
    """Return the semigroup whose gaps are the divisors of these positive numbers."""
    last = max(given, default=0)
    # Of n and last − n one is a gap. Trying a few n first spares a long sieve for a wrong list.
    for n in range(1, min((last + 1) // 2, _PAIRS_TRIED_FIRST)):
        if last - n not in given and all(gap % n for gap in given):
            raise missing_sum(n, last - n)
    limits.require("the divisors of the fundamental gaps", memory=3 * limits.listing_bytes(last))
    is_given = bytearray(last + 1)
    for gap in given:
        is_given[gap] = True
    divisors = [n for n in range(1, last + 1) if 1 in is_given[n::n]]
    return semigroup_from_gaps(divisors)


def semigroup_from_subadditive_function(values: Iterable[int]) -> NumericalSemigroup:
    """Return the natural numbers x with f(x mod n) ≤ x, given the n values f(0) to f(n − 1).

    f must be subadditive: f(0) = 0 and f(i + j mod n) ≤ f(i) + f(j). Otherwise the ValueError
    names an i and a j. The time is at most n² for that test, and less if the values are small.

    >>> semigroup_from_subadditive_function([0, 5, 4, 2])
    NumericalSemigroup(3, 4, 5)
    """
    values = require_subadditive(values)
    return semigroup_of([f + (x - f) % len(values) for x, f in enumerate(values)])


def require_subadditive(values: Iterable[int]) -> list[int]:
    """Return the values of a periodic subadditive function, or raise a ValueError."""
    values = as_integers(values, "value", least=0)
    if not values or values[0]:
        raise ValueError("the first value of a subadditive function is f(0) = 0")
    import numpy as np

    period, largest = len(values), max(values)
    # Of two values that fail, the smaller is below half the largest.
    small = [i for i in range(1, period) if 2 * values[i] < largest]
    limits.require("the test of subadditivity", time=len(small) * period * _PAIR_NANOSECONDS)
    twice = np.array(values * 2, dtype=np.min_scalar_type(-largest - 1))
    for i in small:
        excess = twice[i : i + period] - twice[:period]
        if excess.max() > values[i]:
            j = excess.argmax()
            raise ValueError(f"the function is not subadditive: f({i} + {j}) > f({i}) + f({j})")
    return values


def semigroup_from_affine_map(factor: int, offset: int, start: int) -> NumericalSemigroup:
    """Return the least semigroup with `start` in which each x > 0 brings factor·x + offset.

    `factor` and `start` are positive, and `offset` is a natural number coprime to `start`. The
    minimal generators are the first images of `start` (Ugolini), and the time is their number.

    >>> semigroup_from_affine_map(2, 1, 7)
    NumericalSemigroup(7, 15, 31)
    """
    factor, offset = at_least(1, factor, "the factor"), at_least(0, offset, "the offset")
    start = at_least(1, start, "the start")
    if (common := gcd(offset, start)) > 1:
        raise ValueError(f"the offset and the start must be coprime, and have {abbreviate(common)}")
    # The images are start + s·step for s = 0, 1, 1 + factor, …, and needed while s < start.
    step = (factor - 1) * start + offset
    stop = start + start * step
    count = start if factor == 1 else start.bit_length() // (factor.bit_length() - 1) + 2
    limits.require("listing the generators", memory=limits.listing_bytes(count, stop))
    if factor == 1:
        return from_atoms((start, *range(start + step, stop, step or 1)))
    atoms = [start]
    while (image := factor * atoms[-1] + offset) < stop:
        atoms.append(image)
    return from_atoms(tuple(atoms))
