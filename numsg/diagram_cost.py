"""How long a diagram is given. Its size shows only as it is built, so an attempt can run out."""

from math import factorial

from numsg import limits
from numsg.arithmetic.lattice import Vector
from numsg.diagram import LatticeDiagram

# Where random generators are out of reach, structured ones get this long to show that they are not.
_PROBE = limits.SECOND
_SHARE_OF_RIVAL = 8


def expected_time(weights: Vector, whole: bool) -> int:
    """Estimate the nanoseconds for random weights: of the whole diagram, or its Gröbner basis."""
    dimension = min(len(weights) - 1, 40)
    rules = min(7**dimension // 2**dimension // 4 + 1, weights[0])
    time = 300_000 + rules * dimension * (20_000 + 15 * rules)
    if whole:
        time += min(factorial(dimension) * 2**dimension // 8, weights[0]) * dimension * 8000
    return time


class _Allowance(limits.Budget):
    """A budget that may end before the limit."""

    def __init__(self, task: str, allowed: int, expected: int) -> None:
        super().__init__(task)
        self._name, self._allowed, self._expected = task, allowed, expected

    def spend(self, nanoseconds: int) -> None:
        super().spend(nanoseconds)
        self._allowed -= nanoseconds
        if self._allowed < 0:
            limits.require(self._name, time=self._expected)
            raise limits.TooLargeError(f"{self._name} is slower than a table")


class Attempts:
    """The diagrams of one semigroup, and the attempts that failed, so that none is repeated."""

    def __init__(self) -> None:
        self._diagrams: dict[Vector, LatticeDiagram] = {}
        self._refusals: dict[tuple[Vector, bool, int], str] = {}

    def diagram(self, weights: Vector, whole: bool, rival_time: int | None) -> LatticeDiagram:
        """Return the diagram, surveyed if `whole`, or raise TooLargeError.

        `rival_time` is the time of the method to which the caller can turn.
        """
        expected = expected_time(weights, whole)
        if rival_time is not None:
            allowed = rival_time if expected <= rival_time else rival_time // _SHARE_OF_RIVAL
        else:
            allowed = limits.scaled(
                limits.TIME_NANOSECONDS if limits.fits(time=expected) else _PROBE
            )
        if refusal := self._refusals.get((weights, whole, allowed)):
            raise limits.TooLargeError(refusal)
        budget = _Allowance(f"the diagram of {len(weights)} generators", allowed, expected)
        try:
            if weights not in self._diagrams:
                self._diagrams[weights] = LatticeDiagram(weights, budget)
            if whole:
                self._diagrams[weights].survey(budget)
        except limits.TooLargeError as error:
            self._refusals[weights, whole, allowed] = str(error)
            raise
        return self._diagrams[weights]
