"""The numbers around Wilf's question, whether e·n ≥ c.

Eliahou cuts the integers into slices as long as the multiplicity m, one of which starts at c.
"""

from bisect import bisect_left
from itertools import pairwise

from numsg import limits
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup

__all__ = ["eliahou_number", "eliahou_profile", "eliahou_slices", "wilf_number"]


def wilf_number(S: NumericalSemigroup) -> int:
    """Return e·n − c, which Wilf conjectured is never negative.

    e is the embedding dimension, c the conductor and n the number of elements below c. The cost is
    that of the genus and the Frobenius number.

    >>> wilf_number(NumericalSemigroup(5, 7, 11))
    4
    """
    conductor = as_semigroup(S).conductor()
    return S.embedding_dimension() * (conductor - S.genus()) - conductor


def eliahou_number(S: NumericalSemigroup) -> int:
    """Return p·n − q·d + ρ, a lower bound on the Wilf number.

    For conductor c and multiplicity m, c = q·m − ρ with 0 ≤ ρ < m. Below c there are n elements
    and p minimal generators, and from c to c + m − 1 there are d other numbers than minimal
    generators. The cost is that of the genus and the Frobenius number.

    >>> eliahou_number(NumericalSemigroup(14, 22, 23, *range(56, 70)))
    -1
    """
    conductor, multiplicity = as_semigroup(S).conductor(), S.multiplicity()
    depth = -(-conductor // multiplicity)
    below = sum(atom < conductor for atom in S.minimal_generators())
    sums = multiplicity - (S.embedding_dimension() - below)
    return below * (conductor - S.genus()) - depth * sums + depth * multiplicity - conductor


def eliahou_profile(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the number of minimal generators in each of the `eliahou_slices`.

    The cost is that of the Frobenius number, plus the number of slices.

    >>> eliahou_profile(NumericalSemigroup(5, 7, 9))
    (2, 1)
    """
    cuts = _cuts(S)
    counts = [0] * len(cuts[1:])
    for atom in S.minimal_generators():
        if atom < S.conductor():
            counts[(atom - cuts.start) // cuts.step] += 1
    return tuple(counts)


def eliahou_slices(S: NumericalSemigroup) -> tuple[tuple[int, ...], ...]:
    """Return the non-zero elements below the conductor c, cut at c − m, c − 2m and so on.

    m is the multiplicity, and there are ⌈c/m⌉ − 1 slices. The cost is that of the small elements.

    >>> eliahou_slices(NumericalSemigroup(5, 7, 9))
    ((5, 7), (9, 10, 12))
    """
    cuts = _cuts(S)
    small = S.small_elements()
    return tuple(small[a:b] for a, b in pairwise(bisect_left(small, cut) for cut in cuts))


def _cuts(S: NumericalSemigroup) -> range:
    conductor, m = as_semigroup(S).conductor(), S.multiplicity()
    limits.require("listing the slices", memory=2 * limits.listing_bytes(conductor // m))
    return range((conductor - 1) % m + 1, conductor + 1, m)
