"""The cells of rank p, for large generators: staircases read from the lattice of relations.

One generator is the modulus, and a cell is a choice of multipliers for the others. Order the cells
of a residue class by weight, with ties broken in a fixed way, and let the rank of a cell be the
number of cells before it. Then n has more than p factorizations just when it is at least the weight
of the cell of rank p in its class.

A relation leads from a cell to an earlier one if it is lowering and its positive part, its wall,
lies below the cell. So the rank counts walls, and the cells of rank at most p form a staircase. The
cells of a class up to any one are connected by the moves of a Gröbner basis, so the walls that
matter are found by walking from 0.
"""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from math import prod
from operator import add, le, neg, sub

from numsg import limits
from numsg.apery import Apery
from numsg.arithmetic.lattice import Vector
from numsg.arithmetic.staircase import Box, PointIndex, boxes
from numsg.arithmetic.tiling import find_tiling
from numsg.elements.members import Boxed

TASK = "the staircase of the cells with at most p lighter ones"
_CANDIDATE_TIME = 3000


def of_three(generators: Sequence[int], p: int) -> Boxed:
    """Sweep along the first axis. The rank is p between the p-th lowest wall and the next."""
    modulus, a, b = generators
    l, h, w, y, delta, theta = map(int, find_tiling(a, b, modulus)[3:9])
    # Each has the steps along the two axes, and their weight over the modulus.
    moves = [(l, -y, delta), (-w, h, theta), (l - w, h - y, delta + theta)]
    moves += [(-i, -j, -weight) for i, j, weight in moves]
    waiting, seen = [(0, 0, 0, 0)], {(0, 0)}
    heights: list[int] = []  # of the p + 1 lowest walls so far, negated
    found: list[Box] = []
    left = 0
    while len(heights) <= p or heights[0]:
        column, j, i, weight = heappop(waiting)
        if len(heights) > p and j >= -heights[0]:
            continue
        if column > left:
            bottom, top = -min(heights[1:3], default=0), -heights[0]
            if bottom < top:
                found.append(((left, bottom), (column, top)))
            left = column
        if (weight, j) > (0, 0):
            heappush(heights, -max(j, 0))
            if len(heights) > p + 1:
                heappop(heights)
        for di, dj, gain in moves:
            if weight + gain >= 0 and (point := (i + di, j + dj)) not in seen:
                seen.add(point)
                heappush(waiting, (max(point[0], 0), point[1], point[0], weight + gain))
    _check(found, modulus)
    return Boxed(modulus, (a, b), found)


def of_many(generators: tuple[int, ...], p: int) -> Boxed:
    """Raise the staircase one rank at a time, for p >= 1."""
    relations = Apery(generators).relations()
    moves = relations + [tuple(map(neg, relation)) for relation in relations]
    budget = limits.Budget(TASK)
    walls = [(0,) * (len(generators) - 1)]
    for rank in range(p + 1):
        previous = walls
        candidates: set[Vector] = set()
        for wall in walls:
            budget.spend((rank + 1) * len(moves) * _CANDIDATE_TIME)
            candidates.update(_raised(wall, rank, moves))
        limits.require(TASK, memory=len(candidates) * 2 * limits.listing_bytes(len(generators)))
        walls = _minimal(candidates)
    found, lighter = (list(boxes(PointIndex(len(w[0]), w), budget)) for w in (walls, previous))
    _check(found, (p + 1) * generators[0])
    _check(lighter, p * generators[0])
    return Boxed(generators[0], generators[1:], found, lighter)


def _raised(cell: Vector, rank: int, moves: list[Vector]) -> Iterator[Vector]:
    """Yield cells above one of at least this rank, among them all the least of a higher rank."""
    zero = (0,) * (len(cell) + 1)
    inside, seen = [zero], {zero}
    outside: list[Vector] = []
    for relation in inside:
        for move in moves:
            reached = tuple(map(add, relation, move))
            if reached < zero and reached not in seen:
                seen.add(reached)
                (inside if all(map(le, reached[1:], cell)) else outside).append(reached)
        if len(inside) > rank + 1:
            yield cell
            return
    for relation in outside:
        yield tuple(map(max, relation[1:], cell))


def _minimal(points: set[Vector]) -> list[Vector]:
    kept = PointIndex(len(next(iter(points))))
    for point in sorted(points):
        if not kept.below(point):
            kept.add(point)
    return kept.points


def _check(found: Sequence[Box], cells: int) -> None:
    """A wall that was missed would leave too many cells."""
    if sum(prod(map(sub, high, low)) for low, high in found) != cells:
        raise AssertionError("numsg built a staircase of the wrong size; please report this")
