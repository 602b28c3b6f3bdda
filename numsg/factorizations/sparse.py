"""Listing along a reduced basis of the relations, for large generators and few factorizations.

Every integer solution is one of them plus Σ zⱼ·bⱼ. The z are fixed one by one, that of the longest
b first, each within the exact bounds that x >= 0 puts on it. With short and nearly orthogonal b,
few choices lead nowhere, however large the generators (the idea of Aardal and Lenstra).
"""

from collections.abc import Iterator
from math import gcd
from typing import NamedTuple

from numsg import limits
from numsg.arithmetic.lattice import Lattice, Vector, along, dot

# The number of bounds grows exponentially with the number of generators.
MOST_GENERATORS = 20
TASK = "the search for the next factorization"
_BOUND_TIME = 1000


class _Bound(NamedTuple):
    """The inequality dot(weights, x) >= 0, whose weights are not negative."""

    weights: Vector
    support: int


def setup_time(count: int, bits: int) -> int:
    """Estimate the nanoseconds to build a `SparseSearch`."""
    return count**3 * (1000 + 15 * bits + bits**2 // 2000) + ((1000 + 8 * bits) << count)


def result_time(count: int) -> int:
    """Estimate the nanoseconds that the search takes for each factorization."""
    return 1000 * count + (2 << count)


class SparseSearch:
    """The bounds on each z, for three or more generators whose gcd is 1. They hold for every n."""

    def __init__(self, generators: Vector) -> None:
        self._lattice = Lattice(generators, limits.Budget(TASK))
        places = range(len(generators))
        bounds = [_Bound(tuple(int(i == j) for j in places), 1 << i) for i in places]
        self._bounds: list[tuple[list[tuple[Vector, int]], list[tuple[Vector, int]]]] = []
        for done, relation in enumerate(self._lattice.basis):
            slopes = [(bound, dot(bound.weights, relation)) for bound in bounds]
            lower = [(bound, slope) for bound, slope in slopes if slope > 0]
            upper = [(bound, -slope) for bound, slope in slopes if slope < 0]
            self._bounds.append(
                ([(b.weights, s) for b, s in lower], [(b.weights, s) for b, s in upper])
            )
            bounds = [bound for bound, slope in slopes if not slope]
            bounds += _eliminate(lower, upper, done + 2)

    def runs(self, n: int) -> Iterator[tuple[Vector, Vector, int]]:
        """Yield the factorizations of n as progressions: the first, the step, and how many."""
        budget = limits.Budget(TASK)
        basis = self._lattice.basis

        def descend(x: Vector, level: int) -> Iterator[tuple[Vector, Vector, int]]:
            nonlocal budget
            lower, upper = self._bounds[level]
            budget.spend(_BOUND_TIME * (len(lower) + len(upper)))
            low = -min([dot(weights, x) // slope for weights, slope in lower])
            high = min([dot(weights, x) // slope for weights, slope in upper])
            if level:
                for z in _from_the_middle(low, high):
                    yield from descend(along(x, basis[level], z), level - 1)
            elif low <= high:
                budget = limits.Budget(TASK)
                yield along(x, basis[0], low), basis[0], high - low + 1

        return descend(self._lattice.positive_solution(n), len(basis) - 1)


def _eliminate(
    lower: list[tuple[_Bound, int]], upper: list[tuple[_Bound, int]], most_terms: int
) -> list[_Bound]:
    """Fourier–Motzkin: join each lower bound to each upper one. Longer sums are redundant."""
    joined: dict[int, _Bound] = {}
    for (below, below_support), rise in lower:
        for (above, above_support), fall in upper:
            support = below_support | above_support
            if support.bit_count() <= most_terms and support not in joined:
                weights = [fall * b + rise * a for b, a in zip(below, above, strict=True)]
                common = gcd(*weights)
                joined[support] = _Bound(tuple(w // common for w in weights), support)
    return list(joined.values())


def _from_the_middle(low: int, high: int) -> Iterator[int]:
    """Yield low, …, high. The slices at the ends of a simplex are thin, and so often empty."""
    middle = (low + high) // 2
    for place in range(high - low + 1):
        yield middle + (place + 1) // 2 if place % 2 else middle - place // 2
