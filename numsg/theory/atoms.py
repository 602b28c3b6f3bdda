"""The minimal generators of a semigroup, with what a membership test tells of factorizations."""

from numsg.arithmetic.bisection import last_true
from numsg.arithmetic.tiling import find_tiling
from numsg.arithmetic.two_generators import Pair
from numsg.base.integers import abbreviate, as_integer, lift
from numsg.internal import apery_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup, cached

Factorization = tuple[int, ...]


def as_element(S: NumericalSemigroup, n: object) -> int:
    """Return `n` as an int, or raise a ValueError if it has no factorization in S."""
    as_semigroup(S)
    element = as_integer(n, "n")
    if element not in S:
        raise ValueError(f"{abbreviate(element)} has no factorization: it is not in {S!r}")
    return element


class Atoms:
    """Factorizations over the minimal generators. A set of generators is a mask of their places."""

    def __init__(self, S: NumericalSemigroup) -> None:
        self.generators = S.minimal_generators()
        self.apery = apery_of(S.minimal())
        self.contains = self.apery.contains
        self.tiling = None
        if len(self.generators) == 3:
            least, middle, largest = self.generators
            self.tiling = find_tiling(middle, largest, least)

    def dividing(self, n: int) -> int:
        """Return the generators that occur in some factorization of n."""
        contains = self.contains
        return sum([1 << i for i, a in enumerate(self.generators) if contains(n - a)])

    def greatest(self, n: int) -> Factorization:
        """Return the lexicographically greatest factorization of an element."""
        if self.tiling is not None:
            y, z, x = self.tiling.basic_solution(lift(n))
            return int(x), int(y), int(z)
        if len(self.generators) == 2:
            a, b = self.generators
            y = int(Pair(a, b).least_y(n))
            return (n - b * y) // a, y
        lattice = self.apery.membership_diagram()
        if lattice is not None and lattice.weights == self.generators:
            return tuple(map(int, lattice.factorization(n)))
        factorization = []
        for generator in self.generators:
            times = self._most_times(n, generator) if n else 0
            factorization.append(times)
            n -= times * generator
        return tuple(factorization)

    def _most_times(self, n: int, generator: int) -> int:
        return last_true(lambda times: self.contains(n - times * generator))


@cached
def atoms_of(S: NumericalSemigroup) -> Atoms:
    return Atoms(S)
