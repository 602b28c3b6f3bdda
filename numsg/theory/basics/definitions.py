"""Ways to define a semigroup other than by generators."""

from collections.abc import Iterable
from random import Random

from numsg import limits
from numsg.base.integers import abbreviate, at_least, gcd
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.minimal_generators import missing_sum, semigroup_of
from numsg.theory.shared import as_integers

__all__ = [
    "random_semigroup",
    "semigroup_from_apery_set",
    "semigroup_from_fundamental_gaps",
    "semigroup_from_gaps",
    "semigroup_from_kunz_coordinates",
    "semigroup_from_small_elements",
]

_PAIRS_TRIED_FIRST = 200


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
    for gap in sorted(given):
        if (place := is_given[2 * gap :: gap].find(1)) >= 0:
            raise ValueError(
                f"{gap} is no fundamental gap, since its multiple {(place + 2) * gap} is a gap too"
            )
    return semigroup_from_gaps(divisors)


def random_semigroup(count: int, bound: int, rng: Random | int | None = None) -> NumericalSemigroup:
    """Return a semigroup written by `count` distinct generators from 2 to `bound`, increasing.

    Each such set with gcd 1 is equally likely; some generators may be redundant. `rng` is a
    `random.Random` or an integer seed. The expected time is that of a few draws and gcds.

    >>> S = random_semigroup(4, 1000, rng=1)
    >>> len(S.generators), S == random_semigroup(4, 1000, rng=1)
    (4, True)
    """
    count = at_least(2, count, "the number of generators")
    bound = at_least(count + 1, bound, "the bound on so many distinct generators")
    limits.require("drawing the generators", memory=3 * limits.listing_bytes(count, bound))
    if not isinstance(rng, Random):
        rng = Random(None if rng is None else at_least(0, rng, "the seed"))
    while True:
        drawn: set[int] = set()
        while len(drawn) < count:
            drawn.add(rng.randint(2, bound))
        if gcd(*drawn) == 1:
            return NumericalSemigroup(sorted(drawn))
