"""Staircases: the points of ℕⁿ that lie above none of some given points, the walls.

In algebra the walls generate a monomial ideal and the staircase holds its standard monomials.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce
from math import prod
from operator import getitem, or_, sub
from typing import NamedTuple, Protocol

from numsg import limits
from numsg.arithmetic.lattice import Vector, dot
from numsg.base.integers import lift

Box = tuple[Vector, Vector]  # the points x with low <= x < high on every axis


class Survey(NamedTuple):
    """The number of cells, the sum and the largest of their weights, and the number of boxes."""

    cells: int
    total: int
    largest: int
    boxes: int


class Cells(Protocol):
    """A finite staircase in any form, whose cells have the weights Σ xᵢ·axes[i]."""

    def survey(self, budget: limits.Budget) -> Survey:
        """Go once through the whole staircase."""

    def boxes(self, budget: limits.Budget) -> Iterator[Box]:
        """Split the staircase into disjoint boxes."""

    def corners(self, budget: limits.Budget) -> list[Vector]:
        """Return the maximal cells."""

    def squares(self, budget: limits.Budget) -> int:
        """Return the sum of the squares of the weights."""

    def largest(self, budget: limits.Budget, workers: int) -> int:
        """Return the largest weight, without a visit to the cells that cannot have it."""


def require_corners(count: int, dimension: int) -> None:
    limits.require("the corners of the diagram", memory=count * (100 + 16 * dimension))


def members(mask: int) -> Iterator[int]:
    """Yield the places of the bits of `mask`, from the highest."""
    while mask:
        place = mask.bit_length() - 1
        yield place
        mask ^= 1 << place


def _in_just_one(sets: list[int]) -> int:
    once = twice = 0
    for mask in sets:
        twice |= once & mask
        once |= mask
    return once ^ twice


class PointIndex:
    """Points of ℕⁿ, to find those below or above a point in n operations on sets.

    A set of points is an integer, whose bit j stands for `points[j]`. Entries are only compared,
    so their size hardly matters.
    """

    def __init__(self, dimension: int, points: Iterable[Vector] = ()) -> None:
        self.points = list(points)
        self.everything = (1 << len(self.points)) - 1
        # On each axis, the positive entries in order, and the set of points that reach each.
        self._levels: list[list[int]] = []
        self._reaching: list[list[int]] = []
        for axis in range(dimension):
            at_level: dict[int, int] = {}
            for place, point in enumerate(self.points):
                if level := point[axis]:
                    at_level[level] = at_level.get(level, 0) | 1 << place
            levels = sorted(at_level)
            reaching = [0]
            for level in reversed(levels):
                reaching.append(reaching[-1] | at_level[level])
            self._levels.append(levels)
            self._reaching.append(reaching[::-1])

    def add(self, point: Vector) -> int:
        """Add a point, and return how many sets had to change."""
        bit = 1 << len(self.points)
        self.points.append(point)
        self.everything |= bit
        changed = 0
        for level, levels, reaching in zip(point, self._levels, self._reaching, strict=True):
            if level:
                rank = bisect_left(levels, level)
                if rank == len(levels) or levels[rank] != level:
                    levels.insert(rank, level)
                    reaching.insert(rank, reaching[rank])
                reaching[: rank + 1] = [mask | bit for mask in reaching[: rank + 1]]
                changed += rank + 1
        return changed

    def bytes(self) -> int:
        """Estimate the memory that the sets take."""
        return sum(map(len, self._levels)) * (50 + len(self.points) // 7)

    def reaching(self, axis: int, level: int) -> int:
        """Return the set of points whose entry on `axis` is at least a positive `level`."""
        return self._reaching[axis][bisect_left(self._levels[axis], level)]

    def below(self, point: Iterable[int]) -> int:
        """Return the set of points <= `point`, whose negative entries count as 0."""
        ranks = map(bisect_right, self._levels, point)
        return self.everything ^ reduce(or_, map(getitem, self._reaching, ranks), 0)

    def stop_every_step(self, cell: Vector) -> bool:
        """Tell whether a step up from `cell`, along any axis, lands above one of the points."""
        higher = list(map(getitem, self._reaching, map(bisect_right, self._levels, cell)))
        # A point stops a step if it passes the cell on that axis alone, and by 1.
        alone = _in_just_one(higher)
        return all(
            mask & alone & ~reaching[bisect_right(levels, x + 1)]
            for x, mask, levels, reaching in zip(
                cell, higher, self._levels, self._reaching, strict=True
            )
        )

    def stops(self, floor: Vector, among: int) -> list[int]:
        """Return, for each axis of `floor`, where a walk from it first meets a point of `among`."""
        ranks = map(bisect_right, self._levels, floor)
        higher = [mask & among for mask in map(getitem, self._reaching, ranks)]
        alone = _in_just_one(higher)
        return [
            min([self.points[place][axis] for place in members(mask & alone)])
            for axis, mask in enumerate(higher)
        ]

    def above(self, point: Vector, floor: Sequence[int], among: int) -> int:
        """Return the points p of the set `among` with max(p, floor) >= `point` on floor's axes."""
        for low, level, levels, reaching in zip(floor, point, self._levels, self._reaching):  # noqa: B905
            if level > low:
                among &= reaching[bisect_left(levels, level)]
        return among


