"""One factorization of one number, by a search among the lattice points of a simplex.

The factorizations of n are x + Σ tⱼ·basis[j] >= 0 for any one solution x. The tⱼ are fixed from the
last, whose direction is the thinnest (Lenstra 1983; Aardal and Lenstra 2004). The bounds on each
are exact: by Farkas's lemma they are y·x >= 0 for the extreme y >= 0 that are orthogonal to the
basis vectors still free. Those y depend on the lattice alone.
"""

from collections.abc import Iterator, Sequence
from math import gcd
from typing import NamedTuple

from numsg import limits
from numsg.arithmetic.lattice import Vector, along, dot, reduced

# The number of bounds grows exponentially with the number of weights.
MOST_WEIGHTS = 18
# A slice that is long but holds no point is thin in another direction, which a new basis finds.
_TRIES = 4
_LONG = 40


class Level(NamedTuple):
    step: Vector
    rising: list[tuple[Vector, int]]  # each y with y·step > 0, and that product
    falling: list[tuple[Vector, int]]
    fixed: list[Vector]  # the y of the next level, for which y·x no longer depends on the step


def _support(ray: Vector) -> int:
    return sum([1 << axis for axis, entry in enumerate(ray) if entry])


def levels(basis: Sequence[Vector], budget: limits.Budget) -> Iterator[Level]:
    """Cut the orthant by one hyperplane after another (the double description method)."""
    size = len(basis[0])
    rays = [tuple([int(i == j) for j in range(size)]) for i in range(size)]
    for rank, step in enumerate(basis):
        slopes = [(ray, dot(ray, step)) for ray in rays]
        rising = [pair for pair in slopes if pair[1] > 0]
        falling = [pair for pair in slopes if pair[1] < 0]
        supports = {ray: _support(ray) for ray in rays}
        budget.spend(300 * size * len(rays) + 150 * len(rising) * len(falling))
        rays = [ray for ray, slope in slopes if not slope]
        for up, rise in rising:
            for down, fall in falling:
                both = supports[up] | supports[down]
                if both.bit_count() <= rank + 2:
                    budget.spend(40 * len(supports) + 400 * size)
                    if sum([other | both == both for other in supports.values()]) == 2:
                        ray = [rise * d - fall * u for u, d in zip(up, down, strict=True)]
                        common = gcd(*ray)
                        rays.append(tuple([entry // common for entry in ray]))
        yield Level(step, rising, falling, rays)


def _from_the_middle(low: int, high: int) -> Iterator[int]:
    middle = (low + high) // 2
    for turn in range(high - low + 1):
        yield middle + (turn + 1) // 2 if turn % 2 else middle - turn // 2


class Simplex:
    """The search for a non-negative point in a coset of a lattice of relations."""

    def __init__(self, basis: Sequence[Vector], budget: limits.Budget) -> None:
        self._levels = list(levels(basis, budget))

    def point(self, start: Vector, budget: limits.Budget) -> Vector | None:
        """Return a non-negative point that differs from `start` by a relation, if there is one."""
        if any(dot(ray, start) < 0 for ray in self._levels[-1].fixed):
            return None
        return self._search(len(self._levels) - 1, start, budget)

    def count(self, start: Vector, budget: limits.Budget) -> int:
        """Return the number of such points. Those on one line are counted at once."""
        if any(dot(ray, start) < 0 for ray in self._levels[-1].fixed):
            return 0
        return self._count(len(self._levels) - 1, start, budget)

    def _count(self, rank: int, start: Vector, budget: limits.Budget) -> int:
        low, high = self._range(rank, start, budget)
        if not rank:
            return max(high - low + 1, 0)
        step = self._levels[rank].step
        return sum(
            self._count(rank - 1, along(start, step, t), budget) for t in range(low, high + 1)
        )

    def _range(self, rank: int, start: Vector, budget: limits.Budget) -> tuple[int, int]:
        _, rising, falling, _ = self._levels[rank]
        budget.spend(5000 + (len(rising) + len(falling)) * (500 + 120 * len(start)))
        low = -min([dot(ray, start) // slope for ray, slope in rising])
        return low, min([dot(ray, start) // -slope for ray, slope in falling])

    def _search(self, rank: int, start: Vector, budget: limits.Budget) -> Vector | None:
        step = self._levels[rank].step
        low, high = self._range(rank, start, budget)
        for tries, times in enumerate(_from_the_middle(low, high)):
            if tries == _TRIES and high - low > _LONG:
                other = self._fitted(rank, start, budget)
                first, last = other._range(rank, start, budget)
                if 2 * (last - first) < high - low:
                    return other._search(rank, start, budget)
            point = along(start, step, times)
            if not rank:
                return point
            if (found := self._search(rank - 1, point, budget)) is not None:
                return found
        return None

    def _fitted(self, rank: int, start: Vector, budget: limits.Budget) -> "Simplex":
        """Return the search over the first vectors, reduced for the shape of one slice."""
        sums = [(ray, dot(ray, start)) for ray in self._levels[rank].fixed]
        widths = [
            min([total // ray[axis] for ray, total in sums if ray[axis]]).bit_length()
            for axis in range(len(start))
        ]
        budget.spend(2000 * len(start) ** 3)
        steps = [level.step for level in self._levels[: rank + 1]]
        return Simplex(reduced(steps, [max(widths) - width for width in widths]), budget)
