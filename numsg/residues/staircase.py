"""An Apéry set held as the weights of the cells under a staircase."""

from collections.abc import Callable, Iterator
from contextlib import suppress

from numsg import limits
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import Vector, dot
from numsg.arithmetic.shared_staircase import SharedStaircase
from numsg.arithmetic.simplex import MOST_WEIGHTS, Simplex
from numsg.arithmetic.staircase import ExactStaircase, PointIndex
from numsg.arithmetic.trial import Trial, TrialOver
from numsg.diagram import cost
from numsg.diagram.attempts import Attempts
from numsg.diagram.cost import Allowance, Goal
from numsg.diagram.lattice import LatticeDiagram
from numsg.residues import atoms_by_membership

_PEAKS = "finding the pseudo-Frobenius numbers"
# Of the boxes that are expected for random generators, at least this share end in a peak.
_SHARE_OF_PEAKS = 8


class Staircase:
    """Each question builds no more of the diagram than it needs.

    Any of them raises TooLargeError once it has taken as long as `rival_time()`, if that is given.
    """

    _simplex: Simplex | None = None
    _searched = 0  # nanoseconds

    def __init__(
        self, attempts: Attempts, weights: Vector, rival_time: Callable[[], int | None]
    ) -> None:
        self._attempts, self._weights, self._rival_time = attempts, weights, rival_time
        self.modulus = weights[0]
        self._price = min(cost.expected_time(weights, Goal.BASIS), 2 * cost.WORTH_COMPILING)

    def diagram(self, whole: bool = False) -> LatticeDiagram:
        known = None if whole else self._attempts.diagrams.get(self._weights)
        return known or self._attempts.diagram(self._weights, whole, self._rival_time())

    def least(self, n: int) -> int:
        return n - self.diagram().factorization(int(n))[0] * self.modulus

    def contains(self, n: int) -> bool:
        """Search near n, until the searches have cost as much as a Gröbner basis or the rival."""
        while self._weights not in self._attempts.diagrams:
            rival_time, most = self._rival_time(), limits.scaled(cost.UNFORESEEN)
            price = min(self._price, rival_time or self._price)
            left = price - self._searched
            with suppress(TrialOver):
                if (found := self._search(int(n), min(left, most))) is not None:
                    return found
                break
            if price == rival_time or left > most:
                break
            with suppress(limits.TooLargeError):
                self._attempts.diagram(self._weights, False, price)
            self._price = 4 * price
        return n >= self.least(n)

    def _search(self, n: int, nanoseconds: int) -> bool | None:
        """Tell whether n is an element, or return None if there are too many generators."""
        trial = Trial(limits.Budget("the search for a factorization"), nanoseconds)
        try:
            lattice = self._attempts.lattice(self._weights, trial)
            if len(self._weights) > MOST_WEIGHTS:
                return True if lattice.positive_solution(n)[0] >= 0 else None
            self._simplex = self._simplex or Simplex(lattice.basis, trial)
            return self._simplex.point(lattice.solution(n), trial) is not None
        finally:
            self._searched += min(trial.spent, nanoseconds)

    def total(self) -> int:
        return self.diagram(whole=True).survey().total

    def squares(self) -> int:
        diagram, budget = self.diagram(whole=True), limits.Budget("the diagram")
        cells = diagram.cells(budget)
        if not isinstance(cells, SharedStaircase):
            limits.require("the diagram", time=diagram.survey().boxes * 1000 * len(self._weights))
        return cells.squares(budget)

    def largest(self, workers: int = 1) -> int:
        return self._attempts.largest(self._weights, self._rival_time(), workers)

    def peaks(self) -> list[int]:
        memory = limits.listing_bytes(cost.expected_boxes(self._weights) // _SHARE_OF_PEAKS)
        if not limits.fits(memory=memory):
            allowance = Allowance(self._weights, Goal.WHOLE, self._rival_time())
            if cost.looks_random(self._attempts.lattice(self._weights, allowance)):
                limits.require(_PEAKS, memory=memory)
        diagram, budget = self.diagram(whole=True), limits.Budget(_PEAKS)
        cells = diagram.cells(budget)
        if not isinstance(cells, ExactStaircase | SharedStaircase):
            from numsg.arithmetic.words.staircase import WordStaircase

            assert isinstance(cells, WordStaircase)
            limits.require(_PEAKS, memory=limits.listing_bytes(diagram.survey().boxes // 2))
            with suppress(OverflowError):
                return cells.peaks(budget)
        return _peaks_among_corners(diagram, budget)

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        if self._weights not in self._attempts.diagrams and len(self._weights) <= MOST_WEIGHTS:
            return atoms_by_membership(generators, self.contains)
        # A generator is a sum of two or more just if a rule leads to or from it alone.
        sums = set()
        for relation in self.diagram().basis:
            gained = sum(head := lead(relation))
            lost = gained - sum(relation)
            if min(gained, lost) == 1 < max(gained, lost):
                sums.add(dot(head, self._weights))
        return tuple(generator for generator in generators if generator not in sums)


def _peaks_among_corners(diagram: LatticeDiagram, budget: limits.Budget) -> list[int]:
    axes, corners = diagram.weights[1:], diagram.corners()
    if not diagram.ties:
        return [dot(corner, axes) for corner in corners]
    # A step over the wall of a tie leaves the diagram, but may stay in the Apéry set.
    heavy = PointIndex(len(axes), (lead(rule)[1:] for rule in diagram.basis if rule[0]))
    limits.require(_PEAKS, time=len(corners) * 2000 * len(axes) ** 2)
    largest = diagram.survey().largest

    def stays(corner: Vector, weight: int) -> Iterator[bool]:
        for axis, x in enumerate(corner):
            if weight + axes[axis] <= largest:
                step = (*corner[:axis], x + 1, *corner[axis + 1 :])
                yield not heavy.below(step) and diagram.is_shortest(step, budget)

    weights = (dot(corner, axes) for corner in corners)
    return [
        weight
        for corner, weight in zip(corners, weights, strict=True)
        if heavy.stop_every_step(corner) or not any(stays(corner, weight))
    ]
