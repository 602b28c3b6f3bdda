"""Listing along a reduced basis of the relations, for large generators and few factorizations.

Every integer solution is one of them plus Σ zⱼ·bⱼ. The z are fixed one by one, that of the longest
b first, each within the exact bounds that x >= 0 puts on it. With short and nearly orthogonal b,
few choices lead nowhere, however large the generators (the idea of Aardal and Lenstra).
"""

from collections.abc import Iterator, Mapping, Sequence
from math import gcd
from typing import NamedTuple

from numsg import limits
from numsg.arithmetic.lattice import Lattice, Vector, along, dot
from numsg.base.ranges import size_of

Progression = tuple[Vector, Vector, int]
"""The first point, the step, and how many points there are."""

# The number of bounds grows exponentially with the number of generators.
MOST_GENERATORS = 20
TASK = "the search for the next factorization"
_BOUND_TIME = 1000


class _Bound(NamedTuple):
    """The inequality dot(weights, x) >= 0, and the set of given bounds that add up to it."""

    weights: Vector
    support: int


def setup_time(count: int, bits: int) -> int:
    """Estimate the nanoseconds to build a `SparseSearch`."""
    return count**3 * (1000 + 15 * bits + bits**2 // 2000) + ((1000 + 8 * bits) << count)


def result_time(count: int) -> int:
    """Estimate the nanoseconds that the search takes for each factorization."""
    return 1000 * count + (2 << count)


class SparseSearch:
    """The factorizations over three or more generators whose gcd is 1, for every n."""

    def __init__(self, generators: Vector) -> None:
        self._lattice = Lattice(generators, limits.Budget(TASK))
        self._points = LatticePoints(self._lattice.basis, {})

    def runs(self, n: int) -> Iterator[Progression]:
        """Yield the factorizations of n."""
        return self._points.runs(self._lattice.positive_solution(n))


class LatticePoints:
    """The bounds on each z that keep x + Σ zⱼ·bⱼ at 0 or above, and within some upper bounds.

    The basis is not empty, and the points must be finitely many. Entries on which the whole basis
    is 0 are not looked at.
    """

    def __init__(self, basis: Sequence[Vector], upper: Mapping[int, int]) -> None:
        size = len(basis[0])
        # An upper bound needs a constant term, which is the weight of one more entry, always 1.
        self._constant = (1,) if upper else ()
        self._basis = [(*relation, 0) if upper else relation for relation in basis]
        units = [tuple(int(i == j) for j in range(size + bool(upper))) for i in range(size)]
        bounds = [_Bound(unit, 1 << i) for i, unit in enumerate(units)]
        for i, most in upper.items():
            bounds.append(_Bound((*(-w for w in units[i][:-1]), most), 1 << size + i))
        self._bounds: list[tuple[list[tuple[Vector, int]], list[tuple[Vector, int]]]] = []
        for done, relation in enumerate(self._basis):
            slopes = [(bound, dot(bound.weights, relation)) for bound in bounds]
            rising = [(bound, slope) for bound, slope in slopes if slope > 0]
            falling = [(bound, -slope) for bound, slope in slopes if slope < 0]
            self._bounds.append(
                ([(b.weights, s) for b, s in rising], [(b.weights, s) for b, s in falling])
            )
            bounds = [bound for bound, slope in slopes if not slope]
            bounds += _eliminate(rising, falling, done + 2, size)

    def runs(self, point: Vector) -> Iterator[Progression]:
        """Yield the points that differ from the given one by a vector of the lattice."""
        budget = limits.Budget(TASK)
        basis, size = self._basis, len(point)

        def descend(x: Vector, level: int) -> Iterator[Progression]:
            nonlocal budget
            lower, upper = self._bounds[level]
            budget.spend(_BOUND_TIME * (len(lower) + len(upper)))
            low = -min([dot(weights, x) // slope for weights, slope in lower])
            high = min([dot(weights, x) // slope for weights, slope in upper])
            if level:
                for z in from_the_middle(range(low, high + 1)):
                    yield from descend(along(x, basis[level], z), level - 1)
            elif low <= high:
                budget = limits.Budget(TASK)
                yield along(x, basis[0], low)[:size], basis[0][:size], high - low + 1

        return descend(point + self._constant, len(basis) - 1)


def _eliminate(
    lower: list[tuple[_Bound, int]], upper: list[tuple[_Bound, int]], most_terms: int, size: int
) -> list[_Bound]:
    """Fourier–Motzkin: join each lower bound to each upper one.

    Longer sums are redundant, and so are those that use both ends of one entry.
    """
    joined: dict[int, _Bound] = {}
    for (below, below_support), rise in lower:
        for (above, above_support), fall in upper:
            support = below_support | above_support
            if support.bit_count() > most_terms or support in joined or support & support >> size:
                continue
            weights = [fall * b + rise * a for b, a in zip(below, above, strict=True)]
            common = gcd(*weights)
            joined[support] = _Bound(tuple(w // common for w in weights), support)
    return list(joined.values())


def from_the_middle(values: range) -> Iterator[int]:
    """Yield all the values. The slices at the ends of a polytope are thin, and so often empty."""
    count = size_of(values)
    middle = (count - 1) // 2
    for place in range(count):
        yield values[middle + (place + 1) // 2 if place % 2 else middle - place // 2]
