"""Graver bases: the vectors of a lattice that are no sum of two others in the same orthant.

The degree of a vector is the weighted sum of its positive entries.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from heapq import heappop, heappush
from itertools import chain, pairwise
from operator import neg, sub

import gmpy2

from numsg import limits
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import Lattice, Vector, along, dot
from numsg.arithmetic.staircase import PointIndex
from numsg.base.integers import gcd
from numsg.base.ranges import size_of

TASK = "finding the primitive elements"
_PAIR_NANOSECONDS = 4000


def graver_degrees(steps: Vector, weights: Vector) -> set[int]:
    """Return the degrees of the Graver basis of the relations among steps whose gcd is 1.

    One weight more than steps asks for the relations among (1, b) for the steps b, and (1, 0) last.
    """
    rank, bits = len(steps) - 1, max(steps).bit_length()
    if not rank:
        return set()
    # From rank 3 on, this is below every time that was measured.
    time = 500 * bits ** (rank + 2) if rank > 2 else 0
    limits.require(TASK, memory=bits * limits.listing_bytes(1, max(steps)), time=time)
    budget = limits.Budget(TASK)
    basis = [(*v, -sum(v))[: len(weights)] for v in Lattice(steps, budget).basis]
    if len(basis) == 2:
        runs = list(_runs_in_a_plane(basis[0], basis[1], weights))
        largest = max(run[0] for run in runs)
        limits.require(TASK, memory=3 * limits.listing_bytes(sum(map(size_of, runs)), largest))
        return set(chain.from_iterable(runs))
    vectors = _by_lifting(basis, budget) if len(basis) > 2 else basis
    return {dot(lead(vector), weights) for vector in vectors}


def _runs_in_a_plane(u: Vector, v: Vector, weights: Vector) -> Iterator[range]:
    """The lines on which an entry of x·u + y·v is 0 cut the plane into cones."""

    def degree(x: int, y: int) -> int:
        return dot(lead(tuple(x * s + y * t for s, t in zip(u, v, strict=True))), weights)

    lines = {(t // gcd(s, t), -s // gcd(s, t)) for s, t in zip(u, v, strict=True) if s or t}
    upward = {(x, y) if (y, x) > (0, 0) else (-x, -y) for x, y in lines}
    rays = sorted(upward, key=lambda ray: (ray[1] > 0, Fraction(-ray[0], ray[1] or 1)))
    for (x, y), (end_x, end_y) in pairwise([*rays, (-rays[0][0], -rays[0][1])]):
        index = x * end_y - y * end_x
        _, next_y, next_x = map(int, gmpy2.gcdext(x, -y))
        back, rest = divmod(next_x * end_y - next_y * end_x, index)
        first, second = degree(x, y), degree(next_x - back * x, next_y - back * y)
        yield from _hilbert_runs(index, index - rest, first, second - first)


def _hilbert_runs(index: int, fall: int, degree: int, rise: int) -> Iterator[range]:
    """Yield the degrees along the Hilbert basis of a plane cone, given its first step.

    That step lowers the determinant with the last ray from `index` by `fall`, and raises the degree
    by `rise`. The rest follow a continued fraction with minus signs (Hirzebruch and Jung), in which
    a run of quotients 2 is an arithmetic progression.
    """
    yield range(degree, degree + 1)
    while index:
        steps, index = divmod(index, fall)
        if rise:
            yield range(degree + rise, degree + (steps + 1) * rise, rise)
        degree += steps * rise
        if index:
            extra = (fall - 1) // index
            fall, rise = fall - extra * index, rise + extra * degree


def _by_lifting(basis: Sequence[Vector], budget: limits.Budget) -> list[Vector]:
    """Return one of each pair ±v, from the Graver bases of ever more entries (Hemmecke)."""
    from flint import fmpz_mat

    rows = [tuple(map(int, row)) for row in fmpz_mat([list(row) for row in basis]).hnf().tolist()]
    found = rows[:1]
    for place in range(1, len(rows[0])):
        if place < len(rows):
            row = rows[place]
            found = [*(along(v, row, -(v[place] // row[place])) for v in found), row]
        found = _Lift(found, place, budget).run()
    return found


class _Lift:
    """The step that takes one more entry into account.

    A new vector is a sum of two with the same signs before that place and opposite signs at it. By
    increasing norm before the place, a sum is new unless a known vector lies below it.
    """

    def __init__(self, vectors: list[Vector], place: int, budget: limits.Budget) -> None:
        self._place, self._budget = place, budget
        self._start = vectors
        self._index = PointIndex(2 * place + 2)
        self._by_signs: dict[int, list[Vector]] = {}
        self._waiting: list[tuple[int, Vector]] = []
        self._seen: set[Vector] = set()

    def _parts(self, vector: Vector) -> Vector:
        head = vector[: self._place + 1]
        return (*head, *map(neg, head))

    def run(self) -> list[Vector]:
        found = self._start.copy()
        for vector in found:
            self._add(vector)
        for vector in found:
            self._pair(vector)
        while self._waiting:
            _, vector = heappop(self._waiting)
            if not self._index.below(self._parts(vector)):
                found.append(vector)
                self._add(vector)
                self._pair(vector)
        return found

    def _add(self, vector: Vector) -> None:
        for each in (vector, tuple(map(neg, vector))):
            self._index.add(lead(self._parts(each)))

    def _pair(self, vector: Vector) -> None:
        place, seen = self._place, self._seen
        if not vector[place]:
            return
        if vector[place] < 0:
            vector = tuple(map(neg, vector))
        signs = sum(1 << 2 * i + (x < 0) for i, x in enumerate(vector[:place]) if x)
        partners = [v for other, some in self._by_signs.items() if not other & signs for v in some]
        self._by_signs.setdefault(signs, []).append(vector)
        self._budget.spend(
            (len(partners) + 1) * (_PAIR_NANOSECONDS + len(self._index.points) // 10)
        )
        for partner in partners:
            difference = tuple(map(sub, vector, partner))
            if not self._index.below(self._parts(difference)) and difference not in seen:
                seen.add(difference)
                heappush(self._waiting, (sum(map(abs, difference[:place])), difference))
        held = len(seen) * (200 + limits.listing_bytes(len(vector)))
        limits.require(TASK, memory=held + self._index.bytes())
