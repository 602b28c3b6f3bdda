"""How long a diagram is given. Its size shows only as it is built, so an attempt can run out."""

from math import factorial

from numsg import limits
from numsg.arithmetic.lattice import Lattice, Vector
from numsg.diagram.lattice import LatticeDiagram

# Where random generators are out of reach, others get this long to show that they are not random.
_PROBE = 2 * limits.SECOND
_SHARE_OF_RIVAL = 8
# Sequences (arithmetic, geometric, recurrent) have relations of few terms, and glued semigroups
# of not many. Random generators that are out of reach have neither.
_FEW_TERMS = 4
_MANY_TERMS = 9


def _capped(count: int, modulus: int) -> int:
    """Blend the count for huge generators with the cap that the modulus sets; a fit to samples."""
    return int((count ** (-1 / 6) + min(modulus, 10**100) ** (-1 / 6)) ** -6) + 1


def _basis_time(rules: int, dimension: int) -> int:
    return 300_000 + rules * dimension * (20_000 + 15 * rules)


def expected_time(weights: Vector, whole: bool) -> int:
    """Estimate the nanoseconds for random weights: of the whole diagram, or its Gröbner basis."""
    dimension = len(weights) - 1
    n = min(dimension, 50)
    time = _basis_time(_capped(7**n // 2**n // 4 + 1, 2 * weights[0]), dimension)
    if whole:
        time += _capped(factorial(n) * 2**n // 4 + 1, weights[0]) * dimension * 5000
    return time


class _Allowance(limits.Budget):
    """A budget that ends before the limit if the expected time is past it, or a table is faster."""

    def __init__(self, weights: Vector, whole: bool, rival_time: int | None) -> None:
        self._name = f"the diagram of {len(weights)} generators"
        super().__init__(self._name)
        self._expected = expected_time(weights, whole)
        self._rival_time = rival_time
        self._hopeless = rival_time is None and not limits.fits(time=self._expected)
        if self._hopeless:
            self.allowed = limits.scaled(_PROBE)
        elif rival_time is None:
            self.allowed = limits.scaled(limits.TIME_NANOSECONDS)
        else:
            self.allowed = rival_time // (1 if self._expected <= rival_time else _SHARE_OF_RIVAL)

    def adapt_to(self, lattice: Lattice) -> None:
        """Give more time to generators that show structure, and none to those that show none."""
        if self._hopeless:
            size = len(lattice.weights)
            terms = min(size - relation.count(0) for relation in lattice.basis)
            if terms <= _FEW_TERMS and limits.fits(time=(time := 10 * _basis_time(size**2, size))):
                self.allowed += time
            elif terms >= _MANY_TERMS:
                self.allowed = 0

    def spend(self, nanoseconds: int) -> None:
        self.allowed -= nanoseconds
        if self.allowed < 0 and self._hopeless:
            limits.require(self._name, time=self._expected)
        if self.allowed < 0 and self._rival_time is not None:
            raise limits.TooLargeError(f"{self._name} is slower than a table")
        super().spend(nanoseconds)


class Attempts:
    """The diagrams of one semigroup, and the attempts that failed, so that none is repeated."""

    def __init__(self) -> None:
        self._diagrams: dict[Vector, LatticeDiagram] = {}
        self._refusals: dict[tuple[Vector, bool, int], str] = {}

    def diagram(self, weights: Vector, whole: bool, rival_time: int | None) -> LatticeDiagram:
        """Return the diagram, surveyed if `whole`, or raise TooLargeError.

        `rival_time` is the time of the method to which the caller can turn.
        """
        budget = _Allowance(weights, whole, rival_time)
        attempt = weights, whole, budget.allowed
        if attempt in self._refusals:
            raise limits.TooLargeError(self._refusals[attempt])
        try:
            diagram = self._diagrams.get(weights)
            lattice = diagram.lattice if diagram else Lattice(weights, budget)
            budget.adapt_to(lattice)
            if diagram is None:
                diagram = self._diagrams[weights] = LatticeDiagram(lattice, budget)
            if whole:
                diagram.survey(budget)
        except limits.TooLargeError as error:
            self._refusals[attempt] = str(error)
            raise
        return diagram
