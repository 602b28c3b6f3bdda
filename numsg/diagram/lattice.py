"""The standard diagram from a Gröbner basis of the relations.

The kernels take weights: the modulus, then the generators of the axes. Of the factorizations of
a member of the Apéry set, the standard diagram holds the lexicographically largest.
"""

from math import prod
from operator import sub
from typing import NamedTuple

from numsg import limits
from numsg.arithmetic.groebner import Rules, complete, lead
from numsg.arithmetic.lattice import Lattice, Vector, dot
from numsg.arithmetic.staircase import Box, PointIndex, boxes, maximal_cells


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
        self.walls = PointIndex(len(weights) - 1, (lead(rule)[1:] for rule in self.basis))
        self._survey: _Survey | None = None

    def factorization(self, n: int) -> Vector:
        """Return the solution over a cell. Its first entry is negative if n is no element."""
        start = self.lattice.positive_solution(n)
        return self._rules.normal_form(start, limits.Budget("finding a cell of the diagram"))

    def is_shortest(self, point: Vector, budget: limits.Budget) -> bool:
        """Tell whether the weight of a point over the axes is in the Apéry set."""
        budget.spend(1500 * len(point))
        return not self._rules.normal_form((0, *point), budget)[0]

    def boxes(self) -> list[Box]:
        count = len(self.survey().ends)
        limits.require("the diagram", memory=count * (250 + 16 * len(self.weights)))
        return list(boxes(self.walls, limits.Budget("the diagram")))

    def survey(self, budget: limits.Budget | None = None) -> _Survey:
        """Go once through the boxes of the diagram."""
        if self._survey is None:
            axes = self.weights[1:]
            offset = sum(axes)
            cells = doubled = highest = 0
            ends = []
            for low, high in boxes(self.walls, budget or limits.Budget("the diagram")):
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

    def corners(self) -> list[Vector]:
        return maximal_cells(self.walls, self.survey().ends)
