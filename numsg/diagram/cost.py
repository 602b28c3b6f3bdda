"""How long a diagram is given. Its size shows only as it is built, so an attempt can run out."""

from enum import Enum, auto
from math import factorial, isqrt

from numsg import limits
from numsg.arithmetic.completion import MANY
from numsg.arithmetic.lattice import Lattice, Vector, terms
from numsg.base.compiling import can_compile

# Where random generators are out of reach, others get this long to show that they are not random.
_PROBE = 2 * limits.SECOND
# Work that no estimate foresaw ends after this long, and work that one foresaw may overrun it.
UNFORESEEN = 20 * limits.SECOND
_OVERRUN = 4
_SHARE_OF_RIVAL = 8
# Shorter work does not pay for loading numba.
WORTH_COMPILING = limits.SECOND
_BITS_OF_AN_ENTRY = 48
# Glued semigroups have relations of fewer terms. Random generators that are out of reach have none.
_MANY_TERMS = 9


class Goal(Enum):
    """How much of a diagram is wanted."""

    BASIS = auto()
    LARGEST = auto()
    WHOLE = auto()


def _capped(count: int, modulus: int) -> int:
    """Blend the count for huge generators with the cap that the modulus sets; a fit to samples."""
    return int((count ** (-1 / 6) + min(modulus, 10**100) ** (-1 / 6)) ** -6) + 1


def expected_boxes(weights: Vector) -> int:
    """Estimate, from above as a rule, the number of boxes for random weights."""
    n = min(len(weights) - 1, 50)
    return _capped(factorial(n) * 2**n // 4 + 1, weights[0])


def expected_time(weights: Vector, goal: Goal, in_words: bool = False, workers: int = 1) -> int:
    """Estimate the nanoseconds for random weights."""
    dimension = len(weights) - 1
    n = min(dimension, 50)
    rules = _capped(7**n // 2**n // 4 + 1, 2 * weights[0])
    if in_words:
        basis = rules * (10_000 + 2 * dimension * isqrt(isqrt(rules**3)))
        times = {Goal.BASIS: 0, Goal.LARGEST: 2 * basis // workers}
        return basis + times.get(goal, expected_boxes(weights) * dimension * 50)
    basis = 300_000 + rules * dimension * (20_000 + 15 * rules)
    per_box = {Goal.BASIS: 0, Goal.LARGEST: 2000, Goal.WHOLE: 5000}[goal]
    return basis + expected_boxes(weights) * dimension * per_box


def fits_words(weights: Vector) -> bool:
    """Tell whether random weights of this size go to the compiled code. This may load numba."""
    small = weights[0].bit_length() <= _BITS_OF_AN_ENTRY * (len(weights) - 1)
    return len(weights) >= MANY and small and can_compile()


def looks_random(lattice: Lattice) -> bool:
    """Tell whether many weights show no structure at all."""
    return not lattice.is_sparse and min(map(terms, lattice.basis)) >= _MANY_TERMS


class Allowance(limits.Budget):
    """A budget that ends in seconds, unless an estimate within the limits has foreseen more.

    `rival_time` is the time of a method to which the caller can turn, and ends it sooner.
    """

    def __init__(
        self, weights: Vector, goal: Goal, rival_time: int | None = None, workers: int = 1
    ) -> None:
        self._name = f"the diagram of {len(weights)} generators"
        super().__init__(self._name)
        self._rival_time, self._spent = rival_time, 0
        self.in_words = rival_time is None or rival_time > WORTH_COMPILING
        self._expected = expected_time(weights, goal)
        if self.in_words and self._expected > WORTH_COMPILING and fits_words(weights):
            self._expected = expected_time(weights, goal, True, workers)
        self._hopeless = rival_time is None and not limits.fits(time=self._expected)
        if self._hopeless:
            self.allowed = limits.scaled(_PROBE)
        elif rival_time is None:
            self.allowed = max(limits.scaled(UNFORESEEN), _OVERRUN * self._expected)
        else:
            self.allowed = rival_time // (1 if self._expected <= rival_time else _SHARE_OF_RIVAL)
            self.in_words = self.allowed > WORTH_COMPILING

    def adapt_to(self, lattice: Lattice) -> None:
        """Give more time to generators that show structure, and none to those that show none."""
        if self._hopeless and lattice.is_sparse:
            # A sequence has a rule for about each pair of its terms.
            time = len(lattice.weights) ** 4 * (40 if can_compile() else 1000)
            self.allowed = max(limits.scaled(UNFORESEEN), _OVERRUN * time * limits.fits(time=time))
        elif self._hopeless and looks_random(lattice):
            self.allowed = 0

    def foresee(self, nanoseconds: int) -> None:
        """Refuse work that is going to pass the limit, and make room for any other."""
        limits.require(self._name, time=nanoseconds)
        if self._rival_time is None:
            self.allowed = max(self.allowed, _OVERRUN * nanoseconds)

    def spend(self, nanoseconds: int) -> None:
        self._spent += nanoseconds
        if self._spent > self.allowed:
            if self._rival_time is not None:
                raise limits.TooLargeError(f"{self._name} is slower than a table")
            if self._hopeless:
                limits.require(self._name, time=self._expected)
            limit = f"{self.allowed / limits.SECOND:.3g} s"
            raise limits.refusal(self._name, f"more than {limit}, with no end in sight", limit)
        # Work that was accepted is not refused near its end for passing the limit.
        super().spend(nanoseconds // (self.allowed // self._limit + 1))
