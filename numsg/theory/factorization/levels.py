"""The factorizations of an element, sliced by length.

Let m be the multiplicity, and d the gcd of the differences of the generators. The offset
of a generator a is (a − m)/d. A factorization of n of length ℓ is a factorization of the excess
(n − ℓ·m)/d into at most ℓ non-zero offsets.
"""

from collections.abc import Callable, Iterator

import gmpy2

from numsg import limits
from numsg.arithmetic.bisection import last_true
from numsg.arithmetic.floor_sum import floor_sum
from numsg.arithmetic.two_generators import Pair
from numsg.base.integers import gcd


def step_and_offsets(generators: tuple[int, ...]) -> tuple[int, tuple[int, ...]]:
    """Return d and the non-zero offsets of two increasing generators or more."""
    differences = [generator - generators[0] for generator in generators[1:]]
    step = gcd(*differences)
    return step, tuple(difference // step for difference in differences)


class Levels:
    """The lengths that the size and the residue of n allow. Level 0 is the shortest."""

    def __init__(self, generators: tuple[int, ...], n: int) -> None:
        self._generators, self._n = generators, n
        self.step, self.offsets = step_and_offsets(generators)
        self._multiplicity = least = generators[0]
        bound = -(-n // generators[-1])
        residue = n * int(gmpy2.invert(least, self.step)) if self.step > 1 else 0
        self._first = bound + (residue - bound) % self.step
        self._excess = (n - self._first * least) // self.step
        self.count = self._excess // least + 1

    def length(self, level: int) -> int:
        return self._first + level * self.step

    def excess(self, level: int) -> int:
        return self._excess - level * self._multiplicity

    def attained(self, fewest: Callable[[int], int | None]) -> Iterator[int]:
        """Yield the lengths of n, given the fewest offsets that sum to an excess."""
        for level in range(self.count):
            terms, length = fewest(self.excess(level)), self.length(level)
            if terms is not None and terms <= length:
                yield length


class TripleLevels(Levels):
    """Three generators: the factorizations on any run of levels are counted by floor sums."""

    def __init__(self, generators: tuple[int, ...], n: int) -> None:
        super().__init__(generators, n)
        self._pair = Pair(self.offsets[1], self.offsets[0])

    def fewest(self, excess: int, /) -> int | None:
        a, b = self.offsets
        middle = int(self._pair.least_y(excess))
        return middle + (excess - middle * a) // b if middle * a <= excess else None

    def factorizations_on(self, start: int, stop: int) -> int:
        """Count the factorizations on the levels from `start` to before `stop`."""
        (a, b), (least, middle, largest) = self.offsets, self._generators
        # On each level the middle coordinate runs through one class modulo b, from 0 to a bound:
        # the first coordinate sets it while the length is below n/middle, and then the last.
        turn = min(max(start, (self._n // middle - self._first) // self.step + 1), stop)
        y, slope = self._pair.least_y(self._excess), self._pair.least_y(-least)
        total = stop - start + floor_sum(stop - start, y + start * slope, slope, b)
        for low, high, room, growth, weight in (
            (start, turn, self._first * b - self._excess, largest, b - a),
            (turn, stop, self._excess, -least, a),
        ):
            rise = growth - weight * slope
            total += floor_sum(high - low, room - weight * y + low * rise, rise, weight * b)
        return int(total)

    def extreme_level(self, *, longest: bool) -> int:
        """Return the last or the first level with a factorization, of an element."""
        bits = min(self.count, self._generators[-1]).bit_length()
        width = self._generators[-1].bit_length()
        limits.require("finding an extreme length", time=bits * width * (3000 + 2 * width))

        def are_empty(levels: int) -> bool:
            start = self.count - levels if longest else 0
            return levels < self.count and not self.factorizations_on(start, start + levels)

        empty = last_true(are_empty)
        return self.count - 1 - empty if longest else empty
