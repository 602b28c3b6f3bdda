"""The diagrams of one semigroup, and the attempts that failed, so that none is repeated."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from numsg import limits
from numsg.arithmetic.completion import MANY, Completion
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import Lattice, Vector, dot
from numsg.arithmetic.trial import Trial, TrialOver
from numsg.diagram.cost import Allowance, Goal
from numsg.diagram.cuts import heaviest_weight
from numsg.diagram.lattice import LatticeDiagram

_T = TypeVar("_T")

# Nanoseconds for the first rules, which show whether the basis is small, and then for the cuts.
GLANCE = 20_000_000
_CUTS = 3 * limits.SECOND
_CUT_WEIGHTS = 10
# The relations in a reduced basis of random weights are within a small factor of each other.
_SKEW = 32


def _is_skew(lattice: Lattice) -> bool:
    if lattice.is_sparse or len(lattice.weights) > _CUT_WEIGHTS:
        return False
    degrees = [dot(lead(relation), lattice.weights) for relation in lattice.basis]
    return max(degrees) > _SKEW * min(degrees)


class Attempts:
    """Each method raises TooLargeError if it fails, or takes longer than `rival_time`."""

    def __init__(self) -> None:
        self.diagrams: dict[Vector, LatticeDiagram] = {}
        self._lattices: dict[Vector, Lattice] = {}
        self._refusals: dict[tuple[Vector, Goal, int], str] = {}

    def lattice(self, weights: Vector, budget: limits.Budget) -> Lattice:
        if weights not in self._lattices:
            self._lattices[weights] = Lattice(weights, budget)
        return self._lattices[weights]

    def _attempt(
        self, weights: Vector, goal: Goal, budget: Allowance, work: Callable[[Lattice], _T]
    ) -> _T:
        attempt = weights, goal, budget.allowed
        if attempt in self._refusals:
            raise limits.TooLargeError(self._refusals[attempt])
        try:
            lattice = self.lattice(weights, budget)
            budget.adapt_to(lattice)
            return work(lattice)
        except limits.TooLargeError as error:
            self._refusals[attempt] = str(error)
            raise

    def _diagram(
        self, lattice: Lattice, budget: Allowance, begun: Completion | None = None
    ) -> LatticeDiagram:
        if lattice.weights not in self.diagrams:
            completion = begun or Completion(lattice, budget, budget.foresee)
            self.diagrams[lattice.weights] = LatticeDiagram(completion, budget.in_words)
        return self.diagrams[lattice.weights]

    def diagram(self, weights: Vector, whole: bool, rival_time: int | None) -> LatticeDiagram:
        """Return the diagram, surveyed if `whole`."""
        goal = Goal.WHOLE if whole else Goal.BASIS
        known = self.diagrams.get(weights)
        if known is not None and (known.is_surveyed() or not whole):
            return known
        budget = Allowance(weights, goal, rival_time)

        def work(lattice: Lattice) -> LatticeDiagram:
            diagram = self._diagram(lattice, budget)
            if whole:
                diagram.survey(budget)
            return diagram

        return self._attempt(weights, goal, budget, work)

    def largest(self, weights: Vector, rival_time: int | None, workers: int) -> int:
        """Return the largest member of the Apéry set, from the diagram or by cuts."""
        budget = Allowance(weights, Goal.LARGEST, rival_time, workers)

        def work(lattice: Lattice) -> int:
            if weights in self.diagrams or not _is_skew(lattice):
                return self._diagram(lattice, budget).largest(budget, workers)
            begun = Completion(lattice, budget, budget.foresee)
            if begun.advance(begun.exact, GLANCE):
                return self._diagram(lattice, budget, begun).largest(budget, workers)
            walls = [lead(rule)[1:] for rule in reversed(begun.exact.current())]
            # Cuts pass by chains of rules, but each costs more as the weights get more.
            if cuts_first := len(weights) < MANY or begun.exact.chains > 0:
                with suppress(TrialOver):
                    return heaviest_weight(lattice, walls, Trial(budget, limits.scaled(_CUTS)))
            try:
                return self._diagram(lattice, budget, begun).largest(budget, workers)
            except limits.TooLargeError:
                if not cuts_first and rival_time is None:
                    fresh = Trial(limits.Budget("the Frobenius number"), limits.scaled(_CUTS))
                    with suppress(TrialOver):
                        return heaviest_weight(lattice, walls, fresh)
                raise

        return self._attempt(weights, Goal.LARGEST, budget, work)
