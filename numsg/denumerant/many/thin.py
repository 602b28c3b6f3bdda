"""Thin simplices, such as the hard knapsacks of Aardal and Lenstra near their Frobenius number.

If all but one of the relations in a reduced basis are short, the solutions lie in a few parallel
slices, and those can be tiny although n is large. They are then counted line by line.
"""

from collections.abc import Sequence
from functools import cached_property

from numsg import limits
from numsg.arithmetic.lattice import Lattice
from numsg.arithmetic.simplex import Simplex
from numsg.arithmetic.trial import Trial, TrialOver

_TASK = "counting along a reduced basis"
_MOST_GENERATORS = 10
# Below these sizes another method is done before a basis is reduced.
_LEAST_GENERATOR, _LEAST_TOTAL = 1000, 10**5
_SKEW = 100
_NANOSECONDS = 1_500_000


class Thin:
    """A short trial for increasing coefficients whose gcd is 1. It is not repeated if it fails."""

    def __init__(self, coefficients: Sequence[int]) -> None:
        self._coefficients = tuple(coefficients)
        self._may_serve = (
            3 < len(coefficients) <= _MOST_GENERATORS and coefficients[0] >= _LEAST_GENERATOR
        )

    @cached_property
    def _search(self) -> tuple[Lattice, Simplex] | None:
        budget = Trial(limits.Budget(_TASK), 2 * _NANOSECONDS)
        lattice = Lattice(self._coefficients, budget)
        before, last = (max(map(abs, relation)) for relation in lattice.basis[-2:])
        return (lattice, Simplex(lattice.basis, budget)) if last > _SKEW * before else None

    def count(self, n: int) -> int | None:
        """Return the number of solutions, or None if they are not few."""
        if not self._may_serve or n < _LEAST_TOTAL:
            return None
        try:
            if self._search is not None:
                lattice, simplex = self._search
                return simplex.count(lattice.solution(n), Trial(limits.Budget(_TASK), _NANOSECONDS))
        except TrialOver:
            pass
        self._may_serve = False
        return None
