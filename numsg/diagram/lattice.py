"""The standard diagram from a Gröbner basis of the relations.

The kernels take weights: the modulus, then the generators of the axes. Of the factorizations of
a member of the Apéry set, the standard diagram holds the lexicographically largest.
"""

from contextlib import suppress
from functools import cached_property
from typing import NoReturn

from numsg import limits
from numsg.arithmetic.completion import MANY, Completion
from numsg.arithmetic.groebner import Rules, lead
from numsg.arithmetic.lattice import Vector
from numsg.arithmetic.shared_staircase import SharedStaircase, shared_if_small
from numsg.arithmetic.simplex import MOST_WEIGHTS, Simplex
from numsg.arithmetic.staircase import (
    Box,
    Cells,
    ExactStaircase,
    PointIndex,
    Survey,
    require_corners,
)
from numsg.base.compiling import can_compile

TASK = "the diagram"
# With fewer rules, the whole staircase takes less than loading numba, or than a search for a gap.
FEW_RULES = 60
SOME_RULES = 600


def weights_of(generators: Vector, modulus: int) -> Vector:
    """Move the last copy of the modulus to the front."""
    place = len(generators) - 1 - generators[::-1].index(modulus)
    return (modulus, *generators[:place], *generators[place + 1 :])


def _fail(fault: str) -> NoReturn:
    raise AssertionError(f"numsg built a diagram {fault}; please report this")


class LatticeDiagram:
    """The standard diagram as the staircase under the leads of a Gröbner basis."""

    _cells: Cells | None = None
    _survey: Survey | None = None

    def __init__(self, completion: Completion, in_words: bool = True) -> None:
        self.lattice = completion.lattice
        self.weights = self.lattice.weights
        self.modulus = self.weights[0]
        self.basis = completion.basis(in_words)
        self._in_words = in_words
        # Ties are the relations without the modulus: two factorizations of one member.
        self.ties = [relation[1:] for relation in self.basis if not relation[0]]

    def _index_bytes(self) -> int:
        levels = sum(len(set(column)) for column in zip(*self.basis, strict=True))
        return levels * len(self.basis) // 14

    @cached_property
    def _rules(self) -> Rules:
        limits.require(TASK, memory=self._index_bytes())
        return Rules(len(self.weights), self.basis)

    @cached_property
    def walls(self) -> PointIndex:
        limits.require(TASK, memory=self._index_bytes())
        return PointIndex(len(self.weights) - 1, (lead(rule)[1:] for rule in self.basis))

    def factorization(self, n: int) -> Vector:
        """Return the solution over a cell. Its first entry is negative if n is no element."""
        start = self.lattice.positive_solution(n)
        return self._rules.normal_form(start, limits.Budget("finding a cell of the diagram"))

    def is_shortest(self, point: Vector, budget: limits.Budget) -> bool:
        """Tell whether the weight of a point over the axes is in the Apéry set."""
        budget.spend(1500 * len(point))
        return not self._rules.normal_form((0, *point), budget)[0]

    def cells(self, budget: limits.Budget) -> Cells:
        """Return the staircase in the form that suits its walls."""
        if self._cells is None:
            self._cells = self._built(budget)
        return self._cells

    def _built(self, budget: limits.Budget) -> Cells:
        axes = self.weights[1:]
        if self.lattice.is_sparse and (shared := shared_if_small(self.walls, axes, budget)):
            return shared
        least = FEW_RULES if len(self.weights) >= MANY else SOME_RULES
        if len(self.basis) > least and self._in_words and can_compile():
            from numsg.arithmetic.words.staircase import WordStaircase

            with suppress(OverflowError):
                return WordStaircase(self.basis, axes)
        return ExactStaircase(self.walls, axes)

    def is_surveyed(self) -> bool:
        return self._survey is not None

    def survey(self, budget: limits.Budget | None = None) -> Survey:
        """Go once through the whole diagram."""
        if self._survey is None:
            budget = budget or limits.Budget(TASK)
            survey = self.cells(budget).survey(budget)
            # Relations leave one cell to each residue only if they are a Gröbner basis.
            if survey.cells != self.modulus:
                _fail("of the wrong size")
            self._survey = survey
        return self._survey

    def largest(self, budget: limits.Budget, workers: int = 1) -> int:
        """Return the largest member of the Apéry set, with a proof of its own.

        Any relations leave a cell to each member, so no member is heavier than the heaviest cell.
        A search that uses no rule then shows that its weight is a member.
        """
        cells = self.cells(budget)
        whole = isinstance(cells, SharedStaircase) or len(self.basis) <= FEW_RULES
        if whole or self._survey is not None or len(self.weights) > MOST_WEIGHTS:
            return self.survey(budget).largest
        largest = cells.largest(budget, workers)
        lighter = self.lattice.solution(largest - self.modulus)
        if Simplex(self.lattice.basis, budget).point(lighter, budget) is not None:
            _fail("with too heavy a cell")
        return largest

    def boxes(self) -> list[Box]:
        limits.require(TASK, memory=self.survey().boxes * (250 + 16 * len(self.weights)))
        budget = limits.Budget(TASK)
        return list(self.cells(budget).boxes(budget))

    def corners(self) -> list[Vector]:
        count = self.survey().boxes
        budget = limits.Budget(TASK)
        if not isinstance(cells := self.cells(budget), SharedStaircase):
            require_corners(count // 2, len(self.weights))
        return cells.corners(budget)
