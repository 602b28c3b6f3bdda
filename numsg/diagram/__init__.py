"""Minimum distance diagrams in any dimension, held by their corners.

The kernels take weights: the modulus, then the generators of the axes. Of the factorizations of
a member of the Apéry set, the standard diagram holds the lexicographically largest.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import prod
from operator import le, sub
from typing import NamedTuple

from numsg import limits
from numsg.arithmetic.groebner import Rules, complete, lead
from numsg.arithmetic.lattice import Lattice, Vector, dot
from numsg.arithmetic.staircase import Box, PointIndex, boxes, maximal_cells, squared_weights
from numsg.base.integers import abbreviate, abbreviate_all, as_integer

_CORNERS_SHOWN = 6


@dataclass(frozen=True, repr=False, init=False)
class Diagram:
    """A minimum distance diagram, from `NumericalSemigroup.minimum_distance_diagram`.

    One generator is the modulus, and the others are the axes, in written order. The cells are
    factorizations over the axes, one of each member of the Apéry set of the modulus, such that
    every point below a cell is a cell. They are as many as the modulus and are never stored.
    `point in diagram` tells whether a point is a cell.

    Attributes:
        generators: All the generators, as written.
        modulus: The generator that is no axis; if it is repeated, its last copy.
        corners: The maximal cells, in lexicographic order.

    >>> from numsg import NumericalSemigroup
    >>> diagram = NumericalSemigroup(7, 8, 9, 13).minimum_distance_diagram()
    >>> diagram
    Diagram(modulus=13, corners=...)
    >>> (1, 1, 0) in diagram, (9, 0, 0) in diagram
    (True, False)
    """

    generators: tuple[int, ...]
    modulus: int
    corners: tuple[tuple[int, ...], ...]

    def __init__(self) -> None:
        raise TypeError(
            "a Diagram is not built directly: call NumericalSemigroup.minimum_distance_diagram()"
        )

    def cells(self) -> Iterator[tuple[int, ...]]:
        """Yield the cells lazily, in lexicographic order.

        >>> from numsg import NumericalSemigroup
        >>> list(NumericalSemigroup(3, 4, 5).minimum_distance_diagram().cells())
        [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0)]
        """
        dimension = len(self.generators) - 1
        cell = [0] * dimension
        # Entry i holds the corners that reach the cell on the axes before i.
        reaching: list[Sequence[Vector]] = [self.corners] * (dimension + 1)
        while True:
            yield tuple(cell)
            for axis in reversed(range(dimension)):
                if further := [c for c in reaching[axis + 1] if c[axis] > cell[axis]]:
                    cell[axis] += 1
                    reaching[axis + 1 :] = [further] * (dimension - axis)
                    break
                cell[axis] = 0
            else:
                return

    def __contains__(self, point: Iterable[int]) -> bool:
        cell = [as_integer(entry, "a coordinate") for entry in point]
        if len(cell) != (dimension := len(self.generators) - 1):
            raise ValueError(f"a cell of this diagram has {dimension} coordinates, not {len(cell)}")
        return min(cell, default=0) >= 0 and any(all(map(le, cell, c)) for c in self.corners)

    def __repr__(self) -> str:
        comma = "," if len(self.generators) == 2 else ""
        shown = [f"({abbreviate_all(corner)}{comma})" for corner in self.corners[:_CORNERS_SHOWN]]
        if hidden := len(self.corners) - len(shown):
            shown.append(f"... ({hidden} more)")
        corners = ", ".join(shown) if len(shown) > 1 else f"{shown[0]},"
        return f"Diagram(modulus={abbreviate(self.modulus)}, corners=({corners}))"


def as_diagram(generators: Vector, modulus: int, corners: Iterable[Vector]) -> Diagram:
    diagram = object.__new__(Diagram)
    vars(diagram).update(generators=generators, modulus=modulus, corners=tuple(sorted(corners)))
    return diagram


def weights_of(generators: Vector, modulus: int) -> Vector:
    """Move the last copy of the modulus to the front."""
    place = len(generators) - 1 - generators[::-1].index(modulus)
    return (modulus, *generators[:place], *generators[place + 1 :])


class _Survey(NamedTuple):
    total: int
    largest: int
    ends: list[Vector]  # of each box, the point just past its top


class LatticeDiagram:
    """The standard diagram as the staircase under the leads of a Gröbner basis."""

    def __init__(self, lattice: Lattice, budget: limits.Budget) -> None:
        self.lattice = lattice
        self.weights = weights = lattice.weights
        self.modulus = weights[0]
        self.basis = complete(lattice, budget)
        # Ties are the relations without the modulus: two factorizations of one member.
        self.ties = [relation[1:] for relation in self.basis if not relation[0]]
        self._rules = Rules(len(weights), self.basis)
        self._walls = PointIndex(len(weights) - 1, (lead(rule)[1:] for rule in self.basis))
        self._survey: _Survey | None = None

    def factorization(self, n: int) -> Vector:
        """Return the solution over a cell. Its first entry is negative if n is no element."""
        start = self.lattice.positive_solution(n)
        return self._rules.normal_form(start, limits.Budget("finding a cell of the diagram"))

    def is_shortest(self, point: Vector, budget: limits.Budget) -> bool:
        """Tell whether the weight of a point over the axes is in the Apéry set."""
        budget.spend(1500 * len(point))
        return not self._rules.normal_form((0, *point), budget)[0]

    def least(self, n: int) -> int:
        return n - self.factorization(int(n))[0] * self.modulus

    def redundant(self) -> set[int]:
        """Return the weights that are sums of two or more: a rule leads to or from each alone."""
        found = set()
        for relation in self.basis:
            gained = sum(head := lead(relation))
            lost = gained - sum(relation)
            if min(gained, lost) == 1 < max(gained, lost):
                found.add(dot(head, self.weights))
        return found

    def boxes(self) -> list[Box]:
        count = len(self.survey().ends)
        limits.require("the diagram", memory=count * (250 + 16 * len(self.weights)))
        return list(boxes(self._walls, limits.Budget("the diagram")))

    def survey(self, budget: limits.Budget | None = None) -> _Survey:
        """Go once through the boxes of the diagram."""
        if self._survey is None:
            axes = self.weights[1:]
            offset = sum(axes)
            cells = doubled = highest = 0
            ends = []
            for low, high in boxes(self._walls, budget or limits.Budget("the diagram")):
                volume = prod(map(sub, high, low))
                top = dot(high, axes)
                cells += volume
                doubled += volume * (dot(low, axes) + top - offset)
                highest = max(highest, top)
                ends.append(high)
                if len(ends) % 2**16 == 0:
                    limits.require("the diagram", memory=len(ends) * (200 + 32 * len(axes)))
            # Relations leave one cell to each residue only if they are a Gröbner basis.
            if cells != self.modulus:
                raise AssertionError("numsg built a diagram of the wrong size; please report this")
            self._survey = _Survey(doubled // 2, highest - offset, ends)
        return self._survey

    def total(self) -> int:
        return self.survey().total

    def squares(self) -> int:
        return squared_weights(self.weights[1:], boxes(self._walls, limits.Budget("the diagram")))

    def largest(self) -> int:
        return self.survey().largest

    def corners(self) -> list[Vector]:
        return maximal_cells(self._walls, self.survey().ends)

    def peaks(self) -> list[int]:
        axes = self.weights[1:]
        budget = limits.Budget("finding the pseudo-Frobenius numbers")
        # A step over the wall of a tie leaves the diagram, but may stay in the Apéry set.
        heavy = PointIndex(len(axes), (lead(rule)[1:] for rule in self.basis if rule[0]))

        def is_peak(top: Vector) -> bool:
            if heavy.stop_every_step(top):
                return True
            if not self.ties or not self._walls.stop_every_step(top):
                return False
            steps = ((*top[:axis], x + 1, *top[axis + 1 :]) for axis, x in enumerate(top))
            return not any(self.is_shortest(s, budget) for s in steps if not heavy.below(s))

        tops = (tuple([x - 1 for x in end]) for end in self.survey().ends)
        return [dot(top, axes) for top in tops if is_peak(top)]


def listed_corners(weights: Vector, apery_set: Sequence[int]) -> list[Vector]:
    """Return the corners of the standard diagram, given the Apéry set by residue."""
    axes = weights[1:]
    members = set(apery_set)
    first_axis = {}
    used: dict[int, tuple[int, ...]] = {0: ()}  # the axes on which a member's cell is not 0
    covered = set()
    for member in sorted(apery_set)[1:]:
        first = next(axis for axis, step in enumerate(axes) if member - step in members)
        first_axis[member] = first
        rest = used[member - axes[first]]
        used[member] = rest if first in rest else (first, *rest)
        covered.update([member - axes[axis] for axis in used[member]])
    tops = members - covered
    limits.require("the diagram", memory=len(tops) * (100 + 8 * len(axes)))
    corners = []
    for member in tops:
        corner = [0] * len(axes)
        while member:
            corner[first_axis[member]] += 1
            member -= axes[first_axis[member]]
        corners.append(tuple(corner))
    return corners