def boxes(
    walls: PointIndex, budget: limits.Budget, skip: Callable[[Vector], bool] | None = None
) -> Iterator[Box]:
    """Split a finite staircase into disjoint boxes. Each maximal cell is the top of one.

    Going up the last axis, a cell first meets one wall. The cells that meet a given wall form a
    prism over a staircase of one dimension less, which is split in the same way.

    A prism is left out if `skip` holds for the high end of the box around it.
    """
    points = walls.points
    dimension = len(points[0])
    if dimension == 1:
        yield (0,), min(points)
        return
    keys = [column.__getitem__ for column in zip(*points, strict=True)]
    bits = [1 << place for place in range(len(points))]
    # A task: the walls that matter as a list and a set, the floor of the axes still to split,
    # and the box on the other axes.
    tasks: list[tuple[list[int], int, Vector, Vector, Vector]] = [
        (list(range(len(points))), walls.everything, (0,) * dimension, (), ())
    ]
    while tasks:
        places, unshaded, floor, low, high = tasks.pop()
        budget.spend((10 + len(places)) * (400 + 100 * dimension + len(points) // 8))
        axis = len(floor) - 1
        if axis == 1:
            left, bottom = floor
            first, *rest = sorted(places, key=keys[1])
            right = points[first][0]
            for place in rest:
                x, y = points[place][:2]
                if x < right:
                    x = max(x, left)
                    if y > bottom:
                        yield (x, bottom, *low), (right, y, *high)
                    if (right := x) == left:
                        break
            continue
        if skip is not None and skip((*walls.stops(floor, unshaded), *high)):
            continue
        start, floor = floor[axis], floor[:axis]
        low = (start, *low)
        met: list[int] = []
        met_set = 0
        for place in sorted(places, key=keys[axis]):
            if unshaded & bits[place]:
                wall = points[place]
                if wall[axis] > start:
                    base = tuple(map(max, floor, wall))
                    tasks.append((met[:], met_set, base, low, (wall[axis], *high)))
                shaded = walls.above(wall, floor, unshaded | met_set)
                if hidden := shaded & met_set:
                    met_set ^= hidden
                    met = [other for other in met if met_set & bits[other]]
                unshaded ^= shaded ^ hidden
                if not unshaded:
                    break
                met.append(place)
                met_set |= bits[place]


def squares_below(stop: int) -> int:
    return (stop - 1) * stop * (2 * stop - 1) // 6


def squared_weights(axes: Sequence[int], cells: Iterable[Box]) -> int:
    """Return the sum of (Σ xᵢ·axes[i])² over the points x of some boxes."""
    twelvefold = 0
    for low, high in cells:
        # The mean square is the square of the mean plus the variances along the axes.
        sides = [stop - start for start, stop in zip(low, high, strict=True)]
        twice_mean = sum(a * (x + y - 1) for a, x, y in zip(axes, low, high, strict=True))
        variances = sum(a * a * (side * side - 1) for a, side in zip(axes, sides, strict=True))
        twelvefold += prod(sides) * (3 * twice_mean**2 + variances)
    return twelvefold // 12


def maximal_cells(walls: PointIndex, ends: Iterable[Vector]) -> list[Vector]:
    """Return the maximal cells of a staircase, given the high ends of its boxes."""
    corners = []
    for end in ends:
        top = tuple([x - 1 for x in end])
        if walls.stop_every_step(top):
            corners.append(top)
    return corners


class ExactStaircase:
    """The cells under some walls of any size."""

    def __init__(self, walls: PointIndex, axes: Vector) -> None:
        self._walls, self._axes = walls, axes

    def survey(self, budget: limits.Budget) -> Survey:
        axes, offset = tuple(map(lift, self._axes)), sum(self._axes)
        cells = doubled = highest = count = 0
        for low, high in self.boxes(budget):
            volume = prod(map(sub, high, low))
            top = dot(high, axes)
            cells += volume
            doubled += volume * (dot(low, axes) + top - offset)
            highest = max(highest, top)
            count += 1
        return Survey(cells, int(doubled // 2), int(highest - offset), count)

    def boxes(self, budget: limits.Budget) -> Iterator[Box]:
        return boxes(self._walls, budget)

    def corners(self, budget: limits.Budget) -> list[Vector]:
        return maximal_cells(self._walls, (high for _, high in self.boxes(budget)))

    def squares(self, budget: limits.Budget) -> int:
        return squared_weights(self._axes, self.boxes(budget))

    def largest(self, budget: limits.Budget, workers: int) -> int:
        highest = 0

        def is_light(end: Vector) -> bool:
            return dot(end, self._axes) <= highest

        for _, high in boxes(self._walls, budget, is_light):
            highest = max(highest, dot(high, self._axes))
        return highest - sum(self._axes)
